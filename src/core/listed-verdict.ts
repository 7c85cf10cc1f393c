import type { NormalMixture } from "../numerics/normal-mixture";
import { finite } from "../numerics/numerical-error";
import { NoAnswerError } from "./errors";
import type { Action, Plan } from "./models/model";
import { bayesThreshold } from "./policies";
import { bestOption, bestPlannedEffect } from "./solver/best-plan";
import { requireCover } from "./solver/table-limits";
import { NO_TURNING_POINT, ShiftedVerdict } from "./verdict";

/** With listed choices every one can be tried, so the verdict is the Bayes rule's and needs no shifts. */
export class ListedVerdict extends ShiftedVerdict {
  override get rollOut(): boolean {
    return finite(this.expectedGain) > 0;
  }

  override get action(): Action {
    return bestOption(this.model, this.coveredBelief()).action;
  }

  override get plan(): Plan {
    return bestOption(this.model, this.coveredBelief()).plan;
  }

  override get planningEffect(): number {
    return bestPlannedEffect(this.model, this.coveredBelief());
  }

  override get rolloutEffect(): number {
    return this.coveredBelief().mean + this.breakEven - this.threshold();
  }

  override get requiredEstimate(): number {
    return this.forecast.estimateFor(this.threshold());
  }

  private threshold(): number {
    const threshold = bayesThreshold(this.model, this.forecast, this.breakEven);
    if (Number.isFinite(threshold)) return threshold;
    throw new NoAnswerError(NO_TURNING_POINT);
  }

  private coveredBelief(): NormalMixture {
    requireCover(this.model, this.forecast.priorMean, this.forecast.priorSd);
    requireCover(this.model, this.posteriorMean, this.posteriorSd);
    return this.belief;
  }
}
