import type { FWorksheet } from "@univerjs/sheets/facade";
import type { Area } from "../../cells/area";
import type { Chart, Place, SheetPlan } from "../../sheets/plan";
import type { Spreadsheet } from "../engine/spreadsheet";
import { addAnchor, locateName } from "./anchors";

/** A chart with its places given as `Where`. */
export type ChartOn<Where> = Omit<Chart, "at" | "series"> & {
  at: Where;
  series: { name: string; colour: string; x: Where; y: Where }[];
};

/** Open-source Univer has no charts and no printing, so a sheet keeps these itself, by anchors. */
export function keepCharts(
  spreadsheet: Spreadsheet,
  sheet: FWorksheet,
  { charts, print }: Pick<SheetPlan, "charts" | "print">,
): void {
  const anchor = (place: Place): string =>
    addAnchor(spreadsheet, { ...place, sheet: sheet.getSheetName() });
  sheet.getSheet().setCustomMetadata({
    charts: charts.map((chart) => mapPlaces(chart, anchor)),
    print: print && { ...print, at: anchor(print.at) },
  });
}

export function printOf(spreadsheet: Spreadsheet, sheet: FWorksheet): SheetPlan["print"] {
  const kept: { at: string; landscape: boolean } | undefined = sheet
    .getSheet()
    .getCustomMetadata()?.print;
  const at = kept && locateName(spreadsheet, kept.at);
  return at ? { ...kept, at } : undefined;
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

export function mapPlaces<From, To>(chart: ChartOn<From>, move: (place: From) => To): ChartOn<To> {
  const series = chart.series.map((each) => ({ ...each, x: move(each.x), y: move(each.y) }));
  return { ...chart, at: move(chart.at), series };
}
