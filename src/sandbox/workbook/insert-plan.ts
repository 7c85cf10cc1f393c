import { DataValidationErrorStyle, IUndoRedoService, type IWorksheetData } from "@univerjs/core";
import { CFValueType } from "@univerjs/sheets-conditional-formatting";
import type { FWorksheet } from "@univerjs/sheets/facade";
import type { ColourScale, Place, SheetPlan, Validation } from "../../sheets/plan";
import { refusal } from "../../workbook/refusals";
import { rangeOf, type Spreadsheet } from "../engine/spreadsheet";
import { addName, removeName } from "./anchors";
import { keepCharts } from "./placed-charts";
import { pixelsFromPoints, planLayout } from "./plan-layout";

/** Adds the planned sheet and shows it. Nothing is calculated until all of it is there. */
export function insertPlan(
  spreadsheet: Spreadsheet,
  plan: SheetPlan,
  layout?: Partial<IWorksheetData>,
): void {
  const { book } = spreadsheet;
  const shown = book.getActiveSheet();
  try {
    const sheet = book.insertSheet(plan.name, { sheet: layout ?? planLayout(plan) });
    fill(spreadsheet, sheet, plan);
  } catch (error) {
    for (const { name } of plan.names) removeName(spreadsheet, name);
    const halfBuilt = book.getSheetByName(plan.name);
    if (halfBuilt) book.deleteSheet(halfBuilt);
    book.setActiveSheet(shown);
    throw refusal("failed", `Nothing was changed. (${(error as Error).message})`);
  } finally {
    forgetUndoSteps(spreadsheet);
  }
}

export function rewritePlan(
  spreadsheet: Spreadsheet,
  plan: SheetPlan,
  cleared: Place[],
  dropped: string[],
): void {
  const sheet = spreadsheet.sheet(plan.name).activate();
  const {
    cellData = {},
    mergeData = [],
    rowData = {},
    columnData = {},
    rowCount = 0,
  } = planLayout(plan);
  try {
    if (rowCount > sheet.getMaxRows()) sheet.setRowCount(rowCount);
    for (const place of cleared) {
      spreadsheet
        .range({ ...place, sheet: plan.name })
        .breakApart()
        .clear();
      sheet.setRowHeightsForced(place.row, place.rows, pixelsFromPoints(15));
    }
    sheet.getRange(0, 0).setValues(cellData);
    for (const range of mergeData) sheet.getRange(range).merge({ isForceMerge: true });
    for (const [row, { h }] of Object.entries(rowData))
      sheet.setRowHeightsForced(Number(row), 1, h);
    for (const [column, { w }] of Object.entries(columnData))
      sheet.setColumnWidth(Number(column), w);
    for (const name of [...dropped, ...plan.names.map((each) => each.name)])
      removeName(spreadsheet, name);
    fill(spreadsheet, sheet, plan);
  } finally {
    forgetUndoSteps(spreadsheet);
  }
}

function fill(spreadsheet: Spreadsheet, sheet: FWorksheet, plan: SheetPlan): void {
  for (const { name, at } of plan.names) addName(spreadsheet, name, { ...at, sheet: plan.name });
  for (const block of plan.blocks) spreadsheet.write({ ...block, sheet: plan.name }, block.cells);
  for (const validation of plan.validations) addValidation(spreadsheet, sheet, validation);
  for (const scale of plan.colourScales) addColourScale(sheet, scale);
  keepCharts(spreadsheet, sheet, plan);
}

/** Undoing one of the many steps that built a sheet would leave it half built. */
export function forgetUndoSteps({ injector, book }: Spreadsheet): void {
  injector.get(IUndoRedoService).clearUndoRedo(book.getId());
}

function addValidation({ api }: Spreadsheet, sheet: FWorksheet, validation: Validation): void {
  const { minimum = -Number.MAX_VALUE, maximum = Number.MAX_VALUE } = validation;
  const rule = api.newDataValidation();
  if (validation.exclusive) rule.requireNumberGreaterThan(minimum);
  else rule.requireNumberBetween(minimum, maximum);
  rule.setAllowBlank(true).setOptions({
    showErrorMessage: true,
    errorStyle: DataValidationErrorStyle.STOP,
    errorTitle: validation.title,
    error: validation.message,
  });
  sheet.getRange(rangeOf(validation.at)).setDataValidation(rule.build());
}

function addColourScale(sheet: FWorksheet, scale: ColourScale): void {
  const middle = scale.centredOnZero
    ? { type: CFValueType.num, value: 0 }
    : { type: CFValueType.percentile, value: 50 };
  const rule = sheet
    .newConditionalFormattingRule()
    .setColorScale([
      { index: 0, color: scale.low, value: { type: CFValueType.min } },
      { index: 1, color: scale.middle, value: middle },
      { index: 2, color: scale.high, value: { type: CFValueType.max } },
    ])
    .setRanges([rangeOf(scale.at)]);
  sheet.addConditionalFormattingRule(rule.build());
}
