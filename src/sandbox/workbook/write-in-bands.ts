import type { ICellData } from "@univerjs/core";
import { SetRangeValuesMutation } from "@univerjs/sheets";
import type { Area } from "../../cells/area";
import { bands } from "../../workbook/blocks";
import { pause } from "../../workbook/pause";
import { throwIfCancelled } from "../../workbook/refusals";
import type { Progress } from "../../workbook/workbook";
import { rangeOf, type Spreadsheet } from "../engine/spreadsheet";

/**
 * Fills an empty area, and lets the page answer between bands. It cannot be undone: Univer's own
 * command keeps a copy of every cell and measures every row's height, which takes ten times as long.
 */
export async function writeInBands(
  spreadsheet: Spreadsheet,
  area: Area,
  dataAt: (row: number, column: number) => ICellData,
  progress?: Progress,
): Promise<void> {
  spreadsheet.range(area);
  const [unitId, sheetId] = [spreadsheet.book.getId(), spreadsheet.sheet(area.sheet).getSheetId()];
  for (const { row: top, rows } of bands(area, 50_000)) {
    progress?.report?.((top - area.row) / area.rows);
    await pause(0);
    throwIfCancelled(progress);
    const cellValue: Record<number, Record<number, ICellData>> = {};
    for (let row = top; row < top + rows; row++) {
      cellValue[row] = {};
      for (let column = 0; column < area.columns; column++)
        cellValue[row][area.column + column] = dataAt(row - area.row, column);
    }
    // Each calculation looks through every cell of the workbook, so there is one, at the end.
    spreadsheet.calculation.without(() =>
      spreadsheet.api.syncExecuteCommand(SetRangeValuesMutation.id, {
        unitId,
        subUnitId: sheetId,
        cellValue,
      }),
    );
  }
  await spreadsheet.calculation.changeAtOnce(() => {}, [{ unitId, sheetId, range: rangeOf(area) }]);
}
