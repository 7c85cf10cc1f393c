import * as Plot from "@observablehq/plot";
import type { Cell } from "../../cells/cell";
import { shortDate } from "../../cells/dates";
import type { ChartOn } from "../workbook/placed-charts";

const FONT_SIZE = 11;
const TITLE_HEIGHT = 26;
const LEGEND_HEIGHT = 20;

type Pictured = Omit<ChartOn<Cell[]>, "at">;
type Point = { name: string; colour: string; x: number | string; y: number };

/** A chart as an SVG document. `chart` holds the values of its cells in place of their addresses. */
export function chartPicture(chart: Pictured, width: number, height: number): string {
  const legend = chart.series.length > 1 ? LEGEND_HEIGHT : 0;
  const points = chart.series.flatMap(({ name, colour, x, y }) =>
    y.map((value, index) => ({
      name,
      colour,
      x: chart.kind === "scatterLine" ? numberOrGap(x[index]) : String(x[index] ?? ""),
      y: numberOrGap(value),
    })),
  );
  const { marks, ...layout } =
    chart.kind === "tornado" ? lying(points) : upright(chart, points, width);
  const plot = Plot.plot({
    ...layout,
    width,
    height,
    marginTop: TITLE_HEIGHT + legend + 6,
    style: {
      fontSize: `${FONT_SIZE}px`,
      fontFamily: "Arial, sans-serif",
      color: "#242424",
      background: "white",
    },
    marks: [
      marks,
      Plot.text([chart.title], {
        frameAnchor: "top",
        dx: (20 - layout.marginLeft!) / 2,
        dy: -TITLE_HEIGHT - legend,
        fontSize: 13,
        fontWeight: "bold",
      }),
      legend ? legendMarks(chart.series, -layout.marginLeft! + 12) : null,
    ],
  });
  return new XMLSerializer().serializeToString(plot);
}

function upright(chart: Pictured, points: Point[], width: number): Plot.PlotOptions {
  const columns = chart.kind === "stackedColumn";
  const categories = [...new Set(points.map(({ x }) => x))];
  const marginLeft = 76;
  return {
    marginLeft,
    marginRight: chart.xDates ? 36 : 20,
    marginBottom: columns ? 54 : 40,
    x: columns ? { type: "band", domain: categories } : { type: "linear" },
    y: { type: "linear", grid: true, nice: true },
    marks: [
      Plot.axisX({
        label: chart.xTitle,
        labelAnchor: "center",
        labelArrow: "none",
        ...(chart.xDates && { tickFormat: shortDate, ticks: Math.floor(width / 110) }),
        ...(columns && { lineWidth: (width - marginLeft) / categories.length / FONT_SIZE - 1 }),
      }),
      Plot.axisY({
        tickFormat: tickLabel,
        label: chart.yTitle,
        labelAnchor: "center",
        labelArrow: "none",
      }),
      columns
        ? Plot.barY(points, { x: "x", y: "y", fill: "colour" })
        : Plot.line(points, { x: "x", y: "y", z: "name", stroke: "colour", strokeWidth: 2 }),
    ],
  };
}

function lying(points: Point[]): Plot.PlotOptions {
  return {
    marginLeft: 150,
    marginBottom: 22,
    x: { type: "linear", grid: true, ticks: 3, tickFormat: tickLabel, label: null },
    y: { type: "band", domain: [...new Set(points.map(({ x }) => x))] },
    marks: [
      Plot.axisY({ label: null, tickSize: 0, lineWidth: 13, textOverflow: "ellipsis" }),
      Plot.barX(points, { y: "x", x1: 0, x2: "y", fill: "colour" }),
      Plot.ruleX([0]),
    ],
  };
}

/** Plot's own legend is HTML, which an SVG picture cannot hold. */
function legendMarks(series: { name: string; colour: string }[], left: number): Plot.Markish[] {
  const place = { frameAnchor: "top-left", dy: -LEGEND_HEIGHT - 2 } as const;
  const measure = document.createElement("canvas").getContext("2d")!;
  measure.font = `${FONT_SIZE}px Arial, sans-serif`;
  return series.flatMap(({ name, colour }) => {
    const dx = left;
    left += measure.measureText(name).width + 26;
    return [
      Plot.text(["■"], { ...place, dx, fill: colour }),
      Plot.text([name], { ...place, dx: dx + 13 }),
    ];
  });
}

/** Millions are shortened, or they would run into the axis's title. */
function tickLabel(value: number): string {
  const notation = Math.abs(value) < 1e6 ? "standard" : "compact";
  return value.toLocaleString("en-US", { notation, maximumSignificantDigits: 6 });
}

function numberOrGap(cell: Cell | undefined): number {
  return typeof cell === "number" ? cell : NaN;
}
