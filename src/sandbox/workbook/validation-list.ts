import { DataValidationType } from "@univerjs/core";
import { deserializeListOptions } from "@univerjs/sheets";
import type { Area } from "../../cells/area";
import type { Label } from "../../core/models/model";
import { choicesIn, labelsFrom } from "../../workbook/validation-list";
import type { Spreadsheet } from "../engine/spreadsheet";
import { locateName } from "./anchors";

export async function validationList(
  spreadsheet: Spreadsheet,
  cell: Area,
): Promise<Label[] | null> {
  const rule = spreadsheet.range(cell).getDataValidation()?.rule;
  if (rule?.type !== DataValidationType.LIST || !rule.formula1) return null;
  if (!rule.formula1.startsWith("=")) return labelsFrom(deserializeListOptions(rule.formula1), ".");
  await spreadsheet.calculation.settled();
  // Univer may name the workbook before the sheet.
  const source = rule.formula1.replace(`[${spreadsheet.book.getId()}]`, "");
  return choicesIn(source, cell.sheet, {
    named: async (name) => locateName(spreadsheet, name),
    read: async (area) => spreadsheet.values(area),
  });
}
