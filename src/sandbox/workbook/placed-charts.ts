import type { FWorksheet } from "@univerjs/sheets/facade";
import type { Area } from "../../cells/area";
import type { Chart, Place } from "../../sheets/plan";
import type { Spreadsheet } from "../engine/spreadsheet";
import { addAnchor, locateName } from "./anchors";

/** A chart with its places given as `Where`. */
export type ChartOn<Where> = Omit<Chart, "at" | "series"> & {
  at: Where;
  series: { name: string; colour: string; x: Where; y: Where }[];
};

/** Open-source Univer has no charts, so a sheet keeps its own for the page to draw. */
export function keepCharts(spreadsheet: Spreadsheet, sheet: FWorksheet, charts: Chart[]): void {
  const anchor = (place: Place): string =>
    addAnchor(spreadsheet, { ...place, sheet: sheet.getSheetName() });
  sheet.getSheet().setCustomMetadata({ charts: charts.map((chart) => mapPlaces(chart, anchor)) });
}

/** Where a sheet's charts and their data are now. One whose cells were deleted is left out. */
export function chartsOf(spreadsheet: Spreadsheet, sheet: FWorksheet): ChartOn<Area>[] {
  const kept: ChartOn<string>[] = sheet.getSheet().getCustomMetadata()?.charts ?? [];
  return kept
    .map((chart) => mapPlaces(chart, (anchor) => locateName(spreadsheet, anchor)))
    .filter((chart): chart is ChartOn<Area> =>
      Boolean(chart.at && chart.series.every(({ x, y }) => x && y)),
    );
}

function mapPlaces<From, To>(chart: ChartOn<From>, move: (place: From) => To): ChartOn<To> {
  const series = chart.series.map((each) => ({ ...each, x: move(each.x), y: move(each.y) }));
  return { ...chart, at: move(chart.at), series };
}
