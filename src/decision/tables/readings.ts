import { CellError, isBlank, type Cell, type Matrix } from "../../cells/cell";
import { SHEET_ROWS, type Area } from "../../cells/area";
import type { Progress, Workbook } from "../../workbook/workbook";

/** Anchored cells as they are now. */
export interface Reading {
  area: Area;
  values: Matrix;
  /** Whether the row just under the area is empty. */
  endsInBlank: boolean;
  /** Its middle row, as the user sees it. */
  shown: string[];
}

/** By anchor. `null` where the cells were deleted. */
export type Readings = ReadonlyMap<string, Reading | null>;

/** A table is read with the row under it, into which it may have grown. */
export function cellsRead(area: Area): Area {
  const looksBelow = area.rows > 1 && area.row + area.rows < SHEET_ROWS;
  return looksBelow ? { ...area, rows: area.rows + 1 } : area;
}

export async function readArea(
  workbook: Workbook,
  area: Area,
  progress?: Progress,
): Promise<Reading> {
  const values = await workbook.read(area, progress);
  const looksBelow = cellsRead(area).rows > area.rows;
  const next = { ...area, row: area.row + area.rows, rows: 1 };
  const [below] = looksBelow ? await workbook.read(next) : [[]];
  const [shown] = await workbook.readShown({ ...area, row: area.row + (area.rows >> 1), rows: 1 });
  return { area, values, endsInBlank: below.every(isBlank), shown };
}

/**
 * Reads each anchor afresh. What has not changed keeps its identity, and so does the whole map, so
 * that an edit elsewhere in the workbook costs no new analysis.
 */
export async function readAnchors(
  workbook: Workbook,
  anchors: string[],
  previous: Readings,
  progress?: Progress,
): Promise<Readings> {
  const entries = await Promise.all(
    anchors.map(async (anchor): Promise<[string, Reading | null]> => {
      const area = await workbook.locate(anchor);
      if (!area) return [anchor, null];
      // A single cell would report itself done and make the bar jump.
      const reading = await readArea(workbook, area, area.rows > 1 ? progress : undefined);
      const before = previous.get(anchor);
      return [anchor, before && sameReading(before, reading) ? before : reading];
    }),
  );
  const unchanged = entries.every(([anchor, reading]) => previous.get(anchor) === reading);
  return unchanged && entries.length === previous.size ? previous : new Map(entries);
}

function sameReading(first: Reading, second: Reading): boolean {
  const sides = ["sheet", "row", "column", "rows", "columns"] as const;
  return (
    first.endsInBlank === second.endsInBlank &&
    first.shown.join() === second.shown.join() &&
    sides.every((side) => first.area[side] === second.area[side]) &&
    first.values.every((cells, row) =>
      cells.every((cell, column) => sameCell(cell, second.values[row][column])),
    )
  );
}

function sameCell(first: Cell, second: Cell): boolean {
  const bothErrors = first instanceof CellError && second instanceof CellError;
  return bothErrors ? first.code === second.code : first === second;
}
