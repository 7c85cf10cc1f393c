import { normalCdf } from "../numerics/normal";
import { NormalMixture } from "../numerics/normal-mixture";
import { finite, NumericalError } from "../numerics/numerical-error";
import { Adjustments } from "./adjustments";
import { NoAnswerError } from "./errors";
import type { Forecast } from "./forecast";
import type { Action, Model, Plan } from "./models/model";
import { bestPlannedEffect } from "./solver/best-plan";
import { breakEvenOf } from "./solver/break-even";
import { requireCover } from "./solver/table-limits";

/** The verdict on one pilot. Each part is computed when asked for, and throws if it has no answer. */
export interface Verdict {
  readonly rollOut: boolean;
  /** What is done if rolled out, and what that gains. */
  readonly action: Action;
  readonly plan: Plan;
  /** If rolled out, net of the rollout cost. */
  readonly expectedGain: number;
  readonly chanceAboveBreakEven: number;
  readonly belief: NormalMixture;
  readonly posteriorMean: number;
  readonly posteriorSd: number;
  readonly breakEven: number;
  /** The effect that is held against the break-even. */
  readonly rolloutEffect: number;
  /** The effect that the action is chosen for. */
  readonly planningEffect: number;
  /** The pilot estimate at which the verdict turns. */
  readonly requiredEstimate: number;
}

export const NO_TURNING_POINT =
  "No estimate would turn the verdict: it is the same whatever the pilot shows.";

/** PATRO's rule: the posterior mean plus each shift. */
export class ShiftedVerdict implements Verdict {
  readonly posteriorMean: number;
  readonly posteriorSd: number;

  constructor(
    protected readonly model: Model,
    protected readonly forecast: Forecast,
    estimate: number,
  ) {
    this.posteriorMean = forecast.posteriorMean(estimate);
    this.posteriorSd = forecast.posteriorSd;
  }

  get belief(): NormalMixture {
    return NormalMixture.of({ mean: this.posteriorMean, sd: this.posteriorSd });
  }

  get rollOut(): boolean {
    if (!this.hasBreakEven()) return finite(this.expectedGain) > 0;
    const { breakEven, dualRolloutShift } = this.adjustments();
    if (Number.isNaN(dualRolloutShift)) throw new NumericalError("overflow");
    return this.posteriorMean + dualRolloutShift > breakEven;
  }

  get action(): Action {
    return this.model.action(this.planningEffect);
  }

  get plan(): Plan {
    return this.model.plan(this.planningEffect);
  }

  get expectedGain(): number {
    return this.plan.gain(this.posteriorMean, this.posteriorSd);
  }

  get breakEven(): number {
    return new Adjustments(this.model, this.forecast).breakEven;
  }

  get chanceAboveBreakEven(): number {
    return normalCdf((this.posteriorMean - this.breakEven) / this.posteriorSd);
  }

  get rolloutEffect(): number {
    return this.posteriorMean + this.adjustments().rolloutShift;
  }

  get planningEffect(): number {
    const adjustments = this.adjustments();
    if (this.hasBreakEven()) return this.posteriorMean + adjustments.opShift;
    // Without a break-even there are no shifts, but this pilot still has a best plan.
    return bestPlannedEffect(this.model, this.belief);
  }

  get requiredEstimate(): number {
    const { breakEven, dualRolloutShift } = new Adjustments(this.model, this.forecast);
    if (Math.abs(dualRolloutShift) === Infinity) throw new NoAnswerError(NO_TURNING_POINT);
    return this.forecast.estimateFor(breakEven - dualRolloutShift);
  }

  private hasBreakEven(): boolean {
    return Math.abs(breakEvenOf(this.model)) !== Infinity;
  }

  private adjustments(): Adjustments {
    const adjustments = new Adjustments(this.model, this.forecast);
    requireCover(this.model, this.posteriorMean, this.posteriorSd);
    return adjustments;
  }
}
