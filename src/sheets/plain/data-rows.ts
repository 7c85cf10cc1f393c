import { isMissing } from "../../cells/missing";
import { labelCells } from "../../scenario/calculation/evidence";
import { data, step, type Data, type Expression, type Step } from "../../formula/expression";
import type { DataRange } from "../../cells/data-range";
import { cellOfRow, excel, sentence } from "../../formula/excel";
import type { Check } from "../layout/gate";
import { stepsVaryingWith, type SheetTable } from "../layout/table";
import { isAmong, spellings, tidied } from "./labels";

/** The user's data with a row of formulas for each of its rows, so that none is dropped unseen. */
export interface DataRows {
  /** Columns with one number for each store of an arm, on the effect's scale, and otherwise text. */
  treated: Step;
  control: Step;
  leftOut: Expression;
  /** Without their headers. */
  outcomes: DataRange[];
  checks: Check[];
  tables: SheetTable[];
}

const USUAL_MARKS = ["NA", "n/a", "null", "-"];
export const MISSING = "missing";
export const UNREADABLE = "not a number";

/** AVERAGE would skip a number stored as text without a word, so each cell is sorted first. */
export function readingOf(source: Data, row: Data, marks: Data): { cell: Step; reading: Step } {
  const entry = cellOfRow(source, row);
  const cell = step(`${source.label} cell`, "number", excel`IF(ISBLANK(${entry}),"",${entry})`);
  const text = excel`IF(OR(TRIM(${cell})="",${isAmong(tidied(cell), marks)}),${MISSING},${UNREADABLE})`;
  const other = excel`IF(ISERROR(${cell}),IF(ISNA(${cell}),${MISSING},${UNREADABLE}),${text})`;
  return {
    cell,
    reading: step(
      "Read as",
      "number",
      excel`IF(ISNUMBER(${cell}),${cell},IF(ISLOGICAL(${cell}),IF(${cell},1,0),${other}))`,
    ),
  };
}

export function readable(name: string, status: Step, cell: Step): Check {
  const row = excel`MATCH(${UNREADABLE},${status},0)`;
  const held = excel`IFERROR(INDEX(${cell},${row}),"an error")`;
  const where = excel`IFERROR(${sentence` Row ${row} of the data holds ${excel`LEFT(${held},30)`}.`},"")`;
  return {
    label: `${name} data: every outcome is a number`,
    holds: excel`COUNTIF(${status},${UNREADABLE})=0`,
    message: sentence`The data must hold no errors, and no text or numbers stored as text among its outcomes.${where}`,
  };
}

export function positive(name: string, outcomes: Step, inLogs: boolean): Check[] {
  const holds = excel`COUNTIF(${outcomes},"<=0")=0`;
  const message = "This effect is measured in logs, so every store's outcome must be above 0.";
  return inLogs ? [{ label: `${name} data: outcomes above 0`, holds, message }] : [];
}

export function onScale(applies: Expression, outcome: Step, inLogs: boolean): Expression {
  return excel`IF(${applies},${inLogs ? excel`LN(${outcome})` : outcome},"")`;
}

export function tableOf(title: string, row: Data, results: Expression[]): SheetTable {
  return {
    title,
    rows: row.range.values.length,
    columns: [row, ...stepsVaryingWith([row], results)],
  };
}

export function rowNumbers({ range }: Data): Data {
  return data("Row of the data", { values: range.values.flat().map((_, index) => [index + 1]) });
}

export function marksIn(ranges: DataRange[]): Data {
  const found = ranges.flatMap(({ values }) => values.flat()).filter(isMissing);
  return labelCells("Marks of a missing value", spellings([...USUAL_MARKS, ...found]));
}

/** A row or a column, less its first cells. One that the sheet must carry becomes a column. */
export function startingAt(start: number, range: DataRange): DataRange {
  const { values, area } = range;
  // A column keeps its very rows, by which the test for pasted rows knows it.
  const rest = (values[0].length === 1 ? values : values.flat().map((cell) => [cell])).slice(start);
  const along =
    area?.rows === 1
      ? { column: area.column + start, columns: rest.length }
      : { row: (area?.row ?? 0) + start, rows: rest.length };
  return { ...range, values: rest, area: area && { ...area, ...along } };
}
