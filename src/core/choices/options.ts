import type { Curve } from "../../numerics/chebyshev";
import { finite } from "../../numerics/numerical-error";
import type { Bound } from "../bounds";
import type { Decision } from "../decision";
import { brief, InputError } from "../errors";
import type { Action } from "../models/model";
import { chancesOfBest } from "./chance-best";

export const MAX_OPTIONS = 100;
export const NO_CHANGE = "No change";
/** That of equal arms which share a control of their own size. */
export const DEFAULT_CORRELATION = 0.5;
export const CORRELATION: Bound = {
  wording: "a number from -1 to 1",
  holds: (value) => Math.abs(value) <= 1,
};

/** Several options against one control, each judged alone. Each part is computed when asked for. */
export class Options {
  private gains?: Curve[];
  private chances?: number[];

  constructor(
    readonly decisions: readonly Decision[],
    private readonly correlation: number,
  ) {
    const count = decisions.length;
    if (count === 0 || count > MAX_OPTIONS)
      throw new InputError("models", `must hold 1 to 100 options, but it holds ${count}.`);
    const lowest = -1 / (count - 1);
    if (correlation < lowest - 1e-12) {
      const problem = `cannot be below ${brief(lowest)} among ${count} options, but it is ${correlation}.`;
      throw new InputError("correlation", problem);
    }
  }

  /** The option with the highest expected gain, or `null` if none is expected to gain. */
  get best(): number | null {
    const gains = this.decisions.map(({ verdict }) => finite(verdict.expectedGain));
    const most = Math.max(...gains);
    return most > 0 ? gains.indexOf(most) : null;
  }

  /** For each option with its planned action, and last for no change. */
  get chanceBest(): number[] {
    this.gains ??= this.decisions.map(({ verdict: { plan, posteriorMean, posteriorSd } }) => {
      return (score) => plan.gain(posteriorMean + posteriorSd * score, 0);
    });
    return (this.chances ??= chancesOfBest(this.gains, this.correlation));
  }

  /** Today's action, or `null` where the options' models disagree about it. */
  get currentAction(): Action {
    const [first, ...others] = this.decisions.map(({ currentAction }) => currentAction);
    const agrees = (other: Action): boolean =>
      typeof first === "number" && typeof other === "number"
        ? Math.abs(first - other) <= 1e-9 * Math.abs(first)
        : first === other;
    return others.every(agrees) ? first : null;
  }
}
