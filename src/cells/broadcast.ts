import type { Argument, Size } from "./argument";
import { type Cell, CellError, type Matrix } from "./cell";
import { asCellError, TOO_LARGE } from "./errors";
import type { Scheduler } from "./scheduler";

/** The clock costs more than a closed form does, so it is read only now and then. */
const CELLS_BETWEEN_CLOCKS = 32;

/** A result that Excel can show: it would turn NaN or Infinity inside a spill into a silent 0. */
export function showable(value: Cell): Cell {
  if (typeof value !== "number") return value ?? "";
  // Adding 0 turns -0 into 0.
  return Number.isFinite(value) ? value + 0 : TOO_LARGE;
}

/** One result cell, whose failure spoils no other. */
export function attempt(compute: () => Cell): Cell {
  try {
    return showable(compute());
  } catch (thrown) {
    return asCellError(thrown);
  }
}

export interface Broadcast {
  size: Size;
  /** The arguments that vary, by their key in `values`. */
  varying: [key: string, argument: Argument][];
  /** Holds the other arguments' values already. The varying ones are put in for each cell. */
  values: Record<string, unknown>;
  compute(): Cell;
}

export async function broadcast(
  { size, varying, values, compute }: Broadcast,
  scheduler: Scheduler,
): Promise<Matrix> {
  const { rows, columns } = size;
  const result: Matrix = [];
  const keys = varying.map(([key]) => key);
  const args = varying.map(([, argument]) => argument);
  let [row, column] = [0, 0];

  const cellAt = (row: number, column: number): Cell => {
    for (let i = 0; i < args.length; i++) {
      const value = args[i].at(row, column);
      if (value instanceof CellError) return value;
      values[keys[i]] = value;
    }
    return attempt(compute);
  };

  await scheduler.run((until) => {
    for (let done = 1; row < rows; row++, column = 0) {
      const cells = (result[row] ??= new Array<Cell>(columns));
      for (; column < columns; column++) {
        if (done++ % CELLS_BETWEEN_CLOCKS === 0 && Date.now() > until) return false;
        cells[column] = cellAt(row, column);
      }
    }
    return true;
  });
  return result;
}
