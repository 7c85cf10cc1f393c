import {
  input,
  minus,
  over,
  plus,
  power,
  presentValue,
  step,
  times,
} from "../../formula/expression";
import type { Expression } from "../../formula/expression";

/** The last arguments of every model, with a running cost and discounting folded in. */
export interface ExtentSteps {
  units: Expression;
  rolloutCost: Expression;
  periods: Expression;
}

/** `value` reads an input, and gives nothing for an optional one that is not in use. */
export function extentSteps(value: (key: string) => Expression): ExtentSteps {
  const [units, runningCost] = [value("stores"), value("runningCost")];
  const periods = value("discountRate") ? discounted(value("periods")) : value("periods");
  if (!runningCost) return { units, rolloutCost: value("rolloutCost"), periods };
  const running = step(
    "Running cost over the horizon",
    "money",
    times(runningCost, units, periods),
    value("discountRate") ? "In today's money" : undefined,
  );
  const total = plus(value("rolloutCost"), running);
  const label = units === 1 ? "A listed store's own costs" : "Whole cost of the rollout";
  const rolloutCost = step(label, "money", total, "One-off and running");
  return { units, rolloutCost, periods };
}

function discounted(periods: Expression): Expression {
  const growth = power(plus(1, input("discountRate")), over(1, input("periodsPerYear")));
  const rate = step(
    "Discount rate per period",
    "percent",
    minus(growth, 1),
    "Compounds to the yearly rate",
  );
  return step(
    "Discounted periods",
    "number",
    presentValue(rate, periods, -1),
    "What 1 at the end of each period is worth today",
  );
}
