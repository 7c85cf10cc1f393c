/** With few controls: learn from the earlier periods how far the two arms wander apart. */

import { softmax, sumOf } from "../../../numerics/vectors";
import { InputError } from "../../errors";
import type { Indexed } from "./baseline";
import type { Departures } from "./departures";
import { drifts, Filtered } from "./drift";
import { stakesByPeriod, stretchOf, weightedMean } from "./stretch";

export const SHORTEST_SERIES = 8;
const DRIFTS = drifts(1, 0.9);

export function overTime(indexed: Indexed, shortest = SHORTEST_SERIES): Departures {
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
  if (df + 1 < shortest) {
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
  const gap = mean / ahead.reduce((a, b) => a + b);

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
