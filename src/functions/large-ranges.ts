import { sameCells, type Cell, type Matrix } from "../cells/cell";

/**
 * Excel starts every cell of a sheet at once, and hands each its own copy of a table that they all
 * refer to. So equal ranges become one, and only a few calls that hold a large range run at a time.
 */

const LARGE_CELLS = 100;
/** A payoff table has at most 202 x 202 cells. Longer data comes in few calls, and is not kept. */
const MOST_KEPT_CELLS = 50_000;
const KEPT_RANGES = 8;
const AT_ONCE = 8;

const recent: Matrix[] = [];
const waiting: (() => void)[] = [];
let running = 0;

export function isLarge(argument: Cell | Matrix): argument is Matrix {
  return Array.isArray(argument) && argument.length * argument[0]?.length >= LARGE_CELLS;
}

/** An earlier range with the same cells, if there is one. No function changes its arguments. */
export function shared(argument: Cell | Matrix): Cell | Matrix {
  if (!isLarge(argument) || argument.length * argument[0].length > MOST_KEPT_CELLS) return argument;
  const index = recent.findIndex((range) => sameCells(range, argument));
  recent.unshift(index < 0 ? argument.map((row) => row.slice()) : recent.splice(index, 1)[0]);
  recent.length = Math.min(recent.length, KEPT_RANGES);
  return recent[0];
}

export async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  if (running < AT_ONCE) running++;
  else await new Promise<void>((start) => waiting.push(start));
  try {
    return await work();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}
