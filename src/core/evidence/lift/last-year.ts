/** A store that outdid the others last Christmas will probably do so again. */

import { median, thinned } from "../../../numerics/vectors";
import type { Indexed } from "./baseline";
import type { Adjustment } from "./departures";

const WEEKS = 52;
const SAMPLE = 200;
/** A larger departure from the controls is a closure or a slip, and no season. */
const WILDEST = 0.6;
/** What is supposed of the slope of this year's departures on last year's, and its worth in periods. */
const PRIOR = { slope: 0.3, periods: 40 };
/** The slope is learned mostly in quiet weeks, where noise weakens it, and matters in busy ones. */
const STRENGTH = 1.5;
const MOST = 0.85;
/** Periods that are only numbered are taken for weeks if the slope is this many standard errors. */
const PLAIN = 6;

export function lastYear(indexed: Indexed): Adjustment | undefined {
  const { days, common, pilots, controls, proportional, start, end } = indexed;
  if (!days && start <= WEEKS) return undefined;
  const earlier = yearBefore(days ?? Array.from(common, (_, t) => 7 * t), start);
  if (earlier.subarray(start, end).every((then) => then < 0)) return undefined;
  const scale = common.map((index) => (proportional ? Math.max(0.2, index) : 1));
  const departure = (path: Float64Array, t: number): number => {
    const value = t < 0 ? NaN : path[t] / scale[t];
    return proportional && Math.abs(value) > WILDEST ? NaN : value;
  };

  // Sums of squares and products of last year's departures, x, and this year's, y, within stores.
  let [xx, xy, yy, df] = [0, 0, 0, 0];
  const learn = (path: Float64Array, until: number): void => {
    let [count, meanX, meanY] = [0, 0, 0];
    for (let t = 0; t < until; t++) {
      const x = departure(path, earlier[t]) - meanX;
      const y = departure(path, t) - meanY;
      if (Number.isNaN(x + y)) continue;
      const share = count++ / count;
      xx += share * x * x;
      xy += share * x * y;
      yy += share * y * y;
      meanX += x / count;
      meanY += y / count;
    }
    df += Math.max(0, count - 1);
  };
  for (const { path } of thinned(pilots, SAMPLE)) learn(path, start);
  // A lone control has no departures: it is what the others depart from.
  if (controls.length > 1) for (const { path } of thinned(controls, SAMPLE)) learn(path, end);
  if (!days && !(xy * Math.sqrt(df / (xx * yy)) > PLAIN)) return undefined;
  const slope = (df * (xy / xx || 0) + PRIOR.periods * PRIOR.slope) / (df + PRIOR.periods);
  const repeats = Math.min(MOST, STRENGTH * slope);
  if (!(repeats > 0)) return undefined;

  return ({ path }, pattern) => {
    for (let t = path.length - 1; t >= 0; t--) {
      // The first year has none before it. Prais and Winsten's factor makes it as noisy as the rest.
      if (earlier[t] < 0 && t < start) path[t] *= Math.sqrt(1 - repeats ** 2);
      const own = repeats * scale[t] * departure(path, earlier[t]) || 0;
      pattern[t] += own;
      path[t] -= own;
    }
  };
}

/** For each period, the same one in the latest year before the pilot, or -1. Weekdays meet. */
function yearBefore(days: number[], start: number): Int32Array {
  const year = 7 * WEEKS;
  const step = median(Float64Array.from(days.slice(1), (day, t) => day - days[t]));
  const earlier = new Int32Array(days.length).fill(-1);
  for (let t = 0, then = 0; t < days.length && step < year / 3; t++) {
    while (days[then] < days[t] - year - step / 2) then++;
    if (days[then] <= days[t] - year + step / 2) earlier[t] = then < start ? then : earlier[then];
  }
  return earlier;
}
