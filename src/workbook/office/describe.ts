import type { WorkbookInfo } from "../workbook";
import { runNow } from "./run";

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
    await context.sync();

    // The workbook's collection leaves out the names that belong to one sheet.
    const scopes = [workbook, ...sheets.items].map((scope) => scope.names.load("items/name"));
    await context.sync();

    const named = [...scopes.flatMap((scope) => scope.items), ...tables.items];
    const { platform, version } = Office.context.diagnostics;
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
