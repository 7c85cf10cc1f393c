import { data, minus, type Expression } from "../../formula/expression";
import { storeListOf } from "../inputs/checks";
import { PRESETS, wordingOf } from "../presets";
import type { Findings } from "../presets/preset";
import type { Scenario } from "../scenario";
import { givenIn } from "./economics";
import type { ExtentSteps } from "./extent";

/** What a preset makes of a verdict, in the user's own units. */
export const FINDINGS = {
  staffHours: { label: "Staff hours to plan", quantity: "count", note: "Per store and period" },
  staffHoursToday: { label: "Staff hours today", quantity: "count" },
  elasticity: {
    label: "Price elasticity measured",
    quantity: "number",
    note: "% of units lost for 1% on the price, on the pilot alone",
  },
  gainAtTestPrice: {
    label: "Expected gain at the tested price",
    quantity: "money",
    note: "Moving all the way to it",
  },
  actionShift: { label: "What the shift adds to the plan", quantity: "number" },
  costRatio: { label: "Cost of too many over that of too few", quantity: "number" },
} as const satisfies Record<keyof Findings, unknown>;

/** The others are told in a sentence. */
export const SHOWN_FINDINGS = [
  "staffHours",
  "staffHoursToday",
  "gainAtTestPrice",
  "elasticity",
] as const;

/** The opening hours that turn an average roster into staff hours: a list's column, or the one input. */
export function rosterHours(scenario: Scenario): Expression {
  if (wordingOf(scenario.economics).actionKind !== "average") return undefined;
  const listed = storeListOf(scenario)?.columns.openHours;
  return listed ? data("Opening hours", listed) : givenIn(scenario)("openHours");
}

type Verdict = Partial<
  Record<"action" | "currentAction" | "posteriorMean" | "planningEffect", Expression>
>;

/** Nothing before a pilot, or for a list of stores, which has no one action. */
export function findingsOf(
  scenario: Scenario,
  { action, currentAction, posteriorMean: mean, planningEffect }: Verdict,
  model: {
    actionFor(effect: Expression): Expression;
    parameters: Expression[];
    extent: ExtentSteps;
  },
  estimate: Expression,
): Findings {
  const { economics } = scenario;
  if (economics.kind !== "preset" || economics.stores || estimate === undefined) return {};
  const preset = PRESETS[economics.preset];
  const actionShift =
    preset.shiftWords && minus(model.actionFor(planningEffect), model.actionFor(mean));
  const { parameters, extent } = model;
  const basis = { action, currentAction, actionShift, estimate, mean, parameters, extent };
  return { actionShift, ...preset.findings?.(givenIn(scenario), basis) };
}
