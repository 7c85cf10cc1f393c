import { makeStyles, typographyStyles } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import { FigureTable } from "../controls/figures";
import { More, Remark, Section } from "../controls/layout";
import { Notice } from "../controls/notice";
import { useLatest } from "../hooks/use-latest";
import { useSession } from "../session";
import {
  BAND_OPACITY,
  MARKER_STROKES,
  numbersOf,
  strokeOf,
  type Chart,
  type Stroke,
} from "./chart";

const useStyles = makeStyles({
  legend: {
    ...typographyStyles.caption1,
    display: "flex",
    flexWrap: "wrap",
    gap: "2px 12px",
    margin: 0,
    padding: 0,
    listStyleType: "none",
    "& li": { display: "flex", alignItems: "center", gap: "4px" },
  },
});

/** Plot is a quarter of the pane's code, so the pane opens without it. */
const loadDrawing = (): Promise<typeof import("./draw")> =>
  import(/* webpackChunkName: "charts" */ "./draw");

export function ChartView({ chart }: { chart: Chart }): ReactElement {
  const { numbers } = useSession();
  const { result: drawing, failure } = useLatest(true, loadDrawing);
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!drawing) return undefined;
    const box = frame.current!;
    let drawnAt = 0;
    const redraw = (): void => {
      // A box that is hidden, or gone by the time that the frame comes, has no width.
      if (box.clientWidth === drawnAt || box.clientWidth === 0) return;
      drawnAt = box.clientWidth;
      box.replaceChildren(drawing.draw(chart, { width: drawnAt }, numbers));
    };
    redraw();
    // A frame later, because drawing changes the size of the box that is being observed.
    const observer = new ResizeObserver(() => requestAnimationFrame(redraw));
    observer.observe(box);
    return () => observer.disconnect();
  }, [chart, drawing, numbers]);

  const { markers = [], band = undefined } = chart.kind === "lines" ? chart : {};
  // The rows of dots, and the bars of a single series, are named on the axis.
  const keyed = chart.kind === "lines" || (chart.kind === "bars" && chart.series.length > 1);
  const { legend } = useStyles();
  return (
    <Section title={chart.title}>
      <Remark>{chart.summary}</Remark>
      {failure && <Notice kind="error">The chart could not be drawn: {failure}</Notice>}
      <div ref={frame} role="img" aria-label={`Chart: ${chart.title}. ${chart.summary}`} />
      {keyed && (
        <ul className={legend} aria-label="Legend">
          {chart.series.map((each, index) => (
            <Key
              key={each.name}
              stroke={strokeOf(each, index)}
              shape={chart.kind}
              words={each.name}
            />
          ))}
          {markers.map(({ name, x }, index) => (
            <Key
              key={name}
              stroke={MARKER_STROKES[index]}
              shape="marker"
              words={`${name}: ${numbers.show(x, chart.x.quantity)}`}
            />
          ))}
          {band && <Key stroke={{ colour: "currentColor" }} shape="band" words={band.name} />}
        </ul>
      )}
      <More title="The numbers">
        <FigureTable label={chart.title} {...numbersOf(chart)} />
      </More>
    </Section>
  );
}

function Key(props: {
  stroke: Stroke;
  shape: Chart["kind"] | "marker" | "band";
  words: string;
}): ReactElement {
  const { stroke, shape, words } = props;
  const isArea = shape === "bars" || shape === "band";
  return (
    <li>
      <svg width={shape === "marker" ? 6 : 18} height="14" aria-hidden="true">
        <path
          d={shape === "marker" ? "M3 0v14" : "M0 7h18"}
          stroke={stroke.colour}
          strokeWidth={isArea ? 10 : 2}
          strokeOpacity={shape === "band" ? BAND_OPACITY : undefined}
          strokeDasharray={isArea ? undefined : stroke.dashes}
        />
      </svg>
      {words}
    </li>
  );
}
