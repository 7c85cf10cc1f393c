import { isBlank, type Cell, type Matrix } from "../../cells/cell";
import { controlsInWords, mayLabelSummary } from "../labels";
import { mentions } from "./header-words";

/**
 * The columns that name each run of rows only once, as a PivotTable and merged cells do. They stand
 * on the left, or else they name the arms. Anywhere else a blank means that there is no value.
 */
export function outlineColumns(body: Matrix, headers: string[]): Set<number> {
  const found = new Set<number>();
  for (const [index, header] of headers.entries()) {
    if (body.length < 4 || isBlank(body[0][index])) continue;
    const isName = (cell: Cell): boolean => !isBlank(cell) && !mayLabelSummary(cell);
    const blanks = body.filter((cells) => isBlank(cells[index])).length;
    if (blanks * 3 < body.length || mentions(header, "start")) continue;
    const heads = [...body.keys()].filter((row) => isName(body[row][index]));
    const names = heads.map((row) => body[row][index]);
    const runs = heads.filter((row) => isBlank(body[row + 1]?.[index] ?? null)).length;
    const distinct = new Set(names).size;
    if (distinct < 2 || runs < 0.8 * heads.length) continue;
    // Within an outer run, an inner column starts afresh.
    const isInner =
      found.has(index - 1) &&
      !names.some((name) => typeof name === "number" && !Number.isInteger(name)) &&
      !mentions(header, "outcome") &&
      body.every((cells) => !isName(cells[index - 1]) || !isBlank(cells[index]));
    const isOuter = distinct === heads.length && (index === 0 || controlsInWords(names).length > 0);
    if (isInner || isOuter) found.add(index);
  }
  // Beside no full column, these are lists of unequal length or notes.
  const isFull = (index: number): boolean =>
    body.filter((cells) => !isBlank(cells[index])).length > 0.8 * body.length;
  return found.size > 0 && [...headers.keys()].filter(isFull).length > 1 ? found : new Set();
}
