import type { Area } from "../../cells/area";
import { refusal } from "../refusals";
import { areaOf, rangeOf } from "./ranges";
import { errorCode, runNow } from "./run";

/** What Excel raises when a chart or a shape is selected instead of cells. */
const NO_CELLS_SELECTED = ["InvalidSelection", "ItemNotFound"];

export function selection(): Promise<Area> {
  return runNow(async (context) => {
    const selected = context.workbook.getSelectedRanges().load("areaCount,cellCount");
    await context.sync().catch((error: unknown) => {
      throw NO_CELLS_SELECTED.includes(errorCode(error)) ? refusal("emptySelection") : error;
    });
    if (selected.areaCount > 1) throw refusal("severalAreas");
    const range = context.workbook.getSelectedRange();
    const area = await areaOf(
      selected.cellCount === 1 ? range : range.getUsedRangeOrNullObject(true),
    );
    if (!area) throw refusal("emptySelection");
    return area;
  });
}

export function surroundings(cell: Area): Promise<Area> {
  return runNow(async (context) => {
    const tables = rangeOf(context, cell).getTables(false).load("items/name,items/showTotals");
    await context.sync();
    const [table] = tables.items;
    if (!table) return (await areaOf(rangeOf(context, cell).getSurroundingRegion())) ?? cell;
    const whole = (await areaOf(context.workbook.tables.getItem(table.name).getRange())) ?? cell;
    return table.showTotals ? { ...whole, rows: whole.rows - 1 } : whole;
  });
}

export function usedArea(sheet: string): Promise<Area | null> {
  return runNow((context) =>
    areaOf(context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true)),
  );
}

/** A name that belongs to one sheet is not among the workbook's, and counts as no range. */
export function named(name: string): Promise<Area | null> {
  return runNow((context) =>
    areaOf(context.workbook.names.getItem(name).getRangeOrNullObject()).catch((error: unknown) => {
      if (errorCode(error) === "ItemNotFound") return null;
      throw error;
    }),
  );
}
