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
  /** Counted in whole things, an amount of money, or no action at all. Otherwise any number. */
  actionKind?: "whole" | "price" | "percent" | "none";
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
  /** The model's worksheet function, and its arguments up to `units` and after `periods`. */
  derive(value: (key: string) => Expression): {
    name: string;
    parameters: Expression[];
    options?: string[];
  };
  /** The same model in Excel's own formulas, from those arguments. */
  closedForm(parameters: Expression[], extent: ExtentSteps): ClosedForm;
  /** Implied figures that a user can hold against what they know of the business. */
  crossChecks?(value: (key: string) => Expression): Step[];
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
