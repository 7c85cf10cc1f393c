import { countDatesFrom } from "../../cells/dates";
import type { WorkbookInfo } from "../workbook";
import { runNow } from "./run";

const NEW_YEAR_2000_FROM_1904 = 35_064;

/** The pane asks for this before it reads any cell, so here the page also learns how dates are counted. */
export function describe(): Promise<WorkbookInfo> {
  return runNow(async (context) => {
    const { workbook, application } = context;
    const sheets = workbook.worksheets.load("items/name");
    const active = workbook.worksheets.getActiveWorksheet().load("name");
    const tables = workbook.tables.load("items/name");
    workbook.load("autoSave");
    application.load("calculationMode,useSystemSeparators,decimalSeparator,thousandsSeparator");
    const system = application.cultureInfo.numberFormat;
    system.load("numberDecimalSeparator,numberGroupSeparator");
    // The property that says so outright is only in preview.
    const newYear = workbook.functions.date(2000, 1, 1).load("value");
    await context.sync();

    // The workbook's collection leaves out the names that belong to one sheet.
    const scopes = [workbook, ...sheets.items].map((scope) => scope.names.load("items/name"));
    await context.sync();

    const named = [...scopes.flatMap((scope) => scope.items), ...tables.items];
    const { platform, version } = Office.context.diagnostics;
    countDatesFrom(newYear.value === NEW_YEAR_2000_FROM_1904 ? 1904 : 1900);
    const own = !application.useSystemSeparators;
    return {
      application: `Excel ${version} (${platform})`,
      taken: {
        sheets: sheets.items.map((sheet) => sheet.name),
        ranges: named.map((item) => item.name),
      },
      activeSheet: active.name,
      manualCalculation: application.calculationMode === "Manual",
      autoSave: workbook.autoSave,
      decimalSeparator: own ? application.decimalSeparator : system.numberDecimalSeparator,
      groupSeparator: own ? application.thousandsSeparator : system.numberGroupSeparator,
    };
  });
}
