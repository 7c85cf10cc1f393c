import type { Quantity } from "../../formula/expression";
import type { TableOfFigures } from "../controls/figures";

/** A chart as data: the picture, its legend and its text alternative all come from this. */
export type Chart = LineChart | BarChart | DotChart | IntervalChart;

interface Captioned {
  title: string;
  /** What the chart shows, in a sentence or two. */
  summary: string;
}

export interface Axis {
  title: string;
  quantity?: Quantity;
  /** The values are places in this list, and are shown by these names. */
  names?: string[];
  /** The values are Excel's dates. */
  dates?: boolean;
}

export interface LineChart extends Captioned {
  kind: "lines";
  x: Axis;
  y: Axis;
  xs: number[];
  series: Series[];
  /** Where the upright axis starts, if it need not take in 0. */
  yFrom?: number;
  /** Upright lines at values of x. */
  markers: { name: string; x: number }[];
  /** A shaded stretch of `xs`. It takes the place of the line at 0, to leave room for the detail. */
  band?: { name: string; from: number; to: number };
}

/** Lying bars, each stacked from the series. */
export interface BarChart extends Captioned {
  kind: "bars";
  x: Axis;
  y: Axis;
  categories: string[];
  /** Each series starts from 0, and is not stacked. */
  overlaid?: boolean;
  /** The bars stand. `x` still measures them. */
  upright?: boolean;
  series: Series[];
}

/** A row of dots for each series. */
export interface DotChart extends Captioned {
  kind: "dots";
  x: Axis;
  y: Axis;
  /** The values rise. */
  series: (Series & { mean: number })[];
}

/** A row for each estimate, with its interval, to be read against 0. */
export interface IntervalChart extends Captioned {
  kind: "intervals";
  x: Axis;
  y: Axis;
  /** Where some rows are `marked`, the others are grey. */
  rows: { name: string; estimate: number; lower: number; upper: number; marked?: boolean }[];
}

export interface Series {
  name: string;
  /** NaN leaves a gap. */
  values: number[];
  /** A line's own values of x, in place of the chart's. */
  xs?: number[];
  /** Shaded around a line. */
  interval?: { lower: number[]; upper: number[] };
  /** In place of the stroke that goes with its place in the list. */
  colour?: string;
}

export interface Stroke {
  colour: string;
  dashes?: string;
}

// Each colour has a contrast of at least 3 to 1 on white, on the dark theme and on black. Dashes
// tell the lines apart without colour.
const [BLUE, ORANGE, GREEN] = ["#2886de", "#d9620f", "#2f9469"];
const SERIES_STROKES: Stroke[] = [
  { colour: BLUE },
  { colour: ORANGE, dashes: "6 3" },
  { colour: GREEN, dashes: "2 2" },
];
export const MARKER_STROKES: Stroke[] = [
  { colour: "currentColor" },
  { colour: GREEN, dashes: "8 2 2 2" },
  { colour: "#a05fd0", dashes: "2 2" },
];

export function strokeOf({ colour }: Pick<Series, "colour">, index: number): Stroke {
  return colour ? { colour } : SERIES_STROKES[index % SERIES_STROKES.length];
}

export const BAND_OPACITY = 0.14;

const MOST_ROWS = 15;

/** The chart's numbers, thinned to what a person would read. */
export function numbersOf(chart: Chart): TableOfFigures {
  if (chart.kind === "dots") {
    return {
      columns: [chart.y, { title: "Lowest" }, { title: "Average" }, { title: "Highest" }],
      rows: chart.series.map(({ name, values, mean }) => [name, values[0], mean, values.at(-1)]),
    };
  }
  if (chart.kind === "intervals") {
    return {
      columns: [chart.y, ...["Estimate", "From", "To"].map((title) => ({ ...chart.x, title }))],
      rows: chart.rows.map(({ name, estimate, lower, upper }) => [name, estimate, lower, upper]),
    };
  }
  const [keys, along, measure] =
    chart.kind === "bars" ? [chart.categories, chart.y, chart.x] : [chart.xs, chart.x, chart.y];
  const stride = keys.length > 2 * MOST_ROWS ? Math.ceil(keys.length / MOST_ROWS) : 1;
  const series = chart.series.flatMap(({ name, values, interval }) => [
    { name, values },
    ...(interval
      ? [
          { name: "From", values: interval.lower },
          { name: "To", values: interval.upper },
        ]
      : []),
  ]);
  return {
    columns: [along, ...series.map(({ name }) => ({ ...measure, title: name }))],
    rows: keys
      .map((key, row) => [
        along.names?.[row] ?? key,
        ...series.map(({ values }) => (Number.isNaN(values[row]) ? undefined : values[row])),
      ])
      .filter((_, row) => row % stride === 0),
  };
}
