import { type Cell, CellError, type Matrix } from "../cells/cell";
import { callFunction } from "./call";
import { inTurn, isLarge, shared } from "./large-ranges";
import { FUNCTIONS } from "./table";

/** The entry point of functions.js: binds the function table to Excel. */

for (const { name, parameters } of FUNCTIONS) {
  CustomFunctions.associate(name, (...passed: unknown[]) => {
    // Excel appends the invocation to the arguments that its own copy of functions.json declares,
    // and that copy may be a release older or newer than this code.
    const invocation = passed.pop() as CustomFunctions.CancelableInvocation;
    while (passed.length > parameters.length && passed[passed.length - 1] === null) passed.pop();

    // Not awaited here, so that the copies that Excel passed are let go at once.
    return answer(name, passed.map(fromExcel).map(shared), invocation);
  });
}

async function answer(
  name: string,
  args: (Cell | Matrix)[],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const cancellation = { aborted: false };
  invocation.onCanceled = () => (cancellation.aborted = true);
  const call = (): Promise<Matrix> => callFunction(name, args, cancellation);
  const result = await (args.some(isLarge) ? inTurn(call) : call());
  // office.js keeps the invocation for good, and with it all that its handler can reach.
  invocation.onCanceled = nothingToCancel;

  const [[first]] = result;
  if (first instanceof CellError && result.length === 1 && result[0].length === 1)
    throw toExcelError(first);
  return toExcel(result);
}

function nothingToCancel(): void {}

/** Plain values are by far the most, so only a range that holds something else is copied. */
function fromExcel(argument: unknown): Cell | Matrix {
  if (!Array.isArray(argument)) return cellFrom(argument);
  const range: unknown[][] = argument;
  for (let row = 0; row < range.length; row++) {
    const cells = range[row];
    for (let i = 0; i < cells.length; i++) {
      if (!isPlain(cells[i])) return range.map((each) => each.map(cellFrom));
    }
  }
  return range as Matrix;
}

function isPlain(value: unknown): boolean {
  return value === null || (typeof value !== "object" && value !== undefined);
}

function cellFrom(value: unknown): Cell {
  if (value === undefined) return null;
  if (isPlain(value)) return value as Cell;
  const { code, message } = value as { code?: unknown; message?: unknown };
  if (typeof code === "string")
    return new CellError(code, typeof message === "string" ? message : "");
  return new CellError(
    "#VALUE!",
    "An argument holds a picture or a linked data type. Give a number or text.",
  );
}

function toExcel(result: unknown[][]): unknown[][] {
  for (const row of result) {
    for (let i = 0; i < row.length; i++) {
      const cell = row[i];
      if (cell instanceof CellError) row[i] = toExcelError(cell);
    }
  }
  return result;
}

/** Only `#VALUE!` and `#N/A` may carry a message. */
function toExcelError({ code, message }: CellError): CustomFunctions.Error {
  const explained = code === "#VALUE!" || code === "#N/A";
  return new CustomFunctions.Error(
    code as CustomFunctions.ErrorCode,
    explained ? message : undefined,
  );
}
