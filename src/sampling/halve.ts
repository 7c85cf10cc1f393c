import type { Normal } from "../numerics/normal";
import { certain, type ProfitTable } from "./profit-table";
import { beliefOf, type Purpose } from "./purpose";
import { between, decisionsBetween, finestStep, isOrdered, type Decisions } from "./ranges";

/** Halves the steps between the likely effects, and between the best decisions for them. */
export async function halveMiddle(
  table: ProfitTable,
  decisions: Decisions,
  purpose: Purpose,
): Promise<void> {
  const beliefs = [purpose.prior, beliefOf(purpose)];
  const low = Math.min(0, ...beliefs.map(({ mean, sd }) => mean - 2.5 * sd));
  const high = Math.max(0, ...beliefs.map(({ mean, sd }) => mean + 2.5 * sd));
  const likely = intervalsOf(table.effects).filter(([from, to]) => to > low && from < high);
  const bests = likely.flat().map((effect) => Number(table.best(certain(effect)).decision));
  const rows = isOrdered(decisions)
    ? intervalsOf(table.decisions as number[])
        .filter(([from, to]) => to >= Math.min(...bests) && from <= Math.max(...bests))
        .flatMap(([from, to]) => decisionsBetween(decisions, from, to, 2))
    : [];
  await table.add(
    rows,
    likely.map(([from, to]) => between(from, to)),
  );
}

/** Halves the steps between the effects until, near a belief, they are within `spacing` of its spread. */
export async function halveAround(
  table: ProfitTable,
  { mean, sd }: Normal,
  spacing: number,
): Promise<void> {
  const finest = finestStep(table.effects);
  const split = ([from, to]: number[]): number[] => {
    const distance = Math.max(0, from - mean, mean - to) / sd;
    const allowed = Math.max(finest, spacing * sd * Math.max(1, distance / 1.2));
    if (distance >= 3.5 || to - from <= allowed) return [];
    const middle = between(from, to);
    return [...split([from, middle]), middle, ...split([middle, to])];
  };
  await table.add([], intervalsOf(table.effects).flatMap(split));
}

function intervalsOf(axis: number[]): number[][] {
  return axis.slice(1).map((next, i) => [axis[i], next]);
}
