import { barX, gridX, gridY, line, plot, ruleX, ruleY } from "@observablehq/plot";
import type { PlotOptions } from "@observablehq/plot";
import { isPercentScale, shownEffect } from "../../scenario/percent";
import { withCurrency, type Numbers } from "../numbers";
import { MARKER_STROKES, SERIES_STROKES } from "./chart";
import type { Axis, BarChart, Chart, LineChart, Stroke } from "./chart";

const THOUSANDS: [size: number, suffix: string][] = [
  [1e9, "bn"],
  [1e6, "m"],
  [1e3, "k"],
];

/** The picture alone. Its legend and its text alternative are the page's. */
export function draw(chart: Chart, width: number, numbers: Numbers): Element {
  const picture = plot({
    width,
    marginBottom: 38,
    marginRight: 14,
    style: { fontFamily: "inherit", fontSize: "11px", overflow: "visible" },
    x: {
      label: chart.x.title,
      labelAnchor: "right",
      labelArrow: "none",
      ticks: chart.kind === "bars" ? 3 : 5,
      tickFormat: tickFormat(chart.x, numbers),
    },
    ...(chart.kind === "bars" ? bars(chart) : lines(chart, numbers)),
  });
  picture.setAttribute("aria-hidden", "true");
  return picture;
}

function lines(chart: LineChart, numbers: Numbers): PlotOptions {
  const { series, markers, y } = chart;
  const [onX, onY] = [placing(chart.x, numbers), placing(y, numbers)];
  const xs = chart.xs.map(onX);
  const pen = ({ colour, dashes }: Stroke): object => ({ stroke: colour, strokeDasharray: dashes });
  const [low, high] = [xs[0], xs[xs.length - 1]];
  // A marker far off would squeeze the curves into a sliver. The legend still gives its value.
  const near = (x: number): boolean => x >= 2 * low - high && x <= 2 * high - low;
  return {
    height: 190,
    marginTop: 26,
    marginLeft: 48,
    y: {
      label: y.title,
      labelArrow: "none",
      ticks: 4,
      nice: true,
      tickFormat: tickFormat(y, numbers),
    },
    marks: [
      gridY({ ticks: 4 }),
      ruleY([0], { strokeOpacity: 0.5 }),
      markers.map(({ x }, index) =>
        ruleX([onX(x)].filter(near), { ...pen(MARKER_STROKES[index]), strokeWidth: 1.5 }),
      ),
      series.map(({ values }, index) =>
        line(
          xs.map((x, row) => [x, onY(values[row])]),
          { ...pen(SERIES_STROKES[index]), strokeWidth: 2, strokeLinecap: "butt" },
        ),
      ),
    ],
  };
}

function bars({ categories, series, y }: BarChart): PlotOptions {
  const parts = series.flatMap(({ values }, index) =>
    values.map((value, row) => ({
      category: categories[row],
      value,
      colour: SERIES_STROKES[index].colour,
    })),
  );
  return {
    height: 58 + 24 * categories.length,
    marginTop: 20,
    marginLeft: 112,
    y: { label: y.title, labelAnchor: "top", domain: categories, tickSize: 0 },
    color: { type: "identity" },
    marks: [
      gridX({ ticks: 3 }),
      barX(parts, { x: "value", y: "category", fill: "colour" }),
      ruleX([0]),
    ],
  };
}

/** An effect is drawn as it is shown, so that the ticks fall on round percentages. */
function placing({ quantity }: Axis, { terms }: Numbers): (value: number) => number {
  return (value) => (quantity === "effect" ? shownEffect(terms.scale, value) : value);
}

function tickFormat({ quantity }: Axis, numbers: Numbers): (value: number) => string {
  const { scale, currency } = numbers.terms;
  const isEffect = quantity === "effect" || quantity === "spread";
  const isPercent = isEffect
    ? isPercentScale(scale)
    : quantity === "share" || quantity === "percent";
  return (value) => {
    if (isPercent) return `${numbers.show(100 * value)}%`;
    const [size, suffix] = THOUSANDS.find(([least]) => Math.abs(value) >= least) ?? [1, ""];
    const text = numbers.show(value / size) + suffix;
    return quantity === "money" || quantity === "amount" ? withCurrency(text, currency) : text;
  };
}
