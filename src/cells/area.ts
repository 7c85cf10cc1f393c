/** A bounded rectangle of cells. `row` and `column` count from 0. */
export interface Area {
  sheet: string;
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** Whether a cell lies inside a rectangle of the same sheet. */
export function holds(area: Omit<Area, "sheet">, cell: Pick<Area, "row" | "column">): boolean {
  const [down, across] = [cell.row - area.row, cell.column - area.column];
  return down >= 0 && down < area.rows && across >= 0 && across < area.columns;
}

/** 0 is A, 26 is AA. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** A is 0, AA is 26. */
export function columnIndex(letters: string): number {
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** `B2` or `B2:C9`; with `fixed`, `$B$2:$C$9`. */
export function localAddress(area: Omit<Area, "sheet">, fixed = false): string {
  const mark = fixed ? "$" : "";
  const corner = (row: number, column: number): string =>
    `${mark}${columnLetters(column)}${mark}${row + 1}`;
  const first = corner(area.row, area.column);
  if (area.rows === 1 && area.columns === 1) return first;
  return `${first}:${corner(area.row + area.rows - 1, area.column + area.columns - 1)}`;
}

/** A cell's address for a person to read: `Q1 plan!B2`. */
export function addressOf(area: Area): string {
  return `${area.sheet}!${localAddress(area)}`;
}

/** The area as a formula on another sheet refers to it: `'Q1 plan'!$B$2`. */
export function reference(area: Area): string {
  return prefixOf(area.sheet) + localAddress(area, true);
}

/** What stands before an address on that sheet: `'Q1 plan'!`. */
export function prefixOf(sheet: string): string {
  return `'${sheet.replaceAll("'", "''")}'!`;
}
