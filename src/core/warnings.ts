import { type Normal, normalCdf } from "../numerics/normal";
import { finite } from "../numerics/numerical-error";
import { type Diagnostic, warning } from "./diagnostic";
import type { Pilot } from "./forecast";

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

/** A share is at most this. An effect in units is seldom unsure by under `LEAST_SHARE` of its level. */
export const LARGEST_SHARE = 0.5;
export const LEAST_SHARE = 0.01;

export const LIKE_SHARES = warning(
  "shares-for-units",
  "The prior and the standard error look like shares, but this model's effect is in units of " +
    "demand: 0.05 is a twentieth of a unit, and not 5%. Give them in units, or use a model whose effect is a percentage.",
);

/** For a model whose effect adds to a demand of `level` units. */
export function sharesWarning(
  level: number,
  { priorMean, priorSd, stdError }: Pilot,
): Diagnostic[] {
  const small = Math.max(Math.abs(priorMean), priorSd, stdError) <= LARGEST_SHARE;
  return small && priorSd < LEAST_SHARE * level ? [LIKE_SHARES] : [];
}

export const LIKELY_SWAP = warning(
  "likely-swap",
  "The standard error is large and the estimate small. Check that they are not swapped: DECIDE " +
    "takes std_error first, and ESTIMATE gives the estimate first.",
);

/** As given, a weak pilot found nothing. The other way round, a sound one found what the prior allows. */
export function looksSwapped({ priorMean, priorSd, stdError }: Pilot, estimate: number): boolean {
  const surprise = Math.abs(stdError - priorMean) / Math.hypot(priorSd, estimate);
  const isSound = estimate >= priorSd / 10 && estimate <= priorSd;
  return stdError > priorSd && stdError >= 2 * estimate && isSound && surprise <= LARGEST_SURPRISE;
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
