import { CellError, type Cell } from "../cells/cell";
import type { Evaluate } from "./evaluator";
import type { Expression } from "./expression";

/** A part that may have no answer while the rest stands. The error's message says why. */
export type Part<Value> = Value | CellError;

/** Reads single results, either insisting on them or letting an error stand in their place. */
export class Reader {
  constructor(readonly evaluate: Evaluate) {}

  async cell(expression: Expression): Promise<Cell> {
    return (await this.evaluate(expression))[0][0];
  }

  async part<Value extends Cell = number>(expression: Expression): Promise<Part<Value>> {
    return (await this.cell(expression)) as Part<Value>;
  }

  /** Throws the `CellError`, for `attempt` to catch. */
  async need<Value extends Cell = number>(expression: Expression): Promise<Value> {
    const cell = await this.cell(expression);
    if (cell instanceof CellError) throw cell;
    return cell as Value;
  }
}

/** The result, or the first error among the cells that it needed. */
export async function attempt<Value>(work: () => Promise<Value>): Promise<Part<Value>> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CellError) return error;
    throw error;
  }
}
