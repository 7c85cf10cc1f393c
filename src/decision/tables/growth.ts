import { SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../cells/area";
import { isBlank, type Cell, type Matrix } from "../../cells/cell";
import { isNumeric, isWords } from "../../pilot-data/headers";
import { mayLabelSummary } from "../../pilot-data/labels";
import { isSummary } from "../../pilot-data/table/table";
import type { Content } from "../../sheets/plan";
import type { Workbook } from "../../workbook/workbook";
import type { TableChoice } from "../record/record";
import type { Reading } from "./reading";
import { isSimilar, isSimilarColumn, middleRows, REACH } from "./similar-rows";

// An anchor takes in what is inserted within it, but not what is added at its end. That is looked for
// at each reading, so nothing stored has to change as a table grows.

export type Edges = Pick<TableChoice, "endedInBlank" | "alone" | "wentOnRight">;

/** Enough to see past a column of totals. */
const REACH_RIGHT = 2;

export function rowsUnder(area: Area, rows = REACH): Area {
  const row = area.row + area.rows;
  return { ...area, row, rows: Math.min(rows, SHEET_ROWS - row) };
}

export function columnsBeside(area: Area, columns = REACH_RIGHT): Area {
  const column = area.column + area.columns;
  return { ...area, column, columns: Math.min(columns, SHEET_COLUMNS - column) };
}

export async function cellsIn(workbook: Workbook, area: Area): Promise<Matrix> {
  return area.rows > 0 && area.columns > 0 ? workbook.read(area) : [];
}

/** What lies around a table that the user has just selected. */
export async function edgesOf(workbook: Workbook, area: Area): Promise<Edges> {
  const rows = await newRows(workbook, area, rowsUnder(area), true);
  return {
    endedInBlank: rows.adjoining === 0,
    alone: rows.taken === 0 && rows.doubted === undefined,
    wentOnRight: (await newColumns(workbook, area, columnsBeside(area))).taken > 0,
  };
}

/** The table with what was added at its ends. */
export async function grown(
  workbook: Workbook,
  anchored: Area,
  choice: TableChoice,
): Promise<Pick<Reading, "area" | "doubted" | "doubtedColumn">> {
  const used = (await workbook.usedArea(anchored.sheet)) ?? anchored;
  const area = { ...anchored };
  let doubtedColumn: number | undefined;
  if (growsRight(choice) && !choice.wentOnRight) {
    const rest = columnsBeside(area, used.column + used.columns - area.column - area.columns);
    const columns = await newColumns(workbook, area, rest, "time" in choice.columns);
    area.columns += columns.taken;
    doubtedColumn = columns.doubted;
  }
  const left = used.row + used.rows - area.row - area.rows;
  if (!choice.endedInBlank || left <= 0) return { area, doubtedColumn };
  // Most readings find nothing, and need not read all that lies under the table.
  let rows = await newRows(workbook, area, rowsUnder(area), choice.alone);
  if (rows.taken > 0 && left > REACH)
    rows = await newRows(workbook, area, rowsUnder(area, left), choice.alone);
  return { area: { ...area, rows: area.rows + rows.taken }, doubted: rows.doubted, doubtedColumn };
}

/** Only a layout with a column for each period or each store has a use for more columns. */
export function growsRight({ columns }: TableChoice): boolean {
  return "last" in columns;
}

/** How many rows under a table to take, and how many of those adjoin it. */
async function newRows(
  workbook: Workbook,
  area: Area,
  under: Area,
  alone: boolean | undefined,
): Promise<{ taken: number; adjoining: number; doubted?: number }> {
  const rows = await cellsIn(workbook, under);
  let [taken, adjoining] = [0, 0];
  if (rows.flat().every(isBlank)) return { taken, adjoining };
  const own = await workbook.read(middleRows(area));
  const headers = await workbook.read({ ...area, rows: Math.min(area.rows, REACH) });
  const isWorkedOut = newFormulasAmong(await workbook.readContents(middleRows(area)));
  const contents = await workbook.readContents(under);
  const hasAllParts = (cells: Cell[]): boolean =>
    cells.every((cell, i) => !isBlank(cell) || own.some((row) => isBlank(row[i]))) &&
    cells.some(isNumeric);

  for (const [row, cells] of rows.entries()) {
    if (row >= taken + REACH) break;
    const filled = cells.filter((cell) => !isBlank(cell));
    const isHeader = headers.some(
      (header) => header.join() === cells.join() && header.every(isWords),
    );
    if (filled.length === 0 || (filled.length === 1 && isWords(filled[0]))) continue;
    if (isHeader || isSummary(cells, own)) continue;
    const adjoins = row === taken;
    // Past a gap the user may keep anything, so only what looks just like the table's rows counts.
    if (!adjoins && (alone === false || !hasAllParts(cells))) {
      if (alone === false || filled.every(isWords)) break;
      continue;
    }
    if (isWorkedOut(contents[row]) || (!adjoins && !(alone && isSimilar(cells, own))))
      return { taken, adjoining, doubted: hasAllParts(cells) ? under.row + row : undefined };
    taken = row + 1;
    if (row === adjoining) adjoining++;
  }
  return { taken, adjoining };
}

/** How many of the columns beside a table are more of it, and which of the rest may be. */
async function newColumns(
  workbook: Workbook,
  area: Area,
  beside: Area,
  areStores = false,
): Promise<{ taken: number; doubted?: number }> {
  const rows = Math.min(area.rows, 2 * REACH);
  const cells = await cellsIn(workbook, { ...beside, rows });
  let taken = 0;
  if (cells.flat().every(isBlank)) return { taken };
  const contents = await workbook.readContents({ ...beside, rows });
  const own = await workbook.readContents({ ...area, rows });
  const values = await workbook.read({ ...area, rows });
  // A header may be a formula, as the date before it plus 7, and a total may stand in a last column.
  const hasFormulas = (table: Content[][], column: number): boolean =>
    2 * table.filter((row) => isFormula(row[column])).length > rows;
  const ownAreFormulas = hasFormulas(own, area.columns >> 1);
  let adjoins = true;
  for (let column = 0, blanks = 0; column < beside.columns && blanks < REACH; column++) {
    const line = cells.map((row) => row[column]);
    if (line.some(mayLabelSummary)) continue;
    if (line.every(isBlank)) blanks++;
    adjoins &&= blanks === 0 && (ownAreFormulas || !hasFormulas(contents, column));
    if (adjoins) taken = column + 1;
    else if (isSimilarColumn(line, values, areStores))
      return { taken, doubted: beside.column + column };
  }
  return { taken };
}

/** A row with a formula where the table has none is the user's own working. */
function newFormulasAmong(own: Content[][]): (row: Content[]) => boolean {
  return (row) =>
    row.some((content, i) => isFormula(content) && !own.some((each) => isFormula(each[i])));
}

function isFormula(content: Content): boolean {
  return typeof content === "object" && content !== null;
}
