import { type Normal, normalCdf } from "../numerics/normal";
import { finite } from "../numerics/numerical-error";
import { type Diagnostic, warning } from "./diagnostic";

// The warnings that plain sheets give too, with their limits. A sheet has no figure to quote.

export const LEAST_WEIGHT = 0.05;
/** In predictive standard deviations. */
export const LARGEST_SURPRISE = 3;
export const LARGEST_NEGATIVE_CHANCE = 0.01;

export function weakPilot(weight?: number): Diagnostic {
  const share = weight === undefined ? undefined : Math.floor(1000 * weight) / 10 || "under 0.1";
  const message =
    `The pilot has ${share ?? `under ${100 * LEAST_WEIGHT}`}% of the weight, so the prior all but ` +
    "decides. Check that the prior is not too narrow, or run a larger pilot.";
  return warning("weak-pilot", message, { weight });
}

/** An estimate far outside the prior is more often a slip of units than a surprise. */
export function priorConflict(distance?: number, discounted = false): Diagnostic {
  const shown = distance && (distance > 1e6 ? "over a million" : Number(distance.toPrecision(2)));
  const message =
    `The estimate lies ${shown ?? `over ${LARGEST_SURPRISE}`} standard deviations from what the ` +
    "prior expects. Check that both are in the same units." +
    (discounted ? " With df, so large a conflict is partly discounted as a fluke." : "");
  return warning("prior-conflict", message, { distance });
}

export function negativeQuantity(quantity: string, chance?: number): Diagnostic {
  const share = chance ? `of ${Math.ceil(100 * chance)}` : `above ${100 * LARGEST_NEGATIVE_CHANCE}`;
  const message =
    `${quantity} is negative with a chance ${share}% in this model, ` +
    "which real life does not allow. Check the inputs and the prior's range.";
  return warning("negative-quantity", message, { quantity, chance });
}

/** Warns if a quantity that cannot be negative is too likely to be, in any of its cases. */
export function negativeWarning(quantity: string, cases: Normal[]): Diagnostic[] {
  const chance = Math.max(
    ...cases.map(({ mean, sd }) => (mean === 0 && sd === 0 ? 0 : normalCdf(-mean / sd))),
  );
  return finite(chance) <= LARGEST_NEGATIVE_CHANCE ? [] : [negativeQuantity(quantity, chance)];
}
