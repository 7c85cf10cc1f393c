import { columnLetters } from "../../cells/area";
import type { Cell, Matrix } from "../../cells/cell";
import type { NamedMatrix } from "../../cells/data-range";
import { refusal } from "../../cells/errors";
import { Line } from "../ranges/line";

/** The most stores times periods. */
const MAX_CELLS = 5_000_000;

/** Where each outcome's store and period are: beside it in a list, or on the edges of a block. */
export interface Layout {
  outcomes: Line;
  units: Line;
  periods: Line;
  unitAt(outcome: number): number;
  periodAt(outcome: number): number;
}

/** A range that must be laid out like the outcomes. */
export function lineLike(name: string, range: Matrix, outcomes: Matrix): Line {
  const [rows, columns] = [outcomes.length, outcomes[0].length];
  if (rows === 1 || columns === 1)
    return new Line(name, range).requireLengthOf(new Line("outcomes", outcomes));
  if (range.length === rows && range[0].length === columns) return new RowAfterRow(range, name);
  throw refusal(
    `${name} must be a block like outcomes, ${rows} x ${columns}, but it is ${range.length} x ${range[0].length}.`,
  );
}

export function layoutOf(outcomes: Matrix, unitIds: Matrix, periodRange: Matrix): Layout {
  const [units, periods] = [new Line("unit_ids", unitIds), new Line("periods", periodRange)];
  const [rows, columns] = [outcomes.length, outcomes[0].length];
  if (rows === 1 || columns === 1) {
    const line = new Line("outcomes", outcomes);
    for (const other of [units, periods]) other.requireLengthOf(line);
    return { outcomes: line, units, periods, unitAt: (i) => i, periodAt: (i) => i };
  }
  const block = new RowAfterRow(outcomes);
  const across = rows === columns ? periods.noun === "column" : periods.length === columns;
  const [down, along] = across ? [units, periods] : [periods, units];
  if (
    down.length !== rows ||
    along.length !== columns ||
    (rows === columns && down.noun === along.noun)
  ) {
    throw refusal(
      `${block.name} is ${rows} x ${columns}, so ${units.name} and ${periods.name} must lie along its edges, ` +
        `one down and one across. They have ${units.length} and ${periods.length} cells.`,
    );
  }
  const [rowOf, columnOf] = [(i: number) => Math.floor(i / columns), (i: number) => i % columns];
  const [unitAt, periodAt] = across ? [rowOf, columnOf] : [columnOf, rowOf];
  return { outcomes: block, units, periods, unitAt, periodAt };
}

/** A block of outcomes, read row after row as if it were one line. */
class RowAfterRow extends Line {
  override readonly length: number;
  private readonly columns: number;

  constructor(
    private readonly block: NamedMatrix,
    name = "outcomes",
  ) {
    super(name, Object.assign([[null]], { origin: block.origin }));
    this.columns = block[0].length;
    this.length = block.length * this.columns;
    requireRoom(block.length, this.columns);
  }

  override at(index: number): Cell {
    return this.block[Math.floor(index / this.columns)][index % this.columns];
  }

  override position(index: number): string {
    const [row, column] = [Math.floor(index / this.columns), index % this.columns];
    const area = this.block.origin?.area;
    if (!area) return `row ${row + 1}, column ${column + 1}`;
    return `cell ${columnLetters(area.column + column)}${area.row + row + 1}`;
  }
}

export function requireRoom(one: number, other: number): void {
  if (one * other <= MAX_CELLS) return;
  throw refusal(
    `outcomes may cover at most 5,000,000 stores times periods, but it covers ${one} x ${other}. ` +
      "Check that the ids name stores, and use fewer periods.",
  );
}
