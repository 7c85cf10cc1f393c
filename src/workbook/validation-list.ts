import type { Area } from "../cells/area";
import { CellError, isBlank, type Matrix } from "../cells/cell";
import { readTypedNumber, type DecimalSeparator } from "../cells/typed-number";
import type { Label } from "../core/models/model";
import { placeAt, sheetIn, tokensOf } from "../sheets/xlsx/formula-tokens";

/** No decision has more choices. It bounds the read of a list that is a whole column. */
const LONGEST_LIST = 1000;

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
  const [only, ...more] = tokensOf(target);
  const place = only?.kind === "reference" && more.length === 0 && placeAt(only.body);
  return place ? { ...place, sheet: sheetIn(only.prefix) || sheet } : null;
}
