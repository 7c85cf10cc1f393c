import type { Cell, Matrix } from "../cells/cell";
import { asCellError, noAnswer, refusal } from "../cells/errors";
import { type Cancellation, Scheduler } from "../cells/scheduler";
import { run } from "./run";
import { FUNCTIONS } from "./table";

const BY_NAME = new Map(FUNCTIONS.map((definition) => [definition.name, definition]));

/** Calls a worksheet function, named without its namespace. It never throws: errors are cells. */
export async function callFunction(
  name: string,
  args: (Cell | Matrix | undefined)[],
  cancellation?: Cancellation,
): Promise<Matrix> {
  const definition = BY_NAME.get(name);
  if (!definition) return [[refusal(`There is no function PATRO.${name}.`)]];
  const { parameters } = definition;
  if (args.length > parameters.length) {
    return [
      [
        refusal(
          `${name} takes at most ${parameters.length} arguments, but it was given ${args.length}.`,
        ),
      ],
    ];
  }
  try {
    return await run(
      definition,
      parameters.map((_, i) => asRange(args[i])),
      new Scheduler(cancellation),
    );
  } catch (thrown) {
    try {
      return [[asCellError(thrown)]];
    } catch {
      return [
        [noAnswer(`${name} failed on these inputs, which is a fault in PATRO: ${String(thrown)}`)],
      ];
    }
  }
}

function asRange(argument: Cell | Matrix | undefined): Matrix {
  if (!Array.isArray(argument)) return [[argument ?? null]];
  return argument[0]?.length ? argument : [[null]];
}
