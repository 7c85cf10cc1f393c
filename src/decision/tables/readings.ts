import { sameJson } from "../../cells/same-json";
import { CellError, type Cell } from "../../cells/cell";
import type { Area } from "../../cells/area";
import type { Progress, Workbook } from "../../workbook/workbook";
import type { TableChoice } from "../record/record";
import { cellsIn, columnsBeside, grown, growsRight, rowsUnder } from "./growth";
import { withHiddenRows } from "./hidden-rows";
import { fingerprintOf } from "./model-sources";
import type { Reading, Readings } from "./reading";

export type { Reading, Readings };

/** The cells that a decision rests on. Each of the tables is at one of the anchors. */
export interface Followed {
  anchors: string[];
  tables: TableChoice[];
  /** Those of the anchors that need a fingerprint. */
  sources: string[];
}

export async function readArea(
  workbook: Workbook,
  area: Area,
  progress?: Progress,
): Promise<Reading> {
  const values = await workbook.read(area, progress);
  const [shown] = await workbook.readShown({ ...area, row: area.row + (area.rows >> 1), rows: 1 });
  return { area, values, shown };
}

/** With all that was added to it. */
async function readTable(
  workbook: Workbook,
  anchored: Area,
  choice: TableChoice,
  progress?: Progress,
): Promise<Reading> {
  const { area, ...doubts } = await grown(workbook, anchored, choice);
  const margins = marginsOf(area, choice).map(async (at) => ({
    area: at,
    values: await cellsIn(workbook, at),
  }));
  const [reading, ...around] = await Promise.all([readArea(workbook, area, progress), ...margins]);
  const hidden = await workbook.hiddenRows(area);
  return withHiddenRows({ ...reading, margins: around, ...doubts }, hidden, choice.hiddenRows);
}

/** Where an edit may add to a table. */
export function marginsOf(area: Area, choice: TableChoice): Area[] {
  const under = rowsUnder(area);
  return growsRight(choice)
    ? [under, columnsBeside({ ...area, rows: area.rows + under.rows })]
    : [under];
}

/**
 * Reads each anchor afresh. What has not changed keeps its identity, and so does the whole map, so
 * that an edit elsewhere in the workbook costs no new analysis.
 */
export async function readAnchors(
  workbook: Workbook,
  { anchors, tables, sources }: Followed,
  previous: Readings,
  progress?: Progress,
): Promise<Readings> {
  const entries = await Promise.all(
    anchors.map(async (anchor): Promise<[string, Reading | null]> => {
      const area = await workbook.locate(anchor);
      if (!area) return [anchor, null];
      // A single cell would report itself done and make the bar jump.
      const table = tables.find((choice) => choice.anchor === anchor);
      const reading = await (table
        ? readTable(workbook, area, table, progress)
        : readArea(workbook, area, area.rows > 1 ? progress : undefined));
      if (sources.includes(anchor))
        reading.fingerprint = await fingerprintOf(workbook, area, reading.values);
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
    first.doubted === second.doubted &&
    first.doubtedColumn === second.doubtedColumn &&
    first.fingerprint === second.fingerprint &&
    sameJson(first.hidden, second.hidden) &&
    sameJson(first.margins, second.margins) &&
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
