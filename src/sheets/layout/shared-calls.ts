import { data, type Expression, type Formula } from "../../formula/expression";
import { sharedCallOf, withFields, type SharedCall } from "../../formula/fields";
import type { SheetBuilder } from "./sheet-builder";
import { STYLES } from "./styles";

/**
 * Makes each shared call once, beside the names of the fields that the sheet needs. The call does not
 * wait for the sheet's checks, or every change of an input would send the data again.
 */
export function addSharedCalls(sheet: SheetBuilder, needed: Expression[]): void {
  const calls = new Map<SharedCall, Formula[]>();
  for (const part of needed) {
    const call = sharedCallOf(part);
    if (call) calls.set(call, [...(calls.get(call) ?? []), part as Formula]);
  }
  if (calls.size === 0) return;
  sheet.heading("Workings: the data, measured once");
  sheet.line("One formula gives the fields that are named beside it.", STYLES.note);
  for (const [call, parts] of calls) {
    // The first cell's error stands for all, and without an estimate the others mean nothing.
    const fields = [...new Set(["estimate", ...parts.map(({ field }) => field!)])];
    const names = data("Field", { values: fields.map((field) => [field]) });
    const [labels, results] = [0, 1].map((column) => sheet.at(column, 1, fields.length));
    sheet.locate(names, labels);
    sheet.fill(labels, () => fields.map((field) => [field]));
    sheet.show(results, withFields(call, names), { align: "left" });
    const cell = (index: number): typeof results => ({
      ...results,
      row: results.row + index,
      rows: 1,
    });
    sheet.locate(call, cell(0));
    for (const part of parts) sheet.locate(part, cell(fields.indexOf(part.field!)));
    sheet.row += fields.length;
  }
}
