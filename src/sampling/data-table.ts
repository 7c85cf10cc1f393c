import { isBlank, type Cell, type Matrix } from "../cells/cell";
import { addressOf, type Area } from "../cells/area";
import type { PlacedRange } from "../cells/data-range";
import { SMALLEST_SIDE } from "../core/models/table/grid";
import { columnsOf } from "../numerics/vectors";
import type { Workbook } from "../workbook/workbook";
import { unusable } from "./model";

export interface DataTable {
  /** With its first row and column, and without the titles around it. */
  area: Area;
  /** A guess, for the user to confirm. PAYOFF_TABLE takes effects that run across. */
  effectsRun: "across" | "down";
}

/** PAYOFF_TABLE's largest table, with room for titles around it. */
const LONGEST_SIDE = 220;

/** Finds a two-variable Data Table, or any block laid out like one, at the selection. */
export async function findDataTable(workbook: Workbook, selection: Area): Promise<DataTable> {
  const oneCell = selection.rows * selection.columns === 1;
  const block = oneCell ? await workbook.surroundings(selection) : selection;
  if (Math.max(block.rows, block.columns) > LONGEST_SIDE) {
    throw unusable(`${addressOf(block)} is too large. A payoff table has at most 201 x 201 cells.`);
  }
  // Many workbooks calculate their Data Tables only on request.
  await workbook.calculate();
  const { area, values } = withoutTitles(block, await workbook.read(block));

  const across = reachOverZero(values[0].slice(1));
  const down = reachOverZero(values.slice(1).map((row) => row[0]));
  if (across === 0 && down === 0) {
    throw unusable(
      `Neither the first row nor the first column of ${addressOf(area)} reaches 0. One of them ` +
        "must hold effects: changes from today, such as -20 to 20, and not levels.",
    );
  }
  return { area, effectsRun: down > across ? "down" : "across" };
}

/** Whether there are numbers enough among the decisions for values between them to be possible. */
export function hasQuantities(values: Matrix, effectsRun: DataTable["effectsRun"]): boolean {
  const [, ...decisions] = effectsRun === "down" ? values[0] : values.map((row) => row[0]);
  return decisions.filter((cell) => typeof cell === "number").length >= SMALLEST_SIDE;
}

/** Effects lie on both sides of 0 (2), though they may only start there, as decisions often do (1). */
function reachOverZero(axis: Cell[]): number {
  const numbers = axis.filter((cell) => typeof cell === "number");
  if (numbers.length < SMALLEST_SIDE) return 0;
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  if (least < 0 && most > 0) return 2;
  return least <= 0 && most >= 0 ? 1 : 0;
}

/** Drops the titles and axis labels around the table: the outer lines that hold no number or choice. */
function withoutTitles(block: Area, cells: Matrix): PlacedRange {
  const span = (lines: Matrix): [first: number, end: number] => {
    const filled = lines.map((line) => line.some((cell) => typeof cell === "number"));
    return [filled.indexOf(true), filled.lastIndexOf(true) + 1];
  };
  const [[first, bottom], [start, right]] = [span(cells), span(columnsOf(cells))];
  const left = hasLabels(cells, [first, bottom], [start, right]) ? start - 1 : start;
  const top =
    left === start && hasLabels(columnsOf(cells), [start, right], [first, bottom])
      ? first - 1
      : first;
  const [rows, columns] = [bottom - top, right - left];
  if (Math.min(rows, columns) < 2 || Math.max(rows, columns) <= SMALLEST_SIDE) {
    throw unusable(
      `${addressOf(block)} is not a payoff table. Select a block of profits with at least 4 ` +
        "effects along its first row, and the decisions down its first column.",
    );
  }
  return {
    area: { sheet: block.sheet, row: block.row + top, column: block.column + left, rows, columns },
    values: cells.slice(top, bottom).map((row) => row.slice(left, right)),
  };
}

/**
 * Whether the column to the left of the numbers names the choices. It does not if the numbers have
 * a corner and an axis of their own: their first row is then not effects from its first cell on.
 */
function hasLabels(cells: Matrix, [top, bottom]: number[], [left, right]: number[]): boolean {
  if (left < 1) return false;
  const effects = cells[top].slice(left, right);
  if (!effects.every((cell) => typeof cell === "number")) return false;
  const directions = new Set(effects.slice(1).map((effect, i) => Math.sign(effect - effects[i])));
  const labelled = cells.slice(top + 1, bottom).every((row) => !isBlank(row[left - 1]));
  return labelled && directions.size === 1 && reachOverZero(effects) > 0;
}
