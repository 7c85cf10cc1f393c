import { prefixOf } from "../../cells/area";
import type { FileWorkbook } from "../../sheets/xlsx/file-workbook";
import { isExternal, rewritten, sheetIn } from "../../sheets/xlsx/formula-tokens";

/** Gives each sheet its new name, wherever the workbook mentions it. */
export function renameSheets(workbook: FileWorkbook, newName: (name: string) => string): void {
  if (workbook.sheets.every(({ name }) => newName(name) === name)) return;
  rewriteFormulas(workbook, (formula) =>
    rewritten(formula, (token) => {
      const sheet = isExternal(token) ? "" : sheetIn(token.prefix);
      return sheet && newName(sheet) !== sheet ? prefixOf(newName(sheet)) + token.body : undefined;
    }),
  );
  for (const named of workbook.names) named.sheet &&= newName(named.sheet);
  for (const area of workbook.bindings.values()) area.sheet = newName(area.sheet);
  for (const sheet of workbook.sheets) sheet.name = newName(sheet.name);
}

/** `change` is also told the sheet to which the formula belongs, if it belongs to one. */
export function rewriteFormulas(
  workbook: FileWorkbook,
  change: (formula: string, sheet?: string) => string,
): void {
  for (const named of workbook.names) named.formula = change(named.formula, named.sheet);
  for (const { name, cells, lists } of workbook.sheets) {
    for (const cell of cells) cell.formula &&= change(cell.formula, name);
    for (const list of lists)
      if (typeof list.source === "string") list.source = change(list.source, name);
  }
}
