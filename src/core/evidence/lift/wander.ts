/** How far a lift wanders from period to period by chance, as the controls' own misses show. */

import { Cholesky } from "../../../numerics/cholesky";
import { addScaled, dot, median, sumOf, zeroRows } from "../../../numerics/vectors";
import type { VarianceOf } from "./departures";
import { stretchOf } from "./stretch";

/** A control's freak says little of the pilot stores: its square is cut to this many medians. */
const WILDEST = 30;
const ENOUGH = 3;

/** A control, taken as a dummy pilot store. */
export interface Dummy {
  /** Its path from the start on. */
  path: Float64Array;
  features: Float64Array;
  /** How far its mean over the pilot missed its prediction, and the variance of that. */
  miss: number;
  noise: number;
}

export interface Wander {
  dummies: Dummy[];
  /** The pilot's number of periods. */
  length: number;
  /** The regression's penalty for each feature, against a noise of 1. */
  penalties: Float64Array;
  /** In each period from the start on, how far the pilot stores' total moves with their index. */
  stakes: Float64Array;
  /** The variance of their mean index over the pilot. */
  ofMean: number;
}

/** Any weighted sum of the pilot stores' misses is as much wider than their mean as the controls' is. */
export function wanderOf(wander: Wander): VarianceOf {
  const { stakes, ofMean } = wander;
  let misses: Float64Array[] | undefined;
  /** Of the dummies that have more than `least` of the weight. */
  const squaresOf = (age: number, weights: number[], least: number): number[] =>
    (misses ??= missesOf(wander)).flatMap((row) => {
      let [sum, seen, all] = [0, 0, 0];
      weights.forEach((weight, k) => {
        all += weight * weight;
        if (Number.isNaN(row[age + k])) return;
        sum += weight * row[age + k];
        seen += weight * weight;
      });
      return seen > least * all ? (sum * sum * all) / seen : [];
    });
  return (age, factors) => {
    const weights = factors.map((factor, k) => factor * stakes[age + k]);
    if (!weights.some(Boolean)) return 0;
    const own = squaresOf(age, weights, 0.5);
    // Where few controls have these periods, the first ones stand in for them.
    const squares = own.length >= ENOUGH ? own : squaresOf(0, weights, 0);
    const most = WILDEST * median(Float64Array.from(squares)) || Infinity;
    return (ofMean * sumOf(squares, (square) => Math.min(square, most))) / squares.length;
  };
}

/**
 * Each dummy's miss in each period, in units of its error over the whole pilot. Its course is
 * predicted from the others' by the same regression as the pilot stores' is.
 */
function missesOf({ dummies, length, penalties }: Wander): Float64Array[] {
  const size = penalties.length + 1;
  // The intercept comes first, and has no penalty.
  const points = dummies.map(({ features, noise }) =>
    Float64Array.of(1, ...features).map((value) => value / Math.sqrt(noise)),
  );
  const gram = new Float64Array(size * size);
  for (const point of points)
    for (let k = 0; k < size; k++)
      for (let l = 0; l <= k; l++) gram[k * size + l] += point[k] * point[l];
  const factor = new Cholesky(gram, Float64Array.of(0, ...penalties));
  const pulls = points.map((point) => factor.solve(point));

  const misses = zeroRows(dummies.length, dummies[0].path.length);
  const products = new Float64Array(size);
  for (let t = 0; t < misses[0].length; t++) {
    const values = dummies.map(({ path, noise }) => path[t] / Math.sqrt(noise));
    products.fill(0);
    points.forEach((point, j) => addScaled(products, values[j] || 0, point));
    // Leaving one out divides its residual by 1 less its leverage.
    pulls.forEach((pull, j) => {
      misses[j][t] = (values[j] - dot(pull, products)) / (1 - dot(pull, points[j]));
    });
  }
  return misses.map((row, j) => {
    const shift = dummies[j].miss / Math.sqrt(dummies[j].noise) - stretchOf(row, 0, length).mean;
    return row.map((miss) => miss + shift);
  });
}
