import { plus, step, times, type Expression } from "../../formula/expression";
import type { HorizonSteps } from "./horizon";

/** The last arguments of every model, with the horizon and each store's costs folded in. */
export interface ExtentSteps {
  units: Expression;
  rolloutCost: Expression;
  periods: Expression;
}

/** `value` reads an input, and gives nothing for an optional one that is not in use. */
export function extentSteps(
  value: (key: string) => Expression,
  { factors, rate }: HorizonSteps,
): ExtentSteps {
  const units = value("stores");
  const overAll = (label: string, key: "storeCost" | "runningCost"): Expression[] => {
    if (!value(key)) return [];
    const total = times(value(key), units, ...(factors[key] ? [factors[key]] : []));
    return [step(label, "money", total, rate && factors[key] ? "In today's money" : undefined)];
  };
  const further = [
    ...overAll("The stores' one-off costs", "storeCost"),
    ...overAll("Running cost over the horizon", "runningCost"),
  ];
  const label = units === 1 ? "A listed store's own costs" : "Whole cost of the rollout";
  const note = value("runningCost") ? "One-off and running" : undefined;
  const rolloutCost =
    further.length > 0
      ? step(label, "money", plus(value("rolloutCost"), ...further), note)
      : value("rolloutCost");
  return { units, rolloutCost, periods: factors.gain };
}
