import { CellError } from "../cells/cell";
import type { Currency } from "../cells/currency";
import { readTypedNumber } from "../cells/typed-number";
import type { Label } from "../core/models/model";
import type { Quantity } from "../formula/expression";
import { chanceInWords, DIGITS, toDigits } from "../scenario/rounding";
import { isPercentScale, shownEffect } from "../scenario/percent";
import { isShownWhole, PLAIN_TERMS, type Terms } from "../scenario/terms";
import type { WorkbookInfo } from "../workbook/workbook";

export type Separators = Pick<WorkbookInfo, "decimalSeparator" | "groupSeparator">;

/** Numbers as this user's Excel writes them, in the terms of the decision at hand. */
export interface Numbers {
  terms: Terms;
  separators: Separators;
  /** Rounded for reading. An effect is given in the model's unit, and never shown as a log. */
  show(value: number, quantity?: Quantity): string;
  /** For a box that can be edited, or an axis: without an exponent, to `digits` at most. */
  exact(value: number, digits?: number): string;
  read(text: string): ReturnType<typeof readTypedNumber>;
  /** A sample of the form, for a message. */
  pattern: string;
}

/** Beyond these, a row of zeros is harder to read than an exponent. */
const [TINY, HUGE] = [1e-7, 1e15];

export function numbersFor(
  { decimalSeparator, groupSeparator }: Separators,
  terms = PLAIN_TERMS,
): Numbers {
  const { scale, currency, actionKind } = terms;
  const write = (value: number, options: Intl.NumberFormatOptions): string =>
    // Adding zero turns -0 into 0.
    (value + 0)
      .toLocaleString("en-US", options)
      .replace(/[.,]/g, (mark) => (mark === "." ? decimalSeparator : groupSeparator))
      .replace(/^-/, "−");
  const exact = (value: number, digits = 15): string =>
    write(value, { maximumSignificantDigits: digits });

  function rounded(value: number, digits: number): string {
    const size = Math.abs(value);
    if (size !== 0 && (size < TINY || size >= HUGE)) {
      return write(value, { notation: "scientific", maximumSignificantDigits: digits });
    }
    const whole = size >= 10 ** (digits - 1);
    return whole ? write(value, { maximumFractionDigits: 0 }) : exact(value, digits);
  }

  function share(value: number): string {
    // Nothing here is certain, so rounding must not make it look so.
    if (value > 0.995 && value <= 1) return "over 99%";
    if (value > 0 && value < 0.001) return `under ${exact(0.1)}%`;
    return `${rounded(100 * value, 2)}%`;
  }

  const percent = (value: number): string => `${rounded(100 * value, DIGITS)}%`;
  const inCurrency = (text: string): string => withCurrency(text, currency);

  function amount(value: number): string {
    const hasCents = Math.abs(value) >= 1 && Math.abs(value) < 1000 && !Number.isInteger(value);
    const cents = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
    return inCurrency(hasCents ? write(value, cents) : rounded(value, 4));
  }

  function show(value: number, quantity?: Quantity): string {
    switch (quantity) {
      case "chance":
        return chanceInWords(value);
      case "share":
        return share(value);
      case "percent":
        return percent(value);
      case "effect":
        return show(shownEffect(scale, value), "spread");
      case "spread":
        return isPercentScale(scale) ? percent(value) : rounded(value, 4);
      case "money":
        return inCurrency(rounded(toDigits(value), DIGITS));
      case "amount":
        return amount(value);
      case "action":
        if (actionKind === "price") return amount(value);
        if (actionKind === "percent") return percent(value);
        if (actionKind === "average") return rounded(value, 3);
        return rounded(isShownWhole(terms, value) ? Math.round(value) : value, 4);
      default:
        return rounded(value, 4);
    }
  }

  return {
    terms,
    separators: { decimalSeparator, groupSeparator },
    show,
    exact,
    read: (text) => readTypedNumber(text, decimalSeparator === "," ? "," : "."),
    pattern: exact(1234.5),
  };
}

export function withCurrency(amount: string, { before, after }: Currency): string {
  return amount.replace(/^−?/, (sign) => sign + before) + after;
}

/** A result in running text, or nothing if it has no answer. */
export function inWords(
  numbers: Numbers,
  value: Label | CellError | undefined,
  quantity?: Quantity,
): string | undefined {
  if (value instanceof CellError) return undefined;
  if (typeof value === "boolean") return String(value).toUpperCase();
  return typeof value === "number" ? numbers.show(value, quantity) : value;
}
