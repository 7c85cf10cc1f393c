import { localAddress } from "../../cells/area";
import { data, step, type Data, type Expression, type Step } from "../../formula/expression";
import { substitution } from "../../formula/substitute";
import { excel, joined } from "../../formula/excel";
import type { Gate } from "../layout/gate";
import type { SheetBuilder } from "../layout/sheet-builder";
import { stepsVaryingWith, type SheetTable } from "../layout/table";
import type { Place } from "../plan";
import type { PlacedAxis } from "./axes";

/** The inside of a what-if table, and what goes in it. */
export interface Grid {
  sheet: SheetBuilder;
  gate: Gate;
  at: Place;
  /** Down, and then across if there is a second. */
  axes: PlacedAxis[];
  output: Step;
  /** Non-zero where the axes' values are allowed. It uses every axis, so it has the grid's shape. */
  allowed: Expression[];
}

const BAD_INPUT = "bad input";

/** One formula: PATRO's functions take a column against a row and give the whole table. */
export function fillBySpill(grid: Grid): void {
  const { sheet, at, axes } = grid;
  sheet.show(
    { ...at, rows: 1, columns: 1 },
    foldedFormula(
      grid,
      axes.map(({ all }) => all),
    ),
  );
}

/** A model that fills a block cannot be broadcast, so each cell builds its own. */
export function fillCellByCell(grid: Grid): void {
  const { sheet, at, axes } = grid;
  const formulas = eachCell(at, (...indexes) =>
    foldedFormula(
      grid,
      axes.map(({ cells }, axis) => cells[indexes[axis]]),
    ),
  );
  sheet.used.push(...formulas.flat());
  sheet.fill(at, () => formulas.map((row) => row.map((formula) => sheet.contentOf(formula))));
}

/** Excel 2016 cannot spill, so each cell gets a row of short steps. It returns those rows. */
export function fillFromRows({ sheet, gate, at, axes, output, allowed }: Grid): SheetTable {
  const positions = eachCell(at, (row, column) => [row + 1, column + 1]).flat();
  const counters = axes.map((_, axis) =>
    data(axis === 0 ? "Row of the table" : "Column of the table", {
      values: positions.map((position) => [position[axis]]),
    }),
  );
  const values = axes.map(({ label, all }, axis) => {
    const cell = excel`INDEX(${all},${counters[axis]})`;
    return step(label, "number", excel`IF(ISBLANK(${cell}),"",${cell})`);
  });
  const inRow = substitution(new Map(axes.map(({ key }, axis) => [key, values[axis]])), {
    keepSteps: true,
  });
  const rowIsGood = step(
    "Inputs are good",
    "text",
    excel`IFERROR(AND(${gate.open},${inRow(joined("*", allowed))}),FALSE)`,
  );
  const result = { ...output, value: inRow(output.value) };
  const columns = [...counters, ...stepsVaryingWith(counters, [...values, rowIsGood, result])];
  if (!columns.includes(result)) columns.push(result);

  sheet.used.push(result, rowIsGood);
  const cellOf = (column: Step, index: number): string => {
    const place = sheet.placeOf(column) as Place;
    return localAddress({ ...place, row: place.row + index, rows: 1 });
  };
  sheet.fill(at, () =>
    eachCell(at, (row, column) => {
      const index = row * at.columns + column;
      return {
        formula: `=IF(${cellOf(rowIsGood, index)},${cellOf(result, index)},"${BAD_INPUT}")`,
      };
    }),
  );
  return {
    title: "One row for each cell of the table",
    rows: positions.length,
    columns,
    rowIsGood,
  };
}

function foldedFormula({ gate, axes, output, allowed }: Grid, values: Data[]): Expression {
  const folded = substitution(new Map(axes.map(({ key }, axis) => [key, values[axis]])), {
    keepSteps: false,
  });
  const isGood = excel`IFERROR(${folded(joined("*", [gate.open, ...allowed]))},0)`;
  return excel`IF(${isGood},${folded(output.value)},${BAD_INPUT})`;
}

function eachCell<Value>(
  { rows, columns }: Place,
  make: (row: number, column: number) => Value,
): Value[][] {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => make(row, column)),
  );
}
