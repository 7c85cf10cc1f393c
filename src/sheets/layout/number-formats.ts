import { moneyFormat } from "../../cells/currency";
import { clamp } from "../../numerics/axis";
import { beliefOf, type Analysis } from "../../scenario/analysis/results";
import type { Quantity } from "../../formula/expression";
import { CHANCE_FORMAT, DIGITS, percentFormat } from "../../scenario/rounding";
import type { InputSpec } from "../../scenario/inputs/input-spec";
import { isPercentScale, shownEffect, showsAsPercent } from "../../scenario/percent";
import type { Terms } from "../../scenario/terms";

/** How a sheet shows its numbers. */
export interface Notation {
  terms: Terms;
  /** Below 0 for a large number. A quantity that has none keeps Excel's General. */
  decimals: Partial<Record<Quantity, number>>;
  /** The largest sum of money that a formula is known to give. */
  largest?: number;
}

/** Excel keeps no more digits. A larger number keeps the format General, which has an exponent. */
const MOST_DIGITS = 15;
const MOST_DECIMALS = 12;

/** A lift of 24 units and one of 2.4% need different digits, so the numbers decide. */
export function notationFor(terms: Terms, analysis: Analysis): Notation {
  const { kind, figures, comparison, currentAction } = analysis;
  const verdict = kind === "decided" ? figures : undefined;
  const rules = "patro" in comparison ? Object.values(comparison) : [];
  const money = [
    verdict?.expectedGain,
    // With no store chosen the gain is 0, which says nothing of the size of the sums.
    kind === "decided" && analysis.choice?.stores === 0 && analysis.choice.gainOfAll,
    figures.pilotValue,
    figures.pilotCost,
    ...rules.flatMap(({ regret, expectedGain }) => [regret, expectedGain]),
  ];
  const unsure = beliefOf(analysis).sd;
  // The third digit is for the shifts, which are small beside what is unsure.
  const isCoarse = isPercentScale(terms.scale) && (unsure < 0.01 || terms.actionKind === "none");
  const effect = decimalsToShow([unsure], isCoarse ? 2 : 3);
  const moneyDecimals = decimalsToShow(money, 4);
  return {
    terms,
    largest: largestOf([
      ...money,
      ...analysis.derived.map(({ quantity, value }) => quantity === "amount" && value),
    ]),
    decimals: {
      money: moneyDecimals,
      amount: moneyDecimals,
      effect,
      spread: effect,
      percent: isPercentScale(terms.scale) ? effect : 3,
      action: decimalsToShow(
        [currentAction, verdict?.action],
        terms.actionKind === "average" ? 3 : 4,
      ),
      count: 0,
    },
  };
}

/** Enough for `digits` digits of the largest number, or `undefined` if that would not fit. */
function decimalsToShow(values: unknown[], digits: number): number | undefined {
  const largest = largestOf(values);
  if (largest === 0) return 2;
  const wholeDigits = Math.floor(Math.log10(largest)) + 1;
  return wholeDigits > MOST_DIGITS ? undefined : Math.min(digits - wholeDigits, MOST_DECIMALS);
}

function largestOf(values: unknown[]): number {
  return values.reduce<number>(
    (most, value) => (typeof value === "number" ? Math.max(most, Math.abs(value)) : most),
    0,
  );
}

/** The characters that a column needs for a sheet's sums and its constants, or Excel shows ####. */
export function widthFor({ terms, largest = 0 }: Notation, constants: unknown[]): number {
  // Inputs change, and the workings hold sums before costs.
  const size = Math.min(largestOf([10 * largest, largestOf(constants)]), 10 ** MOST_DIGITS - 1);
  const { before, after } = terms.currency;
  return `-${before}${Math.round(size).toLocaleString("en-US")}${after} `.length;
}

/** Orders and servers, unless there is under one of them. */
export function hasWholeActions({ terms, decimals }: Notation): boolean {
  return terms.actionKind === "whole" && (decimals.action ?? 0) < 4;
}

/** For a reader: whole orders and servers. */
export function numberFormat(quantity: Quantity, notation: Notation): string | undefined {
  const isWhole = quantity === "action" && hasWholeActions(notation);
  return isWhole ? withDecimals(0) : exactFormat(quantity, notation);
}

/** For a percentage whose value is known: the pane's digits. An effect is given in the model's unit. */
export function fittedFormat(quantity: Quantity, known: unknown, terms: Terms): string | undefined {
  if (typeof known !== "number" || !showsAsPercent(quantity, terms.scale)) return undefined;
  return percentFormat(quantity === "effect" ? shownEffect(terms.scale, known) : known);
}

/** For the workings. An effect that is a log shows as a plain number, and never as a percentage. */
export function exactFormat(quantity: Quantity, { terms, decimals }: Notation): string | undefined {
  const places = decimals[quantity];
  const asPercent = `${withDecimals(clamp((places ?? 3) - 2, 1, 6))}%`;
  switch (quantity) {
    case "chance":
      return CHANCE_FORMAT;
    case "share":
      return "0.0%";
    case "percent":
      return asPercent;
    case "effect":
      return terms.scale === "relative" ? asPercent : withDecimals(places);
    case "spread":
      return isPercentScale(terms.scale) ? asPercent : withDecimals(places);
    case "money":
    case "amount":
      return inCurrency(withDecimals(places), terms);
    case "action":
      if (terms.actionKind === "percent") return "0.0#%";
      return terms.actionKind === "price"
        ? inCurrency(withDecimals(Math.max(places ?? 2, 2)), terms)
        : withDecimals(places);
    default:
      return withDecimals(places);
  }
}

function withDecimals(count: number | undefined): string | undefined {
  if (count === undefined) return undefined;
  return count <= 0 ? "#,##0" : `#,##0.${"0".repeat(count)}`;
}

function inCurrency(format: string | undefined, { currency }: Terms): string | undefined {
  return format && moneyFormat(format, currency);
}

/** What the user typed is never shown rounded, unless nobody would type so many digits. */
export function inputFormat(
  { quantity }: Pick<InputSpec, "quantity">,
  values: number[],
  terms: Terms,
): string | undefined {
  const calculated = values.some((value) => String(Number(value.toPrecision(12))).length > 12);
  if (quantity === "percent")
    return calculated ? roundedFormat(quantity, values, terms) : "0.0###%";
  const whole = values.every(Number.isInteger) && values.some((value) => Math.abs(value) >= 1000);
  const grouped = whole ? withDecimals(decimalsToShow(values, 0)) : undefined;
  if (quantity === "amount" && terms.currency.before + terms.currency.after)
    return inCurrency(whole ? grouped : "#,##0.00###", terms);
  return calculated ? withDecimals(decimalsToShow(values, 5)) : grouped;
}

/** Three digits, or all that a whole number has. */
export function roundedFormat(
  quantity: Quantity,
  values: number[],
  terms: Terms,
): string | undefined {
  const places = decimalsToShow(values, DIGITS);
  if (quantity === "percent") return `${withDecimals(clamp((places ?? 3) - 2, 1, 6))}%`;
  return quantity === "amount" ? inCurrency(withDecimals(places), terms) : withDecimals(places);
}

/** For a value of any size that was worked out: five digits, unless it has no more than that. */
export function parameterFormat(
  quantity: Quantity,
  value: number,
  terms: Terms,
): string | undefined {
  if (quantity === "amount" || quantity === "percent")
    return inputFormat({ quantity }, [value], terms);
  const isShort = Math.abs(Number(value.toPrecision(5)) - value) <= 1e-12 * Math.abs(value);
  return isShort ? inputFormat({}, [value], terms) : withDecimals(decimalsToShow([value], 5));
}
