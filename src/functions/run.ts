import { Argument, broadcastSize, requireRoom, type Size } from "../cells/argument";
import { attempt, broadcast } from "../cells/broadcast";
import { type Cell, CellError, type Matrix } from "../cells/cell";
import { asCellError, refusal } from "../cells/errors";
import type { Scheduler } from "../cells/scheduler";
import type { WorksheetFunction } from "./define";
import { listResult } from "./list-result";

type Values = Record<string, unknown>;
type Keyed = [key: string, argument: Argument];

/** One call of a function: its arguments read, broadcast and solved. Throws a whole-call error. */
export async function run(
  definition: WorksheetFunction,
  ranges: Matrix[],
  scheduler: Scheduler,
): Promise<Matrix> {
  const all = definition.parameters.map((each, i): Keyed => [
    each.key,
    new Argument(each.name, each, ranges[i]),
  ]);
  const size = broadcastSize(all.map(([, argument]) => argument));
  const varying = all.filter(([, argument]) => argument.varies);
  const values: Values = {};
  await scheduler.result(() => all.forEach(([key, argument]) => (values[key] = argument.at(0, 0))));

  const field = all.find(([key]) => key === "field")?.[1];
  const spills = definition.block || (field && !field.varies && values.field === undefined);
  if (spills) requireSpillable(definition, varying, size);

  const fault = all
    .map(([key, { varies }]) => !varies && values[key])
    .find((value) => value instanceof CellError);
  const data = fault ?? (await definition.gather?.(values, scheduler).catch(asCellError));
  if (data instanceof CellError) {
    return Array.from({ length: size.rows }, () => new Array<Cell>(size.columns).fill(data));
  }

  const solve = (): unknown => definition.solve(values, data);
  if (definition.rows && !definition.block) {
    // It is solved once, so that what it memoizes outlives each pause.
    const solution = await scheduler.result(solve);
    return spills && definition.unnamed?.kind === "custom"
      ? scheduler.result(() => spill(definition, solution))
      : listResult(definition, solution, field!, scheduler);
  }
  if (!spills) {
    const compute = field ? fieldPicker(values, varying, solve) : (solve as () => Cell);
    return broadcast({ size, varying, values, compute }, scheduler);
  }
  if (definition.block || definition.unnamed?.kind !== "row")
    return scheduler.result(() => spill(definition, solve()));
  const result = await sideBySide(definition, { size, varying, values }, solve, scheduler);
  return size.rows === 1 ? collapsed(result, result[0]) : result;
}

/** A spill cannot hold spills. */
function requireSpillable(
  { block, unnamed, fields }: WorksheetFunction,
  varying: Keyed[],
  size: Size,
): void {
  const misfit = varying.find(([, { columns }]) => unnamed?.kind !== "row" || columns > 1)?.[1];
  if (!misfit) return;
  const given = `${misfit.name} is a range of ${misfit.rows} x ${misfit.columns}`;
  throw refusal(
    block
      ? `${given}, but it must be one value: the result is one block of cells.`
      : `Give a field, such as "${fields[0].name}": ${given}, and each of the ${size.rows * size.columns} results can fill only one cell.`,
  );
}

/** Where only the field varies, all the cells share one solution. */
function fieldPicker(values: Values, varying: Keyed[], solve: () => unknown): () => Cell {
  const shared = varying.every(([key]) => key === "field");
  let solution: unknown;
  return () => {
    const field = values.field as WorksheetFunction["fields"][number] | undefined;
    if (!field)
      return refusal("field must be a name in every cell of its range, but this one is blank.");
    return field.cell(shared ? (solution ??= solve()) : solve());
  };
}

function spill({ block, unnamed, fields }: WorksheetFunction, solution: unknown): Matrix {
  if (block) return solution as Matrix;
  if (unnamed?.kind === "custom") {
    const table = unnamed.spill(solution);
    return collapsed(
      table,
      table.slice(1).flatMap((row) => row.slice(1)),
    );
  }
  const table = fields
    .filter(({ byName }) => !byName)
    .map(({ name, cell }) => [name, attempt(() => cell(solution))]);
  // The rest of a table means nothing without its first row.
  return collapsed(table, [table[0][1]]);
}

/** One error instead of a table whose essential cells are all errors. */
function collapsed(table: Matrix, essential: Cell[]): Matrix {
  return essential.every((cell) => cell instanceof CellError) ? [[essential[0]]] : table;
}

function sideBySide(
  { fields }: WorksheetFunction,
  { size, varying, values }: { size: Size; varying: Keyed[]; values: Values },
  solve: () => unknown,
  scheduler: Scheduler,
): Promise<Matrix> {
  const shown = fields.filter(({ byName }) => !byName);
  const wide = { rows: size.rows, columns: shown.length };
  requireRoom(
    wide,
    varying.map(([, argument]) => argument),
  );
  const columns = new Argument(
    "field",
    { description: "", optional: false, reader: () => (index) => shown[index as number] },
    [shown.map((_, index) => index)],
  );
  const across: Keyed[] = [...varying, ["field", columns]];
  return broadcast(
    { size: wide, varying: across, values, compute: fieldPicker(values, across, solve) },
    scheduler,
  );
}
