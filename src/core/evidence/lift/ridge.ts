/** A Bayesian ridge regression across the control stores, averaged over its settings. */

import { Cholesky } from "../../../numerics/cholesky";
import { addScaled, dot, median, softmax, sumOf } from "../../../numerics/vectors";

/** Each array has a number for every store: first the controls, then the stores to predict. */
export interface Cases {
  controls: number;
  /** Scaled to a mean squared length of 1, but for the last, which is the standardised size. */
  features: Float64Array[];
  /** Those of the controls alone. */
  targets: Float64Array;
  /** A baseline's mean square, over that of the average control. */
  roughness: Float64Array;
  /** What gaps during the pilot multiply the noise's variance by. */
  sparsity: Float64Array;
}

export interface Regression {
  /** For every store: its predicted target, and the variance of its noise. */
  predictions: Float64Array;
  noises: Float64Array;
  /** Of the prediction at the point asked about. */
  variance: number;
  /** That prediction is the controls' targets times these. */
  weights: Float64Array;
  /** For each feature, the typical penalty, were each store weighted by the inverse of its noise. */
  penalties: Float64Array;
}

/** How far a store's noise follows its roughness. */
const ROUGHNESS_SHARES = [0.3, 0.7, 0.95];
const USUAL_SHARE = ROUGHNESS_SHARES[1];
const PENALTIES = [0.1, 1, 10, 100, 1000];
const SIZE_WEIGHTS = [1e-9, 0.3];
/** No setting is the truth, so the likelihood would be too sure of the best: this is its power. */
const TEMPERING = 0.5;
/** Stores are weighted as if their noise were Student's t with these degrees of freedom. */
const TAIL_DF = 4;
/** A squared error of more than this many variances is taken for a fault in the data. */
export const WILD = 50;
/** The median of a squared standard normal. */
const MEDIAN_SQUARE = 0.455;

export function regress(cases: Cases, point: Float64Array): Regression {
  const { targets } = cases;
  const squaresOf = ({ predictions, noises }: Regression): Float64Array =>
    targets.map((target, j) => (target - predictions[j]) ** 2 / noises[j]);
  // The first fit would bend to a wild store, so medians set those aside before it.
  const [middle, spreads] = [median(targets), spreadsOf(cases, USUAL_SHARE)];
  const rough = targets.map((target, j) => (target - middle) ** 2 / spreads[j]);
  const bar = (WILD * median(rough)) / MEDIAN_SQUARE || Infinity;
  const setAside = rough.map((square) => Math.max(1, (square / bar) ** 2));
  const first = averaged(cases, setAside, [USUAL_SHARE], point);
  const inflations = squaresOf(first).map((square) => (TAIL_DF + square) / (TAIL_DF + 1));
  const fit = averaged(cases, inflations, ROUGHNESS_SHARES, point);

  // The pilot stores have the same heavy tails, and are not weighted down.
  const squares = squaresOf(fit);
  const tails =
    sumOf(squares, (square) => Math.min(square, WILD)) /
      sumOf(squares, (square, j) => square / inflations[j]) || 1;
  return {
    ...fit,
    noises: fit.noises.map((noise) => tails * noise),
    penalties: fit.penalties.map((penalty) => penalty / tails),
    variance: tails * fit.variance,
  };
}

function spreadsOf({ roughness, sparsity }: Cases, share: number): Float64Array {
  return roughness.map((each, j) => (1 - share + share * each) * sparsity[j]);
}

function averaged(
  cases: Cases,
  inflations: Float64Array,
  shares: number[],
  point: Float64Array,
): Regression {
  const size = point.length;
  const df = cases.controls - 1;
  const groups = shares.map((share) => {
    const spreads = spreadsOf(cases, share);
    const precisions = inflations.map((inflation, j) => 1 / (spreads[j] * inflation));
    return { share, precisions, ...moments(cases, precisions) };
  });
  const settings = groups.flatMap((group) => {
    const { precisions, total, centre, mean, gram, products, squares } = group;
    const away = point.map((value, k) => value - centre[k]);
    const logScale = Math.log(total) - sumOf(precisions, Math.log);
    return SIZE_WEIGHTS.flatMap((sizeWeight) =>
      PENALTIES.map((penalty) => {
        const diagonal = new Float64Array(size).fill(penalty);
        diagonal[size - 1] /= sizeWeight;
        const factor = new Cholesky(gram, diagonal);
        const [slopes, pull] = [factor.solve(products), factor.solve(away)];
        const noise = Math.max(squares - dot(slopes, products), 1e-200) / df;
        const logOccam = factor.logDeterminant - size * Math.log(penalty) + Math.log(sizeWeight);
        return {
          group,
          penalty,
          sizeWeight,
          slopes,
          pull,
          noise,
          prediction: mean + dot(slopes, away),
          variance: noise * (1 / total + dot(pull, away)),
          logWeight: (-TEMPERING * (df * Math.log(noise) + logScale + logOccam)) / 2,
        };
      }),
    );
  });

  type Setting = (typeof settings)[number];
  const chances = softmax(settings.map(({ logWeight }) => logWeight));
  const average = (of: (setting: Setting) => number): number =>
    sumOf(settings, (setting, i) => chances[i] * of(setting));
  /** Gives each store `level`, plus averaged slopes times its features' distance from `origin`. */
  const plane = (
    level: number,
    origin: Float64Array,
    of: (setting: Setting) => Float64Array | undefined,
  ) => {
    const slopes = new Float64Array(size);
    settings.map(of).forEach((own, i) => own && addScaled(slopes, chances[i], own));
    const heights = new Float64Array(cases.roughness.length).fill(level - dot(slopes, origin));
    cases.features.forEach((feature, k) => addScaled(heights, slopes[k], feature));
    return heights;
  };
  const weights = new Float64Array(cases.controls);
  for (const group of groups) {
    const even = average((setting) => Number(setting.group === group)) / group.total;
    const pulls = plane(even, group.centre, (setting) =>
      setting.group === group ? setting.pull : undefined,
    );
    for (let j = 0; j < weights.length; j++) weights[j] += group.precisions[j] * pulls[j];
  }
  const prediction = average((setting) => setting.prediction);
  const noise = average((setting) => setting.noise);
  const share = average((setting) => setting.noise * setting.group.share) / noise;
  const penalty = 1 / (noise * average((setting) => 1 / setting.penalty));
  const penalties = new Float64Array(size).fill(penalty);
  penalties[size - 1] /= average((setting) => setting.sizeWeight);
  return {
    penalties,
    predictions: plane(prediction, point, (setting) => setting.slopes),
    noises: spreadsOf(cases, share).map((spread) => noise * spread),
    variance: average((setting) => setting.variance + (setting.prediction - prediction) ** 2),
    weights,
  };
}

/** The controls' weighted means, and their sums of squares and products about those. */
function moments({ features, targets }: Cases, precisions: Float64Array) {
  const size = features.length;
  const total = sumOf(precisions, (precision) => precision);
  const [gram, products] = [new Float64Array(size * size), new Float64Array(size)];
  const weighted = new Float64Array(precisions.length);
  const centred = (values: Float64Array): number => {
    const mean = dot(precisions, values) / total;
    for (let j = 0; j < weighted.length; j++) weighted[j] = precisions[j] * (values[j] - mean);
    return mean;
  };
  const centre = Float64Array.from(features, (feature, k) => {
    const mean = centred(feature);
    for (let l = 0; l <= k; l++) gram[k * size + l] = dot(weighted, features[l]);
    products[k] = dot(weighted, targets);
    return mean;
  });
  const mean = centred(targets);
  return { total, centre, mean, gram, products, squares: dot(weighted, targets) };
}
