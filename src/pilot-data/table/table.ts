import { columnLetters } from "../../cells/area";
import { isBlank, type Cell, type Matrix } from "../../cells/cell";
import type { PlacedRange } from "../../cells/data-range";
import { note } from "../../core/diagnostic";
import { filledDown } from "../designs/derived";
import { findHeaderRow, isSubheader, isWords } from "../headers";
import { isTotalLabel, labelKey, mayLabelSummary } from "../labels";
import { columnOf, repeatedHeaders, type Column } from "./column";
import { compactFields } from "./compact";
import { isPivotHeader } from "./header-words";
import { outlineColumns } from "./outline";

/** A selection taken apart into titles, headers, the rows of data and what stands under them. */
export interface Table {
  columns: Column[];
  rows: number;
  /** All the rows above the data, and which of them holds the headers, or -1. */
  above: Matrix;
  headerRow: number;
  /** The text of the rows above the headers. */
  titles: string[];
  /** The text of the totals and notes under the data. */
  footers: string[];
  /** Empties the rows that repeat the headers, as where one export is pasted under another. */
  withoutHeaders(range: PlacedRange): PlacedRange;
}

export type { Column };

/** The header finds a column again after others are inserted; `width` is the table's at the time. */
export type ColumnPick = { index: number; width: number; header: string };

/** By the part that each column plays. */
export type Roles = Record<string, Column | undefined>;

const tables = new WeakMap<PlacedRange, Table>();

/** Worked out once for each reading: every keystroke in the pane asks again. */
export function tableOf(reading: PlacedRange): Table {
  if (!tables.has(reading)) tables.set(reading, takeApart(reading));
  return tables.get(reading)!;
}

/** How the saved state names the column of each role. A role without a column is left out. */
export function picksOf(table: Table, roles: Roles): Record<string, ColumnPick> {
  const width = table.columns.length;
  return Object.fromEntries(
    Object.entries(roles).flatMap(([role, column]) =>
      column ? [[role, { index: column.index, width, header: column.header }]] : [],
    ),
  );
}

export function rolesOf(table: Table, picks: Record<string, ColumnPick>): Roles {
  return Object.fromEntries(
    Object.keys(picks).map((role) => [role, findColumn(table, picks[role])]),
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

function takeApart({ area, values }: PlacedRange): Table {
  const headerRow = findHeaderRow(values);
  let first = headerRow + 1;
  // Without subtotals, a PivotTable's first item stands alone on its row.
  const isPivot = isPivotHeader(String(values[headerRow]?.[0]));
  while (
    first < values.length &&
    ((!isPivot && isCaption(values[first])) || isSubheader(values, first))
  )
    first++;
  const endBefore = (isFooter: (cells: Cell[]) => boolean): number => {
    let row = values.length;
    while (row > first && (isCaption(values[row - 1]) || isFooter(values[row - 1]))) row--;
    return row;
  };
  let end = endBefore((cells) => isSummary(cells, values));
  // Statistics with no data above them are the data.
  if (end - first < 2 || values[first].some(namesMean))
    end = endBefore((cells) => cells.some(isTotalLabel));

  const body = values.slice(first, end);
  const headers = values[0].map((_, index) =>
    headerRow < 0 ? "" : textOf([values[headerRow][index]]),
  );
  const outline = outlineColumns(body, headers);
  const written = headers.map((header, index): PlacedRange => {
    return {
      header,
      values: body.map((row) => [row[index]]),
      area: {
        sheet: area.sheet,
        row: area.row + first,
        column: area.column + index,
        rows: body.length,
        columns: 1,
      },
    };
  });
  const withoutHeaders = repeatedHeaders(values[headerRow] ?? [], body, written);
  const fields = compactFields(written[0], headers[0], body).map((field) => ({
    ...written[0],
    ...field,
  }));
  const columns = headers.map((header, index): Column => {
    const letter = columnLetters(area.column + index);
    const isShared = headers.indexOf(header) !== headers.lastIndexOf(header);
    // With the column's letter, where the header alone does not tell it from the others.
    const name = !header ? `Column ${letter}` : isShared ? `${header} (column ${letter})` : header;
    const range = withoutHeaders(written[index]);
    if (index === 0 && fields.length > 0) {
      const message = `“${name}” holds ${fields.length} fields, as a PivotTable does. Its subtotals are left out.`;
      return { ...columnOf(fields[0], index, header, name), note: note("compact-fields", message) };
    }
    if (!outline.has(index)) return columnOf(range, index, header, name);
    const filled = note("filled-down", `Each blank under “${name}” takes the label above it.`);
    return { ...columnOf({ ...range, ...filledDown(range) }, index, header, name), note: filled };
  });
  fields.slice(1).forEach((field, level) => {
    const header = `${columns[0].name} (${level === 0 ? "outer" : "outermost"})`;
    columns.push(columnOf(field, columns.length, header, header));
  });
  const above = values.slice(0, first);
  return {
    columns,
    rows: body.length,
    above,
    withoutHeaders,
    headerRow,
    titles: above
      .filter((_, row) => row !== headerRow)
      .map(textOf)
      .filter(Boolean),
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

/** As the first row of Excel's Descriptive Statistics does. */
function namesMean(cell: Cell): boolean {
  return labelKey(cell) === "mean";
}

/** An empty row, or in a table of several columns a lone text such as a title or a source. */
function isCaption(cells: Cell[]): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  return filled.length === 0 || (cells.length > 1 && filled.length === 1 && isWords(filled[0]));
}

function textOf(cells: Cell[]): string {
  return cells
    .filter((cell) => !isBlank(cell) && typeof cell !== "object")
    .map((cell) => String(cell).trim())
    .join(" ");
}
