import { countUpTo, evenlySpaced } from "../numerics/axis";
import { findChanges } from "../numerics/changes";
import { normalQuantile } from "../numerics/normal";
import type { Feature } from "../numerics/normal-expectation";
import { NormalMixture } from "../numerics/normal-mixture";
import type { Forecast } from "./forecast";
import { isChain } from "./models/chain";
import { breaksOf, type ErrorLoss, type Label, type Model, type Plan } from "./models/model";
import { memoize } from "./memoize";
import { bestPlannedEffect } from "./solver/best-plan";
import { turningPoint } from "./solver/turning-point";

/**
 * What a firm will do for each result of the pilot. A result is given as `z`: how many predictive
 * standard deviations the estimate lies above the prior mean.
 */
export interface Policy {
  /** Names the policy to `memoize`. */
  key(): string;
  /** It rolls out above this result. */
  cutoff: number;
  planAt(z: number): Plan;
  /** The results at which the plan changes abruptly. */
  features(): Feature[];
  /** The cost of a wrong plan, as a function of the error in what it is based on. */
  error?: { of: "posteriorMean" | "estimate"; offset: number; cost: ErrorLoss };
}

/** Roll out when the posterior mean passes `threshold`, and plan for it plus `opShift`. */
export function shiftPolicy(
  model: Model,
  forecast: Forecast,
  threshold: number,
  opShift: number,
): Policy {
  const { priorMean, spread } = forecast;
  return {
    key: () => `shifts ${threshold} ${opShift}`,
    cutoff: (threshold - priorMean) / spread,
    planAt: (z) => model.plan(priorMean + spread * z + opShift),
    features: () => breaksAsResults(model, priorMean + opShift, spread),
    error: model.errorLoss && { of: "posteriorMean", offset: opShift, cost: model.errorLoss },
  };
}

/** The habit: roll out when the raw estimate is significant and above break-even, and plan on it. */
export function significancePolicy(
  model: Model,
  forecast: Forecast,
  breakEven: number,
  alpha: number,
): Policy {
  const { priorMean, predictiveSd, stdError, posteriorSd } = forecast;
  const needed = Math.max(-normalQuantile(alpha / 2) * stdError, breakEven);
  return {
    key: () => `significance ${alpha}`,
    cutoff: (needed - priorMean) / predictiveSd,
    planAt: (z) => model.plan(priorMean + predictiveSd * z),
    // At the prior mean the plan passes from below the posterior mean to above it.
    features: () => [
      { at: 0, width: posteriorSd / (predictiveSd * (1 - forecast.weight)) },
      ...breaksAsResults(model, priorMean, predictiveSd),
    ],
    error: model.errorLoss && { of: "estimate", offset: 0, cost: model.errorLoss },
  };
}

/** The best plan under a normal belief. In a chain each member gets its own (equation 33). */
export function bayesPlan(model: Model, mean: number, sd: number): Plan {
  if (isChain(model))
    return model.planEach(`bayes ${mean} ${sd}`, (member) => bayesPlan(member, mean, sd));
  if (model.exact) return model.plan(mean + model.exact.opShift(sd));
  const belief = NormalMixture.of({ mean, sd });
  return model.bestOption?.(belief).plan ?? model.plan(bestPlannedEffect(model, belief));
}

/** The posterior mean above which the best plan pays. */
export function bayesThreshold(model: Model, forecast: Forecast, breakEven: number): number {
  const sd = forecast.posteriorSd;
  return memoize(model, `bayes threshold ${sd}`, () =>
    turningPoint(model, (mean) => bayesPlan(model, mean, sd).gain(mean, sd), breakEven, sd),
  );
}

export function bayesPolicy(model: Model, forecast: Forecast, threshold: number): Policy {
  const { priorMean, spread, posteriorSd } = forecast;
  const cutoff = (threshold - priorMean) / spread;
  const cost = isChain(model) ? model.errorLossWithOwnShifts(posteriorSd) : undefined;
  return {
    key: () => "bayes",
    cutoff,
    planAt: (z) => bayesPlan(model, priorMean + spread * z, posteriorSd),
    features: () =>
      model.jumps
        ? breaksAsResults(model, priorMean + (model.exact?.opShift(posteriorSd) ?? 0), spread)
        : memoize(model, `bayes jumps ${forecast.key}`, () => bayesJumps(model, forecast, cutoff)),
    error: cost && { of: "posteriorMean", offset: 0, cost },
  };
}

function breaksAsResults(model: Model, plannedAtZero: number, perResult: number): Feature[] {
  const breaks = breaksOf(model, { mean: plannedAtZero, sd: perResult });
  return breaks.map((effect) => ({ at: (effect - plannedAtZero) / perResult, width: 0 }));
}

/** The results at which the Bayes rule's plan passes one of a table's breaks, or changes its row. */
function bayesJumps(model: Model, forecast: Forecast, cutoff: number): Feature[] {
  const { priorMean, spread, posteriorSd: sd } = forecast;
  const starts = (model.sampled?.breaks ?? []).map(({ above }) => above);
  if (starts.length === 0 || cutoff === Infinity) return [];
  const stretchAt = (z: number): Label =>
    memoize(model, `bayes stretch ${forecast.key} ${z}`, () => {
      const belief = NormalMixture.of({ mean: priorMean + spread * z, sd });
      return (
        model.bestOption?.(belief).action ?? countUpTo(starts, bestPlannedEffect(model, belief))
      );
    });
  const samples = evenlySpaced(Math.max(cutoff, -7), Math.max(cutoff, 0) + 7, 15);
  return findChanges(samples, stretchAt, (a, b) => a === b, 1e-4).map(({ above }) => ({
    at: above,
    width: 0,
  }));
}
