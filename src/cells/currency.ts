import { TypedNumbers } from "./typed-number";

/** What stands on each side of an amount, with its spacing. One of the two is empty. */
export interface Currency {
  before: string;
  after: string;
}

export const NO_CURRENCY: Currency = { before: "", after: "" };

export function currencyOf(symbol: string, follows: boolean): Currency {
  if (follows) return { before: "", after: ` ${symbol}` };
  return { before: /[\p{L}.]$/u.test(symbol) ? `${symbol} ` : symbol, after: "" };
}

export function symbolOf({ before, after }: Currency): string {
  return (before + after).trim();
}

/** The currency of an amount as it is typed or shown, such as "1.234,50 €". */
export function currencyIn(text: string): Currency | undefined {
  const numbers = new TypedNumbers();
  numbers.read(text);
  const [symbol] = numbers.units;
  if (!symbol || symbol === "%") return undefined;
  return currencyOf(symbol, text.indexOf(symbol) > text.search(/\d/));
}

/** A number format with the currency in quotes, because Excel would swap a bare $ for that of the reader's system. */
export function moneyFormat(format: string, currency: Currency): string {
  const [before, after] = [currency.before, currency.after].map((text) => text && `"${text}"`);
  return before + format + after;
}
