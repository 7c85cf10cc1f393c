import type { Label } from "../core/models/model";
import type { Normal } from "../numerics/normal";
import type { ProfitTable } from "./profit-table";
import { decisionsBetween, isOrdered, tidy, type Decisions } from "./ranges";
import type { Trials } from "./trials";

// Whole pallets or lorries make the profit a saw, and a tooth can hide between two rows of a table.
// Along a single effect it is cheap to look closely.

const SCAN_PIECES = 128;
const MOST_TEETH = 5;

/** Evenly spaced decisions across the range. There are none for a list. */
export function scanOf(decisions: Decisions): number[] {
  if (!isOrdered(decisions)) return [];
  return decisionsBetween(decisions, ...decisions.window, SCAN_PIECES);
}

/** Decisions on the teeth that may beat the table's best, as far as it has no rows there yet. */
export async function unseenTeeth(
  trials: Trials,
  table: ProfitTable,
  decisions: Decisions,
  belief: Normal,
): Promise<Label[]> {
  const scan = scanOf(decisions);
  const profits = (await trials.numbers(scan, [tidy(belief.mean)])).flat();
  const tops = scan.flatMap((_, i) =>
    profits[i] > profits[i - 1] && profits[i] >= profits[i + 1] ? i : [],
  );
  if (tops.length < 2) return [];
  // Uncertainty wears a tooth down, so one that is too low when the effect is known stays too low.
  const floor = table.best(belief).profit;
  const highest = tops
    .filter((top) => profits[top] >= floor)
    .sort((one, other) => profits[other] - profits[one])
    .slice(0, MOST_TEETH);
  const spacing = (scan[scan.length - 1] - scan[0]) / scan.length;
  return highest.flatMap((top) => {
    const width = Math.min(...tops.map((other) => Math.abs(other - top) || Infinity));
    const third = Math.ceil(width / 3);
    const unseen = (decision: number): boolean =>
      table.decisions.every((row) => Math.abs(Number(row) - decision) > (third * spacing) / 3);
    return [scan[top - third], scan[top], scan[top + third]].filter(unseen);
  });
}
