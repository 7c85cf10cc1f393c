/** What one cohort's stores would have done without the change. */

import { acrossStores } from "./across-stores";
import type { Indexed, Panel } from "./baseline";
import { overTime } from "./over-time";

export const ENOUGH_CONTROLS = 5;

/** How the pilot stores' indexes were expected to depart from the controls'. */
export interface Departures {
  /** All of them together, in each period. */
  course: Float64Array;
  /** From the start on, each store departs further by its `own` times the period's `shape`. */
  own: number[];
  shape: Float64Array;
  /** For each store, the variance that chance gives to its total over the pilot. */
  noises: number[];
  /** That of the prediction of all the stores' total, and its degrees of freedom. */
  variance: number;
  df: number;
}

export interface PilotStore {
  unit: number;
  start: number;
  /** How many periods of the pilot it has, and its totals over those. */
  periods: number;
  actual: number;
  expected: number;
  noise: number;
  /** NaN where no control has the period. */
  expectedAt(period: number): number;
}

export interface Prediction extends Pick<Departures, "variance" | "df"> {
  stores: PilotStore[];
}

export function predict(panel: Panel, indexed: Indexed): Prediction {
  const { common, pilots, controls, start, end } = indexed;
  const method = controls.length >= ENOUGH_CONTROLS ? acrossStores : overTime;
  const { course, own, shape, noises, variance, df } = method(indexed);
  const stores = pilots.map(({ unit, offset, weight, path }, i) => {
    const expectedAt = (t: number): number =>
      offset + weight * (common[t] + course[t] + (t < start ? 0 : own[i] * shape[t]));
    const store = { unit, start, periods: 0, actual: 0, expected: 0, noise: noises[i], expectedAt };
    for (let t = start; t < end; t++) {
      if (Number.isNaN(path[t])) continue;
      store.periods++;
      store.actual += panel[unit][t];
      store.expected += expectedAt(t);
    }
    return store;
  });
  return { stores, variance, df };
}
