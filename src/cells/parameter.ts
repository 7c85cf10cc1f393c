import { closest } from "fastest-levenshtein";
import type { Bound } from "../core/bounds";
import { type Cell, CellError, isBlank, type Matrix } from "./cell";
import { passedOn, refusal, shown } from "./errors";
import { typedName } from "./names";
import { ambiguity, numberReader } from "./numbers";

export interface AcceptedName {
  name: string;
  description: string;
}

/** One argument of a worksheet function: its help, and how its cells become values. */
export interface Parameter<Value> {
  description: string;
  optional: boolean;
  /** The names that it takes, for the reference. Its description should give the likeliest. */
  choices?: AcceptedName[];
  /** Whether a range is one value. Otherwise each of its cells is a value, and they broadcast. */
  isWhole?(range: Matrix): boolean;
  /** Gives what reads the range's cells. That may also throw whatever `asCellError` knows. */
  reader(name: string, range: Matrix): (cell: Cell) => Value | CellError;
}

export function number(
  description: string,
  bound: Bound,
  named: Record<string, number> = {},
): Parameter<number> {
  const names = new Map(Object.entries(named));
  return {
    description,
    optional: false,
    reader(name, range) {
      const read = numberReader(range);
      return (cell) => {
        let value = read(cell);
        if (value === "not a number" && typeof cell === "string")
          value = names.get(typedName(cell)) ?? value;
        if (typeof value === "number" && bound.holds(value)) return value;
        if (cell instanceof CellError) return passedOn(name, cell);
        if (value === "ambiguous") return refusal(ambiguity(name, cell));
        return refusal(`${name} must be ${bound.wording}, but it is ${shown(cell)}.`);
      };
    },
  };
}

/** One of a few names. Each stands for its `value`. */
export function choice<Value>(
  description: string,
  options: (AcceptedName & { value: Value })[],
): Parameter<Value> {
  const values = new Map(options.map(({ name, value }) => [name, value]));
  return {
    description,
    optional: false,
    choices: options.map(({ name, description }) => ({ name, description })),
    reader: (name) => (cell) => {
      if (cell instanceof CellError) return passedOn(name, cell);
      const typed = typeof cell === "string" ? typedName(cell.slice(0, 100)) : "";
      return (
        values.get(typed) ?? refusal(`${name} ${unknownName(cell, typed, [...values.keys()])}`)
      );
    },
  };
}

function unknownName(cell: Cell, typed: string, names: string[]): string {
  if (names.length <= 7) return `must be one of ${names.join(", ")}, but it is ${shown(cell)}.`;
  const nearest = names.filter((name) => typed.length > 2 && name.includes(typed)).slice(0, 3);
  while (nearest.length < 3)
    nearest.push(
      closest(
        typed,
        names.filter((name) => !nearest.includes(name)),
      ),
    );
  return `must be a known name, but it is ${shown(cell)}. The nearest are ${nearest.join(", ")}.`;
}

/** A range that is consumed whole. */
export function data(description: string): Parameter<Matrix> {
  return { description, optional: false, isWhole: () => true, reader: (_, range) => () => range };
}

export function isLone(range: Matrix): boolean {
  return range.length === 1 && range[0].length === 1;
}

/** Some Excel builds pass a blank cell as 0. */
export function isBlankOrZero(cell: Cell): boolean {
  return cell === 0 || isBlank(cell);
}

/** A blank takes the fallback. With `isBlankOrZero`, so does a 0, where 0 has no meaning. */
export function optional<Value, Fallback>(
  parameter: Parameter<Value>,
  fallback: Fallback,
  isOmitted: (cell: Cell) => boolean = isBlank,
): Parameter<Value | Fallback> {
  return {
    ...parameter,
    optional: true,
    reader(name, range) {
      const read = parameter.reader(name, range);
      if (!isLone(range) && parameter.isWhole?.(range)) return read;
      // Among other values, a 0 was meant: it must not quietly stand for the default.
      const omitted = isLone(range) ? isOmitted : isBlank;
      return (cell) => (omitted(cell) ? fallback : read(cell));
    },
  };
}
