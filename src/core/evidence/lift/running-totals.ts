import { sumOf } from "../../../numerics/vectors";
import { stretchOf } from "./stretch";

/** Fewer steps may all be upward by chance. */
const FEWEST_STEPS = 4;
/** Steps of this many times their own spread are steadier than any growth in real sales. */
const STEADY = 4;
const NEARLY_ALL = 0.8;

/** Whether the outcomes are sums to date, such as a year's, and not each period's own. */
export function areRunningTotals(rows: Float64Array[]): boolean {
  return rows.filter(accumulates).length >= NEARLY_ALL * rows.length;
}

function accumulates(row: Float64Array): boolean {
  // A 0 is a store that has not opened, or a period still to come.
  const periods = [...row.keys()].filter((t) => row[t]);
  const steps: number[] = [];
  const restarts: number[] = [];
  for (let i = 1; i < periods.length; i++) {
    const [last, now] = [Math.abs(row[periods[i - 1]]), Math.abs(row[periods[i]])];
    if (now < last / 2) restarts.push(now);
    else steps.push((now - last) / (periods[i] - periods[i - 1]));
  }
  const share = (test: (step: number) => boolean): number =>
    steps.filter(test).length / steps.length;
  if (steps.length < Math.max(FEWEST_STEPS, 2 * restarts.length)) return false;
  // Refunds may outweigh a period's sales, and a store may shut on Sundays.
  if (share((step) => step < 0) > 0.05 || share((step) => step > 0) < 0.7) return false;
  const { mean, sd } = stretchOf(Float64Array.from(steps), 0, steps.length);
  const beginnings = restarts.length > 0 ? restarts : [Math.abs(row[periods[0]])];
  // A total begins at about one step. Growth begins at a level, and its steps are mostly noise.
  const beginning = sumOf(beginnings, (value) => value) / beginnings.length;
  const usualStep = steps.sort((a, b) => a - b)[steps.length >> 1];
  return beginning < 2 * usualStep || (restarts.length === 0 && mean > STEADY * sd);
}
