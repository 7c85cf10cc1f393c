import { uniqueSheetName } from "../sheets/names";
import { WorkbookError, type Workbook } from "../workbook/workbook";
import { today } from "../workbook/wording";

/** Copies the active sheet to a new one without formulas, for people who lack the add-in. */
export async function copyAsValues(workbook: Workbook): Promise<{ sheet: string }> {
  const { activeSheet, taken, manualCalculation } = await workbook.describe();
  if (!(await workbook.usedArea(activeSheet))) {
    const message = `"${activeSheet}" is empty. Go to the sheet that you want to copy.`;
    throw new WorkbookError("emptySelection", message);
  }
  const sheet = uniqueSheetName(`Values of ${activeSheet}`, taken);
  const notice =
    `Snapshot of "${activeSheet}", ${today()}. Values only: nothing here updates.` +
    (manualCalculation ? " Calculation was manual, so some may have been out of date." : "");
  await workbook.insertSnapshot(activeSheet, sheet, notice);
  return { sheet };
}
