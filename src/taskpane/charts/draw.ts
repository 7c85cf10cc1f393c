import {
  axisY,
  barX,
  dot,
  gridX,
  gridY,
  line,
  plot,
  rectX,
  ruleX,
  ruleY,
  tickX,
} from "@observablehq/plot";
import type { PlotOptions } from "@observablehq/plot";
import { isPercentScale, shownEffect } from "../../scenario/percent";
import { withCurrency, type Numbers } from "../../decision/numbers";
import { BAND_OPACITY, MARKER_STROKES, SERIES_STROKES } from "./chart";
import type { Axis, BarChart, Chart, DotChart, LineChart, Stroke } from "./chart";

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
      // Names, such as dates, say what they are.
      label: chart.x.names ? null : chart.x.title,
      labelAnchor: "right",
      labelArrow: "none",
      ticks: chart.kind === "lines" ? (namedTicks(chart) ?? 5) : 3,
      tickFormat: tickFormat(chart.x, numbers),
    },
    ...(chart.kind === "lines"
      ? lines(chart, numbers)
      : chart.kind === "bars"
        ? bars(chart)
        : dots(chart)),
  });
  picture.setAttribute("aria-hidden", "true");
  return picture;
}

function lines(chart: LineChart, numbers: Numbers): PlotOptions {
  const { series, markers, y, band } = chart;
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
    ...(chart.x.names && { marginBottom: 24, marginRight: 24 }),
    y: {
      label: y.title,
      labelArrow: "none",
      ticks: 4,
      nice: true,
      tickFormat: tickFormat(y, numbers),
    },
    marks: [
      gridY({ ticks: 4 }),
      band
        ? rectX([band], { x1: band.from - 0.5, x2: band.to + 0.5, fillOpacity: BAND_OPACITY })
        : ruleY([0], { strokeOpacity: 0.5 }),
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

/** Names are long, so only the band's start is named, and whichever ends of the axis leave it room. */
function namedTicks({ x, xs, band }: LineChart): number[] | undefined {
  if (!x.names || !band) return undefined;
  const last = xs.length - 1;
  return [band.from, ...[0, last].filter((end) => Math.abs(end - band.from) > 0.33 * last)];
}

function dots({ series }: DotChart): PlotOptions {
  return {
    height: 50 + 36 * series.length,
    marginTop: 4,
    marginLeft: 56,
    insetLeft: 8,
    y: { label: null, domain: series.map(({ name }) => name), tickSize: 0, padding: 0.3 },
    marks: [
      gridX({ ticks: 3 }),
      // One row is of differences, which are read against 0.
      series.length === 1 ? ruleX([0], { strokeOpacity: 0.5 }) : null,
      series.map(({ name, values }, index) =>
        dot(values, {
          x: (value: number) => value,
          y: () => name,
          r: 4,
          fill: SERIES_STROKES[index].colour,
          fillOpacity: 0.55,
        }),
      ),
      tickX(series, { x: "mean", y: "name", strokeWidth: 2 }),
    ],
  };
}

function bars({ categories, series, y, overlaid }: BarChart): PlotOptions {
  const parts = series.flatMap(({ values }, index) =>
    values.map((value, row) => ({
      category: categories[row],
      value,
      colour: SERIES_STROKES[index].colour,
    })),
  );
  return {
    height: 58 + (series.length > 1 ? 24 : 16) * categories.length,
    marginTop: 20,
    marginLeft: Math.min(112, 24 + 6 * Math.max(...categories.map(({ length }) => length))),
    y: { domain: categories },
    color: { type: "identity" },
    marks: [
      axisY({
        label: y.title,
        labelAnchor: "top",
        tickSize: 0,
        lineWidth: 10,
        textOverflow: "ellipsis",
      }),
      gridX({ ticks: 3 }),
      barX(parts, {
        ...(overlaid ? { x1: 0, x2: "value" } : { x: "value" }),
        y: "category",
        fill: "colour",
      }),
      ruleX([0]),
    ],
  };
}

/** An effect is drawn as it is shown, so that the ticks fall on round percentages. */
function placing({ quantity }: Axis, { terms }: Numbers): (value: number) => number {
  return (value) => (quantity === "effect" ? shownEffect(terms.scale, value) : value);
}

function tickFormat({ quantity, names }: Axis, numbers: Numbers): (value: number) => string {
  const { scale, currency } = numbers.terms;
  const isEffect = quantity === "effect" || quantity === "spread";
  const isPercent = isEffect
    ? isPercentScale(scale)
    : quantity === "share" || quantity === "percent";
  return (value) => {
    if (names) return names[value];
    if (isPercent) return `${numbers.show(100 * value)}%`;
    const [size, suffix] = THOUSANDS.find(([least]) => Math.abs(value) >= least) ?? [1, ""];
    const text = numbers.show(value / size) + suffix;
    return quantity === "money" || quantity === "amount" ? withCurrency(text, currency) : text;
  };
}
