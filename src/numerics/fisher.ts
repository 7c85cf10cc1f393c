import { ibeta } from "jstat";

/** The chance that a ratio of variances with these degrees of freedom exceeds `ratio`. */
export function fisherTail(ratio: number, aboveDf: number, belowDf: number): number {
  return ibeta(belowDf / (belowDf + aboveDf * ratio), belowDf / 2, aboveDf / 2);
}
