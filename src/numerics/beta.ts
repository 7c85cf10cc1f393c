import { NumericalError } from "./numerical-error";

const MOST_TERMS = 100_000;

/**
 * The regularised incomplete beta function, by its continued fraction. It takes `x` as the odds
 * x / (1 - x), so that neither end loses its digits.
 */
export function incompleteBeta(odds: number, a: number, b: number): number {
  // The fraction converges quickly only below the mean.
  if (odds > (a + 1) / (b + 1)) return 1 - incompleteBeta(1 / odds, b, a);
  if (!(odds > 0)) return odds;
  const x = odds / (1 + odds);
  const logFront =
    logGamma(a + b) - logGamma(a) - logGamma(b) - a * Math.log1p(1 / odds) - b * Math.log1p(odds);

  // Lentz's method for 1 + d1 / (1 + d2 / (1 + ...)).
  let [fraction, above, below] = [1, 1, 0];
  for (let n = 1; n < MOST_TERMS; n++) {
    const m = n >> 1;
    const term = (x * (n % 2 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + n - 1) * (a + n));
    above = 1 + term / above || 1e-300;
    below = 1 / (1 + term * below || 1e-300);
    fraction *= above * below;
    if (n % 2 && Math.abs(above * below - 1) < 1e-14) return Math.exp(logFront) / (a * fraction);
  }
  throw new NumericalError("no convergence");
}

/** Stirling's series, once the argument has been raised to where that is good to 1e-14. */
function logGamma(x: number): number {
  if (x < 16) return logGamma(x + 1) - Math.log(x);
  const square = 1 / (x * x);
  const series = (1 / 12 - square * (1 / 360 - square * (1 / 1260 - square / 1680))) / x;
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}
