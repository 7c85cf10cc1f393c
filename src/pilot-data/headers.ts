import { isBlank, type Cell, type Matrix } from "../cells/cell";
import { isMissing } from "../cells/missing";
import { readTypedNumber } from "../cells/typed-number";
import { isTypedPeriod } from "../cells/typed-period";
import { isRegular } from "./spans";

/** Headers are looked for in this many rows, and so are the columns' kinds. */
const OPENING_ROWS = 40;

/** A number, stored as one or as text. Whether `1,234` is a thousand or one does not matter here. */
export function isNumeric(cell: Cell): boolean {
  if (typeof cell === "string") return readTypedNumber(cell) !== "not a number";
  return typeof cell === "number";
}

export function isYear(cell: Cell): boolean {
  const value = /^\s*\d{4}\s*$/.test(String(cell)) ? Number(cell) : NaN;
  return value >= 1950 && value <= 2100;
}

/** Text that is neither a number nor the mark of a missing one. Above the data, it is a header. */
export function isWords(cell: Cell): boolean {
  return typeof cell === "string" && !isNumeric(cell) && !isMissing(cell);
}

/** Of one column: how many cells a title and a header take above its first value. */
export function headerLength(cells: Cell[]): number {
  const first = cells.findIndex((cell) => !isWords(cell) && !isMissing(cell));
  return (first < 0 ? cells : cells.slice(0, first)).map(isWords).lastIndexOf(true) + 1;
}

function numericColumns(opening: Matrix): number[] {
  return [...opening[0].keys()].filter((index) => {
    const given = opening.map((row) => row[index]).filter((cell) => !isMissing(cell));
    // The lower half is past any titles, and a lone number still counts under its header.
    const lower = given.slice(Math.floor(given.length / 2));
    return lower.filter(isNumeric).length * 2 > lower.length;
  });
}

/** Of a table: the fullest row that has words where the rows below have numbers, or -1. */
export function findHeaderRow(values: Matrix): number {
  const opening = values.slice(0, OPENING_ROWS);
  const numeric = numericColumns(opening);
  const fullest = Math.max(...opening.map(filledCount));
  let best = -1;
  for (const [row, cells] of opening.entries()) {
    if (isNumberedHeading(opening, row, numeric)) return row;
    if (isHeading(opening, row, numeric)) {
      const bestCount = best < 0 ? 0 : filledCount(opening[best]);
      // Of two equally full rows the second holds units, unless both are lone titles.
      if (filledCount(cells) > bestCount || bestCount === 1) best = row;
    } else if (cells.some(isNumeric)) {
      const title = filledCount(cells) < fullest || opening[row + 1]?.every(isBlank);
      if (!title || (best >= 0 && filledCount(opening[best]) > 1)) break;
    }
  }
  // A lone caption over a wider table is its title.
  return best >= 0 && filledCount(opening[best]) === 1 && fullest > 1 ? -1 : best;
}

/** A second row of words over several columns of numbers, such as their units or their groups. */
export function isSubheader(values: Matrix, row: number): boolean {
  if (row >= OPENING_ROWS || values[row].some(isNumeric)) return false;
  return (
    numericColumns(values.slice(0, OPENING_ROWS)).filter((index) => isWords(values[row][index]))
      .length > 1
  );
}

/** Dates, week numbers or store numbers as headers, after a word that heads the rows' own names. */
function isNumberedHeading(opening: Matrix, row: number, numeric: number[]): boolean {
  const [cells, next] = [opening[row], opening[row + 1]];
  const numbersIn = (line: Cell[]): number[] =>
    numeric.map((index) => line[index]).filter((cell) => typeof cell === "number");
  const numbers = numbersIn(cells);
  // Over the dates there may be a row of week numbers, and over those a row of years.
  const isTitle = (above: number[]): boolean =>
    above.length < 2 || above.every(isYear) || (above.length > 3 && isRegular(above));
  const isFirst = opening.slice(0, row).map(numbersIn).every(isTitle);
  if (!next || !isFirst || numbers.length < 2 || numbers.length < numeric.length - 4) return false;
  if (
    isNumeric(cells[0]) ||
    !numbers.every(Number.isInteger) ||
    new Set(numbers).size < numbers.length
  )
    return false;
  if (
    numbers.length > 2 &&
    isRegular(numbers) &&
    (numbers.length > 3 || numbers[0] < 2 || numbers[0] > 1900) &&
    !isRegular(numbersIn(next))
  )
    return true;
  const isValue = (cell: Cell): boolean =>
    isNumeric(cell) || (typeof cell === "string" && isTypedPeriod(cell));
  return (
    isWords(cells[0]) &&
    !isValue(cells[0]) &&
    isValue(next[0]) &&
    !opening.slice(0, row).some((above) => isWords(above[0]) && filledCount(above) > 1)
  );
}

function isHeading(opening: Matrix, row: number, numeric: number[]): boolean {
  const cells = opening[row];
  if (numeric.length === 0) return filledCount(cells) > 0;
  const headsColumn = (index: number): boolean => {
    if (!isNumeric(cells[index])) return true;
    const below = opening.slice(row + 1).map((other) => other[index]);
    // A year heads a column only if what is under it is far from being years, or sales of 2,000.
    return isYear(cells[index]) && !below.some((cell) => isNumeric(cell) && isNear(cell, 2000));
  };
  const repeatsBelow = (cell: Cell, index: number): boolean =>
    !isBlank(cell) && opening.slice(row + 1).some((other) => other[index] === cell);
  const hasYear = numeric.some((index) => isYear(cells[index]));
  return (
    numeric.some((index) => !isMissing(cells[index])) &&
    numeric.every(headsColumn) &&
    !(hasYear && cells.some(repeatsBelow))
  );
}

function isNear(cell: Cell, level: number): boolean {
  return Math.abs(Number(cell) - level) < level / 20;
}

function filledCount(cells: Cell[]): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}
