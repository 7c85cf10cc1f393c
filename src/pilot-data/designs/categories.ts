import type { Cell } from "../../cells/cell";
import type { DataRange } from "../../cells/data-range";
import { numberReader } from "../../cells/numbers";
import { memoize } from "../../core/memoize";
import { excel } from "../../formula/excel";
import { labelKey, type LabelValue } from "../labels";
import { cellsOf, derived, lookedUp, type Derived } from "./derived";

/** A measure that has a row for each category in each store and period. */
export interface Categories {
  /** The column of the categories' labels. */
  range: DataRange;
  /** Without any total among them. */
  labels: LabelValue[];
  /** The one whose rows count, where they are not all added up, and the measure on every row. */
  only?: { label: LabelValue; among: DataRange };
}

/** Each takes a pass over the table, and more would not be read. */
const MOST_SCORED = 12;
const AS_TEXT = "stored as text: ";

export function largestCategories(categories: Categories, outcomes: DataRange): LabelValue[] {
  const { range, labels } = categories;
  if (labels.length <= MOST_SCORED) return labels;
  return memoize(categories, "largest", () => {
    const read = numberReader(outcomes.values);
    const sums = new Map<string | undefined, number>();
    outcomes.values.forEach((cells, row) => {
      const key = labelKey(range.values[row][0]);
      for (const cell of cells)
        sums.set(key, (sums.get(key) ?? 0) + (Math.abs(Number(read(cell))) || 0));
    });
    const size = (label: LabelValue): number => sums.get(labelKey(label)) ?? 0;
    return [...labels].sort((a, b) => size(b) - size(a)).slice(0, MOST_SCORED);
  });
}

/** Each row's sales times its category's margin. A sheet holds the margins, where they can be changed. */
export function timesMargins(
  outcomes: DataRange,
  { range, labels }: Categories,
  margins: number[],
): Derived {
  const margin = lookedUp(range, ["Category", "Category", "Its margin"], labels, margins);
  const sales = cellsOf("Sales", outcomes);
  const read = numberReader(outcomes.values);
  // Text that reads as a number would pass for a margin if it were left as it is, so it is refused.
  const earned = (cell: Cell, share: Cell): Cell => {
    if (typeof share !== "number") return "";
    if (typeof cell === "number") return cell * share;
    return typeof cell === "string" && typeof read(cell) === "number" ? `${AS_TEXT}${cell}` : cell;
  };
  const unchanged = excel`IF(ISNUMBER(${sales}+0),${AS_TEXT}&${sales},${sales})`;
  return derived(
    outcomes,
    outcomes.values.map((cells, row) => cells.map((cell) => earned(cell, margin.values[row][0]))),
    excel`IF(${margin.formula}="","",IF(ISNUMBER(${sales}),${sales}*${margin.formula},${unchanged}))`,
  );
}
