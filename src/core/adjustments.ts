import { normalCdf } from "../numerics/normal";
import { NoAnswerError } from "./errors";
import type { Forecast } from "./forecast";
import type { Model } from "./models/model";
import { memoize } from "./memoize";
import { alternate, type Pair } from "./solver/alternate";
import { approximateOpShift, approximateRolloutShift } from "./solver/approximations";
import { breakEvenOf } from "./solver/break-even";
import { Steps } from "./solver/steps";
import { requireUsableTable } from "./solver/table-limits";

export interface Shifts {
  /** Added to the posterior mean before it is held against the break-even. */
  rolloutShift: number;
  /** Added to the posterior mean before the action is chosen. */
  opShift: number;
}

/** Definition 1: whether the operational shift shrinks the rollout shift, or enlarges it. */
export type Interaction = "substitutes" | "complements" | "independent";

/** PATRO's shifts for one model and one pilot: exact where the model has them, else solved. */
export class Adjustments implements Shifts {
  constructor(
    readonly model: Model,
    readonly forecast: Forecast,
  ) {
    if (model.sampled) requireUsableTable(model, forecast);
  }

  get breakEven(): number {
    const breakEven = breakEvenOf(this.model);
    if (Number.isFinite(breakEven)) return breakEven;
    throw new NoAnswerError(
      breakEven > 0
        ? "There is no break-even: in this model no effect pays for the rollout."
        : "There is no break-even: in this model the rollout pays whatever the effect.",
    );
  }

  /** The best pair (Proposition 3). */
  get opShift(): number {
    return this.model.exact?.opShift(this.forecast.posteriorSd) ?? this.solved().opShift;
  }

  get rolloutShift(): number {
    return existing(this.dualRolloutShift);
  }

  /** Like `rolloutShift`, but infinite where every result of the pilot gives the same verdict. */
  get dualRolloutShift(): number {
    return this.model.exact
      ? this.unboundedRolloutShift(this.opShift)
      : this.breakEven - this.solved().threshold;
  }

  /** Step B; at 0 it is Proposition 1. */
  rolloutShiftGiven(opShift: number): number {
    return existing(this.unboundedRolloutShift(opShift));
  }

  unboundedRolloutShift(opShift: number): number {
    const { model, forecast } = this;
    if (model.exact?.rolloutShift) return model.exact.rolloutShift(forecast.posteriorSd, opShift);
    const { breakEven } = this;
    const key = `step B ${forecast.key} ${opShift}`;
    return breakEven - memoize(model, key, () => this.steps().threshold(opShift, breakEven));
  }

  /** Step A; at 0 it is Proposition 2. */
  opShiftGiven(rolloutShift: number): number {
    if (this.model.exact) return this.opShift;
    return this.steps().opShift(this.breakEven - rolloutShift);
  }

  /** The posterior quantiles that the shifted effects are. */
  get rolloutQuantile(): number {
    return normalCdf(this.rolloutShift / this.forecast.posteriorSd);
  }

  get opQuantile(): number {
    return normalCdf(this.opShift / this.forecast.posteriorSd);
  }

  get interaction(): Interaction {
    const { opShift, rolloutShift, model } = this;
    if (opShift === 0) return "independent";
    const alone = this.rolloutShiftGiven(0);
    const growth = Math.abs(rolloutShift) - Math.abs(alone);
    if (Math.abs(growth) > model.precision * this.forecast.posteriorSd) {
      return growth > 0 ? "complements" : "substitutes";
    }
    if (!model.exact || alone === 0) return "independent";
    // Too small to see, but known: an exact operational shift always raises the rollout shift.
    return alone > 0 ? "complements" : "substitutes";
  }

  get rolloutApproximation(): number {
    return approximateRolloutShift(this.model, this.forecast, this.smoothBreakEven());
  }

  get opApproximation(): number {
    return approximateOpShift(this.model, this.forecast, this.smoothBreakEven());
  }

  private smoothBreakEven(): number {
    const { breakEven, model } = this;
    if (
      model.sampled?.breaks.length &&
      !model.sampled.smoothBetween(breakEven, breakEven + this.forecast.priorSd)
    ) {
      throw new NoAnswerError(
        "The paper's approximations need a best choice that moves smoothly with the effect, " +
          "and this table's does not. Use rollout_shift and op_shift.",
      );
    }
    return breakEven;
  }

  private steps(): Steps {
    return new Steps(this.model, this.forecast);
  }

  private solved(): Pair {
    return memoize(this.model, `dual ${this.forecast.key}`, () =>
      alternate(this.steps(), this.breakEven),
    );
  }
}

function existing(rolloutShift: number): number {
  if (Math.abs(rolloutShift) !== Infinity) return rolloutShift;
  throw new NoAnswerError(
    "There is no rollout shift: with this operational shift, rolling out " +
      (rolloutShift < 0 ? "never pays, however good" : "always pays, however poor") +
      " the pilot's result.",
  );
}
