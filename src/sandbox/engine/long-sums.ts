import type { Injector } from "@univerjs/core";
import {
  ErrorValueObject,
  Interpreter,
  NumberValueObject,
  type BaseAstNode,
  type BaseReferenceObject,
  type BaseValueObject,
  type ErrorType,
} from "@univerjs/engine-formula";
import { CellError, type Cell } from "../../cells/cell";
import { applied, constant, NotPlain, sumOfProducts, type Term } from "./cell-by-cell";
import { cellFromData } from "./values";

/** A shorter range is left to Univer. */
export const FEWEST_CELLS = 2000;
/** Univer does not export its kinds of node. */
const NODE = { reference: 1, value: 2, operator: 3, function: 4, brackets: 9, span: 10 };

type Visit<Result> = (node: BaseAstNode, ...context: unknown[]) => Result;
interface Internals {
  _execute: Visit<unknown>;
  /** True if it has given the node its value, so that the arguments need not be calculated. */
  _executeLazyFunction: Visit<boolean>;
  _executeLazyFunctionAsync: Visit<Promise<boolean>>;
}

interface Range extends Term {
  top: number;
  left: number;
}

type Total = number | CellError | undefined;

const OF_A_RANGE: Partial<Record<string, (range: Range) => Total>> = {
  ROWS: ({ rows }) => rows,
  COLUMNS: ({ columns }) => columns,
  SUM: (range) => sumOfProducts([range]),
  COUNT: (range) => countOf(range, (cell) => typeof cell === "number"),
  COUNTA: (range) => countOf(range, (cell) => cell !== null),
};

/**
 * Univer makes an object of every cell at every step of an array formula, and keeps them all. The
 * sums by which a sheet notices changes to a large table would take gigabytes, so they are added up
 * here one cell at a time. What this does not know is left to Univer.
 */
export function addUpLongRanges(injector: Injector): void {
  const interpreter = injector.get(Interpreter) as unknown as Internals;
  const lazily = interpreter._executeLazyFunction.bind(interpreter);
  const lazilyAsync = interpreter._executeLazyFunctionAsync.bind(interpreter);
  const addUp: Visit<boolean> = (node, ...context) => {
    const total = totalOf(node, (leaf) => interpreter._execute(leaf, ...context));
    if (total === undefined) return false;
    node.setValue(
      total instanceof CellError
        ? ErrorValueObject.create(total.code as ErrorType)
        : NumberValueObject.create(total),
    );
    return true;
  };
  interpreter._executeLazyFunction = (...visit) => addUp(...visit) || lazily(...visit);
  interpreter._executeLazyFunctionAsync = async (...visit) =>
    addUp(...visit) || lazilyAsync(...visit);
}

function totalOf(call: BaseAstNode, execute: (leaf: BaseAstNode) => void): Total {
  if (kindOf(call) !== NODE.function) return undefined;
  const name = call.getToken().toUpperCase();
  if (name !== "SUMPRODUCT" && !OF_A_RANGE[name]) return undefined;
  const ranges = new Map<string, Range | undefined>();

  const termsIn = (node: BaseAstNode): Term[] | undefined => {
    const terms = node.getChildren().map(termOf);
    return terms.length > 0 && terms.every((term) => term !== undefined) ? terms : undefined;
  };
  const termOf = (node: BaseAstNode): Term | undefined => {
    const [kind, token] = [kindOf(node), node.getToken()];
    const corners = kind === NODE.span ? node.getChildren() : [node];
    if (corners.every((corner) => kindOf(corner) === NODE.reference)) {
      execute(node);
      const address = corners.map((corner) => corner.getToken()).join(":");
      if (!ranges.has(address)) ranges.set(address, rangeAt(node));
      return ranges.get(address);
    }
    if (kind === NODE.value) {
      execute(node);
      const value = node.getValue() as BaseValueObject;
      return value.isArray() || value.isError() ? undefined : constant(value.getValue());
    }
    const terms = termsIn(node);
    if (!terms) return undefined;
    if (kind === NODE.brackets) return terms.length === 1 ? terms[0] : undefined;
    if (kind !== NODE.function && kind !== NODE.operator) return undefined;
    return positions(token.toUpperCase(), terms) ?? applied(token.toUpperCase(), terms);
  };

  try {
    const terms = termsIn(call);
    if (!terms?.some(({ rows, columns }) => rows * columns >= FEWEST_CELLS)) return undefined;
    if (name === "SUMPRODUCT") return sumOfProducts(terms);
    const range = loneRange(terms);
    return range && OF_A_RANGE[name]?.(range);
  } catch (error) {
    if (error instanceof NotPlain) return undefined;
    throw error;
  }
}

function kindOf(node: BaseAstNode): number {
  return node.nodeType;
}

function loneRange(terms: Term[]): Range | undefined {
  return terms.length === 1 && "top" in terms[0] ? (terms[0] as Range) : undefined;
}

function rangeAt(node: BaseAstNode): Range | undefined {
  if (!node.getValue()?.isReferenceObject()) return undefined;
  const reference = node.getValue() as BaseReferenceObject;
  if (reference.isMultiArea() || !reference.getCurrentActiveSheetData()) return undefined;
  const { startRow: top, startColumn: left, endRow, endColumn } = reference.getRangePosition();
  const [rows, columns] = [endRow - top + 1, endColumn - left + 1];
  if (Math.min(top, left) < 0 || Math.min(rows, columns) < 1) return undefined;
  const dataAt = readerOf(reference);
  // One formula may ask for the same cell a dozen times running.
  let [lastRow, lastColumn] = [-1, -1];
  let last: Cell = null;
  const at = (row: number, column: number): Cell => {
    if (row !== lastRow || column !== lastColumn) {
      lastRow = row;
      lastColumn = column;
      last = cellFromData(dataAt(rows > 1 ? top + row : top, columns > 1 ? left + column : left));
    }
    return last;
  };
  return { top, left, rows, columns, at };
}

/** Univer's own reader is several times slower, and is needed only where a formula has put a result. */
function readerOf(reference: BaseReferenceObject): BaseReferenceObject["getCellData"] {
  const stored = reference.getCurrentActiveSheetData().cellData.getMatrix();
  const results = [
    reference.getCurrentRuntimeSheetData(),
    reference.getCurrentActiveArrayFormulaCellData(),
    reference.getCurrentRuntimeActiveArrayFormulaCellData(),
  ].flatMap((cells) => (cells ? [cells.getMatrix()] : []));
  return (row, column) => {
    for (const cells of results) if (cells[row]) return reference.getCellData(row, column);
    return stored[row]?.[column];
  };
}

function positions(name: string, terms: Term[]): Term | undefined {
  const range = loneRange(terms);
  if (!range) return undefined;
  const { top, left, rows, columns } = range;
  if (name === "ROW") return { rows, columns: 1, at: (row) => top + 1 + (rows > 1 ? row : 0) };
  if (name !== "COLUMN") return undefined;
  return { rows: 1, columns, at: (_, column) => left + 1 + (columns > 1 ? column : 0) };
}

function countOf(range: Range, counts: (cell: Cell) => boolean): Total {
  return sumOfProducts([{ ...range, at: (row, column) => Number(counts(range.at(row, column))) }]);
}
