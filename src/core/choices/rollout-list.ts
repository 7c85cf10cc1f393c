import { approximant } from "../../numerics/chebyshev";
import { DistributionOf } from "../../numerics/distribution-of";
import type { Normal } from "../../numerics/normal";
import { STANDARD_NORMAL } from "../../numerics/normal-expectation";
import { NormalMixture } from "../../numerics/normal-mixture";
import { finite, NumericalError } from "../../numerics/numerical-error";
import { sumOf } from "../../numerics/vectors";
import { InputError, NoAnswerError } from "../errors";
import { mapInBatches, memoize } from "../memoize";
import { MAX_MEMBERS } from "../models/chain";
import type { Action, Model, Option } from "../models/model";
import { GAIN_TAIL } from "../risk";
import { bestOption } from "../solver/best-plan";
import { requireCover } from "../solver/table-limits";
import { bestWithin, byReturn } from "./knapsack";

export interface Candidate {
  model: Model;
  effect: Normal;
  outlay: number;
}

export interface RolloutTerms {
  /** Paid once if any store is chosen. It lies outside the budget. Default 0. */
  sharedCost?: number;
  /** The most that the chosen stores' outlays may add up to. */
  budget?: number;
}

export interface StoreVerdict {
  rollOut: boolean;
  /** If rolled out, on the store's own best plan. */
  expectedGain: number;
  /** Today's, when not rolling out. */
  action: Action;
  /** From 1, by gain for each unit of outlay. */
  rank: number;
}

type Planned = Candidate & Option & { gain: number };

/** Which stores to roll out to. Each part is computed when asked for. */
export class RolloutList {
  private readonly sharedCost: number;
  private readonly budget: number;

  constructor(
    private readonly candidates: readonly Candidate[],
    { sharedCost = 0, budget = Infinity }: RolloutTerms,
  ) {
    const { length } = candidates;
    if (length === 0 || length > MAX_MEMBERS)
      throw new InputError("models", `must hold 1 to 20,000 stores, but it holds ${length}.`);
    [this.sharedCost, this.budget] = [sharedCost, budget];
  }

  get verdicts(): StoreVerdict[] {
    return memoize(this, "verdicts", () => {
      const { planned, chosen } = this;
      const taken = new Set(chosen);
      const ranks = new Map([...planned].sort(byReturn).map((store, i) => [store, i + 1]));
      return planned.map((store) => ({
        rollOut: taken.has(store),
        expectedGain: store.gain,
        action: taken.has(store)
          ? store.action
          : (store.model.currentAction ?? store.model.action(0)),
        rank: ranks.get(store)!,
      }));
    });
  }

  get stores(): number {
    return this.chosen.length;
  }

  get totalGain(): number {
    return this.stores && sumOf(this.chosen, ({ gain }) => gain) - this.sharedCost;
  }

  get totalOutlay(): number {
    return sumOf(this.chosen, ({ outlay }) => outlay);
  }

  get chanceOfLoss(): number {
    return this.stores && this.total.chanceBelow(0);
  }

  get gainLow(): number {
    return this.stores && this.total.quantile(GAIN_TAIL);
  }

  get gainHigh(): number {
    return this.stores && this.total.quantile(1 - GAIN_TAIL);
  }

  private get planned(): Planned[] {
    return memoize(this, "planned", () => mapInBatches(this.candidates, "plans", 50, withPlan));
  }

  private get chosen(): Planned[] {
    return memoize(this, "chosen", () => {
      const { planned } = this;
      const best = bestWithin(planned, this.budget);
      const chosen = planned.filter((store) => best.has(store));
      return finite(sumOf(chosen, ({ gain }) => gain)) > this.sharedCost ? chosen : [];
    });
  }

  /** Every store's effect is taken at the same percentile, which errs towards caution. */
  private get total(): DistributionOf {
    return memoize(this, "total", () => {
      const { chosen } = this;
      const at = (score: number): number =>
        memoize(chosen, `${score}`, () =>
          sumOf(chosen, ({ plan, effect }) => plan.gain(effect.mean + effect.sd * score, 0)),
        );
      const quick = approximant(at, -7.5, 7.5, 1e-9 * Math.abs(at(1) - at(-1)), 3);
      const net = (score: number): number => quick(score) - this.sharedCost;
      return new DistributionOf(net, NormalMixture.of(STANDARD_NORMAL));
    });
  }
}

function withPlan(store: Candidate, index: number): Planned {
  const { model, effect } = store;
  try {
    requireCover(model, effect.mean, effect.sd);
    const { action, plan } = bestOption(model, NormalMixture.of(effect));
    return { ...store, action, plan, gain: finite(plan.gain(effect.mean, effect.sd)) };
  } catch (thrown) {
    if (!(thrown instanceof NumericalError)) throw thrown;
    throw new NoAnswerError(
      `The gain of the store in row ${index + 1} cannot be computed. Check that its effect is in its model's unit of effect.`,
    );
  }
}
