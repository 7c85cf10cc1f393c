/** A lift, period by period of its age. */

import { twoSidedTail } from "../../numerics/student";
import { sumOf } from "../../numerics/vectors";

/** The lifts of units that began together. A period with a weight of 0 has none. */
export interface Strand {
  lifts: number[];
  /** What each period counts for: about its precision. */
  weights: number[];
}

export interface Course {
  strands: Strand[];
  /** Of the sum of the lifts, each times its factor. */
  varianceOf(factors: number[][]): number;
  df: number;
}

export interface Measured {
  value: number;
  sd: number;
  /** That chance alone would leave it so far from 0, on its side. */
  chance: number;
}

/** Lifts whose errors have nothing in common, such as those of each day's visitors. NaN is a gap. */
export function independentCourse(lifts: number[], variances: number[]): Course {
  const weights = variances.map((it, age) => (it > 0 && Number.isFinite(lifts[age]) ? 1 / it : 0));
  return {
    strands: [{ lifts: lifts.map((lift, age) => (weights[age] ? lift : 0)), weights }],
    varianceOf: ([factors]) =>
      sumOf(factors, (factor, age) => (weights[age] ? factor ** 2 / weights[age] : 0)),
    df: Infinity,
  };
}

export function lengthOf({ strands }: Course): number {
  return strands.reduce((most, { lifts }) => Math.max(most, lifts.length), 0);
}

/** The mean lift at the ages from `from` up to `to`. */
export function meanOf(course: Course, from = 0, to = Infinity): Measured {
  const factors = course.strands.map(({ weights }) =>
    weights.map((weight, age) => (age >= from && age < to ? weight : 0)),
  );
  return measured(
    course,
    factors,
    sumOf(factors.flat(), (factor) => factor),
  );
}

/**
 * The slope of the lift on some function of its age. Each strand has its own level, so that a late
 * wave with a larger lift does not pass for a fade.
 */
export function slopeOf(
  course: Course,
  on: (age: number) => number,
): Measured & { spread: number } {
  let spread = 0;
  const factors = course.strands.map(({ weights }) => {
    const centre =
      sumOf(weights, (weight, age) => weight * on(age)) / sumOf(weights, (weight) => weight) || 0;
    if (weights.filter(Boolean).length < 2) return weights.map(() => 0);
    spread += sumOf(weights, (weight, age) => weight * (on(age) - centre) ** 2);
    return weights.map((weight, age) => weight * (on(age) - centre));
  });
  return { ...measured(course, factors, spread), spread };
}

function measured(course: Course, factors: number[][], divisor: number): Measured {
  const sum = sumOf(course.strands, ({ lifts }, s) => sumOf(lifts, (it, a) => it * factors[s][a]));
  const [value, sd] = [sum / divisor, Math.sqrt(course.varianceOf(factors)) / divisor];
  return { value, sd, chance: oneSidedTail(value, sd, course.df) };
}

export function oneSidedTail(value: number, sd: number, df: number): number {
  return sd > 0 && Math.abs(value) > 0 ? twoSidedTail(value / sd, df) / 2 : 0.5;
}
