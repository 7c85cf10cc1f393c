import { CellError, type Cell, type Matrix } from "../cells/cell";
import type { NamedMatrix } from "../cells/data-range";
import type { Diagnostic } from "../core/diagnostic";
import type { Picture } from "../pilot-data/picture";
import type { Data, Expression, Formula } from "../formula/expression";
import type { Fields, FixedCall } from "../formula/fields";
import { callFunction, solveFunction, type Solved } from "./call";

/** A part that may have no answer while the rest stands. The error's message says why. */
export type Part<Value> = Value | CellError;

/** Works each shared part out once. Rejects with the signal's reason once that is aborted. */
export class Evaluator {
  private readonly ranges = new Map<Expression, Promise<Matrix>>();
  private readonly solutions = new Map<Expression, Promise<Solved>>();

  constructor(
    private readonly inputs: Record<string, { value: number }>,
    private readonly signal?: AbortSignal,
  ) {}

  /**
   * Knows all that this one does, so other `inputs` must not bear on that. What it works out itself
   * is dropped with it.
   */
  fork(inputs = this.inputs): Evaluator {
    const child = new Evaluator(inputs, this.signal);
    this.ranges.forEach((value, key) => child.ranges.set(key, value));
    this.solutions.forEach((value, key) => child.solutions.set(key, value));
    return child;
  }

  range(expression: Expression): Promise<Matrix> {
    const result = this.ranges.get(expression) ?? this.unlessAborted(this.compute(expression));
    this.ranges.set(expression, result);
    return result;
  }

  async part<Value extends Cell = number>(expression: Expression): Promise<Part<Value>> {
    return (await this.range(expression))[0][0] as Part<Value>;
  }

  /** The same object, with each expression's value in its place. */
  async parts<Key extends string>(
    all: Partial<Record<Key, Expression>>,
  ): Promise<Record<Key, Cell>> {
    const entries = [];
    for (const key in all) entries.push([key, await this.part<Cell>(all[key])]);
    return Object.fromEntries(entries) as Record<Key, Cell>;
  }

  /** Throws the `CellError`, for `orError` to catch. */
  async need<Value extends Cell = number>(expression: Expression): Promise<Value> {
    const cell = await this.part<Value>(expression);
    if (cell instanceof CellError) throw cell;
    return cell;
  }

  /** What the function's `note` is worded from, each marked as being about that part. */
  async diagnostics(fields: Fields, about: string): Promise<Diagnostic[]> {
    const found = await this.unlessAborted((await this.solved(fields("note"))).diagnostics());
    if (found instanceof CellError) throw found;
    return found.map((diagnostic) => ({ ...diagnostic, about }));
  }

  async picture(fields: Fields): Promise<Picture | undefined> {
    const found = await this.unlessAborted((await this.solved(fields("note"))).picture());
    if (found instanceof CellError) throw found;
    return found;
  }

  private async compute(expression: Expression): Promise<Matrix> {
    if (typeof expression !== "object") return [[expression ?? null]];
    if (expression.kind === "input") return [[this.inputs[expression.key].value]];
    if (expression.kind === "data") return named(expression);
    if (expression.kind === "step") return this.range(expression.value);
    const { calls, field, known } = expression;
    if (known) return known;
    if (field) return [[await (await this.solved(expression)).field(field)]];
    if (calls) return callFunction(calls, await this.operands(expression), this.signal);
    if (!expression.compute) throw new Error("Only a spreadsheet can calculate this formula.");
    return expression.compute(await this.operands(expression));
  }

  private solved(field: Formula): Promise<Solved> {
    const call = field.operands[0] as Formula;
    const solved = this.solutions.get(call) ?? this.solve(call);
    this.solutions.set(call, solved);
    return solved;
  }

  private async solve(call: Formula | FixedCall): Promise<Solved> {
    const made = "made" in call ? call.made : call;
    const solved = await solveFunction(made.calls!, await this.operands(made), this.signal);
    if ("made" in call && !this.signal?.aborted) call.results = solved.fieldAtOnce;
    return solved;
  }

  private async operands({ operands }: Formula): Promise<(Matrix | undefined)[]> {
    const values = [];
    for (const each of operands) values.push(each === undefined ? each : await this.range(each));
    return values;
  }

  private async unlessAborted<Value>(work: Promise<Value>): Promise<Value> {
    const result = await work;
    if (this.signal?.aborted) throw this.signal.reason;
    return result;
  }
}

function named({ label, range: { values, area, header } }: Data): NamedMatrix {
  const origin = area && { name: `“${header || label}”`, area };
  return origin ? Object.assign(values.slice(), { origin }) : values;
}

/** The result, or the first error among the cells that it needed. */
export async function orError<Value>(work: () => Promise<Value>): Promise<Part<Value>> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CellError) return error;
    throw error;
  }
}
