/** With enough controls: learn from them how a store's past foretells its growth. */

import { dot, sumOf, thinned, zeroRows } from "../../../numerics/vectors";
import type { Indexed, IndexedStore } from "./baseline";
import type { Departures } from "./departures";
import { type Drift, drifts, Filtered } from "./drift";
import { regress } from "./ridge";
import { stakesByPeriod, stretchOf, weightedMean } from "./stretch";
import { wanderOf } from "./wander";

const MOST_SPANS = 26;
const DRIFTS = drifts(0.95, 0.7);
/** This many stores are plenty to choose one drift for all. */
const DRIFT_SAMPLE = 48;
/** And this many to tell how far a lift wanders by chance. */
const WANDER_SAMPLE = 200;
/** A freak period says little of the future: it is cut to this many mean departures. */
const FREAK = 3;

export function acrossStores(indexed: Indexed): Departures {
  const { proportional, common, pilots, controls, start, end } = indexed;
  const stores = [...controls, ...pilots];
  const first = controls.length;
  const during = stretchOf(common, start, end);
  const season = proportional && during.mean > 0 ? during.mean : undefined;
  const ahead = common
    .slice(start, end)
    .map((index) => (Number.isNaN(index) ? 0 : (season ?? 1) / during.count));
  const drift = likeliestDrift(controls, start);
  const carryOver = carryOverBy(drift, ahead, start);

  // The baseline is pooled into spans, which are the longer the older they are.
  const spans = Math.min(start, MOST_SPANS);
  const edges = Int32Array.from(
    { length: spans + 1 },
    (_, k) => start - Math.round(k + (start - spans) * (k / spans) ** 2),
  );
  const features = zeroRows(spans, stores.length);
  const [squares, carried, growths, sparsity, sizes] = zeroRows(5, stores.length);
  const past = new Float64Array(start);
  stores.forEach(({ path, per }, i) => {
    squares[i] = trim(path, past);
    carried[i] = carryOver(past);
    for (let k = 0; k < spans; k++) {
      let sum = 0;
      for (let t = edges[k + 1]; t < edges[k]; t++) sum += past[t] || 0;
      features[k][i] = sum / Math.sqrt(edges[k] - edges[k + 1]);
    }
    const { mean, count, size } = weightedMean(path, start, end, per);
    growths[i] = mean;
    sizes[i] = size;
    sparsity[i] = during.count / count;
  });
  const length = Math.sqrt(sumOf(features, (each) => dot(each.subarray(0, first), each)) / first);
  for (const feature of features)
    for (let i = 0; i < feature.length; i++) feature[i] /= length || 1;
  features.push(sizesOf(stores, indexed));

  const stakes = pilots.map(({ weight }, i) => weight * sizes[first + i]);
  const stake = sumOf(stakes, (each) => each);
  const point = Float64Array.from(features, (feature) =>
    sumOf(stakes, (each, i) => (each / stake) * feature[first + i]),
  );
  const usualSquare = stretchOf(squares, 0, first).mean;
  const roughness = squares.map((square) => square / usualSquare || 1);
  const targets = growths.slice(0, first).map((growth, j) => growth - carried[j]);
  const fit = regress({ controls: first, features, targets, roughness, sparsity }, point);

  // The same weights on the controls give the pilot stores' joint course, period by period.
  const course = new Float64Array(common.length);
  controls.forEach(({ path }, j) => {
    const weight = fit.weights[j];
    for (let t = 0; t < course.length; t++)
      course[t] += weight * (!Number.isNaN(path[t]) ? path[t] : t < start ? 0 : growths[j]);
  });
  const joint = stretchOf(course, start, end, common).mean;
  const shape = common.map((index) => (season ? index / season : 1));
  const noises = stakes.map((each, i) => each ** 2 * fit.noises[first + i]);

  const dummies = thinned([...controls.keys()], WANDER_SAMPLE).map((j) => ({
    path: controls[j].path.slice(start),
    features: Float64Array.from(features, (feature) => feature[j]),
    miss: targets[j] - fit.predictions[j],
    noise: fit.noises[j],
  }));
  return {
    varianceOf: wanderOf({
      dummies,
      length: end - start,
      penalties: fit.penalties,
      stakes: stakesByPeriod(pilots).subarray(start),
      ofMean: sumOf(noises, (noise) => noise) / stake ** 2 + fit.variance,
    }),
    course,
    own: pilots.map((_, i) => carried[first + i] + fit.predictions[first + i] - joint),
    shape,
    noises,
    variance: stake ** 2 * fit.variance,
    df: first - 1,
  };
}

/** Copies the baseline into `past` without its freaks. Gives its mean square with them. */
function trim(path: Float64Array, past: Float64Array): number {
  let count = 0;
  let sum = 0;
  let squares = 0;
  for (let t = 0; t < past.length; t++) {
    if (Number.isNaN(path[t])) continue;
    count++;
    sum += Math.abs(path[t]);
    squares += path[t] * path[t];
  }
  // One period is its own level, and departs from it only by rounding.
  const most = count > 1 ? (FREAK * sum) / count : 0;
  for (let t = 0; t < past.length; t++)
    past[t] = Math.abs(path[t]) > most ? most * Math.sign(path[t]) : path[t];
  return count > 1 ? squares / (count - 1) : 0;
}

function likeliestDrift(controls: IndexedStore[], start: number): Drift {
  const sample = thinned(controls, DRIFT_SAMPLE);
  const pasts = zeroRows(sample.length, start);
  sample.forEach(({ path }, j) => trim(path, pasts[j]));
  const scores = DRIFTS.map((drift) =>
    sumOf(pasts, (past) => new Filtered(past, start, drift).logLikelihood),
  );
  // A baseline of two periods cannot tell them apart, and rounding must not choose.
  return DRIFTS[scores.findIndex((score) => score > Math.max(...scores) - 1e-6)] ?? DRIFTS[0];
}

/** What a store's drift at the start carries into the pilot. Without gaps it is a fixed sum. */
function carryOverBy(drift: Drift, ahead: Float64Array, start: number) {
  const filtered = (past: Float64Array): number =>
    new Filtered(past, start, drift).forecast(ahead).mean;
  const pulse = new Float64Array(start);
  // Finding that sum takes as long as filtering one store for each period.
  let [weights, asked] = [undefined as Float64Array | undefined, 0];
  return (past: Float64Array): number => {
    if (asked++ === start) weights = pulse.map((_, t) => filtered(pulse.fill(0).fill(1, t, t + 1)));
    return (weights && dot(weights, past)) || filtered(past);
  };
}

function sizesOf(stores: IndexedStore[], { proportional, controls }: Indexed): Float64Array {
  const sizes = Float64Array.from(
    stores.map(({ level }) => (proportional ? Math.log(level) : level)),
  );
  const { mean, sd } = stretchOf(sizes, 0, controls.length);
  // Nothing is known of sizes far beyond the controls'.
  return sizes.map((size) => (sd > 0 ? Math.max(-4, Math.min(4, (size - mean) / sd)) : 0));
}
