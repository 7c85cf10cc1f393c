import type { Cell } from "../cells/cell";
import type { GainCheck } from "../scenario/scenario";
import type { Progress, Workbook } from "../workbook/workbook";
import { confirmGain } from "./confirm";
import type { OwnModel, PresentValues } from "./model";
import { ProfitTable } from "./profit-table";
import { likelyEffect, type PayoffGrid, type Purpose } from "./purpose";
import type { Decisions } from "./ranges";
import { withTrials, type Point, type Trials } from "./trials";

/** A point at which the model no longer gives the table's profit. */
export interface Change extends Point {
  before: number;
  now: Cell;
}

export type Recheck = { change: Change } | { values: PresentValues; check?: GainCheck };

const FEWEST_PROBES = 12;
/** Its multiples spread the probes over the effects, and never fall into a pattern. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Whether a table that was sampled earlier has gone stale and, if not, how good its answer is now. */
export function recheck(
  workbook: Workbook,
  model: OwnModel,
  sampled: PayoffGrid,
  decisions: Decisions,
  purpose: Purpose,
  progress?: Progress,
): Promise<Recheck> {
  const first = { effect: likelyEffect(purpose), kind: decisions };
  return withTrials(workbook, model, first, progress, async (trials) => {
    const change = await findChange(trials, ProfitTable.of(trials, sampled.grid));
    if (change) return { change };
    return {
      values: trials.present,
      check: await confirmGain(trials, sampled, decisions, purpose),
    };
  });
}

/** Tries the corners, where shortages and leftovers are largest, and every row at least once. */
export async function findChange(trials: Trials, table: ProfitTable): Promise<Change | undefined> {
  const { decisions, effects, profits } = table;
  const corners = [0, decisions.length - 1].flatMap((row) => [
    [row, 0],
    [row, effects.length - 1],
  ]);
  const scattered = Array.from({ length: Math.max(decisions.length, FEWEST_PROBES) }, (_, i) => [
    i % decisions.length,
    Math.floor(effects.length * (((i + 1) * GOLDEN_RATIO) % 1)),
  ]);
  const probes = [...corners, ...scattered].map(([row, column]) => ({
    decision: decisions[row],
    effect: effects[column],
    before: profits[row][column],
  }));
  const now = await trials.afresh(probes);
  // Loose enough for a circular model, which Excel iterates only until it nearly stands still.
  const befores = probes.map(({ before }) => before);
  const tolerance = 1e-5 * (Math.max(...befores) - Math.min(...befores));
  return probes
    .map((probe, index) => ({ ...probe, now: now[index] }))
    .find(({ before, now }) => typeof now !== "number" || !(Math.abs(now - before) <= tolerance));
}
