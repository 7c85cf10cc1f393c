import { warning, type Diagnostic } from "../../core/diagnostic";
import { areRunningTotals } from "../../core/evidence/lift/running-totals";

/** For the histories of the stores that are in use, before a pilot or after one. */
export function runningTotals(rows: Float64Array[]): Diagnostic[] {
  if (!areRunningTotals(rows)) return [];
  const message =
    "The outcomes look like running totals, such as sales for the year to date. Those hide most of a lift. " +
    "Give each period's own figure: its total less the one before.";
  return [warning("running-totals", message)];
}
