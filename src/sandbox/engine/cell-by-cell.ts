import { ErrorType } from "@univerjs/engine-formula";
import { CellError, type Cell } from "../../cells/cell";

/** Part of an array formula, which gives one value at a time and so holds no array of its own. */
export interface Term {
  rows: number;
  columns: number;
  at(row: number, column: number): Cell;
}

/** Thrown at a value whose meaning is for Univer to say, such as text in a multiplication. */
export class NotPlain extends Error {}

const VALUE = new CellError(ErrorType.VALUE);

function number(cell: Cell): number {
  if (typeof cell === "string") throw new NotPlain();
  return Number(cell);
}

function count(cell: Cell): number {
  if (typeof cell !== "number" || !Number.isInteger(cell) || cell < 0) throw new NotPlain();
  return cell;
}

function text(cell: Cell): string {
  if (typeof cell === "string") return cell;
  if (typeof cell === "number") return String(Number(cell.toPrecision(15)));
  return cell === null ? "" : cell ? "TRUE" : "FALSE";
}

/** By name and number of arguments. */
const OPERATIONS: Partial<Record<string, (first: Cell, second: Cell) => Cell>> = {
  "+ 2": (a, b) => number(a) + number(b),
  "- 2": (a, b) => number(a) - number(b),
  "* 2": (a, b) => number(a) * number(b),
  "/ 2": (a, b) => (number(b) ? number(a) / number(b) : new CellError(ErrorType.DIV_BY_ZERO)),
  "& 2": (a, b) => text(a) + text(b),
  "ISTEXT 1": (a) => typeof a === "string",
  "ISNUMBER 1": (a) => typeof a === "number",
  "LEN 1": (a) => text(a).length,
  "REPT 2": (a, b) => text(a).repeat(count(b)),
  "RIGHT 2": (a, b) => (count(b) ? text(a).slice(-count(b)) : ""),
  "UNICODE 1": (a) => {
    const code = text(a).codePointAt(0);
    return code === undefined || (code >= 0xd800 && code <= 0xdfff) ? VALUE : code;
  },
};

export function constant(cell: Cell): Term {
  return { rows: 1, columns: 1, at: () => cell };
}

/** A single row or column is repeated to fit the other argument, as in Excel. */
export function applied(name: string, terms: Term[]): Term | undefined {
  const operate = OPERATIONS[`${name} ${terms.length}`];
  if (!operate) return undefined;
  const [first, second = constant(null)] = terms;
  const rows = Math.max(first.rows, second.rows);
  const columns = Math.max(first.columns, second.columns);
  const fits = (term: Term): boolean =>
    [1, rows].includes(term.rows) && [1, columns].includes(term.columns);
  if (!terms.every(fits)) return undefined;
  const passesErrors = !name.startsWith("IS");
  const at = (row: number, column: number): Cell => {
    const a = first.at(row, column);
    const b = second.at(row, column);
    if (passesErrors && a instanceof CellError) return a;
    return b instanceof CellError ? b : operate(a, b);
  };
  return rows * columns === 1 ? constant(at(0, 0)) : { rows, columns, at };
}

/** The sum of the products, in which all but numbers count as 0. */
export function sumOfProducts(terms: Term[]): number | CellError | undefined {
  const [{ rows, columns }] = terms;
  if (terms.some((term) => term.rows !== rows || term.columns !== columns)) return undefined;
  let sum = 0;
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      let product = 1;
      for (const term of terms) {
        const cell = term.at(row, column);
        if (cell instanceof CellError) return cell;
        product *= typeof cell === "number" ? cell : 0;
      }
      sum += product;
    }
  }
  return Number.isFinite(sum) ? sum : undefined;
}
