import type { Cell, CellError, Matrix } from "./cell";
import { asCellError, refusal } from "./errors";
import type { Parameter } from "./parameter";

const MAX_RESULT_CELLS = 1_000_000;
/** The values of a larger range are not kept: each is used only a few times, and a model is big. */
const KEEP_UP_TO = 20_000;

export interface Size {
  rows: number;
  columns: number;
}

/** What one call passed for one parameter. Its cells are read when they are first needed. */
export class Argument<Value = unknown> implements Size {
  readonly rows: number;
  readonly columns: number;
  private readonly read: (cell: Cell) => Value | CellError;
  private readonly kept?: (Value | CellError | undefined)[];

  constructor(
    readonly name: string,
    parameter: Parameter<Value>,
    private readonly range: Matrix,
  ) {
    const whole = parameter.isWhole?.(range);
    this.rows = whole ? 1 : range.length;
    this.columns = whole ? 1 : range[0].length;
    this.read = parameter.reader(name, range);
    if (this.rows * this.columns <= KEEP_UP_TO) this.kept = new Array(this.rows * this.columns);
  }

  get varies(): boolean {
    return this.rows > 1 || this.columns > 1;
  }

  /** The value for a cell of the result. A single row or column repeats. */
  at(resultRow: number, resultColumn: number): Value | CellError {
    const row = this.rows === 1 ? 0 : resultRow;
    const column = this.columns === 1 ? 0 : resultColumn;
    if (!this.kept) return this.value(row, column);
    return (this.kept[row * this.columns + column] ??= this.value(row, column));
  }

  private value(row: number, column: number): Value | CellError {
    try {
      return this.read(this.range[row][column] ?? null);
    } catch (thrown) {
      return asCellError(thrown);
    }
  }
}

/** The size of the result: a row against a column gives a grid. Throws if the sizes do not fit. */
export function broadcastSize(args: Argument[]): Size {
  const extent = (side: keyof Size): number => {
    const [first, ...others] = args.filter((argument) => argument[side] > 1);
    const misfit = others.find((argument) => argument[side] !== first[side]);
    if (!misfit) return first?.[side] ?? 1;
    throw refusal(
      `${misfit.name} has ${misfit[side]} ${side}, but ${first.name} has ${first[side]}. ` +
        "Give ranges of one size, or a row against a column.",
    );
  };
  const size = { rows: extent("rows"), columns: extent("columns") };
  requireRoom(size, args);
  return size;
}

export function requireRoom({ rows, columns }: Size, args: Argument[]): void {
  if (rows * columns <= MAX_RESULT_CELLS) return;
  const names = args.filter((argument) => argument.varies).map(({ name }) => name);
  throw refusal(
    `A result may have at most 1,000,000 cells, but ${names.join(" and ")} would make it ` +
      `${rows} x ${columns}. Use smaller ranges, not whole columns.`,
  );
}
