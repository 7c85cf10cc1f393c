import { isBlank, type Cell, type Matrix } from "../../cells/cell";
import type { DataRange } from "../../cells/data-range";
import { numberReader } from "../../cells/numbers";
import { excel, joined, keepingBlanks } from "../../formula/excel";
import { data, type Expression, type Formula } from "../../formula/expression";
import { labelKey, type LabelValue } from "../labels";

/** Values that are in no cells, with the formula by which a sheet makes them from `source`. */
export interface Derived extends DataRange {
  formula: Formula;
  source: DataRange;
}

export function isDerived(range: DataRange): range is Derived {
  return "formula" in range;
}

/** The user's own cells behind a range. */
export function sourceOf(range: DataRange): DataRange {
  return isDerived(range) ? sourceOf(range.source) : range;
}

/** A range as part of a formula. A sheet that holds the cells itself puts `label` over them. */
export function cellsOf(label: string, range: DataRange): Formula {
  return isDerived(range) ? range.formula : keepingBlanks(data(label, range));
}

export function derived(source: DataRange, values: Matrix, formula: Formula): Derived {
  return { source, values, formula: { ...formula, known: values } };
}

/** A block, or a row or a column along its edge, as one column with a cell for each of the block's. */
export function unpivoted(range: DataRange, block: DataRange): Derived {
  const { values } = range;
  const at = (row: number, column: number): Cell[] => [
    values[row % values.length][column % values[0].length],
  ];
  const all = cellsOf("Outcomes", block);
  const counter = excel`SEQUENCE(ROWS(${all})*COLUMNS(${all}),1,0)`;
  const row = values.length < block.values.length ? 1 : excel`INT(${counter}/COLUMNS(${all}))+1`;
  const column =
    values[0].length < block.values[0].length ? 1 : excel`MOD(${counter},COLUMNS(${all}))+1`;
  return derived(
    block,
    block.values.flatMap((cells, row) => cells.map((_, column) => at(row, column))),
    excel`INDEX(${cellsOf("Cells", range)},${row},${column})`,
  );
}

/** "2026 week 7" or "2026-3-30", from a column for each part, by its label. The last is the finest. */
export function fromParts(parts: Record<string, DataRange>, between: string): Derived {
  const ranges = Object.values(parts);
  const cells = Object.entries(parts).map(([label, range]) => cellsOf(label, range));
  const text = joined("&", cells.flatMap((cell) => [between, cell]).slice(1));
  return derived(
    ranges.at(-1)!,
    ranges
      .at(-1)!
      .values.map(([finest], row) => [
        isBlank(finest) || typeof finest === "object"
          ? finest
          : ranges.map(({ values }) => String(values[row][0])).join(between),
      ]),
    excel`IF(${cells.at(-1)}="","",${text})`,
  );
}

/** Each blank takes the label above it. */
export function filledDown(range: DataRange): Derived {
  let above: Cell = null;
  const cells = cellsOf("Label", range);
  const rows = excel`SEQUENCE(ROWS(${cells}))`;
  const named = (what: Formula): Formula => excel`FILTER(${what},LEN(TRIM(${cells}))>0)`;
  return derived(
    range,
    range.values.map(([cell]) => [isBlank(cell) ? above : (above = cell)]),
    excel`INDEX(${named(cells)},MATCH(${rows},${named(rows)},1),1)`,
  );
}

/** For each cell, the result that goes with its name, or else nothing. A sheet holds both lists. */
export function lookedUp(
  range: DataRange,
  [cellsTitle, namesTitle, resultsTitle]: string[],
  names: LabelValue[],
  results: LabelValue[],
): Derived {
  const resultOf = new Map(names.map((name, index) => [labelKey(name), results[index]]));
  const list = (title: string, cells: Cell[]): Formula =>
    cellsOf(title, { values: cells.map((cell) => [cell]) });
  const resultAt = (cell: Cell): Cell => resultOf.get(labelKey(cell)) ?? "";
  // XLOOKUP needs each spelling that occurs.
  const spelt = [...new Set(range.values.flat())].filter((cell) => resultOf.has(labelKey(cell)));
  return derived(
    range,
    range.values.map((row) => row.map(resultAt)),
    excel`XLOOKUP(${cellsOf(cellsTitle, range)},${list(namesTitle, spelt)},${list(resultsTitle, spelt.map(resultAt))},"")`,
  );
}

/** The outcomes on the rows that have one of some labels. */
export function onlyWhere(outcomes: DataRange, column: DataRange, labels: LabelValue[]): Derived {
  const ones = labels.map(() => 1);
  const kept = lookedUp(column, ["Label", "Rows that count", "Counted"], labels, ones);
  return derived(
    outcomes,
    outcomes.values.map((cells, row) => (kept.values[row][0] ? cells : cells.map(() => ""))),
    excel`IF(${kept.formula}=1,${cellsOf("Outcomes", outcomes)},"")`,
  );
}

/** 1 on the cells that hold one of some labels. */
export function marks(range: DataRange, noun: string, labels: LabelValue[]): Derived {
  return lookedUp(
    range,
    [noun, `${noun} left out`, "Left out"],
    labels,
    labels.map(() => 1),
  );
}

/** Empty where all the marks are set. They lie beside the cells, or along their block's edges. */
export function blanked(range: DataRange, all: Derived[]): Derived {
  const isMarked = (row: number, column: number): boolean =>
    all.every(({ values }) => values[row % values.length][column % values[0].length] === 1);
  const test = joined(
    "*",
    all.map(({ formula }) => excel`${formula}=1`),
  );
  return derived(
    range,
    range.values.map((cells, row) =>
      cells.map((cell, column) => (isMarked(row, column) ? "" : cell)),
    ),
    excel`IF(${test},"",${cellsOf("Outcomes", range)})`,
  );
}

export function total(range: DataRange): Derived {
  const numbers = range.values.flat().filter((cell) => typeof cell === "number");
  return derived(
    range,
    [[numbers.reduce((a, b) => a + b, 0)]],
    excel`SUM(${cellsOf("Rows", range)})`,
  );
}

/** Arithmetic on single cells, by their labels. It is blank unless they all hold numbers. */
export function calculated(
  parts: Record<string, DataRange>,
  arithmetic: (...cells: Expression[]) => Formula,
): Derived {
  const ranges = Object.values(parts);
  const numbers = ranges.map(({ values }) => numberReader(values)(values[0][0]));
  const valueOf = (part: Expression): Matrix =>
    typeof part === "number"
      ? [[part]]
      : (part as Formula).compute!((part as Formula).operands.map(valueOf));
  const [[value]] = numbers.every((each) => typeof each === "number")
    ? valueOf(arithmetic(...numbers))
    : [[null]];
  const cells = Object.entries(parts).map(([label, range]) => cellsOf(label, range));
  return derived(ranges[0], [[typeof value === "number" ? value : null]], arithmetic(...cells));
}

/** Whether a sheet's own arithmetic can read a column, which it cannot where numbers are text. */
export function holdsNumbers({ values }: DataRange): boolean {
  return values.every(([cell]) => typeof cell === "number" || isBlank(cell));
}

/** Arithmetic on two columns, by their labels. A row is blank unless both hold a number. */
export function rowByRow(
  parts: Record<string, DataRange>,
  compute: (one: number, other: number) => number,
  write: (one: Formula, other: Formula) => Formula,
): Derived {
  const [first, second] = Object.values(parts);
  const [one, other] = Object.entries(parts).map(([label, range]) => cellsOf(label, range));
  return derived(
    first,
    first.values.map(([cell], row) => {
      const [beside] = second.values[row];
      return [typeof cell === "number" && typeof beside === "number" ? compute(cell, beside) : ""];
    }),
    excel`IF(ISNUMBER(${one})*ISNUMBER(${other}),${write(one, other)},"")`,
  );
}

/** Two columns as one block, though others stand between them. */
export function together(first: DataRange, second: DataRange): Derived {
  return derived(
    first,
    first.values.map(([cell], row) => [cell, second.values[row][0]]),
    excel`IF({1,0},${cellsOf("Outcomes", first)},${cellsOf("Control", second)})`,
  );
}
