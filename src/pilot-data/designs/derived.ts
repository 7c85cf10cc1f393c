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

/** "2026-3-30", from a column for each part of a date. */
export function fromParts(years: DataRange, months: DataRange, days: DataRange): Derived {
  return {
    values: days.values.map(([day], row) => [
      isBlank(day) || typeof day === "object"
        ? day
        : `${String(years.values[row][0])}-${String(months.values[row][0])}-${day}`,
    ]),
    from: { Year: years, Month: months, Day: days },
    write: ([year, month, day]) => `IF(${day}="","",${year}&"-"&${month}&"-"&${day})`,
  };
}

/** Each blank takes the label above it. */
export function filledDown(range: DataRange): Derived {
  let above: Cell = null;
  return {
    values: range.values.map(([cell]) => [isBlank(cell) ? above : (above = cell)]),
    from: { Label: range },
    write([cells]) {
      const rows = `SEQUENCE(ROWS(${cells}))`;
      const named = (what: string): string => `FILTER(${what},LEN(TRIM(${cells}))>0)`;
      return `INDEX(${named(cells)},MATCH(${rows},${named(rows)},1),1)`;
    },
  };
}

/** For each cell, the result that goes with its name, or else nothing. A sheet holds both lists. */
export function lookedUp(
  range: DataRange,
  [cellsTitle, namesTitle, resultsTitle]: string[],
  names: LabelValue[],
  results: LabelValue[],
): Derived {
  const resultOf = new Map(names.map((name, index) => [labelKey(name), results[index]]));
  const column = (cells: Cell[]): DataRange => ({ values: cells.map((cell) => [cell]) });
  const resultAt = (cell: Cell): Cell => resultOf.get(labelKey(cell)) ?? "";
  // XLOOKUP needs each spelling that occurs.
  const spelt = [...new Set(range.values.flat())].filter((cell) => resultOf.has(labelKey(cell)));
  return {
    values: range.values.map((row) => row.map(resultAt)),
    from: {
      [cellsTitle]: range,
      [namesTitle]: column(spelt),
      [resultsTitle]: column(spelt.map(resultAt)),
    },
    write: ([cells, name, result]) => `XLOOKUP(${cells},${name},${result},"")`,
  };
}

/** Beside each store, its own start. Empty for a store that has none. */
export function startsBeside(
  stores: DataRange,
  names: LabelValue[],
  starts: LabelValue[],
): Derived {
  return lookedUp(stores, ["Store", "Pilot store", "Its start"], names, starts);
}

/** The outcomes on the rows that have one of some labels. */
export function onlyWhere(outcomes: DataRange, column: DataRange, labels: LabelValue[]): Derived {
  const ones = labels.map(() => 1);
  const kept = lookedUp(column, ["Label", "Rows that count", "Counted"], labels, ones);
  return {
    values: outcomes.values.map((cells, row) =>
      kept.values[row][0] ? cells : cells.map(() => ""),
    ),
    from: { Outcomes: outcomes, Kept: kept },
    write: ([cells, marks]) => `IF(${marks}=1,${cells},"")`,
  };
}

export function total(range: DataRange): Derived {
  const numbers = range.values.flat().filter((cell) => typeof cell === "number");
  return {
    values: [[numbers.reduce((a, b) => a + b, 0)]],
    from: { Rows: range },
    write: ([cells]) => `SUM(${cells})`,
  };
}

export function isTotal(range: DataRange): boolean {
  return isDerived(range) && "Rows" in range.from;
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
