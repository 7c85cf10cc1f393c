import { evenlySpaced } from "../../numerics/axis";
import { approximant } from "../../numerics/chebyshev";
import {
  normalWindow,
  type Region,
  relativeExpectation,
  relativeWeight,
} from "../../numerics/normal-expectation";
import { finite } from "../../numerics/numerical-error";
import { risingRoot, risingRoots } from "../../numerics/roots";
import type { Forecast } from "../forecast";
import type { Model } from "../models/model";
import { PolicyRegret } from "../policy-regret";
import { shiftPolicy } from "../policies";
import { memoize } from "../memoize";
import { bestOf } from "./best-plan";
import { paysAt, turningPoint } from "./turning-point";

/** A table itself gives the shifts to about 1e-4, and the gain is flat in them at its top. */
const TABLE_PRECISION = 1e-6;

/**
 * The two steps of Algorithm 1. They speak of the `threshold` that the posterior mean must pass,
 * which is the break-even less the rollout shift.
 */
export class Steps {
  /** How closely step A is solved, in the effect's unit. */
  readonly tolerance: number;

  constructor(
    private readonly model: Model,
    private readonly forecast: Forecast,
    private readonly precision = model.sampled ? TABLE_PRECISION : model.precision,
  ) {
    this.tolerance = this.precision * forecast.posteriorSd;
  }

  /** What a pair is worth before the pilot. */
  gain(threshold: number, opShift: number): number {
    const { model, forecast } = this;
    return new PolicyRegret(model, forecast, shiftPolicy(model, forecast, threshold, opShift))
      .expectedGain;
  }

  /** Whether a threshold leads to plans among which the gain could have more than one peak. */
  irregular(threshold: number): boolean {
    const { priorMean, priorSd, posteriorSd } = this.forecast;
    const from = Math.max(threshold - 3 * posteriorSd, priorMean - 3 * priorSd);
    const to = Math.max(threshold + 3 * posteriorSd, priorMean + 3 * priorSd);
    return this.model.sampled?.smoothBetween(from, to) === false;
  }

  /** Step A (equation 30). */
  opShift(threshold: number, start = 0, step = this.forecast.posteriorSd / 8): number {
    const { posteriorSd, spread } = this.forecast;
    if (this.model.exact) return this.model.exact.opShift(posteriorSd);
    if (threshold === Infinity) return 0;
    const falling = (shift: number): number => -this.gainSlope(threshold, shift);
    if (!this.irregular(threshold)) {
      const shift = finite(risingRoot(falling, { start, step, tolerance: this.tolerance }));
      return Math.abs(shift) <= this.tolerance ? 0 : shift;
    }
    const samples = evenlySpaced(-4 * posteriorSd, 4 * posteriorSd, 17);
    const peaks = risingRoots(falling, samples, this.tolerance);
    // A weak pilot leaves the gain a staircase in the shift, whose slope shows no peaks.
    const others = spread < posteriorSd / 2 || peaks.length === 0 ? samples : [];
    const candidates = [0, start, ...peaks, ...others].sort((a, b) => Math.abs(a) - Math.abs(b));
    return bestOf([...new Set(candidates)], (shift) => this.gain(threshold, shift));
  }

  /** Step B (equation 29): Infinity if this operational shift never pays, -Infinity if it always does. */
  threshold(opShift: number, start: number): number {
    const { model } = this;
    const { posteriorSd } = this.forecast;
    const gainAt = (mean: number): number => model.plan(mean + opShift).gain(mean, posteriorSd);
    const nearest = turningPoint(model, gainAt, start, posteriorSd);
    if (!model.sampled || !this.irregular(nearest)) return nearest;
    const [from, to] = [start - 4 * posteriorSd, start + 4 * posteriorSd];
    const tolerance = model.precision * posteriorSd;
    const jumps = model.sampled.breaks
      .flatMap(({ below, above }) => [below - opShift - tolerance, above - opShift + tolerance])
      .filter((mean) => mean > from && mean < to);
    const samples = [...evenlySpaced(from, to, 33), ...jumps].sort((a, b) => a - b);
    const others = risingRoots(paysAt(model, gainAt), samples, tolerance).filter(
      (root) => Math.abs(root - nearest) > 10 * tolerance,
    );
    return bestOf([nearest, ...others], (threshold) => this.gain(threshold, opShift));
  }

  /** The derivative of `gain` by the operational shift, up to a positive factor. */
  private gainSlope(threshold: number, shift: number): number {
    const { model, forecast } = this;
    return memoize(model, `step A ${this.precision} ${forecast.key} ${threshold} ${shift}`, () => {
      const { priorMean, spread, posteriorSd } = forecast;
      const means = { mean: priorMean, sd: spread };
      const breaks = model.sampled?.breaks ?? [];
      // Near its root the integrand may be nothing but rounding.
      const absolute =
        this.precision * this.payoffSlope(Math.max(threshold, priorMean)) +
        (model.sampled?.rounding ?? 0) / posteriorSd;
      const region: Region = {
        from: threshold,
        features: breaks.map(({ above }) => ({ at: above - shift, width: 0 })),
        relative: this.precision,
        absolute,
      };
      const slopeAt = (mean: number): number => model.planSlope(mean + shift, mean, posteriorSd);
      // A long chain is slow to evaluate, and smooth: a few evaluations stand in for the quadrature's many.
      const [from, to] = normalWindow(means, region);
      const integrand = model.sampled ? slopeAt : approximant(slopeAt, from, to, absolute);
      let slope = relativeExpectation(integrand, means, region);
      // Where the best choice jumps, a larger shift carries some pilots across the jump.
      for (const { below, above } of breaks) {
        const mean = above - shift;
        const weight = relativeWeight(mean, means, region);
        if (weight < 1e-16) continue;
        const gainAt = (planned: number): number => model.plan(planned).gain(mean, posteriorSd);
        slope += weight * (gainAt(above) - gainAt(below));
      }
      return slope;
    });
  }

  /** The size of the payoff's slope by the effect: the yardstick for slopes by the plan. */
  private payoffSlope(around: number): number {
    const { priorSd, posteriorSd } = this.forecast;
    const gainAt = (mean: number): number => this.model.plan(mean).gain(mean, posteriorSd);
    return finite(Math.abs(gainAt(around + priorSd) - gainAt(around - priorSd)) / (2 * priorSd));
  }
}
