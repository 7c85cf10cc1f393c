import { refusal } from "../../cells/errors";
import { type Diagnostic, note, warning } from "../../core/diagnostic";
import { isYear } from "../headers";
import { isBinary, type NumberLine } from "./number-line";

/** What in a line of outcomes is probably not an outcome. `rows` are those in use, in order. */

/** Counts add up to a whole number below this by chance. */
const SMALL_TOTAL = 30;

/** The last value, where it is the total of the values above it. */
export function refuseTotal(numbers: NumberLine, rows: ArrayLike<number>): void {
  const last = lastAndAbove(numbers, rows);
  if (!last || Math.abs(last.value - last.sum) > 1e-9 * Math.abs(last.value)) return;
  if (Number.isInteger(last.value) && Math.abs(last.value) < SMALL_TOTAL) return;
  throw refusal(
    `The last value, ${last.value} in ${numbers.line.place(last.row)}, is the total of the values above it. ` +
      "Leave the total out of the range.",
  );
}

/** A small or rounded total, or an average, cannot be told from chance. So it is only noted. */
export function summaryNotes(numbers: NumberLine, rows: ArrayLike<number>): Diagnostic[] {
  const last = lastAndAbove(numbers, rows);
  if (!last) return [];
  const { value, sum, count, row } = last;
  const near = (other: number, share: number): boolean =>
    Math.abs(value - other) <= share * Math.abs(value);
  const isAverage =
    (!Number.isInteger(2 * value) && near(sum / count, 1e-9) && !last.repeated) ||
    isRoundedAverage(last, numbers, rows);
  if (!near(sum, 1e-3) && !isAverage) return [];
  const message =
    `The last value, in ${numbers.line.place(row)}, looks like the ${isAverage ? "average" : "total"} of the ` +
    "values above it. It was counted as an outcome.";
  return [warning("summary-row", message, { row })];
}

/** It has more decimals than any value above it, and is their mean to that many. */
function isRoundedAverage(
  { value, sum, count }: LastValue,
  { values }: NumberLine,
  rows: ArrayLike<number>,
): boolean {
  const decimalsOf = (each: number): number => String(each).split(".")[1]?.length ?? 0;
  const decimals = decimalsOf(value);
  if (Math.abs(value - sum / count) > 0.500001 * 10 ** -decimals) return false;
  for (let i = 0; i < count; i++) if (decimalsOf(values[rows[i]]) >= decimals) return false;
  return true;
}

interface LastValue {
  row: number;
  value: number;
  /** Of the values above it. */
  sum: number;
  count: number;
  repeated: boolean;
}

/** Zeros at the end are passed over: they may be blank cells below a total. */
function lastAndAbove({ values }: NumberLine, rows: ArrayLike<number>): LastValue | undefined {
  let count = rows.length - 1;
  while (count >= 0 && values[rows[count]] === 0) count--;
  const value = values[rows[count]];
  let [sum, nonZero, repeated] = [0, 0, false];
  for (let i = 0; i < count; i++) {
    const above = values[rows[i]];
    sum += above;
    if (above !== 0) nonZero++;
    if (above === value) repeated = true;
  }
  return nonZero >= 4 ? { row: rows[count], value, sum, count, repeated } : undefined;
}

export function yearNotes(
  { values, line, start }: NumberLine,
  rows: ArrayLike<number>,
): Diagnostic[] {
  const first = values[rows[0]];
  if (!isYear(first)) return [];
  let [below, above] = [false, false];
  for (let i = 1; i < rows.length; i++) {
    below ||= values[rows[i]] <= first;
    above ||= values[rows[i]] >= first;
  }
  const recentAndOnTop = start === 0 && first >= 2010 && first <= 2040;
  if (below && above && !recentAndOnTop) return [];
  const message = `The first value of ${line.name}, ${first}, looks like a year in a header. It was counted as an outcome.`;
  return [warning("year-in-header", message)];
}

/** Some Excel builds pass a blank cell as 0, and nothing tells the two apart. */
export function zeroNotes(numbers: NumberLine, rows: ArrayLike<number>): Diagnostic[] {
  const { line, values } = numbers;
  let [zeros, run, first] = [0, 0, -1];
  for (let i = 0; i < rows.length; i++) {
    run = values[rows[i]] === 0 && line.at(rows[i]) === 0 ? run + 1 : 0;
    if (run > 0 && zeros++ === 0) first = rows[i];
  }
  if (zeros === 0) return [];
  // Among 1s and 0s, only a run too long for chance is suspect.
  const chanceOfRun = ((zeros - run + 1) / (rows.length - run + 2)) ** run;
  if (chanceOfRun > 1e-3 && isBinary(numbers)) return [];
  const found =
    zeros === 1
      ? `has a 0 in ${line.position(first)}`
      : run === zeros
        ? `ends in ${zeros} zeros`
        : `has ${zeros} zeros, the first in ${line.position(first)}`;
  const message = `${line.name} ${found}. Excel may pass a blank cell as 0: if so, type NA there or shorten the range.`;
  return [note("zeros", message, { zeros })];
}
