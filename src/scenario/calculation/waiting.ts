import { identityOf, input, max, minus, negative, over } from "../../formula/expression";
import {
  plus,
  power,
  sqrt,
  step,
  times,
  type Expression,
  type Step,
} from "../../formula/expression";
import { substitution } from "../../formula/substitute";
import { lengthOf } from "./horizon";
import { EXTENSION } from "../inputs/extension-specs";
import type { Scenario } from "../scenario";

/** A test, valued as if its result came at once. */
export interface Appraisal {
  /** What it adds to the best decision without it. */
  value: Expression;
  /** The expected gain of rolling out without it. */
  gain: Expression;
}

/** How a pilot's error falls as it runs on, as measured on the periods before it. */
export interface Lengthening<Value = Expression> {
  /** ESTIMATE_LIFT's `error_decay`. */
  decay: Value;
  /** The pilot's length so far. */
  periods: Value;
}

/** Where more periods add nothing, the further test is taken to hold this share of the pilot's information. */
const LEAST_INFORMATION = 1e-12;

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
  const periods = lengthOf(scenario);
  const later = substitution(new Map([[identityOf(periods), minus(periods, delay)]]), options);
  const earned = plus(value, max(0, gain));
  if (!scenario.inputs.discountRate) return minus(earned, later(earned));
  const years = over(delay, input("periodsPerYear"));
  return minus(
    earned,
    times(later(earned), power(plus(1, input("discountRate")), negative(years))),
  );
}

/**
 * The standard error of what testing longer would add, taken as a test of its own. Without a
 * measure of that, it is as precise as the pilot. More periods in the same stores leave the
 * `allowance` for stores differing as it is.
 */
export function furtherError(
  stdError: Expression,
  measured?: Lengthening,
  allowance?: Expression,
): Expression {
  if (!measured) return stdError;
  const longer = plus(1, over(input("extensionDelay"), measured.periods));
  const gained = power(longer, times(2, measured.decay));
  const stays = allowance && power(over(allowance, stdError), 2);
  const added = minus(stays ? over(gained, plus(1, times(stays, minus(gained, 1)))) : gained, 1);
  return step(
    "Further test: its own standard error",
    "spread",
    over(stdError, sqrt(max(added, LEAST_INFORMATION))),
    "Of what the further periods add",
  );
}

/** What the value of testing longer takes the further test to be. */
export function furtherTestInWords(measured?: Lengthening<number>): string {
  if (!measured) return "From a second test as precise as the pilot";
  const cut = Math.round(100 * (1 - 2 ** -measured.decay));
  const effect = cut > 0 ? `cuts the error by ${cut}%` : "does not cut the error";
  return `In these stores' history, a pilot of twice the length ${effect}`;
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
