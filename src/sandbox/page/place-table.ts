import { columnLetters, type Area } from "../../cells/area";
import type { Spreadsheet } from "../engine/spreadsheet";
import { dataFromContent } from "../engine/values";
import { readDates } from "../paste/read-dates";
import type { Pasted } from "../paste/read-fields";

const AS_DATE = { n: { pattern: "yyyy-mm-dd" } };

/**
 * Writes the cells as one step that can be undone, and leaves them selected for the pane. `size`
 * and `caution` are for the user.
 */
export function placeTable(
  spreadsheet: Spreadsheet,
  corner: Omit<Area, "rows" | "columns">,
  cells: Pasted,
): { area: Area; size: string; caution: string } {
  const area = { ...corner, rows: cells.length, columns: cells[0].length };
  const range = spreadsheet.range(area);
  if (area.rows * area.columns > 1 && range.isPartOfMerge()) {
    throw new Error(
      "Merged cells are in the way. Choose an empty sheet, or add one with the + below.",
    );
  }
  const { serials, unsettled } = readDates(cells);
  range.setValues(
    cells.map((row) =>
      row.map((cell, column) => {
        const serial = serials.get(column)?.get(cell);
        return serial ? { ...dataFromContent(serial), s: AS_DATE } : dataFromContent(cell);
      }),
    ),
  );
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
