import { CellError, type Cell } from "../../cells/cell";
import { isMissing } from "../../cells/missing";
import { labelKey } from "../../pilot-data/labels";
import type { Expression, Formula } from "../../formula/expression";
import { trimmed } from "../../scenario/inputs/ranges";
import type { DataRange } from "../../cells/data-range";
import { excel } from "../../formula/excel";

// The functions match labels more freely than a formula can. So a sheet lists every spelling that
// the data holds, and its formulas need only ignore letter case and spaces.

export function tidied(cell: Expression): Formula {
  return excel`LOWER(TRIM(${cell}))`;
}

/** Unlike COUNTIF and MATCH, it reads no wildcards or comparisons into a label. */
export function isAmong(tidy: Expression, labels: Expression): Formula {
  return excel`SUMPRODUCT(--(${tidied(labels)}=${tidy}))>0`;
}

/** One cell for each way of writing that Excel tells apart. */
export function spellings(cells: Cell[]): Cell[] {
  const written = cells.filter((cell) => !(cell instanceof CellError) && trimmed(cell) !== "");
  return [...new Map(written.reverse().map((cell) => [trimmed(cell), cell])).values()].reverse();
}

/** Every spelling of some labels that a column holds. */
export function asWritten(labels: Cell[], { values }: DataRange): Cell[] {
  const keys = new Set(labels.map(labelKey));
  return spellings([...labels, ...values.flat().filter((cell) => keys.has(labelKey(cell)))]);
}

/** Whether Excel's formulas would group these rows into the same stores as the functions do. */
export function storesMatchAsInExcel({ values }: DataRange): boolean {
  const names = values.flat().filter((cell) => !isMissing(cell));
  const count = (key: (cell: Cell) => string): number => new Set(names.map(key)).size;
  const both = count((cell) => `${labelKey(cell)}\n${trimmed(cell)}`);
  return count(labelKey) === both && count(trimmed) === both;
}
