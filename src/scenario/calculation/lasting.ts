import type { Cell } from "../../cells/cell";
import { bracketed } from "../../formula/brackets";
import {
  ingredients,
  input,
  max,
  minus,
  over,
  plus,
  presentValue,
  step,
  times,
} from "../../formula/expression";
import type { Expression, Formula } from "../../formula/expression";
import { storeCount, storeListOf } from "../inputs/checks";
import { listsHorizon } from "../inputs/specs";
import type { Scenario } from "../scenario";
import type { ModelSteps } from "./economics";
import { periodsIn } from "./horizon";

/** A horizon this many times as long as the pilot rests mostly on periods that nobody has seen. */
const MUCH_LONGER = 3;
/** Keeps a division from failing where its result is not used. */
const TINY = 1e-12;

/** What the figure is where the rollout would not pay even if all of the gain lasted. */
export const MORE_THAN_ALL = "more than all";

/**
 * The share of the pilot's gain that must go on, through the periods after as many as the pilot
 * saw, for the rollout to repay its cost. `seen` is the pilot's length, where its data tells it.
 */
export function mustLast(
  scenario: Scenario,
  steps: ModelSteps,
  expectedGain: Expression,
  seen?: number,
  cost = wholeCost(scenario, steps),
): Expression {
  const { rate, pilotLength, factors } = steps.horizon;
  const length = pilotLength ? scenario.inputs.pilotLength.value : seen;
  if (periodsIn(scenario) < MUCH_LONGER * (length ?? 1)) return undefined;
  const earned = step("Expected gain before any cost", "money", plus(expectedGain, cost));
  const gross = max(earned, TINY);
  // Stores with horizons of their own have no one count of periods, so the share is of the whole gain.
  if (listsHorizon(scenario.economics)) return ifPositive(minus(earned, cost), over(cost, gross));

  const pilot = pilotLength ?? (seen && step("Length of the pilot", "number", seen, "Fixed value"));
  const early = pilot && rate ? presentValue(rate, pilot, -1) : pilot;
  const shown = early && factors.storeCost ? times(early, factors.storeCost) : early;
  const needed = step(
    "Periods of the pilot's gain that repay the cost",
    "number",
    over(times(cost, factors.gain), gross),
  );
  const share = shown
    ? over(max(minus(needed, shown), 0), max(minus(factors.runningCost, shown), TINY))
    : over(needed, factors.runningCost);
  const pays = minus(times(earned, factors.runningCost), times(cost, factors.gain));
  return ifPositive(pays, share);
}

/** A verdict that needs less than this to last does not hang on it. */
export const LEAST_SHARE = 0.01;

/** Whether the verdict would be another if more or less of the gain lasted. */
export function hangsOnLasting(share: Cell | undefined): share is number {
  return typeof share === "number" && share >= LEAST_SHARE;
}

/** In today's money, for all the stores. */
export function wholeCost(scenario: Scenario, { extent }: ModelSteps): Expression {
  const list = storeListOf(scenario);
  if (!list) return extent.rolloutCost;
  const varies = ingredients([extent.rolloutCost]).some(
    (it) => typeof it === "object" && it.kind === "data",
  );
  const own = varies ? sum(extent.rolloutCost) : times(extent.rolloutCost, storeCount(list));
  return list.columns.rolloutCost ? own : plus(input("rolloutCost"), own);
}

function sum(column: Expression): Formula {
  return {
    kind: "formula",
    operands: [column],
    write: ([range]) => `SUM(${range})`,
    compute: ([cells]) => [[cells!.reduce((total, [cell]) => total + (cell as number), 0)]],
  };
}

function ifPositive(test: Expression, share: Expression): Formula {
  return {
    kind: "formula",
    operands: [test, share, MORE_THAN_ALL],
    write: ([value, then, otherwise]) => `IF(${bracketed(value)}>0,${then},${otherwise})`,
    compute: ([value, then, otherwise]) => ((value![0][0] as number) > 0 ? then! : otherwise!),
  };
}
