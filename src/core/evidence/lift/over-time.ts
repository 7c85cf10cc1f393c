/** With few controls: learn from the earlier periods how far the two arms wander apart. */

import { softmax, sumOf } from "../../../numerics/vectors";
import { InputError } from "../../errors";
import type { Indexed } from "./baseline";
import type { Departures } from "./departures";
import { drifts, Filtered } from "./drift";
import { stakesByPeriod, stretchOf, weightedMean } from "./stretch";

export const SHORTEST_SERIES = 8;
const DRIFTS = drifts(1, 0.9);

/** `isOneOfMany` where the blocks' scatter shows the error, however short the baseline. */
export function overTime(indexed: Indexed, isOneOfMany: boolean): Departures {
  const { proportional, common, pilots, controls, start, end } = indexed;
  // A ratio of the arms suits peak periods, but not those in which the controls sold next to nothing.
  const isRatio = proportional && stretchOf(common, 0, end).lowest > 0.2;
  const unit = common.map((index) => (isRatio ? index : 1));
  const stakes = stakesByPeriod(pilots).map((stake, t) => stake * unit[t]);
  const gaps = stakes.map(
    (stake, t) =>
      sumOf(pilots, ({ path, weight, per }) => weight * (per?.[t] ?? 1) * path[t] || 0) / stake,
  );
  const fits = DRIFTS.map((drift) => new Filtered(gaps, start, drift));
  const { df } = fits[0];
  if (df + 1 < SHORTEST_SERIES && !isOneOfMany) {
    throw new InputError(
      "start",
      `must leave ${SHORTEST_SERIES} earlier periods when there are under five control stores, ` +
        `but it leaves ${df + 1}. Add earlier periods, or more controls.`,
    );
  }

  const ahead = stakes.slice(start, end).map((stake) => stake || 0);
  const forecasts = fits.map((fit) => fit.forecast(ahead));
  const chances = softmax(fits.map(({ logLikelihood }) => logLikelihood));
  const mean = sumOf(forecasts, (each, i) => chances[i] * each.mean);
  const variance = sumOf(
    forecasts,
    (each, i) => chances[i] * (each.variance + (each.mean - mean) ** 2),
  );
  const bias = isOneOfMany || pilots[0].per ? jensen(gaps, stakes, start) : 0;
  const gap = mean / ahead.reduce((a, b) => a + b) + bias;

  // The pilot stores' part of that variance, against which their scatter is judged.
  const own = controls.length / (controls.length + pilots.length);
  const sizes = pilots.map(({ path, weight, per }) => {
    const { size, count } = weightedMean(path, start, end, per);
    return (weight * size) ** 2 / count;
  });
  const size = sumOf(sizes, (each) => each);
  return {
    varianceOf(age, weights) {
      const all = new Float64Array(age + weights.length);
      weights.forEach((weight, k) => (all[age + k] = weight * stakes[start + age + k] || 0));
      return sumOf(fits, (fit, i) => chances[i] * fit.forecast(all).variance);
    },
    course: new Float64Array(common.length),
    own: pilots.map(() => gap),
    shape: unit,
    noises: sizes.map((each) => (own * variance * each) / size),
    variance: (1 - own) * variance,
    df,
  };
}

/**
 * A period in which the controls happened to sell little has a high ratio and a low stake, so the
 * mean of the ratios overstates the ratio of the totals. One series hardly feels that,
 * but many pairs add it up, and noisy denominators make it larger. It is
 * the covariance of the two, taken from neighbouring periods so that a drift is no part of it.
 */
function jensen(gaps: Float64Array, stakes: Float64Array, start: number): number {
  let [sum, count, last] = [0, 0, -1];
  for (let t = 0; t < start; t++) {
    if (Number.isNaN(gaps[t])) continue;
    if (last >= 0) {
      sum += ((gaps[t] - gaps[last]) * (stakes[t] - stakes[last])) / (stakes[t] + stakes[last]);
      count++;
    }
    last = t;
  }
  return sum / count || 0;
}
