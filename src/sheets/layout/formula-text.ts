import { localAddress, reference } from "../../cells/area";
import type { Data, Expression, Formula, InputValue, Step } from "../../formula/expression";
import { fixedValueOf } from "../../formula/fields";
import type { Place } from "../plan";
import type { PickedCell, RowAbove } from "../../formula/excel";

/** The parts of a calculation that can have cells of their own. */
export type Placeable = InputValue | Data | Step | Formula;

export interface Addresses {
  placeOf(part: Placeable): Place | undefined;
  /** For a formula in a table: the table's columns, and which of its rows the formula is in. */
  within?: { columns: Set<Expression>; index: number };
}

/** Excel refuses a formula with a longer piece of text in it. */
const LONGEST_TEXT = 255;

/** In English, without the `=`. A step that has no cell is written out in full. */
export function formulaText(expression: Expression, addresses: Addresses): string {
  const write = (part: Expression, byRow: boolean): string => {
    if (part === undefined) return "";
    if (typeof part === "number") return String(part).toUpperCase();
    if (typeof part === "string") return quoted(part);
    if ("picks" in part) return pickedAddress(part as PickedCell, addresses);
    if ("above" in part && addresses.within?.index) {
      const place = addresses.placeOf((part as RowAbove).above)!;
      return localAddress({ ...place, row: place.row + addresses.within.index - 1, rows: 1 });
    }
    if (part.kind === "formula") {
      const fixed = fixedValueOf(part);
      if (fixed !== undefined)
        return typeof fixed === "object" ? "NA()" : write(fixed as number | string, byRow);
      if (part.field && addresses.placeOf(part)) return sharedField(part, addresses);
      const stillByRow = byRow && !("wholeColumn" in part);
      return part.write(part.operands.map((operand) => write(operand, stillByRow)));
    }
    const { within } = addresses;
    const place = addresses.placeOf(part);
    if (place && byRow && within?.columns.has(part)) {
      return localAddress({ ...place, row: place.row + within.index, rows: 1 });
    }
    // In a table all else is fixed, so that a row's formulas can be filled down.
    if (place) return localAddress(place, within !== undefined);
    if (part.kind === "step") return write(part.value, byRow);
    if (part.kind === "data" && part.range.area) return reference(part.range.area);
    throw new Error(`The sheet has no cell for ${part.kind === "data" ? part.label : part.key}.`);
  };
  return write(expression, true);
}

/** A call that fails as a whole spills nothing, and an empty cell would pass for 0. */
function sharedField(part: Formula, { placeOf, within }: Addresses): string {
  const [own, first] = [part, part.operands[0] as Formula].map((each) =>
    localAddress(placeOf(each)!, within !== undefined),
  );
  return own === first ? own : `IF(ISERROR(${first}),${first},${own})`;
}

function pickedAddress({ operands, picks }: PickedCell, { placeOf, within }: Addresses): string {
  const line = operands[0] as Data;
  const { area } = line.range;
  const at = area ?? (placeOf(line) as Place);
  const index = picks === "under" ? Math.max(at.rows, at.columns) : (within?.index ?? 0);
  const moved = at.columns > 1 ? { column: at.column + index } : { row: at.row + index };
  const cell = { ...at, ...moved, rows: 1, columns: 1 };
  return area ? reference({ ...cell, sheet: area.sheet }) : localAddress(cell);
}

function quoted(text: string): string {
  const first = `"${text.slice(0, LONGEST_TEXT).replaceAll('"', '""')}"`;
  return text.length > LONGEST_TEXT ? `${first}&${quoted(text.slice(LONGEST_TEXT))}` : first;
}
