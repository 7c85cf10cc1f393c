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
