import { input, plus, power, sqrt, step, times } from "../../formula/expression";
import type { Expression, Step } from "../../formula/expression";
import type { Call } from "../../pilot-data/designs/call";
import { rosterOf } from "../../pilot-data/stores/roster";
import type { Scenario } from "../scenario";

// A lift over time is that of the pilot stores themselves. Another few stores would have shown
// another, and a few cannot tell by how much. The other estimators take their whole error from the
// differences between stores, so they need no allowance.

/** From this many pilot stores on, their own scatter is in the standard error. */
export const ENOUGH_PILOT_STORES = 8;

/** The allowance, as a share of the spread of the effect between stores. */
export function allowanceShare(pilotStores: number): number {
  const unseen = Math.max(0, ENOUGH_PILOT_STORES - pilotStores) / (ENOUGH_PILOT_STORES - 1);
  return pilotStores > 0 ? Math.sqrt(unseen / pilotStores) : 0;
}

/** The number of pilot stores, where they are few enough to need an allowance. */
export function fewPilotStores(call?: Call): number | undefined {
  if (call?.name !== "ESTIMATE_LIFT") return undefined;
  const count = rosterOf(call)!.stores.filter(({ treated }) => treated).length;
  return allowanceShare(count) > 0 ? count : undefined;
}

/** Stores are taken to differ as much as changes do, unless the user knows better. */
export function storeSpread({ inputs }: Scenario, priorSd: Expression): Expression {
  return inputs.storeSpread ? input("storeSpread") : priorSd;
}

export function allowanceStep(scenario: Scenario, priorSd: Expression): Step | undefined {
  const count =
    scenario.evidence.kind === "data" ? fewPilotStores(scenario.evidence.call) : undefined;
  if (count === undefined) return undefined;
  const basis = scenario.inputs.storeSpread
    ? "the spread between stores"
    : "stores that differ by the prior's spread";
  return step(
    "Allowance for stores differing",
    "spread",
    times(storeSpread(scenario, priorSd), Number(allowanceShare(count).toPrecision(12))),
    `For ${count === 1 ? "one pilot store" : `${count} pilot stores`} and ${basis}`,
  );
}

/** A standard error with the allowance added, if there is one. */
export function allowingFor(stdError: Expression, allowance: Expression): Expression {
  return allowance ? sqrt(plus(power(stdError, 2), power(allowance, 2))) : stdError;
}
