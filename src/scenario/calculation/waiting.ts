import { data, identityOf, input, max, minus, negative, over } from "../../formula/expression";
import { plus, power, step, times, type Expression, type Step } from "../../formula/expression";
import { substitution } from "../../formula/substitute";
import { storeListOf } from "../inputs/checks";
import { EXTENSION } from "../inputs/extension-specs";
import type { Scenario } from "../scenario";

/** A test, valued as if its result came at once. */
export interface Appraisal {
  /** What it adds to the best decision without it. */
  value: Expression;
  /** The expected gain of rolling out without it. */
  gain: Expression;
}

export type ExtensionFigures = Record<
  "extensionValue" | "extensionForgone" | "extensionNet",
  Expression
>;

/**
 * The gain that is lost by deciding only after a test, `delay` periods from now. The horizon ends
 * when it would have, so the rollout has fewer periods in which to repay the same one-off cost.
 * Without `keepSteps` the later decision is one formula, as a model that fills a block needs.
 */
export function forgoneByWaiting(
  scenario: Scenario,
  { value, gain }: Appraisal,
  delay: Expression,
  options: { keepSteps: boolean },
): Expression {
  const listed = storeListOf(scenario)?.columns.periods;
  const periods = listed ? data("Payback horizon", listed) : input("periods");
  const later = substitution(new Map([[identityOf(periods), minus(periods, delay)]]), options);
  const earned = plus(value, max(0, gain));
  if (!scenario.inputs.discountRate) return minus(earned, later(earned));
  const years = over(delay, input("periodsPerYear"));
  return minus(
    earned,
    times(later(earned), power(plus(1, input("discountRate")), negative(years))),
  );
}

/** Nothing until the user has said what testing longer would cost and how long it would take. */
export function extensionFigures(
  scenario: Scenario,
  appraise: () => Appraisal,
  options: { keepSteps: boolean },
): ExtensionFigures | undefined {
  if (EXTENSION.some(({ key }) => !scenario.inputs[key])) return undefined;
  const { value: unlabelled, gain } = appraise();
  const value: Step = step("Further test: value with no wait", "money", unlabelled);
  const forgone = step(
    "Further test: gain lost to the wait",
    "money",
    forgoneByWaiting(scenario, { value, gain }, input("extensionDelay"), options),
  );
  return {
    extensionValue: value,
    extensionForgone: forgone,
    extensionNet: minus(value, forgone, input("extensionCost")),
  };
}
