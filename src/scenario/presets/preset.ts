import type { ScaleName } from "../../core/evidence/scales";
import type { Expression, Step } from "../../formula/expression";
import type { ExtentSteps } from "../calculation/extent";
import type { ClosedForm } from "../closed-forms/closed-form";
import type { InputSpec, Ordering } from "../inputs/input-spec";
import { shownEffect } from "../percent";

/** How a kind of economics speaks of its effect and its action. */
export interface Wording {
  title: string;
  /** A sentence: what the effect is. */
  effectMeaning: string;
  effectUnit: string;
  /** A sentence: what the model takes for granted about today. */
  assumption?: string;
  /** What the effect is a rise or a fall in, unless its unit says all. */
  moves?: string;
  /** What the pilot's outcome column should hold. */
  outcome: string;
  /** The `scale` of `ESTIMATE` that measures this effect. */
  scale: ScaleName;
  actionName: string;
  actionUnit: string;
  /** Whole things, an average of them, an amount of money, a percentage or no action at all. Otherwise any number. */
  actionKind?: "whole" | "average" | "price" | "percent" | "none";
}

/** Reads an input, or a store list's column of it. It gives nothing for an optional one that is empty. */
export type Value = (key: string) => Expression;

export type Findings = Partial<
  Record<
    | "staffHours"
    | "staffHoursToday"
    | "elasticity"
    | "gainAtTestPrice"
    | "actionShift"
    | "costRatio",
    Expression
  >
>;

/** `actionShift` is what the operational shift adds to the action, and `mean` the best estimate. */
export interface FindingsBasis extends Record<
  "action" | "currentAction" | "actionShift" | "estimate" | "mean",
  Expression
> {
  parameters: Expression[];
  extent: ExtentSteps;
}

/** For the sentence on what the operational shift did. */
export interface ShiftWords {
  verb: string;
  /** Why the plan is shifted each way. */
  fewer: string;
  more: string;
  /** Where the finding `costRatio` is the reason: one too many, and one too few. */
  costs?: [string, string];
}

/** A kind of decision that the pane offers, in business terms. */
export interface Preset extends Wording {
  /** A sentence: when to choose it. */
  summary: string;
  assumption: string;
  inputs: InputSpec[];
  orderings: Ordering[];
  /** The input that gives today's level of the pilot's outcome. */
  outcomeLevel?: string;
  /** The input that gives today's action, where that is not the best one for an effect of 0. */
  todayInput?: string;
  /** The model's worksheet function, and its arguments up to `units` and after `periods`. */
  derive(value: Value): {
    name: string;
    parameters: Expression[];
    options?: string[];
    /** The parameters mean nothing to a business, so only a sheet's workings show them. */
    technical?: boolean;
  };
  /** The same model in Excel's own formulas, from those arguments. Without it a plain sheet holds fixed values. */
  closedForm?(parameters: Expression[], extent: ExtentSteps): ClosedForm;
  /** Implied figures that a user can hold against what they know of the business. */
  crossChecks?(value: Value): Step[];
  findings?(value: Value, basis: FindingsBasis): Findings;
  /** Absent where the plan is never shifted. */
  shiftWords?: ShiftWords;
  /** A warning about inputs that are valid. An optional one that is empty is NaN. */
  doubts?: (inputs: Record<string, number>, effects: { priorMean: number }) => string | undefined;
  /** A sentence: the story of `example`. */
  story: string;
  /** Every input, also those of a typed estimate and of sizing a pilot. */
  example: Record<string, number>;
  /** Where the paper has one. */
  paperExample?: Record<string, number>;
  /** The name of its example workbook. */
  fileName: string;
  /** The generated pilot: an average store's outcome, and the true effect. */
  sample: { level: number; effect: number };
}

/** The standard normal's 95th percentile: a 90% range reaches this many deviations each way. */
export const RANGE_REACH = 1.6448536269514722;

/**
 * The setting of the paper's Table 1 at n = 10: five units an arm, noise of 1, a prior centred on
 * 0 and no rollout cost. The paper has no estimate and no pilot cost, so those two are ours.
 */
export function paperSetting(
  priorVariance: number,
  scale: ScaleName = "difference",
): Record<string, number> {
  const reach = RANGE_REACH * Math.sqrt(priorVariance);
  return {
    stores: 10,
    rolloutCost: 0,
    periods: 1,
    priorLow: shownEffect(scale, -reach),
    priorHigh: shownEffect(scale, reach),
    estimate: shownEffect(scale, 0.4),
    stdError: Math.sqrt(2 / 5),
    pilotNoiseSd: 1,
    pilotCostPerStore: 0.1,
  };
}
