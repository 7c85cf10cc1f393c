import { makeStyles, typographyStyles } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, type ReactElement } from "react";
import type { Analysis } from "../../scenario/analysis/results";
import { chartData } from "../../scenario/analysis/charts";
import { wordingOf } from "../../scenario/presets";
import type { Scenario } from "../../scenario/scenario";
import { FigureTable } from "../controls/figures";
import { More, Remark, Section } from "../controls/layout";
import { Notice } from "../controls/notice";
import { useLatest } from "../hooks/use-latest";
import type { Numbers } from "../numbers";
import { useSession } from "../session";
import { MARKER_STROKES, numbersOf, SERIES_STROKES, type Chart, type Stroke } from "./chart";
import { describeCharts } from "./describe";

interface Subject {
  scenario: Scenario;
  analysis: Analysis;
  numbers: Numbers;
}

type Draw = typeof import("./draw").draw;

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

export function Charts({ scenario, analysis }: Omit<Subject, "numbers">): ReactElement {
  const { numbers } = useSession();
  const subject = useMemo(() => ({ scenario, analysis, numbers }), [scenario, analysis, numbers]);
  const { result, failure } = useLatest(subject, prepare);
  if (failure) return <Notice kind="error">The charts could not be drawn: {failure}</Notice>;
  if (!result) return <Remark>Drawing the charts…</Remark>;
  return (
    <>
      {result.charts.map((chart) => (
        <Picture key={chart.title} chart={chart} draw={result.draw} />
      ))}
      {analysis.verdict && (
        <Remark>To chart what a pilot is worth by its size, choose “Not run yet” in step 1.</Remark>
      )}
    </>
  );
}

async function prepare(
  { scenario, analysis, numbers }: Subject,
  signal: AbortSignal,
): Promise<{ charts: Chart[]; draw: Draw }> {
  // Plot is a quarter of the pane's code, and many users never come to this tab.
  const [{ draw }, data] = await Promise.all([
    import(/* webpackChunkName: "charts" */ "./draw"),
    chartData(scenario, analysis, signal),
  ]);
  const { effectUnit } = wordingOf(scenario.economics);
  return { charts: describeCharts({ data, analysis, effectUnit, numbers }), draw };
}

function Picture({ chart, draw }: { chart: Chart; draw: Draw }): ReactElement {
  const { numbers } = useSession();
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = frame.current!;
    let drawnAt = 0;
    const redraw = (): void => {
      if (box.clientWidth === drawnAt) return;
      drawnAt = box.clientWidth;
      box.replaceChildren(draw(chart, drawnAt, numbers));
    };
    redraw();
    // A frame later, because drawing changes the size of the box that is being observed.
    const observer = new ResizeObserver(() => requestAnimationFrame(redraw));
    observer.observe(box);
    return () => observer.disconnect();
  }, [chart, draw, numbers]);

  const markers = chart.kind === "lines" ? chart.markers : [];
  return (
    <Section title={chart.title}>
      <Remark>{chart.summary}</Remark>
      <div ref={frame} role="img" aria-label={`Chart: ${chart.title}. ${chart.summary}`} />
      <ul className={useStyles().legend} aria-label="Legend">
        {chart.series.map(({ name }, index) => (
          <Key key={name} stroke={SERIES_STROKES[index]} shape={chart.kind} words={name} />
        ))}
        {markers.map(({ name, x }, index) => (
          <Key
            key={name}
            stroke={MARKER_STROKES[index]}
            shape="marker"
            words={`${name}: ${numbers.show(x, chart.x.quantity)}`}
          />
        ))}
      </ul>
      <More title="The numbers">
        <FigureTable label={chart.title} {...numbersOf(chart)} />
      </More>
    </Section>
  );
}

function Key(props: {
  stroke: Stroke;
  shape: Chart["kind"] | "marker";
  words: string;
}): ReactElement {
  const { stroke, shape, words } = props;
  return (
    <li>
      <svg width={shape === "marker" ? 6 : 18} height="14" aria-hidden="true">
        <path
          d={shape === "marker" ? "M3 0v14" : "M0 7h18"}
          stroke={stroke.colour}
          strokeWidth={shape === "bars" ? 10 : 2}
          strokeDasharray={shape === "bars" ? undefined : stroke.dashes}
        />
      </svg>
      {words}
    </li>
  );
}
