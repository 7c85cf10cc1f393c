import { normalQuantile } from "../../numerics/normal";
import { twoSidedTail } from "../../numerics/student";
import { sumOf } from "../../numerics/vectors";
import type { History } from "./prior";

const FEWEST = 6;
const RARE = 0.01;

/**
 * Whether the higher estimates have the larger errors, as relative lifts do: a ratio's error is in
 * proportion to it. The errors are ranked, so that no one small experiment decides. Noisy estimates
 * lie further out on both sides, so the variance of the covariance is taken from its own terms.
 */
export function riseTogether({ estimates, stdErrors }: History): boolean {
  const count = estimates.length;
  if (count < FEWEST) return false;
  const [x, y] = [estimates, stdErrors].map(normalScores);
  const covariance = sumOf(x, (score, i) => score * y[i]);
  const slope = covariance / sumOf(y, (score) => score ** 2);
  const variance = sumOf(x, (score, i) => (y[i] * (score - slope * y[i])) ** 2);
  const df = count / 2 - 1;
  return (
    covariance > 0 &&
    twoSidedTail(covariance / Math.sqrt((variance * count) / (count - 4)), df) / 2 < RARE
  );
}

/** Each value's place among the others, as a standard normal's. Ties share one, and the mean is 0. */
function normalScores(values: ArrayLike<number>): Float64Array {
  const sorted = Float64Array.from(values).sort();
  const scores = new Map<number, number>();
  for (let from = 0, to = 0; from < sorted.length; from = to) {
    while (sorted[to] === sorted[from]) to++;
    scores.set(sorted[from], normalQuantile((from + to) / 2 / sorted.length));
  }
  const own = Float64Array.from(values, (value) => scores.get(value)!);
  const mean = sumOf(own, (score) => score) / own.length;
  return own.map((score) => score - mean);
}
