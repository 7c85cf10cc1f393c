import { approximant } from "../numerics/chebyshev";
import { DistributionOf } from "../numerics/distribution-of";
import { isChain } from "./models/chain";
import { breaksOf, type Model, payoff } from "./models/model";
import { payingEffects } from "./solver/break-even";
import type { Verdict } from "./verdict";

type Curve = (effect: number) => number;

/** `gainLow` and `gainHigh` leave out this chance on each side. */
export const GAIN_TAIL = 0.05;

/** What the effect's remaining uncertainty means in money. Each part is computed when asked for. */
export class Risk {
  private distribution?: DistributionOf;

  constructor(
    private readonly model: Model,
    private readonly verdict: Verdict,
  ) {}

  get chanceOfLoss(): number {
    return this.gain().chanceBelow(0);
  }

  get gainLow(): number {
    return this.gain().quantile(GAIN_TAIL);
  }

  get gainHigh(): number {
    return this.gain().quantile(1 - GAIN_TAIL);
  }

  /** What learning the true effect before deciding would add to the verdict's expected gain. */
  get valueOfCertainty(): number {
    const { model, verdict } = this;
    // Asked for either way: where the expected gain has no answer, neither has this.
    const { expectedGain } = verdict;
    const earned = verdict.rollOut ? expectedGain : 0;
    const ifKnown = this.quick((effect) => payoff(model, effect, effect));
    const region = {
      relative: model.precision,
      absolute: model.sampled?.rounding,
      features: breaksOf(model, verdict.belief).map((at) => ({ at, width: 0 })),
    };
    let possible = 0;
    for (const [from, to] of payingEffects(model)) {
      possible += verdict.belief.expectation(ifKnown, { ...region, from, to });
    }
    return possible - earned > model.precision * possible ? possible - earned : 0;
  }

  /** The gain if rolled out. A plan that falls short of a large effect can make it fall again. */
  private gain(): DistributionOf {
    const { plan, belief } = this.verdict;
    return (this.distribution ??= new DistributionOf(
      this.quick((effect) => plan.gain(effect, 0)),
      belief,
      this.model.sampled?.effects,
    ));
  }

  /** A long chain is slow to evaluate, and smooth: a few evaluations stand in for many. */
  private quick(curve: Curve): Curve {
    if (!isChain(this.model)) return curve;
    const { mean, sd } = this.verdict.belief;
    const tolerance = 1e-9 * Math.abs(curve(mean + sd) - curve(mean - sd));
    return approximant(curve, mean - 9 * sd, mean + 9 * sd, tolerance);
  }
}
