/** The lift of stores over time: what the pilot stores did, against what they would have done. */

import { fisherTail } from "../../../numerics/student";
import { sumOf } from "../../../numerics/vectors";
import { InputError } from "../../errors";
import { memoize } from "../../memoize";
import { indexStores, type LeftOut, type Panel } from "./baseline";
import { ENOUGH_CONTROLS, type PilotStore, predict } from "./predict";
import { isAroundZero } from "./stretch";

export interface Trial {
  panel: Panel;
  /** Each pilot store's row, and its first period of the pilot. */
  pilots: { unit: number; start: number }[];
  controls: number[];
  /** The first period after the pilot. */
  end: number;
}

export interface Lift {
  /** In the order of their rows. */
  stores: PilotStore[];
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
/** It counts for less once the pilot stores differ by more than it would allow this often. */
const SURPRISE = 0.1;

export function liftOf(trial: Trial): Lift {
  const { panel, pilots, controls, end } = trial;
  const starts = [...new Set(pilots.map(({ start }) => start))].sort((a, b) => a - b);
  const cohorts = starts.map((start) => {
    // Two steps, so that the work can pause between them. The first's arrays are then let go.
    const held = memoize(trial, `index ${start}`, () => {
      const units = pilots.filter((pilot) => pilot.start === start).map(({ unit }) => unit);
      return indexStores(panel, { pilots: units, controls, start, end });
    });
    return memoize(held, "prediction", () => {
      const usable = held.pilots.length > 0 && held.controls.length > 0;
      const prediction = usable ? predict(panel, held) : { stores: [], variance: 0, df: Infinity };
      const { proportional, leftOut } = held;
      const cohort = { ...prediction, proportional, leftOut, controls: held.controls.length };
      held.pilots = held.controls = [];
      return cohort;
    });
  });
  const used = cohorts.filter(({ stores }) => stores.length > 0);
  if (used.length === 0) {
    const arm = cohorts.some((cohort) => cohort.controls > 0) ? "pilot" : "control";
    throw new InputError(
      "start",
      `leaves no ${arm} store with outcomes both in the pilot and in enough periods before it.`,
    );
  }
  const stores = used.flatMap((cohort) => cohort.stores).sort((a, b) => a.unit - b.unit);
  const cells = sumOf(stores, ({ periods }) => periods);
  const actual = sumOf(stores, (store) => store.actual) / cells;
  const expected = sumOf(stores, (store) => store.expected) / cells;
  const proportional = used.every((cohort) => cohort.proportional);
  const controlCount = Math.max(...used.map((cohort) => cohort.controls));

  // Cohorts share their controls, so their predictions err together.
  const ofPrediction = sumOf(used, ({ variance }) => Math.sqrt(variance)) ** 2;
  const predictionDf = Math.min(...used.map(({ df }) => df));
  const freedom = stores.length - 1;
  const chiSquare =
    freedom && scatter(stores, proportional ? growthOf(actual, expected) : undefined);
  const trusted = Math.min(PRIOR_DF, predictionDf);
  const chance = freedom ? fisherTail(chiSquare / freedom, freedom, trusted) : 1;
  const priorDf = Math.max(0.5, trusted * Math.min(1, chance / SURPRISE));
  const widening = (priorDf + chiSquare) / (priorDf + freedom);
  // With few controls the noise includes what the pilot stores share, which their scatter misses.
  const least = controlCount < ENOUGH_CONTROLS ? 1 : 0;
  const ofNoise = Math.max(least, widening) * sumOf(stores, ({ noise }) => noise);
  const share = ofNoise / (ofPrediction + ofNoise) || 0;

  // A control that some cohort could use is not left out.
  const leftOut = new Map<number, LeftOut & { times: number }>();
  const isControl = new Set(controls);
  for (const cohort of cohorts)
    for (const each of cohort.leftOut)
      leftOut.set(each.unit, { ...each, times: (leftOut.get(each.unit)?.times ?? 0) + 1 });
  return {
    stores,
    controls: controlCount,
    leftOut: [...leftOut.values()]
      .filter(({ unit, times }) => !isControl.has(unit) || times === cohorts.length)
      .map(({ unit, reason }) => ({ unit, reason }))
      .sort((a, b) => a.unit - b.unit),
    proportional,
    aroundZero:
      !proportional && isAroundZero(stores.map((s) => panel[s.unit].subarray(0, s.start))),
    start: used[0].stores[0].start,
    actual,
    expected,
    sd: Math.sqrt(ofPrediction + ofNoise) / cells,
    df: 1 / (share ** 2 / (priorDf + freedom) + (1 - share) ** 2 / predictionDf),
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
  const ofAmounts = about(({ periods }) => periods);
  return growth ? Math.min(ofAmounts, about(({ expected }) => expected) / growth ** 2) : ofAmounts;
}
