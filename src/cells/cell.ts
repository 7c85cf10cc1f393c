/**
 * An error value in a cell, such as `#VALUE!`. It is no `Error`: a what-if grid may hold a million
 * of them, and none needs a stack trace.
 */
export class CellError {
  constructor(
    readonly code: string,
    readonly message: string = "",
  ) {}

  toString(): string {
    return this.code;
  }
}

/** What one cell holds. A blank is `null`. */
export type Cell = number | string | boolean | null | CellError;

/** A rectangle of cells, row by row. */
export type Matrix = Cell[][];

export function isBlank(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

export function sameCells(first: Matrix, second: Matrix): boolean {
  return (
    first.length === second.length &&
    first[0].length === second[0].length &&
    first.every((row, i) => row.every((cell, j) => cell === second[i][j]))
  );
}
