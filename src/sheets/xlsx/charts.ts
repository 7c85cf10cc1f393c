import type { SheetChart } from "hucre";
import { reference } from "../../cells/area";
import { DATE_FORMAT, type Chart } from "../plan";
import { rgb } from "./cells";

const SMALL_TEXT = 9;
const TYPES = {
  scatterLine: { type: "scatter", scatterStyle: "lineMarker" },
  stackedColumn: { type: "column", barGrouping: "stacked", overlap: 100, gapWidth: 60 },
  tornado: { type: "bar", barGrouping: "clustered", overlap: 100, gapWidth: 40 },
} as const;

export function chartOf(
  { kind, title, xTitle, xDates, yTitle, yFrom, yFormat, series, at }: Chart,
  sheet: string,
): SheetChart {
  // The axes cross at zero, which would put their labels in the middle of the plot.
  const axis = {
    tickLblPos: "low",
    majorTickMark: "out",
    minorTickMark: "none",
    labelFontSize: SMALL_TEXT,
    axisTitleFontSize: SMALL_TEXT,
  } as const;
  const isLine = kind === "scatterLine";
  return {
    ...TYPES[kind],
    title,
    altText: xTitle ? `${title}: ${yTitle} against ${xTitle}` : title,
    titleFontSize: 11,
    legend: series.length > 1 && "bottom",
    legendFontSize: SMALL_TEXT,
    plotVisOnly: false,
    axes: {
      x: {
        ...axis,
        title: xTitle || undefined,
        reverse: kind === "tornado",
        ...(xDates && { numberFormat: { formatCode: DATE_FORMAT } }),
      },
      y: {
        ...axis,
        title: yTitle || undefined,
        axisTitleRotation: -90,
        scale: { min: kind === "stackedColumn" ? 0 : yFrom },
        ...(yFormat && { numberFormat: { formatCode: yFormat } }),
      },
    },
    series: series.map(({ name, x, y, colour }) => ({
      name,
      categories: reference({ ...x, sheet }),
      values: reference({ ...y, sheet }),
      color: rgb(colour),
      ...(isLine && { marker: { symbol: "none" }, stroke: { width: 2 } }),
    })),
    anchor: {
      from: { row: at.row, col: at.column },
      to: { row: at.row + at.rows, col: at.column + at.columns },
    },
  };
}
