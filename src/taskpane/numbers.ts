import { CellError } from "../cells/cell";
import { readTypedNumber } from "../cells/typed-number";
import type { Quantity } from "../formula/expression";
import type { WorkbookInfo } from "../workbook/workbook";

export type Separators = Pick<WorkbookInfo, "decimalSeparator" | "groupSeparator">;

/** Numbers as this user's Excel writes them. */
export interface Numbers {
  /** Rounded for reading. Whole digits are never rounded away. */
  show(value: number, quantity?: Quantity): string;
  /** For a box that can be edited, or an axis: without an exponent, to `digits` at most. */
  exact(value: number, digits?: number): string;
  read(text: string): ReturnType<typeof readTypedNumber>;
  /** A sample of the form, for a message. */
  pattern: string;
}

/** Beyond these, a row of zeros is harder to read than an exponent. */
const [TINY, HUGE] = [1e-7, 1e15];

export function numbersFor({ decimalSeparator, groupSeparator }: Separators): Numbers {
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

  return {
    show(value, quantity) {
      // A chance is 0 only because it is too small for a number to hold.
      if (quantity === "chance") return share(Math.max(value, Number.MIN_VALUE));
      return quantity === "share" ? share(value) : rounded(value, quantity === "money" ? 3 : 4);
    },
    exact,
    read: (text) => readTypedNumber(text, decimalSeparator === "," ? "," : "."),
    pattern: exact(1234.5),
  };
}

/** A result in running text, or nothing if it has no answer. */
export function inWords(
  numbers: Numbers,
  value: number | string | CellError | undefined,
  quantity?: Quantity,
): string | undefined {
  if (value instanceof CellError) return undefined;
  return typeof value === "number" ? numbers.show(value, quantity) : value;
}
