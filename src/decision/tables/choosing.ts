import { addressOf, type Area } from "../../cells/area";
import type { Matrix } from "../../cells/cell";
import { refusal } from "../../workbook/refusals";
import type { Progress, Workbook } from "../../workbook/workbook";
import { tableOf, type Table } from "../../pilot-data/table/table";
import { edgesOf } from "./growth";
import { withHiddenRows } from "./hidden-rows";
import { readArea } from "./readings";
import { similarRowNearby } from "./similar-rows";
import type { TableChoice } from "../record/record";
import type { CellWatcher } from "./watcher";

export interface Access {
  workbook: Workbook;
  watcher: CellWatcher;
}

export async function selectedCell(workbook: Workbook): Promise<Area> {
  const area = await workbook.selection();
  if (isOneCell(area)) return area;
  throw new Error(`${addressOf(area)} is more than one cell. Select the one cell that you mean.`);
}

/** The selected range. One cell stands for the whole table around it. */
export async function selectedRange(workbook: Workbook): Promise<Area> {
  const selection = await workbook.selection();
  if (!isOneCell(selection)) return selection;
  const area = await workbook.surroundings(selection);
  if (isOneCell(area)) {
    throw refusal("emptySelection", "One cell anywhere inside the table is enough.");
  }
  const row = await similarRowNearby(workbook, area);
  if (row === undefined) return area;
  // Whether those rows belong to it, only the user knows.
  throw new Error(
    `A blank row ends the table at ${addressOf(area)}, but row ${row + 1} looks like more of it. ` +
      "Select all the rows that you mean, with their headers.",
  );
}

/** A list, which may be a single cell. It is read once, and not followed. */
export async function selectedCells(workbook: Workbook): Promise<Matrix> {
  const selection = await workbook.selection();
  return workbook.read(isOneCell(selection) ? await workbook.surroundings(selection) : selection);
}

/** Reads a table and keeps track of it from now on. The caller says which columns to use. */
export async function takeTable(
  { workbook, watcher }: Access,
  area: Area,
  progress?: Progress,
): Promise<{ table: Table; choice: Omit<TableChoice, "columns"> }> {
  const cells = await readArea(workbook, area, progress);
  const reading = withHiddenRows(cells, await workbook.hiddenRows(area), undefined);
  const table = tableOf(reading);
  if (table.rows === 0) throw new Error(`${addressOf(area)} has no rows under its headers.`);
  if (table.columns.length < 2) {
    throw new Error(`${addressOf(area)} is one column. Select the whole table, with its headers.`);
  }
  const edges = await edgesOf(workbook, area);
  const anchor = await workbook.anchor(area);
  watcher.remember(anchor, reading);
  return { table, choice: { anchor, ...edges, size: { rows: area.rows, columns: area.columns } } };
}

function isOneCell({ rows, columns }: Area): boolean {
  return rows === 1 && columns === 1;
}
