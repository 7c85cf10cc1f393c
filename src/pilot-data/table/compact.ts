import { isBlank, type Cell, type Matrix } from "../../cells/cell";
import type { DataRange } from "../../cells/data-range";
import { mayBeDate } from "../../cells/dates";
import { isTypedPeriod } from "../../cells/typed-period";
import { excel } from "../../formula/excel";
import { sumOf } from "../../numerics/vectors";
import { derived, filledDown, lookedUp, type Derived } from "../designs/derived";
import { mayLabelSummary, roleOf, type LabelValue } from "../labels";
import { isPivotHeader } from "./header-words";

/**
 * A PivotTable's compact form puts all its row fields in the first column, each item over its own
 * rows. Gives a column for each field, the innermost first, and empty on the rows of subtotals.
 */
export function compactFields(range: DataRange, header: string, body: Matrix): Derived[] {
  const cells = range.values.map(([cell]) => cell);
  let rows = [...cells.keys()].filter(
    (row) => !isBlank(cells[row]) && typeof cells[row] !== "object" && !mayLabelSummary(cells[row]),
  );
  const levels: number[][] = [];
  for (let heads; (heads = headsAmong(rows, cells));) {
    if (!isPivotHeader(header) && !headsAddUp(heads, rows, body)) break;
    levels.unshift(heads);
    const taken = new Set(heads);
    rows = rows.filter((row) => !taken.has(row));
  }
  if (levels.length === 0) return [];

  const only = (some: number[]): Derived => {
    const items = [...new Set(some.map((row) => cells[row] as LabelValue))];
    return lookedUp(range, ["Row label", "Item of one field", "The same item"], items, items);
  };
  const inner = only(rows);
  const outer = levels.map((heads) => {
    const { values, formula } = filledDown(only(heads));
    const beside = values.map((cell, row) => (inner.values[row][0] === "" ? [""] : cell));
    return derived(range, beside, excel`IF(${inner.formula}="","",${formula})`);
  });
  return [inner, ...outer];
}

/** The rows that are like the first and unlike those under it: as arms, as periods, or by not recurring. */
function headsAmong(rows: number[], cells: Cell[]): number[] | undefined {
  if (rows.length < 6 || cells[rows[0]] === cells[rows[1]]) return undefined;
  const counts = new Map<Cell, number>();
  for (const row of rows) counts.set(cells[row], (counts.get(cells[row]) ?? 0) + 1);
  const isPeriod = (cell: Cell): boolean =>
    typeof cell === "number" ? mayBeDate(cell) : isTypedPeriod(String(cell));
  const kinds = [(cell: Cell) => !!roleOf(cell), isPeriod, (cell: Cell) => counts.get(cell) === 1];
  for (const kindOf of kinds) {
    const kind = kindOf(cells[rows[0]]);
    if (kindOf(cells[rows[1]]) === kind) continue;
    const alike = new Set([...counts.keys()].filter((cell) => kindOf(cell) === kind));
    const isHead = rows.map((row) => alike.has(cells[row]));
    const heads = rows.filter((_, i) => isHead[i]);
    const areApart = isHead.every((head, i) => !head || isHead[i + 1] === false);
    if (alike.size > 1 && areApart && 3 * heads.length <= rows.length) return heads;
  }
}

/** Each head's last figure is blank, or the sum of those under it, which may hold subtotals of their own. */
function headsAddUp(heads: number[], rows: number[], body: Matrix): boolean {
  return heads.every((head, i) => {
    const figure = body[head].at(-1)!;
    if (isBlank(figure)) return body[head].slice(1).every(isBlank);
    const under = rows.filter((row) => row > head && row < (heads[i + 1] ?? Infinity));
    const sum = sumOf(under, (row) => Number(body[row].at(-1)) || 0);
    return [1, 2].some((times) => Math.abs(sum / Number(figure) / times - 1) < 1e-3);
  });
}
