import type { Quantity } from "../../formula/expression";
import type { TableOfFigures } from "../controls/figures";

/** A chart as data: the picture, its legend and its text alternative all come from this. */
export type Chart = LineChart | BarChart | DotChart;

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
}

export interface LineChart extends Captioned {
  kind: "lines";
  x: Axis;
  y: Axis;
  xs: number[];
  series: Series[];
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

export interface Series {
  name: string;
  /** NaN leaves a gap. */
  values: number[];
}

export interface Stroke {
  colour: string;
  dashes?: string;
}

// Each colour has a contrast of at least 3 to 1 on white, on the dark theme and on black. Dashes
// tell the lines apart without colour.
const [BLUE, ORANGE, GREEN] = ["#2886de", "#d9620f", "#2f9469"];
export const SERIES_STROKES: Stroke[] = [
  { colour: BLUE },
  { colour: ORANGE, dashes: "6 3" },
  { colour: GREEN, dashes: "2 2" },
];
export const MARKER_STROKES: Stroke[] = [
  { colour: "currentColor" },
  { colour: GREEN, dashes: "8 2 2 2" },
  { colour: "#a05fd0", dashes: "2 2" },
];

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
  const [keys, along, measure] =
    chart.kind === "bars" ? [chart.categories, chart.y, chart.x] : [chart.xs, chart.x, chart.y];
  const stride = keys.length > 2 * MOST_ROWS ? Math.ceil(keys.length / MOST_ROWS) : 1;
  return {
    columns: [along, ...chart.series.map(({ name }) => ({ ...measure, title: name }))],
    rows: keys
      .map((key, row) => [
        along.names?.[row] ?? key,
        ...chart.series.map(({ values }) => (Number.isNaN(values[row]) ? undefined : values[row])),
      ])
      .filter((_, row) => row % stride === 0),
  };
}
