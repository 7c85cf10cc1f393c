import { CellError, type Cell, type Matrix } from "../../cells/cell";
import type { Area } from "../../cells/area";
import type { Content } from "../../sheets/plan";
import { cellIn } from "../blocks";
import { BUSY } from "../workbook";
import { areaOf, rangeOf } from "./ranges";
import { noteSheet } from "./reach";
import { runAfterEditing, runNow } from "./run";

/** In the order of their ERROR.TYPE numbers, from 1. */
const ERROR_CODES = [
  ...["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", BUSY, "#SPILL!"],
  ...["#CONNECT!", "#BLOCKED!", "#UNKNOWN!", "#FIELD!", "#CALC!"],
];

/** `values` gives a blank as empty text and an error as its text: only the type tells them apart. */
export function toCell(value: string | number | boolean, type: Excel.RangeValueType): Cell {
  if (type === "Empty") return null;
  return type === "Error" ? new CellError(String(value)) : value;
}

export function readValues(block: Area): Promise<Matrix> {
  return runNow(async (context) => {
    const range = rangeOf(context, block).load("values,valueTypes,worksheet/id");
    await context.sync();
    noteSheet(block.sheet, range.worksheet.id);
    const cells = range.values.map((row, r) =>
      row.map((value, c) => toCell(value, range.valueTypes[r][c])),
    );
    return withEnglishErrors(context, block, cells);
  });
}

/** An error may be spelled in the user's language (`#NV`); its ERROR.TYPE is the same in all. */
async function withEnglishErrors(
  context: Excel.RequestContext,
  block: Area,
  cells: Matrix,
): Promise<Matrix> {
  const types = new Map<string, Excel.FunctionResult<number>>();
  cells.forEach((row, r) =>
    row.forEach((cell, c) => {
      if (!(cell instanceof CellError)) return;
      if (ERROR_CODES.includes(cell.code) || types.has(cell.code)) return;
      const type = context.workbook.functions.error_Type(rangeOf(context, cellIn(block, r, c)));
      types.set(cell.code, type.load("value,error"));
    }),
  );
  if (types.size === 0) return cells;
  await context.sync();

  const inEnglish = ({ code }: CellError): string => {
    const type = types.get(code);
    if (!type) return code;
    // ERROR.TYPE fails on a cell that has stopped being an error since: it was only busy.
    return type.error ? BUSY : (ERROR_CODES[type.value - 1] ?? code);
  };
  return cells.map((row) =>
    row.map((cell) => (cell instanceof CellError ? new CellError(inEnglish(cell)) : cell)),
  );
}

/** Not the number format: Excel shows its bare $ as the currency of the user's system. */
export function readShown(area: Area): Promise<string[][]> {
  return runNow(async (context) => {
    const range = rangeOf(context, area).load("text");
    await context.sync();
    return range.text;
  });
}

export function readEntered(block: Area): Promise<Content[][]> {
  return runAfterEditing(async (context) => {
    const range = rangeOf(context, block).load("formulas,values,valueTypes");
    await context.sync();
    const contents = range.formulas.map((row, r) =>
      row.map((entered, c) => toContent(entered, range.values[r][c], range.valueTypes[r][c])),
    );
    if (block.rows > 1 || block.columns > 1) return contents;

    // Single cells are read to be put back, and a constant put back into a spill would block it.
    // What `formulas` gives inside a spill is not documented, so this does not rest on it.
    const origin = await areaOf(rangeOf(context, block).getSpillParentOrNullObject());
    const spilled = origin && (origin.row !== block.row || origin.column !== block.column);
    return spilled ? [[null]] : contents;
  });
}

function toContent(
  entered: string | number | boolean,
  value: string | number | boolean,
  type: Excel.RangeValueType,
): Content {
  if (entered === "") return null;
  // The formula bar shows 15 digits of a number, and the value has them all.
  if (typeof entered !== "string") return value;
  // Text that starts with "=" comes back without its apostrophe, but unlike a formula it is
  // its own value.
  if (entered.startsWith("=") && entered !== value) return { formula: entered };
  return type === "Error" ? { formula: `=${entered}` } : entered;
}
