import { clamp } from "../../numerics/axis";
import type { Analysis } from "../../scenario/analysis/results";
import type { Quantity } from "../../formula/expression";

/** How many decimals each quantity is shown with. One that is absent keeps Excel's General. */
export type Decimals = Partial<Record<Quantity, number>>;

/** A column holds this many characters of a number; beyond it Excel would show ####. */
const WIDEST = 15;

/** Rounding must not turn a small risk into a certainty. */
const CHANCE_FORMAT = '[<0.001]"under 0.1%";[>0.999]"over 99.9%";0.0%';

/** A lift of 24 units and one of 0.024 in logs need different digits, so the numbers decide. */
export function decimalsFor(analysis: Analysis): Decimals {
  const { verdict, pilot, prior, comparison, currentAction } = analysis;
  const rules = "patro" in comparison ? Object.values(comparison) : [];
  const money = [
    verdict?.expectedGain,
    pilot?.value,
    pilot?.cost,
    ...rules.flatMap(({ regret, expectedGain }) => [regret, expectedGain]),
  ];
  return {
    money: decimalsToShow(money, 4),
    effect: decimalsToShow([verdict?.posteriorSd ?? prior.sd], 3),
    action: decimalsToShow([currentAction, verdict?.action], 4),
    count: 0,
  };
}

/** Enough for `digits` digits of the largest number, or `undefined` if that would not fit. */
function decimalsToShow(values: unknown[], digits: number): number | undefined {
  const largest = values.reduce<number>(
    (most, value) => (typeof value === "number" ? Math.max(most, Math.abs(value)) : most),
    0,
  );
  if (largest === 0) return 2;
  const wholeDigits = Math.floor(Math.log10(largest)) + 1;
  const decimals = clamp(digits - wholeDigits, 0, WIDEST - 3);
  return Math.max(wholeDigits, 1) * (4 / 3) + decimals > WIDEST ? undefined : decimals;
}

export function numberFormat(quantity: Quantity, decimals: Decimals): string | undefined {
  if (quantity === "chance") return CHANCE_FORMAT;
  return quantity === "share" ? "0.0%" : withDecimals(decimals[quantity]);
}

function withDecimals(count: number | undefined): string | undefined {
  if (count === undefined) return undefined;
  return count === 0 ? "#,##0" : `#,##0.${"0".repeat(count)}`;
}

/** What the user typed is never shown rounded: only large whole numbers get a format. */
export function typedFormat(values: number[]): string | undefined {
  const large = values.some((value) => Math.abs(value) >= 10_000);
  return large && values.every(Number.isInteger)
    ? withDecimals(decimalsToShow(values, 0))
    : undefined;
}

/** For a parameter of any size: five digits, unless it has no more than that anyway. */
export function parameterFormat(value: number): string | undefined {
  const isShort = Math.abs(Number(value.toPrecision(5)) - value) <= 1e-12 * Math.abs(value);
  return isShort ? typedFormat([value]) : withDecimals(decimalsToShow([value], 5));
}
