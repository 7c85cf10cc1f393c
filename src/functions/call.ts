import { attempt, showable } from "../cells/broadcast";
import { type Cell, CellError, type Matrix } from "../cells/cell";
import { asCellError, noAnswer, refusal } from "../cells/errors";
import { type Cancellation, Scheduler } from "../cells/scheduler";
import type { Diagnostic } from "../core/diagnostic";
import type { Picture } from "../pilot-data/picture";
import type { WorksheetFunction } from "./define";
import type { NotedEstimate } from "./definitions/estimate-fields";
import { columnOf } from "./list-result";
import { run } from "./run";
import { FUNCTIONS } from "./table";

const BY_NAME = new Map(FUNCTIONS.map((definition) => [definition.name, definition]));

type Arguments = (Cell | Matrix | undefined)[];

/** Calls a worksheet function, named without its namespace. It never throws: errors are cells. */
export async function callFunction(
  name: string,
  args: Arguments,
  cancellation?: Cancellation,
): Promise<Matrix> {
  const definition = BY_NAME.get(name);
  if (!definition) return [[refusal(`There is no function PATRO.${name}.`)]];
  return call(definition, args, new Scheduler(cancellation));
}

/** One call of a function with fields. Each is worked out when it is asked for. */
export interface Solved {
  field(name: string): Promise<Cell>;
  /** The same, in one go however long that takes. */
  fieldAtOnce: (name: string) => Cell;
  /** A field of a function over lists, which has a cell for each row. */
  column(name: string): Promise<Cell[] | CellError>;
  diagnostics(): Promise<Diagnostic[] | CellError>;
  /** What an estimate rests on, if it is more than a few figures. */
  picture(): Promise<Picture | undefined | CellError>;
}

/** Reads the arguments once, for any number of fields. They must not broadcast. */
export async function solveFunction(
  name: string,
  args: Arguments,
  cancellation?: Cancellation,
): Promise<Solved> {
  const definition = BY_NAME.get(name)!;
  const scheduler = new Scheduler(cancellation);
  let solution: unknown;
  const solve: WorksheetFunction["solve"] = (values, data) => {
    solution = definition.solve(values, data);
    return [[null]];
  };
  const [[failure]] = await call({ ...definition, block: true, solve }, args, scheduler);
  const read = async <Value>(work: () => Value): Promise<Value | CellError> =>
    failure instanceof CellError ? failure : scheduler.result(work).catch(asCellError);
  const fieldNamed = (wanted: string): WorksheetFunction["fields"][number] => {
    const field = definition.fields.find((each) => each.name === wanted);
    if (field) return field;
    throw new Error(`${name} has no field named ${wanted}.`);
  };
  return {
    field: (wanted) => read(() => showable(fieldNamed(wanted).cell(solution))),
    async column(wanted) {
      const rows = await read(() => definition.rows!(solution));
      if (rows instanceof CellError) return rows;
      return columnOf(fieldNamed(wanted), solution, rows, scheduler).catch(asCellError);
    },
    fieldAtOnce: (wanted) =>
      failure instanceof CellError ? failure : attempt(() => fieldNamed(wanted).cell(solution)),
    diagnostics: () => read(() => fieldNamed("note").of(solution, 0) as Diagnostic[]),
    picture: () => read(() => (solution as NotedEstimate).picture?.()),
  };
}

async function call(
  definition: WorksheetFunction,
  args: Arguments,
  scheduler: Scheduler,
): Promise<Matrix> {
  const { name, parameters } = definition;
  try {
    if (args.length > parameters.length) {
      throw refusal(
        `${name} takes at most ${parameters.length} arguments, but it was given ${args.length}.`,
      );
    }
    const ranges = parameters.map((_, i) => asRange(args[i]));
    return await run(definition, ranges, scheduler);
  } catch (thrown) {
    try {
      return [[asCellError(thrown)]];
    } catch {
      const fault = `${name} failed on these inputs, which is a fault in PATRO: ${String(thrown)}`;
      return [[noAnswer(fault)]];
    }
  }
}

function asRange(argument: Cell | Matrix | undefined): Matrix {
  if (!Array.isArray(argument)) return [[argument ?? null]];
  return argument[0]?.length ? argument : [[null]];
}
