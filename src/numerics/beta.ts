import jStat from "jstat";

const MOST_STEPS = 2000;

/**
 * The regularised incomplete beta function. It takes `x` as the odds x / (1 - x), so that neither
 * end loses its digits. jstat stops at seven digits, which would show beside Excel's own p-values.
 * So `a` is first raised by I(a, b) = I(a + 1, b) + step, and only what is left bears that error.
 */
export function incompleteBeta(odds: number, a: number, b: number): number {
  if (odds > (a + 1) / (b + 1)) return 1 - incompleteBeta(1 / odds, b, a);
  if (!(odds > 0)) return odds;
  const x = odds / (1 + odds);
  const logBeta = jStat.loggam(a) + jStat.loggam(b) - jStat.loggam(a + b);
  let step = Math.exp(-logBeta - a * Math.log1p(1 / odds) - b * Math.log1p(odds)) / a;
  let [sum, raised] = [0, a];
  for (; raised < a + MOST_STEPS && step > 1e-8 * sum; raised++) {
    sum += step;
    step *= (x * (raised + b)) / (raised + 1);
  }
  return sum + jStat.ibeta(x, raised, b);
}
