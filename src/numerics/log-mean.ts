import type { Normal } from "./normal";
import { NumericalError } from "./numerical-error";

/** A term this far below the largest, in logs, no longer counts. */
const NEGLIGIBLE = 27;
const MOST_NODES = 20_000;

/**
 * The log of E[exp(f(X))] for a normal X, where exp(f) may overflow or underflow. `sharpness` is the
 * standard deviation over the width of f's quickest turn. On a smooth integrand the trapezoid rule
 * converges geometrically. It walks outward until the terms die, since a steep f moves their peak.
 */
export function logNormalMean(f: (x: number) => number, x: Normal, sharpness: number): number {
  let peak = f(x.mean);
  if (x.sd === 0) return peak;
  const step = 0.8 / Math.sqrt(1 + 3 * sharpness * sharpness);
  let sum = 1;
  for (const direction of [-step, step]) {
    for (let node = 1, term = peak; term > peak - NEGLIGIBLE; node++) {
      if (node > MOST_NODES) throw new NumericalError("no convergence");
      const z = node * direction;
      term = f(x.mean + x.sd * z) - (z * z) / 2;
      if (term <= peak) {
        sum += Math.exp(term - peak);
      } else {
        sum = 1 + sum * Math.exp(peak - term);
        peak = term;
      }
    }
  }
  return peak + Math.log((sum * step) / Math.sqrt(2 * Math.PI));
}
