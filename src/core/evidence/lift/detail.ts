import type { Panel } from "./baseline";
import type { Lift } from "./lift";

/** Means over some stores and periods. Both are NaN where `count` is 0. */
export interface Comparison {
  actual: number;
  expected: number;
  count: number;
}

/** In every period, over the pilot stores that have it. */
export function byPeriod(panel: Panel, { stores }: Lift): Comparison[] {
  return Array.from(panel[0], (_, t) => {
    let [actual, expected, count] = [0, 0, 0];
    for (const store of stores) {
      const [was, would] = [panel[store.unit][t], store.expectedAt(t)];
      if (Number.isNaN(was + would)) continue;
      actual += was;
      expected += would;
      count++;
    }
    return { actual: actual / count, expected: expected / count, count };
  });
}

/** For each pilot store, over its pilot. */
export function byUnit({ stores }: Lift): Comparison[] {
  return stores.map(({ actual, expected, periods }) => ({
    actual: actual / periods,
    expected: expected / periods,
    count: periods,
  }));
}
