import { warningsFor } from "./check";
import type { Diagnostic } from "./diagnostic";
import type { Forecast } from "./forecast";
import { ListedVerdict } from "./listed-verdict";
import type { Action, Model } from "./models/model";
import { Risk } from "./risk";
import { StudentVerdict } from "./student-verdict";
import { ShiftedVerdict, type Verdict } from "./verdict";
import { LARGEST_SURPRISE, LIKELY_SWAP, looksSwapped, priorConflict } from "./warnings";

/** A verdict, what to do about it, and what should worry the user. */
export class Decision {
  readonly verdict: Verdict;
  private assessed?: Risk;

  constructor(
    private readonly model: Model,
    readonly forecast: Forecast,
    readonly estimate: number,
    private readonly df?: number,
  ) {
    this.verdict =
      df === undefined
        ? new (model.bestOption ? ListedVerdict : ShiftedVerdict)(model, forecast, estimate)
        : new StudentVerdict(model, forecast, estimate, df);
  }

  /** Today's, when not rolling out. */
  get action(): Action {
    return this.verdict.rollOut ? this.verdict.action : this.currentAction;
  }

  get currentAction(): Action {
    return this.model.currentAction ?? this.model.action(0);
  }

  get risk(): Risk {
    return (this.assessed ??= new Risk(this.model, this.verdict));
  }

  get warnings(): Diagnostic[] {
    const { model, forecast, estimate, df } = this;
    const distance = Math.abs(estimate - forecast.priorMean) / forecast.predictiveSd;
    const conflict = distance > LARGEST_SURPRISE ? [priorConflict(distance, df !== undefined)] : [];
    const swap = looksSwapped(forecast, estimate) ? [LIKELY_SWAP] : [];
    return [...warningsFor(model, forecast), ...conflict, ...swap];
  }
}
