import * as Plot from "@observablehq/plot";
import type { Numbers } from "../../decision/numbers";
import { placing, tickFormat } from "./axes";
import { BAND_OPACITY, MARKER_STROKES, strokeOf } from "./chart";
import type { Axis, BarChart, Chart, DotChart, IntervalChart, LineChart, Stroke } from "./chart";

/** The picture alone. Its legend and its text alternative are the page's. */
export function draw(
  chart: Chart,
  size: { width: number; height?: number },
  numbers: Numbers,
): Element {
  const picture = Plot.plot({
    marginBottom: 38,
    marginRight: 14,
    style: { fontFamily: "inherit", fontSize: "11px", overflow: "visible" },
    x: {
      // Names, such as dates, say what they are.
      label: chart.x.names ? null : chart.x.title || null,
      labelAnchor: "right",
      labelArrow: "none",
      ticks:
        chart.kind === "lines" ? (namedTicks(chart) ?? (chart.x.dates ? size.width / 160 : 5)) : 3,
      tickFormat: tickFormat(chart.x, numbers),
    },
    ...layoutOf(chart, size.width, numbers),
    ...size,
  });
  picture.setAttribute("aria-hidden", "true");
  return picture;
}

function layoutOf(chart: Chart, width: number, numbers: Numbers): Plot.PlotOptions {
  switch (chart.kind) {
    case "lines":
      return lines(chart, numbers);
    case "bars":
      return chart.upright ? columns(chart, width, numbers) : bars(chart);
    case "dots":
      return dots(chart);
    case "intervals":
      return intervals(chart, numbers);
  }
}

function lines(chart: LineChart, numbers: Numbers): Plot.PlotOptions {
  const { series, markers, y, band, yFrom } = chart;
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
    ...(chart.x.dates && { marginRight: 36 }),
    y: uprightAxis(y, numbers),
    marks: [
      Plot.gridY({ ticks: 4 }),
      band &&
        Plot.rectX([band], { x1: band.from - 0.5, x2: band.to + 0.5, fillOpacity: BAND_OPACITY }),
      Plot.ruleY(band && yFrom === undefined ? [] : [yFrom ?? 0], { strokeOpacity: 0.5 }),
      markers.map(({ x }, index) =>
        Plot.ruleX([onX(x)].filter(near), { ...pen(MARKER_STROKES[index]), strokeWidth: 1.5 }),
      ),
      series.map((each, index) => {
        const { values, interval } = each;
        const [stroke, x] = [strokeOf(each, index), each.xs?.map(onX) ?? xs];
        const [y1, y2] = [interval?.lower.map(onY), interval?.upper.map(onY)];
        return [
          interval && Plot.areaY(x, { x, y1, y2, fill: stroke.colour, fillOpacity: BAND_OPACITY }),
          Plot.line(x, {
            x,
            y: values.map(onY),
            ...pen(stroke),
            strokeWidth: 2,
            strokeLinecap: "butt",
          }),
        ];
      }),
    ],
  };
}

function uprightAxis(axis: Axis, numbers: Numbers): Plot.ScaleOptions {
  const label = axis.title;
  return { label, labelArrow: "none", ticks: 4, nice: true, tickFormat: tickFormat(axis, numbers) };
}

/** Names are long, so only the band's start is named, and whichever ends of the axis leave it room. */
function namedTicks({ x, xs, band }: LineChart): number[] | undefined {
  if (!x.names || !band) return undefined;
  const last = xs.length - 1;
  return [band.from, ...[0, last].filter((end) => Math.abs(end - band.from) > 0.33 * last)];
}

function dots({ series }: DotChart): Plot.PlotOptions {
  return {
    height: 50 + 36 * series.length,
    marginTop: 4,
    marginLeft: 56,
    insetLeft: 8,
    y: { label: null, domain: series.map(({ name }) => name), tickSize: 0, padding: 0.3 },
    marks: [
      Plot.gridX({ ticks: 3 }),
      // One row is of differences, which are read against 0.
      series.length === 1 ? Plot.ruleX([0], { strokeOpacity: 0.5 }) : null,
      series.map(({ name, values }, index) =>
        Plot.dot(values, {
          x: (value: number) => value,
          y: () => name,
          r: 4,
          fill: strokeOf({}, index).colour,
          fillOpacity: 0.55,
        }),
      ),
      Plot.tickX(series, { x: "mean", y: "name", strokeWidth: 2 }),
    ],
  };
}

function pieces({ categories, series }: BarChart): object[] {
  const all = series.flatMap((each, index) =>
    each.values.map((value, row) => ({
      category: categories[row],
      value,
      colour: strokeOf(each, index).colour,
    })),
  );
  // On an axis from 0 to 0, every bar would fill the chart.
  return all.some(({ value }) => Math.abs(value) > 0) ? all : [];
}

/** A chart with a row for each name. */
function lying(
  names: string[],
  title: string,
  rowHeight: number,
  marks: Plot.Markish[],
): Plot.PlotOptions {
  return {
    height: 58 + rowHeight * names.length,
    marginTop: 20,
    marginLeft: Math.min(112, 24 + 6 * Math.max(...names.map(({ length }) => length))),
    y: { domain: names },
    marks: [
      Plot.axisY({
        label: title || null,
        labelAnchor: "top",
        tickSize: 0,
        lineWidth: 10,
        textOverflow: "ellipsis",
      }),
      Plot.gridX({ ticks: 3 }),
      marks,
      Plot.ruleX([0]),
    ],
  };
}

function bars(chart: BarChart): Plot.PlotOptions {
  const length = chart.overlaid ? { x1: 0, x2: "value" } : { x: "value" };
  return lying(chart.categories, chart.y.title, chart.series.length > 1 ? 24 : 16, [
    Plot.barX(pieces(chart), { ...length, y: "category", fill: "colour" }),
  ]);
}

function columns(chart: BarChart, width: number, numbers: Numbers): Plot.PlotOptions {
  const { categories } = chart;
  return {
    marginTop: 26,
    marginLeft: 48,
    x: { domain: categories },
    y: uprightAxis(chart.x, numbers),
    marks: [
      Plot.axisX({ label: null, lineWidth: (width - 62) / categories.length / 11 - 1 }),
      Plot.gridY({ ticks: 4 }),
      Plot.barY(pieces(chart), { x: "category", y: "value", fill: "colour" }),
    ],
  };
}

function intervals({ rows, x, y }: IntervalChart, numbers: Numbers): Plot.PlotOptions {
  const at = (key: "estimate" | "lower" | "upper"): number[] =>
    rows.map((row) => placing(x, numbers)(row[key]));
  const names = rows.map(({ name }) => name);
  const someMarked = rows.some(({ marked }) => marked);
  const colours = rows.map(({ marked }) =>
    marked || !someMarked ? strokeOf({}, 0).colour : "#8a8a8a",
  );
  return lying(names, y.title, 22, [
    Plot.ruleY(rows, {
      y: names,
      x1: at("lower"),
      x2: at("upper"),
      stroke: colours,
      strokeWidth: 2,
    }),
    Plot.dot(rows, { y: names, x: at("estimate"), r: 4, fill: colours }),
  ]);
}
