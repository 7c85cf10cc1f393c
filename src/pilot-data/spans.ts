import { mayBeDate } from "../cells/dates";

/** The fewest and the most days in each kind of period. */
export const SPANS: [string, number, number][] = [
  ["day", 1, 1],
  ["week", 7, 7],
  ["month", 28, 31],
  ["quarter", 89, 92],
  ["year", 364, 371],
];

/** Whole numbers that rise or fall as days, weeks or months do. */
export function isRegular(numbers: number[]): boolean {
  const steps = numbers.slice(1).map((value, index) => value - numbers[index]);
  const sign = Math.sign(steps[0]);
  const fits = ([, least, most]: (typeof SPANS)[number]): boolean =>
    steps.filter((step) => sign * step >= least && sign * step <= most).length >=
    0.8 * steps.length;
  return (
    numbers.every(Number.isInteger) && SPANS.slice(0, numbers.every(mayBeDate) ? 5 : 1).some(fits)
  );
}
