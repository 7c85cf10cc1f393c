/** Whether a lift is dying away, still rising, or late in coming. */

import { softmax, sumOf } from "../../numerics/vectors";
import { type Course, lengthOf, meanOf, slopeOf } from "./course";

/** As HORIZON takes it. */
export interface Fade {
  halfLife: number;
  lastingShare: number;
}

export type Shape =
  | { kind: "steady" | "rising" }
  | ({ kind: "fading" } & Fade)
  /** Nothing happened at the ages before `age`. */
  | { kind: "late"; age: number };

/** How often chance alone may pass for each shape. A missed fade costs the most. */
const CHANCE = { fading: 0.025, rising: 0.002, anyLift: 0.05 };
/** A smaller change than this share of the lift is not worth a word. */
const MATERIAL = 0.2;
const FEWEST_PERIODS = 3;
const STEADY: Shape = { kind: "steady" };

export function shapeOf(course: Course): Shape {
  const length = lengthOf(course);
  if (length < FEWEST_PERIODS) return STEADY;
  const mean = meanOf(course).value;
  const sign = Math.sign(mean);
  const isThere = (from: number, to: number): boolean => {
    const { value, chance } = meanOf(course, from, to);
    return sign * value > 0 && chance < CHANCE.anyLift;
  };
  const third = Math.ceil(length / 3);

  const fall = slopeOf(course, (age) => 2 ** ((-4 * age) / length));
  if (fall.value / mean > MATERIAL && fall.chance < CHANCE.fading && isThere(0, third))
    return { kind: "fading", ...fitted(course, fall.sd ** 2 * fall.spread) };

  if (!isThere(length - third, length)) return STEADY;
  const rise = slopeOf(course, (age) => age / length);
  const age = stepAge(course, sign);
  const step = slopeOf(course, (each) => Number(each >= age));
  const early = meanOf(course, 0, age);
  const explained = ({ value, spread }: typeof step): number => value ** 2 * spread;
  const isLate =
    step.chance < CHANCE.rising / 2 &&
    explained(step) > explained(rise) &&
    Math.abs(early.value) < Math.min(2 * early.sd, (sign * step.value) / 3);
  if (isLate) return { kind: "late", age };
  return rise.value / mean > MATERIAL && rise.chance < CHANCE.rising ? { kind: "rising" } : STEADY;
}

export function fadeOf(shape: Shape): Fade {
  const { halfLife = 0, lastingShare = 1 } = shape.kind === "fading" ? shape : {};
  return { halfLife, lastingShare };
}

/** All the strands together: for each age, the sum of the weights, and of the lifts times those. */
function pooled(course: Course): { weights: number[]; sums: number[] } {
  const [weights, sums] = [0, 1].map(() => new Array<number>(lengthOf(course)).fill(0));
  for (const strand of course.strands) {
    strand.weights.forEach((weight, age) => {
      weights[age] += weight;
      sums[age] += weight * strand.lifts[age];
    });
  }
  return { weights, sums };
}

/** The age from which a steady lift, with none before it, fits best. At least two periods follow. */
function stepAge(course: Course, sign: number): number {
  const { weights, sums } = pooled(course);
  let [best, top, weight, sum] = [1, -Infinity, 0, 0];
  for (let age = weights.length - 1; age > 0; age--) {
    weight += weights[age];
    sum += sums[age];
    const score = (sign * sum) / Math.sqrt(weight);
    if (age < weights.length - 1 && score > top) [best, top] = [age, score];
  }
  return best;
}

const GRID = 40;
/** Before the data, the chance that a lift which fades leaves nothing. Any other share is as likely as the next. */
const NOTHING_LASTS = 0.5;

/**
 * The half-life and the lasting share, averaged over their likelihood: the best single fit swings
 * wildly. `noise` is the variance of a lift whose weight is 1.
 */
function fitted(course: Course, noise: number): Fade {
  const { weights, sums } = pooled(course);
  const total = sumOf(weights, (weight) => weight);
  const mean = meanOf(course);
  const meanVariance = Math.max(mean.sd ** 2, noise / total);
  const fits = Array.from({ length: GRID }, (_, i) => {
    const halfLife = 0.5 * (2 * weights.length) ** (i / (GRID - 1));
    const decay = weights.map((_, age) => 2 ** (-age / halfLife));
    const centre = sumOf(decay, (each, age) => each * weights[age]) / total;
    const spread = sumOf(decay, (each, age) => weights[age] * (each - centre) ** 2);
    const product = sumOf(decay, (each, age) => sums[age] * (each - centre));
    return Array.from({ length: GRID }, (_, j) => {
      const lastingShare = j / GRID;
      // A shape whose mean is 1. Its size is known from the mean lift and from the fall, apart.
      const fall = (1 - lastingShare) / (lastingShare + (1 - lastingShare) * centre);
      const precision = 1 / meanVariance + (fall ** 2 * spread) / noise;
      const pull = mean.value / meanVariance + (fall * product) / noise;
      const prior = j === 0 ? NOTHING_LASTS : (1 - NOTHING_LASTS) / (GRID - 1);
      const logWeight = (pull ** 2 / precision - Math.log(precision)) / 2 + Math.log(prior);
      return { halfLife, lastingShare, logWeight };
    });
  }).flat();
  const chances = softmax(fits.map(({ logWeight }) => logWeight));
  return {
    halfLife: Math.exp(sumOf(fits, (fit, i) => chances[i] * Math.log(fit.halfLife))),
    lastingShare: sumOf(fits, (fit, i) => chances[i] * fit.lastingShare),
  };
}
