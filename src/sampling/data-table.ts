import type { Cell, Matrix } from "../cells/cell";
import { addressOf, type Area } from "../cells/area";
import type { PlacedRange } from "../cells/data-range";
import type { Workbook } from "../workbook/workbook";
import { columnsOf } from "./dependence";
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

/** Effects lie on both sides of 0 (2), though they may only start there, as decisions often do (1). */
function reachOverZero(axis: Cell[]): number {
  const numbers = axis.filter((cell) => typeof cell === "number");
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  if (least < 0 && most > 0) return 2;
  return least <= 0 && most >= 0 ? 1 : 0;
}

/** Drops the titles and axis labels around the table: the outer lines that hold no number. */
function withoutTitles(block: Area, cells: Matrix): PlacedRange {
  const span = (lines: Matrix): [first: number, end: number] => {
    const filled = lines.map((line) => line.some((cell) => typeof cell === "number"));
    return [filled.indexOf(true), filled.lastIndexOf(true) + 1];
  };
  const [top, bottom] = span(cells);
  const [left, right] = span(columnsOf(cells));
  const [rows, columns] = [bottom - top, right - left];
  if (Math.min(rows, columns) < 5) {
    throw unusable(
      `${addressOf(block)} is not a payoff table. Select a block of at least 4 x 4 profits, with ` +
        "the effects along its first row and the decisions down its first column.",
    );
  }
  return {
    area: { sheet: block.sheet, row: block.row + top, column: block.column + left, rows, columns },
    values: cells.slice(top, bottom).map((row) => row.slice(left, right)),
  };
}
