import { incompleteBeta } from "./beta";
import { normalQuantile } from "./normal";
import { rootBetween } from "./roots";

/** The chance that Student's t lies further from 0 than `t`. Good to about 1e-7, also in the tail. */
export function twoSidedTail(t: number, df: number): number {
  // Beyond this the beta function loses more digits than more degrees of freedom would change.
  return fisherTail(t * t, 1, Math.min(df, 1e8));
}

/** The chance that a ratio of variances with these degrees of freedom exceeds `ratio`. */
export function fisherTail(ratio: number, aboveDf: number, belowDf: number): number {
  return incompleteBeta(belowDf / (aboveDf * ratio), belowDf / 2, aboveDf / 2);
}

/** For a probability above one half. Good to about 1e-7. */
export function studentQuantile(probability: number, df: number): number {
  const z = normalQuantile(probability);
  // The start of Fisher's expansion.
  if (!(df <= 1e4)) return z + (z * (z * z + 1)) / (4 * df);
  // The tail beyond t is under (sqrt(df) / t)^df, which bounds the search.
  const tail = 2 * (1 - probability);
  const highest = Math.log(2 * z + Math.sqrt(df)) - Math.log(tail) / df;
  const excess = (logT: number): number => twoSidedTail(Math.exp(logT), df) - tail;
  const at = (logT: number): [number, number] => [logT, excess(logT)];
  return Math.exp(rootBetween(excess, at(Math.log(z)), at(highest), 1e-12));
}
