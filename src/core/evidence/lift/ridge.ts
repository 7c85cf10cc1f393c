/** A Bayesian ridge regression across the control stores, averaged over its settings. */

import { Cholesky } from "../../../numerics/cholesky";
import { addScaled, dot, median, softmax, sumOf } from "../../../numerics/vectors";

export interface Case {
  /** Scaled to a mean squared length of 1, but for the last, which is the standardised size. */
  features: Float64Array;
  target: number;
  /** Its baseline's mean square, over that of the average control. */
  roughness: number;
  /** What gaps during the pilot multiply its noise's variance by. */
  sparsity: number;
}

export interface Regression {
  predict(features: Float64Array): number;
  noiseOf(store: Case): number;
  /** Of the prediction at the point asked about. */
  variance: number;
  /** That prediction is the cases' targets times these weights. */
  weights(): number[];
}

/** How far a store's noise follows its roughness. */
const ROUGHNESS_SHARES = [0.3, 0.7, 0.95];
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

export function regress(cases: Case[], point: Float64Array): Regression {
  const squaresOf = (fit: Regression): number[] =>
    cases.map((each) => (each.target - fit.predict(each.features)) ** 2 / fit.noiseOf(each));
  // The first fit would bend to a wild store, so medians set those aside before it.
  const middle = median(cases.map(({ target }) => target));
  const rough = cases.map((each) => (each.target - middle) ** 2 / spread(0.7, each));
  const bar = (WILD * median(rough)) / MEDIAN_SQUARE || Infinity;
  const first = averaged(
    cases,
    rough.map((square) => Math.max(1, (square / bar) ** 2)),
    point,
  );
  const inflations = squaresOf(first).map((square) => (TAIL_DF + square) / (TAIL_DF + 1));
  const fit = averaged(cases, inflations, point);

  // The pilot stores have the same heavy tails, and are not weighted down.
  const squares = squaresOf(fit);
  const tails =
    sumOf(squares, (square) => Math.min(square, WILD)) /
      sumOf(squares, (square, j) => square / inflations[j]) || 1;
  return { ...fit, noiseOf: (store) => tails * fit.noiseOf(store), variance: tails * fit.variance };
}

function spread(share: number, { roughness, sparsity }: Case): number {
  return (1 - share + share * roughness) * sparsity;
}

function averaged(cases: Case[], inflations: number[], point: Float64Array): Regression {
  const size = point.length;
  const df = cases.length - 1;

  const groups = ROUGHNESS_SHARES.map((share) => {
    const precisions = cases.map((each, j) => 1 / (spread(share, each) * inflations[j]));
    return { share, precisions, pull: new Float64Array(size), ...moments(cases, precisions) };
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

  const chances = softmax(settings.map(({ logWeight }) => logWeight));
  const average = (of: (setting: (typeof settings)[number]) => number): number =>
    sumOf(settings, (setting, i) => chances[i] * of(setting));
  const slopes = new Float64Array(size);
  settings.forEach((setting, i) => {
    addScaled(slopes, chances[i], setting.slopes);
    addScaled(setting.group.pull, chances[i], setting.pull);
  });
  const prediction = average((setting) => setting.prediction);
  const intercept = prediction - dot(slopes, point);
  const noise = average((setting) => setting.noise);
  const share = average((setting) => setting.noise * setting.group.share) / noise;
  return {
    predict: (features) => intercept + dot(slopes, features),
    noiseOf: (store) => noise * spread(share, store),
    variance: average((setting) => setting.variance + (setting.prediction - prediction) ** 2),
    weights() {
      const even = groups.map(
        (group) =>
          average((setting) => Number(setting.group === group)) / group.total -
          dot(group.pull, group.centre),
      );
      return cases.map(({ features }, j) =>
        sumOf(groups, ({ precisions, pull }, g) => precisions[j] * (even[g] + dot(pull, features))),
      );
    },
  };
}

/** Weighted means, and sums of squares and products about them. */
function moments(cases: Case[], precisions: number[]) {
  const size = cases[0].features.length;
  const total = sumOf(precisions, (precision) => precision);
  const mean = sumOf(cases, ({ target }, j) => precisions[j] * target) / total;
  const [centre, products, away] = [0, 0, 0].map(() => new Float64Array(size));
  cases.forEach(({ features }, j) => addScaled(centre, precisions[j] / total, features));
  const gram = new Float64Array(size * size);
  let squares = 0;
  for (let j = 0; j < cases.length; j++) {
    const { features, target } = cases[j];
    squares += precisions[j] * (target - mean) ** 2;
    for (let k = 0; k < size; k++) {
      const weighted = precisions[j] * (away[k] = features[k] - centre[k]);
      products[k] += weighted * (target - mean);
      for (let l = 0, at = k * size; l <= k; l++) gram[at + l] += weighted * away[l];
    }
  }
  return { total, centre, mean, gram, products, squares };
}
