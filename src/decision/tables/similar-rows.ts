import { isBlank, type Cell, type Matrix } from "../../cells/cell";
import { SHEET_ROWS, type Area } from "../../cells/area";
import type { Workbook } from "../../workbook/workbook";
import { isNumeric, isYear } from "../../pilot-data/headers";
import { isSummary } from "../../pilot-data/table/table";

/** Enough to see past a few blank rows, a subheading and repeated headers. */
export const REACH = 6;

/** A row just beyond the blank rows around a block of cells that looks like the block's own rows. */
export async function similarRowNearby(
  workbook: Workbook,
  area: Area,
): Promise<number | undefined> {
  const rowsFrom = async (row: number, rows: number): Promise<Matrix> =>
    rows > 0 ? workbook.read({ ...area, row, rows }) : [];
  const end = area.row + area.rows;
  const own = await workbook.read(middleRows(area));

  const above = Math.max(0, area.row - REACH);
  for (const [from, to] of [
    [end, Math.min(SHEET_ROWS, end + REACH)],
    [above, area.row],
  ]) {
    const found = (await rowsFrom(from, to - from)).findIndex((cells) => isSimilar(cells, own));
    if (found >= 0) return from + found;
  }
  return undefined;
}

/** A few rows that are likely to be data, and neither headers nor totals. */
export function middleRows(area: Area): Area {
  const rows = Math.min(REACH, Math.ceil(area.rows / 2));
  return { ...area, row: area.row + Math.floor((area.rows - rows + 1) / 2), rows };
}

export function isSimilar(cells: Cell[], own: Matrix): boolean {
  const kindOf = (cell: Cell): string => (isBlank(cell) ? "" : isNumeric(cell) ? "number" : "text");
  return (
    cells.some((cell) => isNumeric(cell) && !isYear(cell)) &&
    cells.filter((cell) => !isBlank(cell)).length * 2 > cells.length &&
    !isSummary(cells, own) &&
    cells.every((cell, i) => isBlank(cell) || own.some((row) => kindOf(row[i]) === kindOf(cell)))
  );
}

/** Whether a column is like a table's own, which are periods unless they `areStores`. `own` has the same rows. */
export function isSimilarColumn(line: Cell[], own: Matrix, areStores: boolean): boolean {
  const top = line.findIndex((cell) => !isBlank(cell));
  const body = line.slice(top + 1);
  if (top < 0 || 2 * body.filter(isNumeric).length <= body.length) return false;
  // "Wk 9" is like "Wk 17", and "6 Jan" is like "13 Feb", but neither is like "Last 4 weeks".
  const shapeOf = (cell: Cell): string =>
    isBlank(cell)
      ? ""
      : String(cell)
          .trim()
          .replace(/\d+/g, "0")
          .replace(/\p{L}+/gu, "a");
  const shape = shapeOf(line[top]);
  const isAlike = own[top].slice(own[top].length >> 1).some((cell) => shapeOf(cell) === shape);
  if (isAlike && shape.includes("0")) return true;
  if (!isAlike && !areStores) return false;
  // Any word may name a store or a month, so the figures must be of the table's size too.
  const sizes = (cells: Cell[]): number[] => cells.filter((cell) => typeof cell === "number");
  const alike = body.filter((cell, row) => {
    const others = sizes(own[top + 1 + row].slice(1));
    if (typeof cell !== "number" || others.length === 0) return isNumeric(cell);
    return cell >= Math.min(...others) / 2 && cell <= 2 * Math.max(...others);
  });
  return 2 * alike.length > body.length;
}
