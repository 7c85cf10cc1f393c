import { isBlank, type Cell } from "../../cells/cell";
import type { DataRange } from "../../cells/data-range";
import { numberReader } from "../../cells/numbers";
import { labelKey, type LabelValue } from "../labels";

/** Values that are in no cells, with the formula by which a sheet makes them from the user's. */
export interface Derived extends DataRange {
  /** By what a sheet calls each, where it holds the cells itself. */
  from: Record<string, DataRange>;
  write: (parts: string[]) => string;
}

export function isDerived(range: DataRange): range is Derived {
  return "from" in range;
}

/** A block, or a row or a column along its edge, as one column with a cell for each of the block's. */
export function unpivoted(range: DataRange, block: DataRange): Derived {
  const { values } = range;
  const [rows, columns] = [block.values.length, block.values[0].length];
  const at = (row: number, column: number): Cell[] => [
    values[row % values.length][column % values[0].length],
  ];
  return {
    values: block.values.flatMap((cells, row) => cells.map((_, column) => at(row, column))),
    from: { Cells: range, Outcomes: block },
    write([cells, outcomes]) {
      const counter = `SEQUENCE(ROWS(${outcomes})*COLUMNS(${outcomes}),1,0)`;
      const row = values.length < rows ? "1" : `INT(${counter}/COLUMNS(${outcomes}))+1`;
      const column = values[0].length < columns ? "1" : `MOD(${counter},COLUMNS(${outcomes}))+1`;
      return `INDEX(${cells},${row},${column})`;
    },
  };
}

/** "2026 week 7", from a column of years and one of weeks. `unit` is one of our own words. */
export function withYears(years: DataRange, periods: DataRange, unit: string): Derived {
  const between = unit ? ` ${unit} ` : " ";
  return {
    values: periods.values.map(([period], row) => [
      isBlank(period) || typeof period === "object"
        ? period
        : `${String(years.values[row][0])}${between}${period}`,
    ]),
    from: { Year: years, Period: periods },
    write: ([year, period]) => `IF(${period}="","",${year}&"${between}"&${period})`,
  };
}

/** Beside each store, its own start. Empty for a store that has none. */
export function startsBeside(
  stores: DataRange,
  names: LabelValue[],
  starts: LabelValue[],
): Derived {
  const startOf = new Map(names.map((name, index) => [labelKey(name), starts[index]]));
  const column = (cells: Cell[]): DataRange => ({ values: cells.map((cell) => [cell]) });
  const startAt = (cell: Cell): Cell => startOf.get(labelKey(cell)) ?? "";
  // XLOOKUP needs each spelling that occurs.
  const spelt = [...new Set(stores.values.flat())].filter((cell) => startOf.has(labelKey(cell)));
  return {
    values: stores.values.map((row) => row.map(startAt)),
    from: { Store: stores, "Pilot store": column(spelt), "Its start": column(spelt.map(startAt)) },
    write: ([store, name, start]) => `XLOOKUP(${store},${name},${start},"")`,
  };
}

/** One number from single cells. It is blank unless they all hold numbers. */
export function calculated(
  from: Derived["from"],
  write: (...cells: string[]) => string,
  compute: (...numbers: number[]) => number,
): Derived {
  const numbers = Object.values(from).map(({ values }) => numberReader(values)(values[0][0]));
  const value = numbers.every((each) => typeof each === "number") ? compute(...numbers) : NaN;
  return {
    values: [[Number.isFinite(value) ? value : null]],
    from,
    write: (cells) => write(...cells),
  };
}

/** Two columns as one block, though others stand between them. */
export function together(first: DataRange, second: DataRange): Derived {
  return {
    values: first.values.map(([cell], row) => [cell, second.values[row][0]]),
    from: { Outcomes: first, Control: second },
    write: ([one, other]) => `IF({1,0},${one},${other})`,
  };
}
