import { clamp } from "../numerics/axis";
import type { NormalMixture } from "../numerics/normal-mixture";
import { finite, NumericalError } from "../numerics/numerical-error";
import { integrate } from "../numerics/quadrature";
import { peakBetween, rootBetween } from "../numerics/roots";
import { Adjustments } from "./adjustments";
import { NO_TURNING_POINT, type Verdict } from "./verdict";
import { NoAnswerError } from "./errors";
import type { Forecast } from "./forecast";
import type { Action, Model, Option, Plan } from "./models/model";
import { posteriorOf } from "./posterior";
import { memoize } from "./memoize";
import { bestPlannedEffect, expectedGain, optionFor } from "./solver/best-plan";
import { effectPaying } from "./solver/break-even";
import { requireCover, requireUsableTable } from "./solver/table-limits";

/** Effects further than this many standard errors from the estimate must not decide. */
const NEAR = 20;

const SWAMPED =
  "With df, effects over 20 standard errors from the estimate decide this answer. Give a " +
  "realistic prior_sd, and check that the prior and the estimate are in the same units.";

interface BestPlan extends Option {
  planned: number;
  gain: number;
}

/** The exact Bayes decision when the standard error was itself estimated, with `df` degrees of freedom. */
export class StudentVerdict implements Verdict {
  readonly belief: NormalMixture;

  constructor(
    private readonly model: Model,
    private readonly forecast: Forecast,
    private readonly estimate: number,
    private readonly df: number,
  ) {
    this.belief = posteriorOf(forecast, estimate, df);
  }

  get posteriorMean(): number {
    return this.belief.mean;
  }

  get posteriorSd(): number {
    return this.belief.sd;
  }

  get breakEven(): number {
    return new Adjustments(this.model, this.forecast).breakEven;
  }

  get chanceAboveBreakEven(): number {
    return this.belief.chanceAbove(this.breakEven);
  }

  get rollOut(): boolean {
    return this.expectedGain > 0 && this.belief.mean > (this.model.lowestEffect ?? -Infinity);
  }

  get action(): Action {
    return this.trustedPlan().action;
  }

  get plan(): Plan {
    return this.trustedPlan().plan;
  }

  get expectedGain(): number {
    return this.trustedPlan().gain;
  }

  get planningEffect(): number {
    return this.trustedPlan().planned;
  }

  get rolloutEffect(): number {
    const effect = effectPaying(this.model, this.expectedGain);
    if (Math.abs(effect) !== Infinity) return effect;
    throw new NoAnswerError("No certain effect would pay what this rollout is expected to gain.");
  }

  /**
   * A result far from the prior is discounted as a fluke, so on either side the verdict finally
   * returns to the prior's. This is the lowest estimate at which it turns to rolling out.
   */
  get requiredEstimate(): number {
    const { priorMean, predictiveSd, stdError } = this.forecast;
    const distance = Math.abs(this.forecast.estimateFor(this.breakEven) - priorMean);
    this.trustedPlan();
    const direction = this.bestPlan(priorMean).gain > 0 ? -1 : 1;
    const gainAt = (estimate: number): number => this.bestPlan(estimate).gain;
    const turn = (from: number, to: number): number =>
      rootBetween(gainAt, [from, gainAt(from)], [to, gainAt(to)], 1e-11 * stdError);

    const tried = [priorMean];
    for (let z = 0.5; z < 200 + (2 * distance) / predictiveSd; z += Math.max(0.5, z / 4)) {
      const next = priorMean + direction * z * predictiveSd;
      if (direction * gainAt(next) > 0) return turn(tried[tried.length - 1], next);
      tried.push(next);
    }
    // The verdict may turn and turn back between two of the estimates tried.
    const leans = tried.map((estimate) => direction * gainAt(estimate));
    const nearest = leans.indexOf(Math.max(...leans));
    const [inner, outer] = [tried[Math.max(0, nearest - 1)], tried[nearest + 1] ?? tried[nearest]];
    const lean = (estimate: number): number => direction * gainAt(estimate);
    const peak = peakBetween(
      lean,
      Math.min(inner, outer),
      Math.max(inner, outer),
      1e-3 * predictiveSd,
    );
    if (lean(peak) > 0) return turn(inner, peak);
    throw new NoAnswerError(NO_TURNING_POINT);
  }

  private key(estimate: number): string {
    return `${this.forecast.key} ${estimate} ${this.df}`;
  }

  private bestPlan(estimate: number): BestPlan {
    return memoize(this.model, `student plan ${this.key(estimate)}`, () => {
      const belief = posteriorOf(this.forecast, estimate, this.df);
      const planned = bestPlannedEffect(this.model, belief);
      const { action, plan } = this.model.bestOption?.(belief) ?? optionFor(this.model, planned);
      return { planned, action, plan, gain: finite(expectedGain(plan, belief)) };
    });
  }

  private trustedPlan(): BestPlan {
    const { model, belief } = this;
    requireUsableTable(model, this.forecast);
    requireCover(model, belief.mean, belief.sd);
    try {
      const best = this.bestPlan(this.estimate);
      const key = `student tail ${this.key(this.estimate)}`;
      if (!memoize(model, key, () => this.farTailDecides(best))) return best;
    } catch (thrown) {
      if (!(thrown instanceof NumericalError)) throw thrown;
    }
    throw new NoAnswerError(SWAMPED);
  }

  /** Whether the verdict or the plan would change if only effects near the estimate counted. */
  private farTailDecides({ planned, plan: best, gain }: BestPlan): boolean {
    const { model, estimate, df, belief } = this;
    const { priorMean, priorSd, stdError } = this.forecast;
    const [from, to] = [estimate - NEAR * stdError, estimate + NEAR * stdError];
    if (belief.isNormal) return false;
    const logDensity = (effect: number): number =>
      -(((effect - priorMean) / priorSd) ** 2) / 2 -
      ((df + 1) / 2) * Math.log1p(((effect - estimate) / stdError) ** 2 / df);
    const centre = clamp(belief.mean, from, to);
    const width = this.forecast.posteriorSd;
    const marks = [-30, -8, -3, 0, 3, 8, 30].flatMap((z) => [
      centre + z * width,
      priorMean + z * priorSd,
    ]);
    const edges = [...new Set([from, estimate, to, ...marks].map((x) => clamp(x, from, to)))].sort(
      (a, b) => a - b,
    );
    const top = Math.max(...edges.map(logDensity));
    const nearGain = (offset: number): number => {
      const plan = offset === 0 ? best : model.plan(planned + offset);
      const weighted = (effect: number): number => {
        const weight = Math.exp(logDensity(effect) - top);
        return weight === 0 ? 0 : weight * plan.gain(effect, 0);
      };
      return integrate(weighted, edges, { relative: 1e-7 });
    };
    // On a parabola the top is over 0.1 away exactly when the point at 0.2 is higher than the start.
    const [kept, lower, higher] = [0, -0.2, 0.2].map((offset) => nearGain(offset * stdError));
    const other = Math.max(lower, higher);
    return other > kept + 1e-6 * Math.abs(kept) || Math.max(kept, other) > 0 !== gain > 0;
  }
}
