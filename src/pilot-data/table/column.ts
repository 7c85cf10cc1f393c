import type { Cell, Matrix } from "../../cells/cell";
import type { PlacedRange } from "../../cells/data-range";
import { isMissing } from "../../cells/missing";
import type { Diagnostic } from "../../core/diagnostic";
import { blanked, marks } from "../designs/derived";
import { isWords } from "../headers";
import { isTotalLabel, labelKey, mayLabelSummary } from "../labels";
import { isStoreLike } from "../panel/marker-names";
import { mentions } from "./header-words";
import { profile, type Series } from "./profile";

export interface Column extends Series {
  index: number;
  /** The rows among the data that this column labels as a total, an average or the like. */
  summaryRows: number[];
  range: PlacedRange;
  /** How its values differ from its cells, if they do. */
  note?: Diagnostic;
}

export function columnOf(range: PlacedRange, index: number, header: string, name: string): Column {
  const cells = range.values.map(([cell]) => cell);
  let found = profile(cells);
  if (!found.numeric && found.filled < cells.length && (index === 0 || mentions(header, "store"))) {
    const others = Float64Array.from(found.labels.values(), ({ rows }) => rows);
    const names = [...new Set(cells)].filter(
      (cell) =>
        isMissing(cell) &&
        isStoreLike(labelKey(cell), cells.filter((each) => each === cell).length, others),
    );
    if (names.length > 0 && others.length > 2) found = profile(cells, names);
  }
  // Stores may be numbered 1.1, 1.2 and so on.
  const numbersStores =
    /^\P{L}*\p{L}+[ _]?(?:id|no|nr|code|number)?\P{L}*$/iu.test(header) &&
    mentions(header, "store") &&
    !mentions(header, "outcome");
  const fractional = found.fractional && !numbersStores;
  return { ...found, fractional, index, header, name, summaryRows: summaryRows(cells), range };
}

/** Gives a way to empty the rows that repeat the headers. */
export function repeatedHeaders(
  headers: Cell[],
  body: Matrix,
  columns: PlacedRange[],
): (range: PlacedRange) => PlacedRange {
  const index = headers.findIndex((cell) => isWords(cell) && !isTotalLabel(cell));
  const rows = index < 0 ? [] : body.filter((cells) => cells[index] === headers[index]);
  const isRepeat = (cells: Cell[]): boolean =>
    cells.every((cell, i) => labelKey(cell) === labelKey(headers[i]));
  if (rows.length === 0 || !rows.every(isRepeat)) return (range) => range;
  const marked = marks(columns[index], "Header", [headers[index] as string]);
  return (range) => ({ ...range, ...blanked(range, [marked]) });
}

function summaryRows(cells: Cell[]): number[] {
  const words = new Set([...new Set(cells)].filter(mayLabelSummary));
  const rows = words.size > 0 ? [...cells.keys()].filter((row) => words.has(cells[row])) : [];
  return rows.length * 4 <= cells.length ? rows : [];
}
