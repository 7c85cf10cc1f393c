/** The lift of stores over time: what the pilot stores did, against what they would have done. */

import { fisherTail } from "../../../numerics/student";
import { sumOf } from "../../../numerics/vectors";
import { InputError } from "../../errors";
import type { LeftOut } from "./baseline";
import { acrossBlocks, amongFewBlocks, type BlockError, SURPRISE } from "./blocks";
import { byBlock, cohortsOf, type FittedCohort, leftOutOf } from "./cohorts";
import { ENOUGH_CONTROLS, type PilotStore } from "./predict";
import { isAroundZero } from "./stretch";
import type { Trial } from "./trial";

export interface Lift {
  /** In the order of their rows. */
  stores: PilotStore[];
  cohorts: FittedCohort[];
  controls: number;
  leftOut: LeftOut[];
  /** Whether the stores were compared as shares of their levels, and not by differences. */
  proportional: boolean;
  /** Outcomes such as profits, of which a share means nothing. */
  aroundZero: boolean;
  /** The earliest of the stores' starts. */
  start: number;
  /** Means over the pilot's stores and periods. */
  actual: number;
  expected: number;
  /** The standard error of `expected` as a guess at what would have happened. */
  sd: number;
  df: number;
}

/** The controls' word on a pilot store's noise counts as much as this many pilot stores' own. */
export const PRIOR_DF = 8;

export function liftOf(trial: Trial): Lift {
  const cohorts = cohortsOf(trial);
  const used = cohorts.filter(({ stores }) => stores.length > 0);
  if (used.length === 0) {
    const arm = cohorts.some((cohort) => cohort.controls > 0) ? "pilot" : "control";
    throw new InputError(
      "start",
      `leaves no ${arm} store with outcomes both in the pilot and in enough periods before it.`,
    );
  }
  const stores = used.flatMap((cohort) => cohort.stores).sort((a, b) => a.unit - b.unit);
  const size = sumOf(stores, (store) => store.size);
  const actual = sumOf(stores, (store) => store.actual) / size;
  const expected = sumOf(stores, (store) => store.expected) / size;
  const proportional = used.every((cohort) => cohort.proportional);
  const growth = proportional ? growthOf(actual, expected) : undefined;
  const blocks = byBlock(used);
  const errors = blocks.map((block) => errorOf(block, growth));
  const { variance, df } =
    blocks.length > 1
      ? acrossBlocks(errors, growth)
      : trial.pooled && errors[0].controls < ENOUGH_CONTROLS
        ? amongFewBlocks(trial, errors[0], proportional)
        : errors[0];
  return {
    stores,
    cohorts: used,
    controls: sumOf(errors, ({ controls }) => controls),
    leftOut: leftOutOf(trial, cohorts),
    proportional,
    aroundZero:
      !proportional && isAroundZero(stores.map((s) => trial.panel[s.unit].subarray(0, s.start))),
    start: used.reduce((first, { start }) => Math.min(first, start), Infinity),
    actual,
    expected,
    sd: Math.sqrt(variance) / size,
    df,
  };
}

/** The error in the total of some cohorts that have the same controls. */
function errorOf(cohorts: FittedCohort[], growth?: number): BlockError {
  const stores = cohorts.flatMap((cohort) => cohort.stores);
  const controls = Math.max(...cohorts.map((cohort) => cohort.controls));
  // Their predictions err together.
  const ofPrediction = sumOf(cohorts, ({ variance }) => Math.sqrt(variance)) ** 2;
  const predictionDf = Math.min(...cohorts.map(({ df }) => df));
  const freedom = stores.length - 1;
  const chiSquare = freedom && scatter(stores, growth);
  const trusted = Math.min(PRIOR_DF, predictionDf);
  const chance = freedom && trusted ? fisherTail(chiSquare / freedom, freedom, trusted) : 1;
  const priorDf = Math.max(0.5, trusted * Math.min(1, chance / SURPRISE));
  const widening = (priorDf + chiSquare) / (priorDf + freedom);
  // With few controls the noise includes what the pilot stores share, which their scatter misses.
  const least = controls < ENOUGH_CONTROLS ? 1 : 0;
  const ofNoise = Math.max(least, widening) * sumOf(stores, ({ noise }) => noise);
  const share = ofNoise / (ofPrediction + ofNoise) || 0;
  return {
    stores,
    controls,
    variance: ofPrediction + ofNoise,
    df: predictionDf && 1 / (share ** 2 / (priorDf + freedom) + (1 - share) ** 2 / predictionDf),
  };
}

/** A change that multiplies outcomes multiplies their noise too, but a collapse does not end it. */
export function growthOf(actual: number, expected: number): number {
  return Math.max(0.25, actual / expected);
}

/** The stores' chi-square about one amount for all or, if that fits better, about one share. */
function scatter(stores: PilotStore[], growth?: number): number {
  const about = (size: (store: PilotStore) => number): number => {
    const gain = (store: PilotStore): number => store.actual - store.expected;
    const rate =
      sumOf(stores, (store) => (size(store) * gain(store)) / store.noise) /
      sumOf(stores, (store) => size(store) ** 2 / store.noise);
    return sumOf(stores, (store) => (gain(store) - rate * size(store)) ** 2 / store.noise) || 0;
  };
  const ofAmounts = about(({ size }) => size);
  return growth ? Math.min(ofAmounts, about(({ expected }) => expected) / growth ** 2) : ofAmounts;
}
