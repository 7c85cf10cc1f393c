import type { Normal } from "./normal";
import { NumericalError } from "./numerical-error";

/** A term this far below the largest, in logs, no longer counts. */
const NEGLIGIBLE = 27;
const MOST_NODES = 20_000;

/** The 7-point Gauss-Hermite rule: the middle weight, and each node above 0 with its own. */
const MIDDLE_WEIGHT = 16 / 35;
const HERMITE = [
  [1.1544053947399682, 0.24012317860501264],
  [2.366759410734541, 0.030757123967586494],
  [3.750439717725742, 0.000548268855972217],
];
/** Up to this change in f over one standard deviation, that rule is good to 1e-12. */
export const GENTLE = 0.3;

/** The same as `logNormalMean`, in a third of the time, for an f that is gentle. */
export function gentleLogMean(f: (x: number) => number, { mean, sd }: Normal): number {
  const middle = f(mean);
  if (sd === 0) return middle;
  let sum = MIDDLE_WEIGHT;
  for (const [node, weight] of HERMITE)
    sum +=
      weight * (Math.exp(f(mean - sd * node) - middle) + Math.exp(f(mean + sd * node) - middle));
  return middle + Math.log(sum);
}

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
