import { columnLetters } from "../../cells/area";
import { type Cell, isBlank } from "../../cells/cell";
import type { NamedMatrix } from "../../cells/data-range";
import { refusal } from "../../cells/errors";

const MAX_ROWS = 1_048_576;

/** A data argument: one column, or one row. Either way its cells are called rows here. */
export class Line {
  readonly name: string;
  readonly length: number;
  /** What a message calls one of its positions. */
  readonly noun: "row" | "column";

  constructor(
    argument: string,
    private readonly range: NamedMatrix,
    blockAdvice = "",
  ) {
    const name = (this.name = range.origin?.name ?? argument);
    const [rows, columns] = [range.length, range[0].length];
    if (rows > 1 && columns > 1) {
      throw refusal(
        `${name} must be one column or one row, but it is ${rows} x ${columns}. ${blockAdvice}`.trim(),
      );
    }
    if (rows * columns > MAX_ROWS) {
      throw refusal(`${name} may hold at most 1,048,576 rows, but it holds ${rows * columns}.`);
    }
    this.noun = columns > 1 ? "column" : "row";
    this.length = rows * columns;
  }

  at(index: number): Cell {
    return this.range.length === 1 ? this.range[0][index] : this.range[index][0];
  }

  isBlank(): boolean {
    return this.range.every((row) => row.every(isBlank));
  }

  /** A formula does not say where its range lies, so its positions count from the first cell. */
  position(index: number): string {
    const area = this.range.origin?.area;
    if (!area) return `${this.noun} ${index + 1}`;
    const at = this.noun === "row" ? area.row + index + 1 : columnLetters(area.column + index);
    return `sheet ${this.noun} ${at}`;
  }

  place(index: number): string {
    return `${this.position(index)} of ${this.name}`;
  }

  /** `place`, to start a sentence with. */
  subject(index: number): string {
    return this.place(index).replace(/^./, (letter) => letter.toUpperCase());
  }

  requireLengthOf(other: Line): this {
    if (this.length === other.length) return this;
    throw refusal(
      `${this.name} must be as long as ${other.name}, ${other.length} cells, but it has ` +
        `${this.length}. Start and end both ranges on the same ${other.noun}s.`,
    );
  }
}

/** Some of a line's rows. A plain array that grows to a million of them takes several times as long. */
export class RowList {
  private readonly rows: Int32Array;
  private count = 0;

  constructor(most: number) {
    this.rows = new Int32Array(most);
  }

  add(row: number): void {
    this.rows[this.count++] = row;
  }

  all(): Int32Array {
    return this.rows.subarray(0, this.count);
  }
}
