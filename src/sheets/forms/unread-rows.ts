import { SHEET_ROWS, type Area } from "../../cells/area";
import { warning, type Diagnostic } from "../../core/diagnostic";
import { data, step, type Expression } from "../../formula/expression";
import { measuredColumns } from "../../scenario/inputs/ranges";
import type { DataRange } from "../../cells/data-range";
import type { Scenario } from "../../scenario/scenario";
import { cellUnder, excel, joined } from "../../formula/excel";

export const PILOT_DATA = "the pilot's data";

/**
 * A bounded range does not take in rows that are pasted under it. So the sheet warns of a number
 * there, unless that is the column's own total or average, or was left out as one when the sheet was made.
 */
export function unreadRowsWarning(what: string, ranges: DataRange[]): Diagnostic<Expression>[] {
  const isFollowedByData = ({ sheet, column, row, rows }: Area): boolean =>
    ranges.some(
      ({ area }) => area?.sheet === sheet && area.column === column && area.row === row + rows,
    );
  const canGrow = ({ area }: DataRange): boolean =>
    !area || (area.columns === 1 && area.row + area.rows < SHEET_ROWS && !isFollowedByData(area));
  const columns = [
    ...ranges.filter((range) => range.values[0].length === 1 && canGrow(range)),
    ...ranges.flatMap(edgesOf),
  ];
  if (columns.length === 0) return [];

  const found = columns.map((range) => {
    const column = data(what, range);
    const next = cellUnder(column);
    const summary = excel`MIN(ABS(${next}-SUM(${column})),ABS(${next}-AVERAGE(${column})))`;
    const nearest =
      range.under === undefined ? summary : excel`MIN(${summary},ABS(${next}-${range.under}))`;
    const isNew = excel`IF(ISNUMBER(${next}),IFERROR(IF(${nearest}>0.000000001*ABS(${next}),1,0),1),0)`;
    return step(
      `A number just ${range.values[0].length > 1 ? "beside" : "under"} ${what}`,
      "count",
      isNew,
      "1 if there is one",
    );
  });
  const where = ranges.flatMap(edgesOf).length > 0 ? "under or beside" : "under";
  const text = `There are more numbers ${where} ${what}, which this sheet does not read. To use them, insert a new sheet. `;
  return [warning("unread-rows", excel`IF(${joined("+", found)}>0,${text},"")`)];
}

/** A block can grow both ways, which its first column and its first row show. */
function edgesOf({ values, area, under, beside }: DataRange): DataRange[] {
  if (!area || area.rows === 1 || area.columns === 1) return [];
  return [
    { values: values.map(([first]) => [first]), area: { ...area, columns: 1 }, under },
    { values: [values[0]], area: { ...area, rows: 1 }, under: beside },
  ];
}

/** For all the data that live formulas read. */
export function unreadRowsWarnings(scenario: Scenario): Diagnostic<Expression>[] {
  const { pilot, history, stores } = measuredColumns(scenario);
  return [
    ...unreadRowsWarning(PILOT_DATA, pilot),
    ...unreadRowsWarning("the past experiments", history),
    ...unreadRowsWarning("the store list", stores),
  ];
}
