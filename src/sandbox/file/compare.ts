import { addressOf } from "../../cells/area";
import { CellError, type Cell } from "../../cells/cell";
import type { FileWorkbook, Losses } from "../../sheets/xlsx/file-workbook";
import { shown } from "../../workbook/wording";
import type { Spreadsheet } from "../engine/spreadsheet";

const VOLATILE = /\b(RAND|RANDBETWEEN|RANDARRAY|NOW|TODAY)\(/i;

/** Univer is not Excel, so each result is held to the one that the file stores. */
export function compareResults(
  spreadsheet: Spreadsheet,
  { sheets }: FileWorkbook,
  losses: Losses,
): void {
  const isVolatile = sheets.some(({ cells }) =>
    cells.some(({ formula = "" }) => VOLATILE.test(formula)),
  );
  const kind = isVolatile
    ? "Some results differ from the file's. Random numbers or today's date may be why."
    : "Some results differ from the file's, so do not rely on what depends on them.";
  for (const { name: sheet, cells } of sheets) {
    const valueAt = spreadsheet.reader(sheet);
    for (const { row, column, value, formula, spilled } of cells) {
      if (value === undefined || !(formula ?? spilled)) continue;
      // The program that wrote the file lacked a function, as any does without the add-in.
      if (value instanceof CellError && value.code === "#NAME?") continue;
      const here = valueAt(row, column);
      if (agree(here, value)) continue;
      const where = addressOf({ sheet, row, column, rows: 1, columns: 1 });
      losses.warn(kind, `${where} (${shown(here)} here, ${shown(value)} in the file)`);
    }
  }
}

/** Spreadsheets' own statistical functions agree to about seven digits. */
function agree(here: Cell, stored: Cell): boolean {
  if (here === null) return !stored;
  if (typeof here === "number" && typeof stored === "number")
    return Math.abs(here - stored) <= 1e-6 * Math.abs(stored) + 1e-9;
  return here === stored || (here instanceof CellError && stored instanceof CellError);
}
