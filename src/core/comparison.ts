import { normalCdf } from "../numerics/normal";
import type { Adjustments } from "./adjustments";
import { NoAnswerError } from "./errors";
import { isChain } from "./models/chain";
import { PolicyRegret, type Regret } from "./policy-regret";
import { bayesPolicy, bayesThreshold, shiftPolicy, significancePolicy } from "./policies";
import { memoize } from "./memoize";

export const RULES = ["significance", "plugIn", "rolloutOnly", "opOnly", "patro", "bayes"] as const;
export type Rule = (typeof RULES)[number];

export const DEFAULT_ALPHA = 0.05;

/** A rule is free to copy each of these, so it is never worse than they are. */
const SPECIAL_CASES: Partial<Record<Rule, Rule[]>> = {
  rolloutOnly: ["plugIn"],
  opOnly: ["plugIn"],
  patro: ["rolloutOnly", "opOnly"],
  bayes: ["patro"],
};

/** The regret of any pair of shifts: in closed form where the model has one, else by quadrature. */
export class ShiftRegret implements Regret {
  constructor(
    private readonly adjustments: Adjustments,
    private readonly rolloutShift: number,
    private readonly opShift: number,
  ) {}

  get regret(): number {
    const { model, forecast } = this.adjustments;
    if (!model.exact?.gain) return this.integrated().regret;
    const certainty = { priorMean: forecast.priorMean, spread: forecast.priorSd, posteriorSd: 0 };
    const possible = model.exact.gain(certainty, 0, 0);
    const regret = possible - this.expectedGain;
    // A small difference of two large gains has lost its digits. The three parts keep theirs.
    return regret > 1e-4 * possible ? regret : this.integrated().regret;
  }

  get expectedGain(): number {
    const { model, forecast } = this.adjustments;
    return (
      model.exact?.gain?.(forecast, this.rolloutShift, this.opShift) ??
      this.integrated().expectedGain
    );
  }

  get rolloutChance(): number {
    const { breakEven, forecast } = this.adjustments;
    return normalCdf((forecast.priorMean - breakEven + this.rolloutShift) / forecast.spread);
  }

  get type1(): number {
    return this.integrated().type1;
  }

  get type2(): number {
    return this.integrated().type2;
  }

  get operational(): number {
    return this.integrated().operational;
  }

  private integrated(): PolicyRegret {
    const { model, forecast, breakEven } = this.adjustments;
    return new PolicyRegret(
      model,
      forecast,
      shiftPolicy(model, forecast, breakEven - this.rolloutShift, this.opShift),
    );
  }
}

/** The rules side by side, for one model and one pilot. */
export class Comparison {
  constructor(
    private readonly adjustments: Adjustments,
    private readonly alpha = DEFAULT_ALPHA,
  ) {}

  /** Where two rules differ by less than the quadrature's error, their known order is kept. */
  of(rule: Rule): Regret {
    const { model, forecast } = this.adjustments;
    if (model.exact?.gain && !isChain(model)) return this.computed(rule);
    return memoize(model, `rule ${rule} ${forecast.key} ${this.alpha}`, () => {
      let best = this.computed(rule);
      for (const simpler of (SPECIAL_CASES[rule] ?? []).map((name) => this.of(name))) {
        const excess = best.regret - simpler.regret;
        const error = 100 * model.precision * (Math.abs(simpler.expectedGain) + simpler.regret);
        if (excess > 0 && excess <= error) best = simpler;
      }
      return best;
    });
  }

  /** The share of plug-in's regret that a rule saves (equation 37). */
  improvement(rule: Rule): number {
    const plugIn = this.of("plugIn").regret;
    const saved = plugIn - this.of(rule).regret;
    if (saved === 0) return 0;
    if (plugIn === 0)
      throw new NoAnswerError("There is no improvement to measure: plug-in has no regret here.");
    const share = saved / plugIn;
    return rule !== "significance" && share < 0 && share > -1e-9 ? 0 : share;
  }

  /** One rule by itself. */
  computed(rule: Rule): Regret {
    const { adjustments } = this;
    const { model, forecast, breakEven } = adjustments;
    switch (rule) {
      case "significance":
        return new PolicyRegret(
          model,
          forecast,
          significancePolicy(model, forecast, breakEven, this.alpha),
        );
      case "plugIn":
        return new ShiftRegret(adjustments, 0, 0);
      case "rolloutOnly":
        return new ShiftRegret(adjustments, adjustments.unboundedRolloutShift(0), 0);
      case "opOnly":
        return new ShiftRegret(adjustments, 0, adjustments.opShiftGiven(0));
      case "patro":
        return new ShiftRegret(adjustments, adjustments.dualRolloutShift, adjustments.opShift);
      case "bayes": {
        // One exact shift is best for every posterior mean, so PATRO is the Bayes rule.
        if (model.exact && !isChain(model)) return this.computed("patro");
        const threshold = bayesThreshold(model, forecast, breakEven);
        return new PolicyRegret(model, forecast, bayesPolicy(model, forecast, threshold));
      }
    }
  }
}
