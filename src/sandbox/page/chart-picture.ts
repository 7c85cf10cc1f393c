import type { Cell } from "../../cells/cell";
import { numbersFor } from "../../decision/numbers";
import type { Chart } from "../../taskpane/charts/chart";
import { draw } from "../../taskpane/charts/draw";
import type { ChartOn } from "../workbook/placed-charts";

const LINE_HEIGHT = 20;
const NUMBERS = numbersFor({ decimalSeparator: ".", groupSeparator: "," });

/** A sheet's chart, with the values of its cells in place of their addresses. */
type Pictured = Omit<ChartOn<Cell[]>, "at">;

/** An SVG document: the chart as the pane would draw it, under its title and legend. */
export function chartPicture(chart: Pictured, width: number, height: number): string {
  const keys = chart.series.length > 1 ? chart.series : [];
  const top = LINE_HEIGHT * (keys.length > 0 ? 2 : 1);
  const plot = draw(asChart(chart), { width: width - 8, height: height - top }, NUMBERS);
  const legend = keys.flatMap(({ name, colour }) => [
    svg("tspan", { fill: colour, dx: 10 }, "■ "),
    svg("tspan", {}, name),
  ]);
  const style = `font: 11px Arial, sans-serif; color: #242424; fill: currentColor; background: white`;
  const centred = { x: "50%", "text-anchor": "middle" };
  const picture = svg(
    "svg",
    { width, height, style },
    svg("text", { ...centred, y: 16, "font-size": 13, "font-weight": "bold" }, chart.title),
    svg("text", { ...centred, y: 14 + LINE_HEIGHT }, ...legend),
    svg("g", { transform: `translate(4 ${top})` }, plot),
  );
  return new XMLSerializer().serializeToString(picture);
}

function asChart({ kind, title, xTitle, xDates, yTitle, yFrom, ...chart }: Pictured): Chart {
  const numbers = (cells: Cell[]): number[] =>
    cells.map((cell) => (typeof cell === "number" ? cell : NaN));
  const series = chart.series.map(({ x, y, ...rest }) => ({
    ...rest,
    xs: numbers(x),
    values: numbers(y),
  }));
  const along = { title: xTitle, dates: xDates };
  const quantity = chart.yFormat?.endsWith("%") ? ("percent" as const) : undefined;
  const measure = { title: yTitle, quantity };
  const common = { title, summary: "", series };
  if (kind === "scatterLine")
    return { ...common, kind: "lines", x: along, y: measure, xs: [], markers: [], yFrom };
  const categories = chart.series[0].x.map((cell) => String(cell ?? ""));
  const shape = kind === "tornado" ? { overlaid: true } : { upright: true };
  return { ...common, ...shape, kind: "bars", x: measure, y: along, categories };
}

function svg(name: string, attributes: object, ...children: (Element | string)[]): Element {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}
