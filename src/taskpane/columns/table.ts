import { isBlank, type Cell, type Matrix } from "../../cells/cell";
import { isMissing } from "../../cells/missing";
import { isTotalLabel, mayLabelSummary } from "../../pilot-data/labels";
import { columnLetters } from "../../cells/area";
import type { PlacedRange } from "../../cells/data-range";
import type { Reading } from "../state/readings";
import type { ColumnPick } from "../state/state";
import { isNumeric, isYear } from "./cell-kinds";
import { profile, type Profile } from "./profile";

/** A selection taken apart into titles, headers, the rows of data and what stands under them. */
export interface Table {
  columns: Column[];
  rows: number;
  /** The text of the rows above the headers. */
  titles: string[];
  /** The text of the totals and notes under the data. */
  footers: string[];
}

export interface Column extends Profile {
  index: number;
  /** Empty if there is none. */
  header: string;
  /** The header, with the column's letter where that alone does not tell it from the others. */
  name: string;
  /** The rows among the data that this column labels as a total, an average or the like. */
  summaryRows: number[];
  range: PlacedRange;
}

/** Headers are looked for in this many rows, and so are the columns' kinds. */
const OPENING_ROWS = 40;

const tables = new WeakMap<Reading, Table>();

/** Worked out once for each reading: every keystroke in the pane asks again. */
export function tableOf(reading: Reading): Table {
  if (!tables.has(reading)) tables.set(reading, takeApart(reading));
  return tables.get(reading)!;
}

/** How the saved state names the column of each role. A role without a column is left out. */
export function picksOf(
  table: Table,
  roles: Record<string, Column | undefined>,
): Record<string, ColumnPick> {
  const width = table.columns.length;
  return Object.fromEntries(
    Object.entries(roles).flatMap(([role, column]) =>
      column ? [[role, { index: column.index, width, header: column.header }]] : [],
    ),
  );
}

/** The column that was picked, or nothing if it is gone or can no longer be told from another. */
export function findColumn({ columns }: Table, pick: ColumnPick | undefined): Column | undefined {
  if (!pick) return undefined;
  const inPlace = columns[pick.index];
  if (columns.length === pick.width && inPlace?.header === pick.header) return inPlace;
  const namesakes = columns.filter(({ header }) => header !== "" && header === pick.header);
  return namesakes.length === 1 ? namesakes[0] : undefined;
}

function takeApart({ area, values }: Reading): Table {
  const numeric = numericColumns(values.slice(0, OPENING_ROWS));
  const headerRow = findHeaderRow(values.slice(0, OPENING_ROWS), numeric);
  let first = headerRow + 1;
  while (first < values.length && isCaption(values[first])) first++;
  let end = values.length;

  while (end > first && (isCaption(values[end - 1]) || isSummary(values[end - 1], values))) end--;

  const body = values.slice(first, end);
  const headers = values[0].map((_, index) =>
    headerRow < 0 ? "" : textOf([values[headerRow][index]]),
  );
  const columns = headers.map((header, index): Column => {
    const column = area.column + index;
    const cells = body.map((row) => row[index]);
    const letter = columnLetters(column);
    const isShared = headers.indexOf(header) !== headers.lastIndexOf(header);
    const under = values[end]?.[index];
    return {
      ...profile(cells),
      index,
      header,
      name: !header ? `Column ${letter}` : isShared ? `${header} (column ${letter})` : header,
      summaryRows: summaryRows(cells),
      range: {
        header,
        under: typeof under === "number" ? under : undefined,
        values: cells.map((cell) => [cell]),
        area: { sheet: area.sheet, row: area.row + first, column, rows: body.length, columns: 1 },
      },
    };
  });
  const above = values.slice(0, first).filter((_, row) => row !== headerRow);
  return {
    columns,
    rows: body.length,
    titles: above.map(textOf).filter(Boolean),
    footers: values.slice(end).map(textOf).filter(Boolean),
  };
}

/** A row of totals or statistics. A word that many of `rows` hold, as a size of "Average", is a value. */
export function isSummary(cells: Cell[], rows: Matrix): boolean {
  const isRare = (cell: Cell, index: number): boolean =>
    rows.filter((row) => row[index] === cell).length <= 2;
  return cells.some(
    (cell, index) => isTotalLabel(cell) || (mayLabelSummary(cell) && isRare(cell, index)),
  );
}

function summaryRows(cells: Cell[]): number[] {
  const words = new Set([...new Set(cells)].filter(mayLabelSummary));
  const rows = words.size > 0 ? [...cells.keys()].filter((row) => words.has(cells[row])) : [];
  return rows.length * 4 <= cells.length ? rows : [];
}

function numericColumns(opening: Matrix): number[] {
  return [...opening[0].keys()].filter((index) => {
    const given = opening.map((row) => row[index]).filter((cell) => !isMissing(cell));
    // The lower half is past any titles, and a lone number still counts under its header.
    const lower = given.slice(Math.floor(given.length / 2));
    return lower.filter(isNumeric).length * 2 > lower.length;
  });
}

/** The fullest row that has words where the rows below have numbers, or -1. */
function findHeaderRow(opening: Matrix, numeric: number[]): number {
  const fullest = Math.max(...opening.map(filledCount));
  let best = -1;
  for (const [row, cells] of opening.entries()) {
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

/** An empty row, or in a table of several columns a lone text such as a title or a source. */
function isCaption(cells: Cell[]): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  if (filled.length === 0) return true;
  const [only] = filled;
  const words = typeof only === "string" && !isNumeric(only) && !isMissing(only);
  return cells.length > 1 && filled.length === 1 && words;
}

function filledCount(cells: Cell[]): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}

function textOf(cells: Cell[]): string {
  return cells
    .filter((cell) => !isBlank(cell) && typeof cell !== "object")
    .map((cell) => String(cell).trim())
    .join(" ");
}
