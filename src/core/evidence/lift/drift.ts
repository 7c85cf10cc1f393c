/**
 * A series as a constant, plus a drift that fades or lasts, plus noise. Variances are multiples of
 * the noise's. The constant has a flat prior, so Kalman's filter also runs on a series of ones.
 */

export interface Drift {
  /** The share of the drift that lasts into the next period: 1 is a random walk. */
  persistence: number;
  /** The variance of each period's new drift. */
  step: number;
}

export function drifts(...persistences: number[]): Drift[] {
  return persistences.flatMap((persistence) =>
    [0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10].map((step) => ({ persistence, step })),
  );
}

/** A series up to some period, with its gaps. */
export class Filtered {
  readonly df: number;
  readonly noise: number;
  /** Restricted, and with the noise's variance integrated out. */
  readonly logLikelihood: number;
  private readonly constant: number;
  private readonly constantPrecision: number;
  /** The next period's drift: its mean, its variance, and the mean that the ones give. */
  private readonly next: [number, number, number];

  constructor(
    series: Float64Array,
    length: number,
    private readonly drift: Drift,
  ) {
    const { persistence, step } = drift;
    let variance = persistence < 1 ? step / (1 - persistence ** 2) : 0;
    let mean = 0;
    let ofOnes = 0;
    let count = 0;
    let squares = 0;
    let products = 0;
    let precision = 0;
    let determinant = 1;
    let logs = 0;
    for (let t = 0; t < length; t++) {
      if (!Number.isNaN(series[t])) {
        const surprise = series[t] - mean;
        const surpriseOfOnes = 1 - ofOnes;
        const weight = 1 / (1 + variance);
        squares += weight * surprise * surprise;
        products += weight * surprise * surpriseOfOnes;
        precision += weight * surpriseOfOnes * surpriseOfOnes;
        determinant *= 1 + variance;
        // One logarithm for many periods, but before their product can overflow.
        if (++count % 64 === 0) {
          logs += Math.log(determinant);
          determinant = 1;
        }
        variance *= weight;
        mean += variance * surprise;
        ofOnes += variance * surpriseOfOnes;
      }
      mean *= persistence;
      ofOnes *= persistence;
      variance = persistence * persistence * variance + step;
    }
    this.df = count - 1;
    this.constant = products / precision;
    this.constantPrecision = precision;
    this.noise = Math.max(0, squares - this.constant * products) / Math.max(1, this.df);
    this.logLikelihood =
      -(this.df * Math.log(this.noise || 1) + logs + Math.log(determinant * precision)) / 2;
    this.next = [mean, variance, ofOnes];
  }

  /** The sum of the coming periods, each times its weight. */
  forecast(weights: Float64Array): { mean: number; variance: number } {
    const { persistence, step } = this.drift;
    const [mean, variance, ofOnes] = this.next;
    let [total, reach, unforeseen] = [0, 0, 0];
    for (let t = weights.length - 1; t >= 0; t--) {
      unforeseen += weights[t] ** 2 + step * reach ** 2;
      reach = weights[t] + persistence * reach;
      total += weights[t];
    }
    const onConstant = total - ofOnes * reach;
    return {
      mean: this.constant * onConstant + mean * reach,
      variance:
        this.noise *
        (unforeseen + variance * reach ** 2 + onConstant ** 2 / this.constantPrecision),
    };
  }
}
