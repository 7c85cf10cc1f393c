import type { ICellData } from "@univerjs/core";
import { columnLetters, type Area } from "../../cells/area";
import type { Progress } from "../../workbook/workbook";
import type { Spreadsheet } from "../engine/spreadsheet";
import { dataFromContent } from "../engine/values";
import { readDates } from "../paste/read-dates";
import type { Pasted } from "../paste/read-fields";
import { forgetUndoSteps } from "../workbook/insert-plan";
import { writeInBands } from "../workbook/write-in-bands";

const MOST_UNDONE = 50_000;
const DATE_PATTERN = "yyyy-mm-dd";

/**
 * Writes the cells, and leaves them selected for the pane. That is one step that can be undone,
 * unless they are many and replace nothing. `size` and `caution` are for the user.
 */
export async function placeTable(
  spreadsheet: Spreadsheet,
  corner: Omit<Area, "rows" | "columns">,
  { cells, formats }: Pasted,
  progress?: Progress,
): Promise<{ area: Area; size: string; caution: string }> {
  const area = { ...corner, rows: cells.length, columns: cells[0].length };
  const range = spreadsheet.range(area);
  if (area.rows * area.columns > 1 && range.isPartOfMerge()) {
    throw new Error(
      "Merged cells are in the way. Choose an empty sheet, or add one with the + below.",
    );
  }
  const { serials, unsettled } = readDates(cells);
  const dataAt = (row: number, column: number): ICellData => {
    const serial = serials.get(column)?.get(cells[row][column]);
    const pattern = serial ? DATE_PATTERN : formats[row][column];
    const data = dataFromContent(serial ?? cells[row][column]);
    return pattern ? { ...data, s: { n: { pattern } } } : data;
  };
  if (area.rows * area.columns > MOST_UNDONE && !spreadsheet.usedArea(area.sheet, area)) {
    await writeInBands(spreadsheet, area, dataAt, progress);
    forgetUndoSteps(spreadsheet);
  } else range.setValues(cells.map((line, row) => line.map((_, column) => dataAt(row, column))));
  range.activate();
  const letters = unsettled.map((column) => columnLetters(corner.column + column)).join(" and ");
  return {
    area,
    size: `${counted(area.rows, "row")} and ${counted(area.columns, "column")}`,
    caution:
      letters &&
      ` The dates in column ${letters} stay text, since they do not settle which number is the day.`,
  };
}

export function counted(number: number, noun: string): string {
  return `${number.toLocaleString("en-US")} ${noun}${number === 1 ? "" : "s"}`;
}
