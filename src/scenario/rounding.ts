import { excel } from "../formula/excel";
import type { Expression } from "../formula/expression";

// A figure is rounded alike in the pane, in a cell and in a sheet's sentence.

/** Of a percentage or a sum of money. Money is written out in full, and never as 331k. */
export const DIGITS = 3;

export function toDigits(value: number): number {
  return Number(value.toPrecision(DIGITS));
}

/** `toDigits` in a formula. Under `least`, a value gets no more decimals than that has. */
export function toDigitsOf(value: Expression, size: Expression, least: number): Expression {
  return excel`ROUND(${value},${DIGITS - 1}-INT(LOG10(MAX(${size},${least}))))`;
}

/** A share that is smaller is rounding error, or as good as none. */
const LEAST_SHARE = 1e-6;

export function percentInWordsOf(share: Expression): Expression {
  return excel`${toDigitsOf(excel`100*${share}`, excel`100*ABS(${share})`, 0.0001)}&"%"`;
}

/** A format cannot count digits, so it is fitted to the share that the cell holds when it is made. */
export function percentFormat(share: number): string | undefined {
  const size = Math.abs(toDigits(share));
  if (!(size >= LEAST_SHARE)) return undefined;
  const decimals = DIGITS - 3 - Math.floor(Math.log10(size));
  return `#,##0.0${"#".repeat(Math.max(0, decimals - 1))}%`;
}

// Rounding must not turn a small risk into a certainty, and no pilot supports a finer figure in the tails.
const [LEAST, MOST] = [0.01, 0.99];
const [UNDER, OVER] = ["under 1%", "over 99%"];

export function chanceInWords(chance: number): string {
  return chance < LEAST ? UNDER : chance > MOST ? OVER : `${Math.round(100 * chance)}%`;
}

export const CHANCE_FORMAT = `[<${LEAST}]"${UNDER}";[>${MOST}]"${OVER}";0%`;

export function chanceInWordsOf(chance: Expression): Expression {
  return excel`IF(${chance}>${MOST},${OVER},IF(${chance}<${LEAST},${UNDER},FIXED(100*${chance},0)&"%"))`;
}
