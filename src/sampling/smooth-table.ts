import type { Label } from "../core/models/model";
import { halveMiddle } from "./halve";
import { ProfitTable } from "./profit-table";
import { stakeOf, type Purpose } from "./purpose";
import { axesOf, isOrdered, type Decisions, type SamplingRanges } from "./ranges";
import { presentIfPossible } from "./refine";
import { splineError } from "./spline-error";
import type { Trials } from "./trials";

/** As a share of the stake, at any one point. An average over the effect is far closer. */
const SPLINE_TOLERANCE = 0.0075;

/** The first table: evenly spaced, and with today's decision among its rows. */
export async function coarseTable(trials: Trials, ranges: SamplingRanges): Promise<ProfitTable> {
  const { effects, decisions } = axesOf(ranges);
  const table = new ProfitTable(trials, isOrdered(ranges.decisions));
  return table.add(await withToday(decisions, trials, ranges.decisions), effects);
}

/**
 * Refines the table until values between its rows can be read off it. Those of a model with steps or
 * many kinks never can.
 */
export async function becomesSmooth(
  trials: Trials,
  table: ProfitTable,
  decisions: Decisions,
  purpose: Purpose,
): Promise<boolean> {
  const tolerance = SPLINE_TOLERANCE * stakeOf(table, purpose);
  for (let round = 0, before = Infinity; ; round++) {
    const error = decisions.kind === "any" ? await splineError(trials, table, purpose) : Infinity;
    if (error <= tolerance) return true;
    // Halving the steps cuts a spline's error to a sixteenth on a smooth model, and to half at a kink.
    const hopeful = round === 0 || (round === 1 && error < Math.min(before / 4, 16 * tolerance));
    if (!hopeful) return false;
    before = error;
    await halveMiddle(table, decisions, purpose);
  }
}

/** Today's decision takes the place of a row that would crowd it. */
async function withToday(axis: Label[], trials: Trials, decisions: Decisions): Promise<Label[]> {
  if (decisions.kind !== "any") return axis;
  const [low, high] = decisions.window;
  const [today] = await presentIfPossible(trials, decisions);
  if (!(today > low && today < high)) return axis;
  const apart = (row: Label): boolean =>
    row === low || row === high || Math.abs(Number(row) - today) > (high - low) / 40;
  return [...axis.filter(apart), today];
}
