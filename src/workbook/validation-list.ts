import { columnIndex, SHEET_ROWS, type Area } from "../cells/area";
import { CellError, isBlank, type Matrix } from "../cells/cell";
import { readTypedNumber, type DecimalSeparator } from "../cells/typed-number";
import type { Label } from "../core/models/model";

/** No decision has more choices. It bounds the read of a list that is a whole column. */
const LONGEST_LIST = 1000;
const RANGE = /^(?:'((?:[^']|'')+)'!|([^'!(]+)!)?([A-Z]{1,3})(\d*)(?::([A-Z]{1,3})(\d*))?$/;

interface Sources {
  /** Where a defined name refers to, or `null` if it is no range. */
  named(name: string): Promise<Area | null>;
  read(area: Area): Promise<Matrix>;
}

/**
 * The choices of a validation list on `sheet`, from its source as Excel's dialog shows it: typed
 * items, a range or a name. `null` for any other formula.
 */
export async function choicesIn(
  source: string,
  sheet: string,
  from: Sources,
): Promise<Label[] | null> {
  if (!source.startsWith("=")) {
    // Where the decimal separator is a comma, the items are separated by semicolons.
    const [separator, decimal] = source.includes(";") ? [";", "," as const] : [",", "." as const];
    return labelsFrom(source.split(separator), decimal);
  }
  const target = source.slice(1).trim();
  const isName = /^[\p{L}_\\][\p{L}\d_.]*$/u.test(target);
  const area = rangeIn(target, sheet) ?? (isName ? await from.named(target) : null);
  if (!area) return null;
  const cells = (await from.read({ ...area, rows: Math.min(area.rows, LONGEST_LIST) })).flat();
  return [
    ...new Set(cells.filter((cell) => !isBlank(cell) && !(cell instanceof CellError))),
  ] as Label[];
}

/** Each text as a cell would take it if it were typed there. */
export function labelsFrom(texts: string[], decimal: DecimalSeparator): Label[] {
  return texts.flatMap((typed) => {
    const text = typed.trim();
    if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
    const value = readTypedNumber(text, decimal);
    return typeof value === "number" ? value : text || [];
  });
}

function rangeIn(target: string, sheet: string): Area | null {
  const split = target.lastIndexOf("!") + 1;
  const match = RANGE.exec(target.slice(0, split) + target.slice(split).replaceAll("$", ""));
  if (!match) return null;
  const [, quoted, plain, left, top, right = left, bottom = top] = match;
  if (!top && !match[5]) return null;
  const [row, column] = [Number(top || 1) - 1, columnIndex(left)];
  return {
    sheet: quoted?.replaceAll("''", "'") ?? plain ?? sheet,
    row,
    column,
    rows: Number(bottom || SHEET_ROWS) - row,
    columns: columnIndex(right) - column + 1,
  };
}
