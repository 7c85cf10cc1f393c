import type { Label } from "../core/models/model";
import type { Normal } from "../numerics/normal";
import { ceilings, type Average } from "./curve";
import { certain, ProfitTable } from "./profit-table";
import { between, decisionsBetween, finestStep, isOrdered, tidy, type Decisions } from "./ranges";
import type { Trials } from "./trials";

/** So many at a time, the most wanted first: each may make the others needless. */
const MOST_NEW_LINES = 8;
/** Leaves room for one more round within PAYOFF_TABLE's 201. */
const MOST_LINES = 170;
const SEARCH_TRIALS = 200;

export interface Aim {
  belief: Normal;
  /** In profit. */
  tolerance: number;
  /** The most profits that the table may grow to. */
  size: number;
  /** A decision whose expected profit is wanted even if it is not the best. */
  action?: Label;
}

/**
 * Adds rows where a better decision may lie, and columns where the profit of a decision that may be
 * the best is unsure. Returns by how much the best expected profit may still be out.
 */
export async function refine(table: ProfitTable, decisions: Decisions, aim: Aim): Promise<number> {
  const { belief, tolerance } = aim;
  for (;;) {
    const averages = table.averages(belief);
    const values = averages.map(({ value }) => value);
    const best = values.indexOf(Math.max(...values));
    const openings = openingsIn(table, decisions, values, best);
    const promising = openings.filter(
      ({ promise, adjacent }) => adjacent || promise > Math.max(tolerance, errorOf(averages[best])),
    );
    const rows = mostWanted(promising).flatMap(({ points }) => points);
    // An error is harmless while it cannot lift a row to the best.
    const leeway = values.map((value, row) =>
      table.decisions[row] === aim.action ? 0 : values[best] - value,
    );
    const harmless = leeway.map((amount) => amount + tolerance);
    const columns = rows.length > 0 ? [] : unsureEffects(table, averages, harmless);
    const sides = [table.decisions.length + rows.length, table.effects.length + columns.length];
    const full = table.size >= aim.size || (belief.sd > 0 && Math.max(...sides) > MOST_LINES);
    if (full || rows.length + columns.length === 0) {
      return Math.max(
        ...averages.map((average, row) => errorOf(average) - leeway[row]),
        ...openings.map(({ promise }) => promise),
      );
    }
    await table.add(rows, columns);
  }
}

/** The best decision if the effect were known, sought along that one effect from `starts` and `scan`. */
export async function bestAt(
  trials: Trials,
  decisions: Decisions,
  starts: Label[],
  effect: number,
  tolerance: number,
  scan: number[] = [],
): Promise<{ decision: Label; profit: number; margin: number }> {
  const belief = certain(effect);
  const line = await new ProfitTable(trials, isOrdered(decisions)).add(starts, [effect]);
  const known = line.best(belief);
  await line.add(scan);
  const size = line.size + SEARCH_TRIALS;
  const margin = await refine(line, decisions, { belief, tolerance, size });
  const found = line.best(belief);
  // A gain too small to matter must not displace a round number, or today's decision.
  const worthIt = decisions.kind === "whole" || found.profit > known.profit + tolerance;
  return { ...(worthIt ? found : known), margin };
}

interface Opening {
  points: number[];
  /** How far above the best row the profit may reach there. */
  promise: number;
  /** It holds a whole number next to the best, which is tried however little it promises. */
  adjacent: boolean;
}

function openingsIn(
  table: ProfitTable,
  decisions: Decisions,
  values: number[],
  best: number,
): Opening[] {
  if (!isOrdered(decisions)) return [];
  const rows = table.decisions as number[];
  // Along a single effect a row costs one trial, far less than a round trip.
  const pieces = table.effects.length === 1 ? 4 : 2;
  return ceilings(rows, values).flatMap((ceiling, i) => {
    const points = decisionsBetween(decisions, rows[i], rows[i + 1], pieces);
    const beside = i === best || i + 1 === best;
    const adjacent = decisions.kind === "whole" && beside && values[i] !== values[i + 1];
    return points.length > 0 ? { points, promise: ceiling - values[best], adjacent } : [];
  });
}

function unsureEffects(
  { effects }: ProfitTable,
  averages: Average[],
  harmless: number[],
): number[] {
  const promises = effects.slice(1).map(() => 0);
  for (const [row, average] of averages.entries()) {
    if (errorOf(average) <= harmless[row]) continue;
    const worst = Math.max(...average.errors);
    average.errors.forEach((error, i) => {
      if (error > worst / 3) promises[i] = Math.max(promises[i], error / harmless[row]);
    });
  }
  const intervals = promises.flatMap((promise, i) => {
    const wanted = promise > 0 && effects[i + 1] - effects[i] > finestStep(effects);
    return wanted ? { point: between(effects[i], effects[i + 1]), promise } : [];
  });
  return mostWanted(intervals).map(({ point }) => point);
}

function mostWanted<Line extends { promise: number }>(lines: Line[]): Line[] {
  return lines.sort((one, other) => other.promise - one.promise).slice(0, MOST_NEW_LINES);
}

function errorOf({ errors }: Average): number {
  return errors.reduce((sum, error) => sum + error, 0);
}

/** What is done today is possible, even outside the range, unless the model or its kind says no. */
export async function presentIfPossible(trials: Trials, decisions: Decisions): Promise<number[]> {
  if (!isOrdered(decisions) || typeof trials.present.decision !== "number") return [];
  const decision = tidy(trials.present.decision);
  if (decisions.kind === "whole" && !Number.isInteger(tidy(decision / decisions.step))) return [];
  const [profit] = await trials.at([{ decision, effect: 0 }]);
  return typeof profit === "number" ? [decision] : [];
}
