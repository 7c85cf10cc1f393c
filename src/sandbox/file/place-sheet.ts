import {
  BooleanNumber,
  DataValidationRenderMode,
  DataValidationType,
  ObjectMatrix,
  type ICellData,
} from "@univerjs/core";
import { serializeListOptions, SetRangeValuesMutation } from "@univerjs/sheets";
import type { Place } from "../../sheets/plan";
import type { FileSheet } from "../../sheets/xlsx/file-workbook";
import { rangeOf, SPARE_COLUMNS, SPARE_ROWS, type Spreadsheet } from "../engine/spreadsheet";
import { dataFromContent } from "../engine/values";
import { insertPlan } from "../workbook/insert-plan";
import { planLayout } from "../workbook/plan-layout";

/** Adds a file's sheet with its look. Its cells follow once every sheet and name is there. */
export function addEmptySheet(spreadsheet: Spreadsheet, file: FileSheet): void {
  const last = (side: "row" | "column"): number =>
    file.cells.reduce((most, cell) => Math.max(most, cell[side]), 0);
  const [rowCount, columnCount] = [last("row") + SPARE_ROWS, last("column") + SPARE_COLUMNS];
  /** A rule is often set for whole columns, and a Univer sheet has an end. */
  const clipped = <Rule extends { at: Place }>(rules: Rule[]): Rule[] =>
    rules
      .filter(({ at }) => at.row < rowCount && at.column < columnCount)
      .map(({ at, ...rule }) => {
        const size = {
          rows: Math.min(at.rows, rowCount - at.row),
          columns: Math.min(at.columns, columnCount - at.column),
        };
        return { ...rule, at: { ...at, ...size } } as Rule;
      });

  const plan = {
    ...file,
    blocks: [],
    names: [],
    formats: clipped(file.formats),
    validations: clipped(file.validations),
    colourScales: clipped(file.colourScales),
  };
  const layout = { ...planLayout(plan), rowCount, columnCount };
  const hide = (lines: Record<number, object>, hidden: number[]): void =>
    hidden.forEach((index) => (lines[index] = { ...lines[index], hd: BooleanNumber.TRUE }));
  hide(layout.rowData!, file.hiddenRows);
  hide(layout.columnData!, file.hiddenColumns);
  if (file.frozen) {
    const { rows, columns } = file.frozen;
    layout.freeze = {
      ySplit: rows,
      xSplit: columns,
      startRow: rows || -1,
      startColumn: columns || -1,
    };
  }
  insertPlan(spreadsheet, plan, layout);

  for (const { at, source } of clipped(file.lists)) {
    const rule = spreadsheet.api.newDataValidation().setAllowBlank(true).build();
    const formula1 = Array.isArray(source) ? serializeListOptions(source) : source;
    Object.assign(rule.rule, {
      type: DataValidationType.LIST,
      formula1,
      renderMode: DataValidationRenderMode.ARROW,
    });
    spreadsheet.sheet(file.name).getRange(rangeOf(at)).setDataValidation(rule);
  }
}

/** As one mutation, which guesses nothing about a text and leaves no step to undo. */
export function fillSheet(spreadsheet: Spreadsheet, { name, cells }: FileSheet): void {
  const data = new ObjectMatrix<ICellData>();
  for (const { row, column, formula, value = null, spilled } of cells)
    if (!spilled) data.setValue(row, column, dataFromContent(formula ? { formula } : value));
  spreadsheet.api.syncExecuteCommand(SetRangeValuesMutation.id, {
    unitId: spreadsheet.book.getId(),
    subUnitId: spreadsheet.sheet(name).getSheetId(),
    cellValue: data.getMatrix(),
  });
}
