import { shortDate } from "../../cells/dates";
import { shownEffect, showsAsPercent } from "../../scenario/percent";
import { withCurrency, type Numbers } from "../../decision/numbers";
import type { Axis } from "./chart";

const THOUSANDS: [size: number, suffix: string][] = [
  [1e9, "bn"],
  [1e6, "m"],
  [1e3, "k"],
];

/** An effect is drawn as it is shown, so that the ticks fall on round percentages. */
export function placing({ quantity }: Axis, { terms }: Numbers): (value: number) => number {
  return (value) => (quantity === "effect" ? shownEffect(terms.scale, value) : value);
}

export function tickFormat(
  { quantity, names, dates }: Axis,
  numbers: Numbers,
): (value: number) => string {
  const { scale, currency } = numbers.terms;
  const isPercent = quantity === "share" || showsAsPercent(quantity, scale);
  return (value) => {
    if (names) return names[value];
    if (dates) return shortDate(value);
    if (isPercent) return `${numbers.show(100 * value)}%`;
    const [size, suffix] = THOUSANDS.find(([least]) => Math.abs(value) >= least) ?? [1, ""];
    const text = numbers.show(value / size) + suffix;
    return quantity === "money" || quantity === "amount" ? withCurrency(text, currency) : text;
  };
}
