/** With enough controls: learn from them how a store's past foretells its growth. */

import { addScaled, sumOf, zeroRows } from "../../../numerics/vectors";
import type { Indexed, Store } from "./baseline";
import { type Drift, drifts, Filtered } from "./drift";
import type { Departures } from "./predict";
import { type Case, regress } from "./ridge";
import { stretchOf } from "./stretch";

const MOST_SPANS = 26;
const DRIFTS = drifts(0.95, 0.7);
/** This many stores are plenty to choose one drift for all. */
const DRIFT_SAMPLE = 48;
/** A freak period says little of the future: it is cut to this many mean departures. */
const FREAK = 3;

export function acrossStores(indexed: Indexed): Departures {
  const { proportional, common, pilots, controls, start, end } = indexed;
  const stores = [...controls, ...pilots];
  const during = stretchOf(common, start, end);
  const season = proportional && during.mean > 0 ? during.mean : undefined;

  const pasts = zeroRows(stores.length, start);
  const squares = stores.map(({ path }, i) => trim(path, pasts[i]));
  const usualSquare = sumOf(controls, (_, j) => squares[j]) / controls.length;
  const drift = likeliestDrift(pasts.slice(0, controls.length));
  const ahead = common
    .slice(start, end)
    .map((index) => (Number.isNaN(index) ? 0 : (season ?? 1) / during.count));
  const carried = pasts.map((past) => new Filtered(past, start, drift).forecast(ahead).mean);
  const features = featuresOf(pasts, stores, indexed);
  const growths = stores.map(({ path }) => stretchOf(path, start, end));
  const cases = stores.map((_, i): Case => ({
    features: features[i],
    target: growths[i].mean - carried[i],
    roughness: squares[i] / usualSquare || 1,
    sparsity: during.count / growths[i].count,
  }));

  const first = controls.length;
  const stakes = pilots.map(({ weight }, i) => weight * growths[first + i].count);
  const stake = sumOf(stakes, (each) => each);
  const point = new Float64Array(features[0].length);
  stakes.forEach((each, i) => addScaled(point, each / stake, features[first + i]));
  const fit = regress(cases.slice(0, first), point);

  // The same weights on the controls give the pilot stores' joint course, period by period.
  const course = new Float64Array(common.length);
  fit.weights().forEach((weight, j) => {
    const { path } = controls[j];
    for (let t = 0; t < course.length; t++)
      course[t] += weight * (!Number.isNaN(path[t]) ? path[t] : t < start ? 0 : growths[j].mean);
  });
  const joint = stretchOf(course, start, end, common).mean;
  const own = pilots.map((_, i) => carried[first + i] + fit.predict(features[first + i]) - joint);
  return {
    at: (i, t) => course[t] + (t < start ? 0 : own[i] * (season ? common[t] / season : 1)),
    noises: stakes.map((each, i) => each ** 2 * fit.noiseOf(cases[first + i])),
    variance: stake ** 2 * fit.variance,
    df: first - 1,
  };
}

/** Copies the baseline into `past` without its freaks. Gives its mean square with them. */
function trim(path: Float64Array, past: Float64Array): number {
  let [count, sum, squares] = [0, 0, 0];
  for (let t = 0; t < past.length; t++) {
    if (Number.isNaN(path[t])) continue;
    count++;
    sum += Math.abs(path[t]);
    squares += path[t] * path[t];
  }
  const most = (FREAK * sum) / count;
  for (let t = 0; t < past.length; t++) past[t] = Math.max(-most, Math.min(most, path[t]));
  // One period is its own level, and departs from it only by rounding.
  if (count === 1) past.forEach((value, t) => (past[t] = value * 0));
  return count > 1 ? squares / (count - 1) : 0;
}

function likeliestDrift(pasts: Float64Array[]): Drift {
  const every = Math.ceil(pasts.length / DRIFT_SAMPLE);
  const sample = pasts.filter((_, j) => j % every === 0);
  const scores = DRIFTS.map((drift) =>
    sumOf(sample, (past) => new Filtered(past, past.length, drift).logLikelihood),
  );
  // A baseline of two periods cannot tell them apart, and rounding must not choose.
  return DRIFTS[scores.findIndex((score) => score > Math.max(...scores) - 1e-6)] ?? DRIFTS[0];
}

/** The baseline in spans, which are the longer the older they are, and then the store's size. */
function featuresOf(
  pasts: Float64Array[],
  stores: Store[],
  { controls, start, proportional }: Indexed,
): Float64Array[] {
  const spans = Math.min(start, MOST_SPANS);
  const edges = Array.from(
    { length: spans + 1 },
    (_, k) => start - Math.round(k + (start - spans) * (k / spans) ** 2),
  );
  const features = zeroRows(stores.length, spans + 1);
  let squares = 0;
  pasts.forEach((past, i) => {
    for (let k = 0; k < spans; k++) {
      let sum = 0;
      for (let t = edges[k + 1]; t < edges[k]; t++) sum += past[t] || 0;
      features[i][k] = sum / Math.sqrt(edges[k] - edges[k + 1]);
      if (i < controls.length) squares += features[i][k] ** 2;
    }
  });
  const length = Math.sqrt(squares / controls.length) || 1;
  const sizes = Float64Array.from(stores, ({ level }) => (proportional ? Math.log(level) : level));
  const { mean, sd } = stretchOf(sizes, 0, controls.length);
  features.forEach((row, i) => {
    for (let k = 0; k < spans; k++) row[k] /= length;
    // Nothing is known of sizes far beyond the controls'.
    row[spans] = sd > 0 ? Math.max(-4, Math.min(4, (sizes[i] - mean) / sd)) : 0;
  });
  return features;
}
