import { exp, minus, over, plus, step, times, type Step } from "../../formula/expression";
import { POSITIVE, type InputSpec } from "../inputs/input-spec";
import type { Preset, Value } from "./preset";
import { marginStep } from "./unit-economics";

// A percentage lift leaves the best price where it was, whatever the elasticity. So the pilot is
// valued at today's price, and what repricing would add is shown apart: it needs no rollout.

export const ELASTICITY: InputSpec = {
  key: "elasticity",
  section: "economics",
  label: "Known price elasticity",
  unit: "optional",
  help: "The % of volume lost for 1% on the price, without its minus sign. It checks today's price.",
  ...POSITIVE,
  optional: true,
  unlisted: true,
};

/** A price this close to the best, as a share of the margin, forgoes under 0.5% of the profit. */
const NEAR_ENOUGH = 0.09;

export function repricing(value: Value): Step[] {
  const [price, elasticity] = [value("price"), value("elasticity")];
  const margin = marginStep(value);
  const bestMargin = over(price, elasticity);
  const growth = exp(minus(over(margin, bestMargin), 1));
  return [
    step(
      "Best price at your elasticity",
      "amount",
      plus(value("unitCost"), bestMargin),
      "With or without the change",
    ),
    step(
      "Profit that repricing would add",
      "amount",
      times(value("volume"), minus(times(bestMargin, growth), margin)),
      "In one store, in one period. It is no part of the pilot's gain",
    ),
  ];
}

export const priceIsNotBest: Preset["doubts"] = ({ price, unitCost, elasticity }) => {
  const excess = (price - unitCost) / (price / elasticity) - 1;
  if (!(Math.abs(excess) > NEAR_ENOUGH)) return undefined;
  return (
    `At your elasticity, today's price is not the best: a ${excess < 0 ? "higher" : "lower"} one would earn more, ` +
    "with or without this change. The gain here is at today's price and leaves that out. Test a new price before you move to it."
  );
};
