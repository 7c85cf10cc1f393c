import { isBlank, type Matrix } from "../../cells/cell";
import type { Scheduler } from "../../cells/scheduler";
import { note } from "../../core/diagnostic";
import { labelList } from "../choose-arms";
import { summariesAmong } from "../labels";
import { readLabels } from "../ranges/label-line";
import { layoutOf, lineLike } from "./layout";
import { nameMarkers } from "./marker-names";
import { type StoreHistory, tabulate } from "./tabulate";

export interface HistoryRanges {
  outcomes: Matrix;
  unitIds: Matrix;
  periods: Matrix;
  per?: Matrix;
}

export async function readHistory(
  ranges: HistoryRanges,
  scheduler: Scheduler,
): Promise<StoreHistory> {
  const layout = layoutOf(ranges.outcomes, ranges.unitIds, ranges.periods);
  const units = await readLabels(layout.units, "units", scheduler);
  const periods = await readLabels(layout.periods, "units", scheduler);
  const named = nameMarkers(units);
  const summaries = summariesAmong(units.labels.map(({ key }) => key));
  for (const label of units.labels) if (summaries.has(label.key)) label.kind = "total";
  const isBlankRange = ranges.per?.every((row) => row.every(isBlank)) ?? true;
  const per = isBlankRange ? undefined : lineLike("per", ranges.per!, ranges.outcomes);
  let history = await tabulate({ layout, units, periods, per }, scheduler);
  const subtotals = history.subtotals();
  if (subtotals.length > 0) {
    for (const label of subtotals) label.kind = "total";
    history = await tabulate({ layout, units, periods, per }, scheduler);
    const message = `Took ${labelList(subtotals, 8)} for the sum of other stores, and not for a store.`;
    history.notes.push(note("subtotals", message));
  }
  if (named.length > 0) {
    const message = `Took ${labelList(named)} for a store's name, since it has rows as the others do.`;
    history.notes.push(note("marker-as-name", message));
  }
  return history;
}
