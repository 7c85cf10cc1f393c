import type { Area } from "../../cells/area";
import { areaOf, rangeOf, type Spreadsheet } from "../engine/spreadsheet";

/** Excel's current region: grows from the cell until blank rows and columns fence it in. */
export function surroundings(spreadsheet: Spreadsheet, cell: Area): Area {
  const { sheet } = cell;
  const filled = (startRow: number, startColumn: number, endRow: number, endColumn: number) =>
    spreadsheet
      .values(areaOf(sheet, { startRow, startColumn, endRow, endColumn }))
      .some((row) => row.some((value) => value !== null));
  let { startRow: top, startColumn: left, endRow: bottom, endColumn: right } = rangeOf(cell);
  for (let size = 0; size !== bottom - top + right - left + 1;) {
    size = bottom - top + right - left + 1;
    while (filled(top - 1, left - 1, top - 1, right + 1)) top--;
    while (filled(bottom + 1, left - 1, bottom + 1, right + 1)) bottom++;
    while (filled(top - 1, left - 1, bottom + 1, left - 1)) left--;
    while (filled(top - 1, right + 1, bottom + 1, right + 1)) right++;
  }
  return areaOf(sheet, { startRow: top, startColumn: left, endRow: bottom, endColumn: right });
}
