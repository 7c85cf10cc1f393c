import { NO_CURRENCY, symbolOf, type Currency } from "../cells/currency";
import { wordingOf } from "./presets";
import type { Wording } from "./presets/preset";
import type { Scenario } from "./scenario";

/** How a scenario's effects, money and actions are shown, in the pane and on sheets alike. */
export interface Terms extends Pick<Wording, "scale" | "actionKind"> {
  currency: Currency;
}

export const PLAIN_TERMS: Terms = { scale: "difference", currency: NO_CURRENCY };

export function termsOf({ economics, currency = NO_CURRENCY }: Scenario): Terms {
  const { scale, actionKind } = wordingOf(economics);
  return { scale, actionKind, currency };
}

/** A unit such as "money per store", with the currency in the place of its first word. */
export function unitIn({ currency }: Terms, unit: string): string {
  return unit.replace(/^money/, (word) => symbolOf(currency) || word);
}

/** Under one, a whole number would say nothing. */
export function isShownWhole({ actionKind }: Terms, action: unknown): boolean {
  return actionKind === "whole" && typeof action === "number" && Math.abs(action) >= 1;
}
