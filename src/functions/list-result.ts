import { type Argument, requireRoom } from "../cells/argument";
import { attempt } from "../cells/broadcast";
import { type Cell, CellError, type Matrix } from "../cells/cell";
import { refusal } from "../cells/errors";
import type { Scheduler } from "../cells/scheduler";
import type { WorksheetFunction } from "./define";

type Field = WorksheetFunction["fields"][number];

/** A field's cells: one for each row of the list, or one in all. */
export async function columnOf(
  field: Field,
  solution: unknown,
  rows: number,
  scheduler: Scheduler,
): Promise<Cell[]> {
  const cells: Cell[] = [];
  const count = field.listed ? rows : 1;
  await scheduler.run((until) => {
    while (cells.length < count) {
      cells.push(attempt(() => field.cell(solution, cells.length)));
      if (Date.now() > until) break;
    }
    return cells.length === count;
  });
  return cells;
}

/** The result of a function over lists, in which a row of fields gives a column for each. */
export async function listResult(
  definition: WorksheetFunction,
  solution: unknown,
  fields: Argument,
  scheduler: Scheduler,
): Promise<Matrix> {
  const rows = definition.rows!(solution);
  const named = Array.from({ length: fields.rows }, (_, row) =>
    Array.from(
      { length: fields.columns },
      (_, column) => fields.at(row, column) as Field | CellError | undefined,
    ),
  );
  if (!fields.varies && !named[0][0]) named[0] = definition.fields.filter(({ byName }) => !byName);
  const long = named
    .flat()
    .find((field): field is Field => !(field instanceof CellError) && !!field?.listed);
  if (long && fields.rows > 1)
    throw refusal(`field must be one row of names, because "${long.name}" fills a column.`);
  if (long) requireRoom({ rows, columns: fields.columns }, [fields]);

  const result: Matrix = [];
  for (const line of named) {
    const columns: Cell[][] = [];
    for (const field of line) {
      if (field instanceof CellError) columns.push([field]);
      else if (field) columns.push(await columnOf(field, solution, rows, scheduler));
      else
        columns.push([
          refusal("field must be a name in every cell of its range, but this one is blank."),
        ]);
    }
    for (let row = 0; row < (long ? rows : 1); row++)
      result.push(columns.map((cells) => cells[row] ?? ""));
  }
  return result;
}
