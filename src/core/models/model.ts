import type { Change } from "../../numerics/changes";
import type { Normal } from "../../numerics/normal";
import type { NormalMixture } from "../../numerics/normal-mixture";
import type { Diagnostic } from "../diagnostic";
import type { Forecast } from "../forecast";

/** A quantity, or the label of a listed choice. */
export type Label = number | string | boolean;

/** What to stock, staff or charge; `null` if it varies by unit. */
export type Action = Label | null;

/**
 * How profit depends on the decision and on the true effect. The optional parts are short cuts:
 * without them the general solver finds the same answers.
 */
export interface Model {
  readonly units: number;
  /** The relative accuracy worth asking of an integral of this model's payoff. */
  readonly precision: number;
  /** Each value takes long to compute, as a long chain's does. */
  readonly slow?: boolean;
  /** The best decision if the effect were known (equation 7). */
  action(effect: number): Action;
  /** Rolling out and taking the action that is best for the effect `planned`. */
  plan(planned: number): Plan;
  /** The derivative of `plan(planned).gain(mean, sd)` by `planned`. */
  planSlope(planned: number, mean: number, sd: number): number;
  curvatures(effect: number): Curvatures;

  /** What is done today, where that is not the best action for an effect of 0. */
  readonly currentAction?: Action;
  /** Up to this effect the best action is today's, which gains nothing whatever the effect. */
  readonly flatBelow?: number;
  /** The effects in a range at which a whole action steps up. `planSlope` is then that of the trend. */
  jumps?(from: number, to: number): number[];
  /** The effect that, if certain, would pay `gain`. */
  effectPaying?(gain: number): number;
  /** Below this effect the payoff's formula means nothing, because demand is negative. */
  readonly lowestEffect?: number;
  warnings?(forecast: Forecast): Diagnostic[];
  readonly exact?: ExactSolutions;
  readonly errorLoss?: ErrorLoss;
  readonly sampled?: Sampled;
  /** The only actions that are possible, where they are listed. */
  readonly labels?: readonly Label[];
  /** Of those, the one with the highest expected gain. */
  bestOption?(belief: NormalMixture): Option;
}

/** A model whose action is one of a list, such as "Kiosk", and need not be a number. */
export interface LabelledModel<Choice extends Label = Label> extends Model {
  readonly labels: readonly Choice[];
  action(effect: number): Choice;
}

/** An action and what it gains. A listed one may be a compromise that is best for no known effect. */
export interface Option {
  action: Action;
  plan: Plan;
}

export interface Plan {
  /**
   * The expected gain over the status quo, net of the rollout cost, when the effect is normal
   * (equation 13). With an `sd` of 0 it is the payoff itself (equation 10).
   */
  gain(mean: number, sd: number): number;
  /** The part of `gain` that comes from effects below `limit`. */
  gainBelow?(mean: number, sd: number, limit: number): number;
}

/** The payoff's derivatives where the plan is right, as equations 21 and 25 need them. */
export interface Curvatures {
  /** By the true effect, once and twice. */
  slope: number;
  bend: number;
  /** By the planned effect twice. */
  planBend: number;
  /** By the planned effect once and the true effect twice. */
  skew: number;
}

/** For a model whose best operational shift is the same whatever the posterior mean. */
export interface ExactSolutions {
  opShift(posteriorSd: number): number;
  /** -Infinity where that operational shift never pays. */
  rolloutShift?(posteriorSd: number, opShift: number): number;
  /** The expected gain, before the pilot, of a pair of shifts. */
  gain?(forecast: Spread, rolloutShift: number, opShift: number): number;
}

export type Spread = Pick<Forecast, "priorMean" | "spread" | "posteriorSd">;

/** A wrong plan costs exp(`tilt` × effect) × `loss`(planned - effect), whatever the effect. */
export interface ErrorLoss {
  readonly tilt: number;
  /** The range of errors over which the loss turns from falling to rising. */
  readonly width: number;
  loss(error: number): number;
}

/** What the solver must know of a model that was sampled on a grid, and may be irregular. */
export interface Sampled {
  readonly effects: readonly number[];
  /** A gain smaller than this cannot be told from rounding. */
  readonly rounding: number;
  /** Where the best choice jumps, or starts or stops moving, in ascending order. */
  readonly breaks: readonly Change[];
  /** Whether the best choice moves smoothly with the effect all through this range. */
  smoothBetween(from: number, to: number): boolean;
  /** The ranges of effects that would pay if known, in ascending order. */
  readonly paying: readonly Interval[];
  /** Throws unless the grid covers these effects. */
  requireRange(from: number, to: number): void;
  /** A warning, if a finer grid might well change the gain from this pilot. */
  coarseness(forecast: Forecast): Diagnostic[];
}

export type Interval = [from: number, to: number];

/** Where the best action jumps, or a table's starts or stops moving, as far as a normal effect reaches. */
export function breaksOf(model: Model, { mean, sd }: Normal): number[] {
  return (
    model.sampled?.breaks.map(({ above }) => above) ??
    model.jumps?.(mean - 8 * sd, mean + 8 * sd) ??
    []
  );
}

export function payoff(model: Model, planned: number, effect: number): number {
  return model.plan(planned).gain(effect, 0);
}
