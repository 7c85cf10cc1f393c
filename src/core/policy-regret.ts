import type { Curve } from "../numerics/chebyshev";
import { normalCdf } from "../numerics/normal";
import { type Feature, normalExpectation, STANDARD_NORMAL } from "../numerics/normal-expectation";
import type { Tolerance } from "../numerics/quadrature";
import { sumOf } from "../numerics/vectors";
import { gainByResult, knownPayoff, losingPayoffs } from "./approximants";
import type { Forecast } from "./forecast";
import { breaksOf, type Interval, type Model } from "./models/model";
import { planningLoss } from "./planning-loss";
import type { Policy } from "./policies";
import { memoize } from "./memoize";
import { breakEvenOf, losingEffects, payingEffects } from "./solver/break-even";

/** What a rule is worth before the pilot, and what it loses against knowing the effect. */
export interface Regret {
  /** The sum of the next three (equation 28). */
  regret: number;
  /** From rolling out a change that does not pay. */
  type1: number;
  /** From passing over a change that pays. */
  type2: number;
  /** From rolling out a change that pays, with a plan made for another effect. */
  operational: number;
  expectedGain: number;
  rolloutChance: number;
}

/** A policy's `Regret` by quadrature. Each part is computed when it is first asked for. */
export class PolicyRegret implements Regret {
  constructor(
    private readonly model: Model,
    private readonly forecast: Forecast,
    private readonly policy: Policy,
  ) {}

  get rolloutChance(): number {
    return normalCdf(-this.policy.cutoff);
  }

  get expectedGain(): number {
    return this.part("gain", () =>
      this.overRollouts(gainByResult(this.model, this.forecast, this.policy)),
    );
  }

  get regret(): number {
    return this.type1 + this.type2 + this.operational;
  }

  get type1(): number {
    return this.part("type 1", () => {
      const losing = losingEffects(this.model);
      const misplanned = this.planningLoss(losing);
      if (misplanned !== undefined) return misplanned - this.oracleGain(losing, true);
      const payoffs = losingPayoffs(this.model, this.forecast, this.policy);
      return Math.max(0, -this.overRollouts((z) => this.gainWithin(losing, z, payoffs?.(z))));
    });
  }

  get type2(): number {
    return this.part("type 2", () => this.oracleGain(payingEffects(this.model), false));
  }

  get operational(): number {
    return this.part("operational", () => {
      const paying = payingEffects(this.model);
      const misplanned = this.planningLoss(paying);
      if (misplanned !== undefined) return misplanned;
      const possible = this.oracleGain(paying, true);
      const lost = possible - (this.expectedGain + this.type1);
      return lost > 1e-3 * this.model.precision * possible ? lost : 0;
    });
  }

  private get tolerance(): Tolerance {
    return { relative: this.model.precision, absolute: this.model.sampled?.rounding };
  }

  private part(name: string, compute: () => number): number {
    return memoize(this.model, `${name} ${this.forecast.key} ${this.policy.key()}`, compute);
  }

  private planningLoss(effects: readonly Interval[]): number | undefined {
    const { model, forecast } = this;
    const { cutoff, error } = this.policy;
    return (
      error && sumOf(effects, (range) => planningLoss(model, forecast, { cutoff, error }, range))
    );
  }

  /** The expectation of `value` over the pilot's results, counting 0 where it does not roll out. */
  private overRollouts(value: Curve): number {
    const { model, policy } = this;
    const { priorMean, spread, posteriorSd } = this.forecast;
    const breakEven = {
      at: (breakEvenOf(model) - priorMean) / spread,
      width: posteriorSd / spread,
    };
    return normalExpectation(value, STANDARD_NORMAL, {
      from: policy.cutoff,
      features: [breakEven, ...policy.features()],
      ...this.tolerance,
    });
  }

  /** The part of the expected gain after the result `z` that comes from these true effects. */
  private gainWithin(effects: Interval[], z: number, approximated?: Curve): number {
    const { priorMean, spread, posteriorSd: sd } = this.forecast;
    const [mean, plan] = [priorMean + spread * z, this.policy.planAt(z)];
    return sumOf(effects, ([from, to]) => {
      if (plan.gainBelow) {
        return (
          plan.gainBelow(mean, sd, to) - (from > -Infinity ? plan.gainBelow(mean, sd, from) : 0)
        );
      }
      return this.part(`within ${from} ${z}`, () =>
        normalExpectation(
          approximated ?? ((effect) => plan.gain(effect, 0)),
          { mean, sd },
          { from, to, ...this.tolerance },
        ),
      );
    });
  }

  /** What knowing the effect would earn from these effects, where the policy rolls out or not. */
  private oracleGain(effects: readonly Interval[], rolledOut: boolean): number {
    const { model, policy } = this;
    const { priorMean, priorSd, stdError, predictiveSd, spread, posteriorSd } = this.forecast;
    const needed = priorMean + predictiveSd * policy.cutoff;
    const features: Feature[] = [
      { at: priorMean + spread * policy.cutoff, width: posteriorSd },
      { at: breakEvenOf(model), width: posteriorSd },
      ...breaksOf(model, { mean: priorMean, sd: priorSd }).map((at) => ({ at, width: 0 })),
    ];
    const known = knownPayoff(model, this.forecast);
    const weighted = (effect: number): number => {
      const chance = normalCdf((rolledOut ? effect - needed : needed - effect) / stdError);
      return chance === 0 ? 0 : chance * known(effect);
    };
    return sumOf(effects, ([from, to]) =>
      normalExpectation(
        weighted,
        { mean: priorMean, sd: priorSd },
        { from, to, features, ...this.tolerance },
      ),
    );
  }
}
