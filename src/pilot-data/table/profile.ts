import type { Cell } from "../../cells/cell";
import type { DataRange } from "../../cells/data-range";
import { isMissing } from "../../cells/missing";
import { isNumeric } from "../headers";
import { isTotalLabel, labelKey, type LabelValue } from "../labels";

/** What a column holds. */
export interface Profile {
  /** Its distinct values by matching key, in the order met, without missing cells and totals. */
  labels: Map<string, { label: LabelValue; rows: number }>;
  /** Each row's matching key. */
  keys: (string | undefined)[];
  /** The rows that have a key. */
  filled: number;
  /** Most of it is numbers, stored as such or as text. */
  numeric: boolean;
  fractional: boolean;
  /** It counts the rows: 1, 2, 3 and so on. */
  counter: boolean;
}

/** A column, or a row along the edge of a block. */
export interface Series extends Profile {
  /** Empty if there is none. */
  header: string;
  /** What a message calls it. */
  name: string;
  range: DataRange;
}

export function seriesOf(range: DataRange, header: string, name = header): Series {
  return { ...profile(range.values.flat()), header, name, range };
}

/** `names` are markers of a missing value that here name something. */
export function profile(cells: Cell[], names: Cell[] = []): Profile {
  const labels: Profile["labels"] = new Map();
  let [filled, numbers] = [0, 0];
  const keys = cells.map((cell) => {
    if (
      typeof cell === "object" ||
      (isMissing(cell) && !names.includes(cell)) ||
      isTotalLabel(cell)
    )
      return undefined;
    const key = labelKey(cell);
    const known = labels.get(key);
    if (known) known.rows++;
    else labels.set(key, { label: cell, rows: 1 });
    filled++;
    if (isNumeric(cell)) numbers++;
    return key;
  });
  const start = cells[0];
  return {
    labels,
    keys,
    filled,
    numeric: numbers * 2 > filled,
    fractional: cells.some((cell) => typeof cell === "number" && !Number.isInteger(cell)),
    counter: typeof start === "number" && cells.every((cell, row) => cell === start + row),
  };
}

export function repeats(column: Profile): boolean {
  return column.labels.size < column.filled;
}

/** Whether each value of `inner` goes with one value of `outer` only, as a store with its arm. */
export function isNestedIn(inner: Profile, outer: Profile): boolean {
  const partners = new Map<string, string>();
  return inner.keys.every((key, row) => {
    const partner = outer.keys[row];
    if (key === undefined || partner === undefined) return true;
    if (!partners.has(key)) partners.set(key, partner);
    return partners.get(key) === partner;
  });
}

/** Numbers in rising order; anything else in the order met. */
export function labelsOf(column: Profile): LabelValue[] {
  const labels = [...column.labels.values()].map(({ label }) => label);
  const numbers = labels.filter((label) => typeof label === "number");
  return numbers.length === labels.length ? numbers.sort((a, b) => a - b) : labels;
}

/** How many different combinations the rows hold. */
export function combinations(...columns: Profile[]): number {
  const found = new Set<string>();
  for (const row of columns[0].keys.keys()) {
    const keys = columns.map((column) => column.keys[row]);
    if (!keys.includes(undefined)) found.add(keys.join("\n"));
  }
  return found.size;
}

/** The share of all the pairs of their values that occur. */
export function density(one: Profile, other: Profile): number {
  return combinations(one, other) / (one.labels.size * other.labels.size);
}

/** Whether each value of one meets most values of the other once, as stores meet weeks. */
export function crosses(one: Profile, other: Profile): boolean {
  return combinations(one, other) >= 0.9 * other.filled && density(one, other) >= 0.6;
}

/** A column's name with a few of its values, by which a user knows it. */
export function described({ name, labels }: Series): string {
  const some = [...labels.values()].slice(0, 3).map(({ label }) => {
    if (typeof label === "number" && !Number.isInteger(label)) return Number(label.toPrecision(5));
    return typeof label === "boolean" ? String(label).toUpperCase() : String(label).slice(0, 24);
  });
  return `${name} (${some.join(", ")}${labels.size > 3 ? ", …" : ""})`;
}
