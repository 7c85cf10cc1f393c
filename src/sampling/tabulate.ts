import type { Label } from "../core/models/model";
import type { Normal } from "../numerics/normal";
import { certain, ProfitTable } from "./profit-table";
import {
  beliefOf,
  decided,
  posteriorAfter,
  posteriorAt,
  stakeOf,
  type PayoffGrid,
  type Purpose,
} from "./purpose";
import { axesOf, between, decisionsBetween, isOrdered, tidy } from "./ranges";
import type { Decisions, SamplingRanges } from "./ranges";
import { bestAt, refine } from "./refine";
import { splineError } from "./smoothness";
import type { Trials } from "./trials";

/** Shares of the stake. */
const SPLINE_TOLERANCE = 0.0075;
export const TOLERANCE = 0.004;
/** For what this pilot's verdict and gain do not rest on, such as the result that would turn it. */
const LOOSE_TOLERANCE = 0.04;
const LARGEST_TABLE = 2400;
/** A table this small is cheap enough to be made finer all over. */
const SMALL_TABLE = 150;

/** The first table: evenly spaced, and with today's decision among its rows. */
export function coarseTable(trials: Trials, ranges: SamplingRanges): Promise<ProfitTable> {
  const { effects, decisions } = axesOf(ranges);
  const table = new ProfitTable(trials, isOrdered(ranges.decisions));
  return table.add(withToday(decisions, trials, ranges.decisions), effects);
}

/**
 * Refines the table until a spline through it follows the model. A model with kinks or steps never
 * gets there, and is read as a list of the decisions tried, to which the ones that matter are added.
 */
export async function tabulate(
  trials: Trials,
  table: ProfitTable,
  decisions: Decisions,
  purpose: Purpose,
): Promise<PayoffGrid> {
  if (decisions.kind !== "any") await halveMiddle(table, decisions, purpose);
  else if (await becomesSmooth(trials, table, decisions, purpose)) {
    return { grid: table.grid, listed: false };
  }
  return asList(trials, table, decisions, purpose);
}

export async function asList(
  trials: Trials,
  table: ProfitTable,
  decisions: Decisions,
  purpose: Purpose,
  closeness = TOLERANCE,
): Promise<PayoffGrid> {
  while (table.size < SMALL_TABLE && table.effects.length < 40) {
    await halveMiddle(table, decisions, purpose);
  }
  const addBestAt = async (effect: number, share: number): Promise<number> => {
    const tolerance = share * stakeOf(table, purpose);
    const best = await bestAt(trials, decisions, table.decisions, effect, tolerance);
    await table.add([best.decision]);
    return best.profit;
  };
  const refineFor = async (belief: Normal, share: number): Promise<void> => {
    await table.add([], effectsAround(table, belief, share === LOOSE_TOLERANCE ? 1.2 : 0.6));
    const tolerance = share * stakeOf(table, purpose);
    await refine(table, decisions, { belief, tolerance, size: LARGEST_TABLE });
  };
  const asRead = (): PayoffGrid => ({ grid: table.grid, listed: true });

  await table.add(await presentIfPossible(trials, decisions));
  const today = await addBestAt(0, TOLERANCE / 8);
  const [breakEven, turning] = await decided(asRead(), purpose, [
    "break_even",
    "required_estimate",
  ]);
  if (typeof breakEven === "number" && breakEven !== 0 && isOrdered(decisions)) {
    // Coarse rows put the break-even too high. A secant from no effect finds the model's own.
    const gain = (await addBestAt(breakEven, LOOSE_TOLERANCE / 4)) - today;
    const nearer = (breakEven * purpose.cost) / gain + 0.03 * beliefOf(purpose).sd;
    if (nearer > 0 && nearer < breakEven) await addBestAt(tidy(nearer), TOLERANCE);
  }
  if (!purpose.result) {
    for (const z of [0, 1, -1, 2]) await refineFor(posteriorAt(purpose, z), LOOSE_TOLERANCE);
    return asRead();
  }
  if (typeof turning === "number")
    await refineFor(posteriorAfter(purpose, turning), LOOSE_TOLERANCE);
  await refineFor(beliefOf(purpose), closeness);
  return asRead();
}

async function becomesSmooth(
  trials: Trials,
  table: ProfitTable,
  decisions: Decisions,
  purpose: Purpose,
): Promise<boolean> {
  const tolerance = SPLINE_TOLERANCE * stakeOf(table, purpose);
  for (let round = 0, before = Infinity; ; round++) {
    const error = await splineError(trials, table, purpose);
    if (error <= tolerance) return true;
    // Halving the steps cuts a spline's error to a sixteenth on a smooth model, and to half at a kink.
    if (round === 2 || (round === 1 && (error > before / 4 || error > 16 * tolerance)))
      return false;
    before = error;
    await halveMiddle(table, decisions, purpose);
  }
}

/** Halves the steps between the likely effects, and between the best decisions for them. */
async function halveMiddle(
  table: ProfitTable,
  decisions: Decisions,
  purpose: Purpose,
): Promise<void> {
  const beliefs = [purpose.prior, beliefOf(purpose)];
  const low = Math.min(0, ...beliefs.map(({ mean, sd }) => mean - 2.5 * sd));
  const high = Math.max(0, ...beliefs.map(({ mean, sd }) => mean + 2.5 * sd));
  const likely = intervalsOf(table.effects).filter(([from, to]) => to > low && from < high);
  const columns = likely.flatMap(([from, to]) => between(from, to) ?? []);
  if (!isOrdered(decisions)) return void (await table.add([], columns));
  const bests = likely.flat().map((effect) => Number(table.best(certain(effect)).decision));
  const rows = intervalsOf(table.decisions as number[])
    .filter(([from, to]) => to >= Math.min(...bests) && from <= Math.max(...bests))
    .flatMap(([from, to]) => decisionsBetween(decisions, from, to, 2));
  await table.add(rows, columns);
}

/** What the table lacks to have its effects at most `spacing` standard deviations apart there. */
function effectsAround({ effects }: ProfitTable, { mean, sd }: Normal, spacing: number): number[] {
  const split = ([from, to]: number[]): number[] => {
    const distance = Math.max(0, from - mean, mean - to) / sd;
    const wide = distance < 3.5 && to - from > spacing * sd * Math.max(1, distance / 1.2);
    const middle = wide ? between(from, to) : undefined;
    return middle === undefined ? [] : [...split([from, middle]), middle, ...split([middle, to])];
  };
  return intervalsOf(effects).flatMap(split);
}

function intervalsOf(axis: number[]): number[][] {
  return axis.slice(1).map((next, i) => [axis[i], next]);
}

/** Today's decision takes the place of a row that would crowd it. */
function withToday(axis: Label[], { present }: Trials, decisions: Decisions): Label[] {
  const today = present.decision;
  if (decisions.kind !== "any" || typeof today !== "number") return axis;
  const [low, high] = decisions.window;
  if (today <= low || today >= high) return axis;
  const apart = (row: Label): boolean =>
    row === low || row === high || Math.abs(Number(row) - today) > (high - low) / 40;
  return [...axis.filter(apart), today];
}

/** What is done today is possible, even outside the range, unless the model or its kind says no. */
export async function presentIfPossible(trials: Trials, decisions: Decisions): Promise<Label[]> {
  const decision = trials.present.decision;
  if (!isOrdered(decisions) || typeof decision !== "number") return [];
  if (decisions.kind === "whole" && !Number.isInteger(tidy(decision / decisions.step))) return [];
  const [profit] = await trials.at([{ decision, effect: 0 }]);
  return typeof profit === "number" ? [decision] : [];
}
