import { columnLetters, type Area } from "../../cells/area";
import type { Spreadsheet } from "../engine/spreadsheet";
import { dataFromContent } from "../engine/values";
import { readDates } from "../paste/read-dates";
import type { Pasted } from "../paste/read-fields";

const DATE_PATTERN = "yyyy-mm-dd";

/**
 * Writes the cells as one step that can be undone, and leaves them selected for the pane. `size`
 * and `caution` are for the user.
 */
export function placeTable(
  spreadsheet: Spreadsheet,
  corner: Omit<Area, "rows" | "columns">,
  { cells, formats }: Pasted,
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
    cells.map((line, row) =>
      line.map((cell, column) => {
        const serial = serials.get(column)?.get(cell);
        const pattern = serial ? DATE_PATTERN : formats[row][column];
        return { ...dataFromContent(serial ?? cell), ...(pattern && { s: { n: { pattern } } }) };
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
