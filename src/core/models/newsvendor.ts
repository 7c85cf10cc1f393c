import { normalProbability, normalQuantile } from "../../numerics/normal";
import { NOT_NEGATIVE, POSITIVE } from "../bounds";
import { EXTENT, type Extent, type ParametersOf } from "./extent";

/** What both forms of the inventory model take. */
export interface NewsvendorInputs extends Extent {
  margin: number;
  /** The cost of each unit short, including the lost margin. */
  underCost: number;
  overCost: number;
  demandMean: number;
  demandSd: number;
}

export const NEWSVENDOR: ParametersOf<NewsvendorInputs> = {
  margin: { bound: POSITIVE },
  underCost: { bound: POSITIVE },
  overCost: { bound: POSITIVE },
  demandMean: { bound: NOT_NEGATIVE },
  demandSd: { bound: POSITIVE },
  ...EXTENT,
};

/** How many standard deviations of demand the best order lies above the mean. */
export function safetyFactor(underCost: number, overCost: number): number {
  // From the smaller tail, since a critical ratio near 1 has lost its digits.
  const tail = normalQuantile(Math.min(underCost, overCost) / (underCost + overCost));
  return underCost > overCost ? -tail : tail;
}

/** What ordering `step` standard deviations above the best adds to the chance of meeting demand. */
export function addedCover(z: number, step: number): number {
  return Math.sign(step) * normalProbability(-z, 1, Math.min(0, step), Math.max(0, step));
}
