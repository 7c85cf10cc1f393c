import type { Area } from "../../cells/area";
import { readInBlocks } from "../blocks";
import { refusal } from "../refusals";
import { BUSY, isBusy, WorkbookError } from "../workbook";
import { addWholeSheet } from "./new-sheet";
import { areaOf, rangeOf, rangeOn } from "./ranges";
import { readValues } from "./reading";
import { runNow } from "./run";
import { asTyped } from "./writing";

const TOP_LEFT = { row: 0, column: 0, rows: 1, columns: 1 };

/** Excel's own copy of a sheet brings its charts, sizes and print set-up along. */
export async function insertSnapshot(source: string, name: string, notice: string): Promise<void> {
  const used = await runNow(async (context) => {
    const sheet = context.workbook.worksheets.getItem(source);
    await requireCopyable(sheet);
    return areaOf(sheet.getUsedRangeOrNullObject(true));
  });

  await addWholeSheet({
    name,
    rangeNames: [],
    create: (sheets) => sheets.getItem(source).copy("End"),
    fill: async (sheet) => {
      sheet.name = name;
      if (used) await pasteValues(used, sheet);
      rangeOn(sheet, TOP_LEFT).getEntireRow().insert("Down");
      rangeOn(sheet, TOP_LEFT).getEntireRow().clear("Formats");
      const line = rangeOn(sheet, TOP_LEFT);
      line.formulas = [[asTyped(notice)]];
      line.format.font.italic = true;
      await printNoticeToo(sheet);
    },
  });
}

async function requireCopyable(sheet: Excel.Worksheet): Promise<void> {
  sheet.load("protection/protected,autoFilter/isDataFiltered");
  sheet.tables.load("items/autoFilter/isDataFiltered");
  await sheet.context.sync();
  // The copy would be protected too, and its formulas could not be replaced.
  if (sheet.protection.protected) throw refusal("protected");
  // Excel copies only the rows that a filter shows, and would paste them onto other rows.
  if ([sheet, ...sheet.tables.items].some(({ autoFilter }) => autoFilter.isDataFiltered)) {
    throw new WorkbookError("failed", "A filter hides rows of this sheet. Clear it and try again.");
  }
}

/** From the source, since the copy's own add-in functions are calculating afresh. */
async function pasteValues(source: Area, copy: Excel.Worksheet): Promise<void> {
  const { context } = copy;
  rangeOn(copy, source).copyFrom(rangeOf(context, source), "Values");
  copy.load("name");
  await context.sync();
  const pasted = await readInBlocks({ ...source, sheet: copy.name }, readValues);
  if (pasted.some((row) => row.some(isBusy))) {
    const message = `"${source.sheet}" is still calculating. Try again when no cell shows ${BUSY}`;
    throw new WorkbookError("failed", message);
  }
}

async function printNoticeToo(sheet: Excel.Worksheet): Promise<void> {
  const printed = sheet.pageLayout.getPrintAreaOrNullObject().load("areaCount");
  await sheet.context.sync();
  if (printed.isNullObject || printed.areaCount > 1) return;
  const area = sheet.pageLayout.getPrintArea().areas.getItemAt(0);
  sheet.pageLayout.setPrintArea(area.getBoundingRect(rangeOn(sheet, TOP_LEFT)));
}
