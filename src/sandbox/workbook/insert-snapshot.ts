import { BooleanNumber, Tools, type IRange } from "@univerjs/core";
import type { Place } from "../../sheets/plan";
import type { Spreadsheet } from "../engine/spreadsheet";
import { forgetUndoSteps } from "./insert-plan";
import { chartsOf, keepCharts, mapPlaces, printOf } from "./placed-charts";

/** Adds a sheet with the look and the values of `source` one row lower, under `notice`. */
export function insertSnapshot(
  spreadsheet: Spreadsheet,
  source: string,
  name: string,
  notice: string,
): void {
  const original = spreadsheet.sheet(source);
  const look = Tools.deepClone(original.getSheet().getSnapshot());
  const used = spreadsheet.usedArea(source);
  const styles = Object.entries(look.cellData).map(([row, cells]) => [
    row,
    Object.fromEntries(Object.keys(cells).map((column) => [column, { s: cells[column]?.s }])),
  ]);
  const copy = spreadsheet.book.insertSheet(name, {
    sheet: {
      ...look,
      id: undefined,
      custom: undefined,
      rowCount: look.rowCount + 1,
      cellData: {
        ...rowsLower(Object.fromEntries(styles)),
        0: { 0: { s: { it: BooleanNumber.TRUE } } },
      },
      rowData: rowsLower(look.rowData),
      mergeData: look.mergeData.map(rangeLower),
    },
  });
  spreadsheet.write({ sheet: name, row: 0, column: 0 }, [[notice]]);
  if (used)
    spreadsheet.write({ ...used, sheet: name, row: used.row + 1 }, spreadsheet.values(used));
  for (const rule of original.getConditionalFormattingRules()) {
    const { cfId } = copy.newConditionalFormattingRule().build();
    copy.addConditionalFormattingRule({ ...rule, cfId, ranges: rule.ranges.map(rangeLower) });
  }
  const lower = <At extends Place>(at: At): At => ({ ...at, row: at.row + 1 });
  const print = printOf(spreadsheet, original);
  keepCharts(spreadsheet, copy, {
    charts: chartsOf(spreadsheet, original).map((chart) => mapPlaces(chart, lower)),
    print: print && {
      ...print,
      at: { ...print.at, row: 0, rows: print.at.row + print.at.rows + 1 },
    },
  });
  forgetUndoSteps(spreadsheet);
}

function rowsLower<Row>(rows: Record<number, Row>): Record<number, Row> {
  return Object.fromEntries(Object.entries(rows).map(([row, data]) => [Number(row) + 1, data]));
}

function rangeLower(range: IRange): IRange {
  return { ...range, startRow: range.startRow + 1, endRow: range.endRow + 1 };
}
