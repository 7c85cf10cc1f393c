import { sumOf } from "../../../numerics/vectors";
import { byBlock, type FittedCohort } from "./cohorts";
import { growthOf, type Lift } from "./lift";
import type { Trial } from "./trial";
import { ENOUGH_CONTROLS, type PilotStore } from "./predict";

/** Sums over some stores and periods. `size` is their number, or the sum of their denominators. */
export interface Totals {
  actual: number;
  expected: number;
  size: number;
}

/** Means over some stores and periods. Both are NaN where `size` is 0. */
export interface ActualAndExpected extends Totals {
  /** The standard error of `actual - expected`. NaN before the pilot. */
  sd: number;
}

/** Weights for a cohort's total gain in each period, from `age` periods after its start on. */
export interface Contrast {
  age: number;
  weights: number[];
}

export function totalsAt({ panel, per }: Trial, stores: PilotStore[], period: number): Totals {
  const totals = { actual: 0, expected: 0, size: 0 };
  for (const store of stores) {
    const [was, would] = [panel[store.unit][period], store.expectedAt(period)];
    if (Number.isNaN(was + would)) continue;
    const size = per ? per[store.unit][period] : 1;
    totals.actual += size * was;
    totals.expected += size * would;
    totals.size += size;
  }
  return totals;
}

export function added(parts: Totals[]): Totals {
  const sum = (key: keyof Totals): number => sumOf(parts, (part) => part[key]);
  return { actual: sum("actual"), expected: sum("expected"), size: sum("size") };
}

/** The variance that chance gives to the sum of the cohorts' contrasts. */
export function varianceOf(
  trial: Trial,
  lift: Lift,
  of: (cohort: FittedCohort) => Contrast | undefined,
): number {
  const growth = lift.proportional ? growthOf(lift.actual, lift.expected) : 1;
  const blocks = byBlock(lift.cohorts);
  const modelled = sumOf(blocks, (cohorts) => {
    let [own, shared] = [0, 0];
    for (const cohort of cohorts) {
      const contrast = of(cohort);
      if (!contrast) continue;
      const variance = growth ** 2 * cohort.varianceOf(contrast.age, contrast.weights);
      const noise = sumOf(cohort.stores, (store) => store.noise);
      const share = cohort.variance / (cohort.variance + noise) || 0;
      own += (1 - share) * variance;
      // The part that comes of their common controls errs together.
      shared += Math.sqrt(share * variance);
    }
    return own + shared ** 2;
  });
  const arePairs = blocks.length > 2 && lift.controls < ENOUGH_CONTROLS * blocks.length;
  return arePairs ? Math.max(modelled, scatterOf(trial, lift, of)) : modelled;
}

/** A small block's past is a poor guide to its noise, but the blocks' disagreement shows it. */
function scatterOf(
  trial: Trial,
  lift: Lift,
  of: (cohort: FittedCohort) => Contrast | undefined,
): number {
  const sizeOf = (totals: Totals): number => (lift.proportional ? totals.expected : totals.size);
  const [gains, sizes]: number[][] = [[], []];
  const terms = byBlock(lift.cohorts).map((cohorts) =>
    cohorts.flatMap((cohort) => {
      const { age = 0, weights = [] } = of(cohort) ?? {};
      return weights.map((weight, k) => {
        const totals = totalsAt(trial, cohort.stores, cohort.start + age + k);
        const [gain, size] = [totals.actual - totals.expected, sizeOf(totals)];
        gains[k] = (gains[k] ?? 0) + gain;
        sizes[k] = (sizes[k] ?? 0) + size;
        return { weight, k, gain, size };
      });
    }),
  );
  return sumOf(
    terms,
    (block) =>
      sumOf(block, ({ weight, k, gain, size }) =>
        size && size < sizes[k]
          ? (weight * (gain - (size * gains[k]) / sizes[k])) / Math.sqrt(1 - size / sizes[k])
          : 0,
      ) ** 2,
  );
}

/** In every period, over the pilot stores that have it. */
export function byPeriod(trial: Trial, lift: Lift): ActualAndExpected[] {
  return Array.from(trial.panel[0], (_, t) => {
    const of = ({ start }: FittedCohort) => (t < start ? undefined : one(t - start));
    return means(
      totalsAt(trial, lift.stores, t),
      t < lift.start ? NaN : varianceOf(trial, lift, of),
    );
  });
}

/** In each period of the pilot, counted from each store's own start. */
export function byAge(trial: Trial, lift: Lift): ActualAndExpected[] {
  const longest = lift.cohorts.reduce((most, { start, end }) => Math.max(most, end - start), 0);
  return Array.from({ length: longest }, (_, age) => {
    const isLive = ({ start, end }: FittedCohort): boolean => start + age < end;
    const parts = lift.cohorts
      .filter(isLive)
      .map((it) => totalsAt(trial, it.stores, it.start + age));
    return means(
      added(parts),
      varianceOf(trial, lift, (cohort) => (isLive(cohort) ? one(age) : undefined)),
    );
  });
}

/** For each pilot store, over its pilot. */
export function byUnit({ stores }: Lift): ActualAndExpected[] {
  return stores.map((store) => means(store, store.noise));
}

function one(age: number): Contrast {
  return { age, weights: [1] };
}

function means({ actual, expected, size }: Totals, variance: number): ActualAndExpected {
  return { actual: actual / size, expected: expected / size, size, sd: Math.sqrt(variance) / size };
}
