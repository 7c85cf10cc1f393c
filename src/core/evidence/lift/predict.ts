/** What one cohort's stores would have done without the change. */

import { acrossStores } from "./across-stores";
import type { Indexed, Panel } from "./baseline";
import type { Departures } from "./departures";
import { takeOutCalendar } from "./calendar";
import { overTime } from "./over-time";

export const ENOUGH_CONTROLS = 5;

export interface PilotStore {
  unit: number;
  start: number;
  end: number;
  /** Over the periods of the pilot that it has: their number or their denominators' sum, and its totals. */
  size: number;
  actual: number;
  expected: number;
  noise: number;
  /** NaN where no control has the period. */
  expectedAt(period: number): number;
}

export interface Prediction extends Pick<Departures, "variance" | "df" | "varianceOf"> {
  stores: PilotStore[];
}

export function predict(panel: Panel, indexed: Indexed, isOneOfMany = false): Prediction {
  const { common, pilots, controls, start, end } = indexed;
  const calendarOf = takeOutCalendar(indexed);
  const { course, own, shape, noises, variance, df, varianceOf } =
    controls.length >= ENOUGH_CONTROLS ? acrossStores(indexed) : overTime(indexed, isOneOfMany);
  const stores = pilots.map(({ unit, offset, weight, path, per }, i) => {
    const calendar = calendarOf?.[i];
    const expectedAt = (t: number): number =>
      offset +
      weight * (common[t] + course[t] + (calendar?.[t] ?? 0) + (t < start ? 0 : own[i] * shape[t]));
    const store = {
      unit,
      start,
      end,
      size: 0,
      actual: 0,
      expected: 0,
      noise: noises[i],
      expectedAt,
    };
    for (let t = start; t < end; t++) {
      if (Number.isNaN(path[t])) continue;
      const size = per ? per[t] : 1;
      store.size += size;
      store.actual += size * panel[unit][t];
      store.expected += size * expectedAt(t);
    }
    return store;
  });
  return { stores, variance, df, varianceOf };
}
