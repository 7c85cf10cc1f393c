import { clamp } from "../../numerics/axis";
import type { Change } from "../../numerics/changes";
import type { NormalMixture } from "../../numerics/normal-mixture";
import { finite } from "../../numerics/numerical-error";
import { risingRoot } from "../../numerics/roots";
import type { Model, Option, Plan } from "../models/model";

/** A plan's gain, averaged over a belief about the true effect. */
export function expectedGain(plan: Plan, belief: NormalMixture): number {
  return belief.average((mean, sd) => plan.gain(mean, sd));
}

/** What to do for the highest expected gain. */
export function bestOption(model: Model, belief: NormalMixture): Option {
  return model.bestOption?.(belief) ?? optionFor(model, bestPlannedEffect(model, belief));
}

export function optionFor(model: Model, planned: number): Option {
  return { action: model.action(planned), plan: model.plan(planned) };
}

/** The effect to plan for that maximises the expected gain; the mean, if the plan does not matter. */
export function bestPlannedEffect(model: Model, belief: NormalMixture): number {
  if (model.exact && belief.isNormal) return belief.mean + model.exact.opShift(belief.sd);
  const climb = (start: number, lowest: number, highest: number): number =>
    risingRoot((planned) => -belief.average((mean, sd) => model.planSlope(planned, mean, sd)), {
      start,
      step: belief.sd / 4,
      tolerance: model.precision * belief.sd,
      lowest,
      highest,
    });
  if (!model.sampled) return finite(climb(belief.mean, -Infinity, Infinity));

  // The best choice may jump, so each stretch between its breaks is searched on its own.
  const candidates = stretches(model.sampled.breaks, belief)
    .map(([from, to]) => clamp(climb(clamp(belief.mean, from, to), from, to), from, to))
    .sort((a, b) => Math.abs(a - belief.mean) - Math.abs(b - belief.mean));
  return bestOf(candidates, (planned) => expectedGain(model.plan(planned), belief));
}

/** Within reach of the belief, and drawn in a little so that rounding cannot cross a break. */
function stretches(breaks: readonly Change[], { mean, sd }: NormalMixture): [number, number][] {
  const found: [number, number][] = [];
  for (let i = 0; i <= breaks.length; i++) {
    const from = Math.max(mean - 6 * sd, breaks[i - 1]?.above ?? -Infinity);
    const to = Math.min(mean + 6 * sd, breaks[i]?.below ?? Infinity);
    const margin = 1e-6 * Math.min(to - from, sd);
    if (from <= to) found.push([from + margin, to - margin]);
  }
  return found;
}

/** The candidate of highest value. One that wins only by rounding loses to an earlier one. */
export function bestOf<T>(candidates: T[], valueOf: (candidate: T) => number): T {
  if (candidates.length === 1) return candidates[0];
  let best = candidates[0];
  let highest = valueOf(best);
  for (const candidate of candidates.slice(1)) {
    const value = valueOf(candidate);
    if (value > highest + 1e-12 * Math.abs(highest)) [best, highest] = [candidate, value];
  }
  return best;
}
