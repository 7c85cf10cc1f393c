import { ibeta, ibetainv } from "jstat";
import { normalQuantile } from "./normal";

/** The chance that Student's t lies further from 0 than `t`. Good to about 1e-7, also in the tail. */
export function twoSidedTail(t: number, df: number): number {
  // Beyond this the beta function loses more digits than more degrees of freedom would change.
  const capped = Math.min(df, 1e8);
  return ibeta(capped / (capped + t * t), capped / 2, 0.5);
}

/** For a probability above one half. Good to about 1e-7. */
export function studentQuantile(probability: number, df: number): number {
  if (df > 1e4) {
    // The start of Fisher's expansion: the inverse beta function fails for millions of rows.
    const z = normalQuantile(probability);
    return z + (z * (z * z + 1)) / (4 * df);
  }
  const share = ibetainv(2 * (1 - probability), df / 2, 0.5);
  return Math.sqrt((df * (1 - share)) / share);
}
