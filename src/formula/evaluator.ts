import type { Matrix } from "../cells/cell";
import type { Expression } from "./expression";

export type Evaluate = (expression: Expression) => Promise<Matrix>;

/** Works each shared part out once. Rejects with the signal's reason once that is aborted. */
export function evaluator(
  inputs: Record<string, { value: number }>,
  signal?: AbortSignal,
): Evaluate {
  const known = new Map<Expression, Promise<Matrix>>();

  async function compute(expression: Expression): Promise<Matrix> {
    if (typeof expression !== "object") return [[expression ?? null]];
    if (expression.kind === "input") return [[inputs[expression.key].value]];
    if (expression.kind === "data") return expression.range.values;
    if (expression.kind === "step") return evaluate(expression.value);
    if (!expression.compute) throw new Error("Only a spreadsheet can calculate this formula.");
    const operands: (Matrix | undefined)[] = [];
    for (const operand of expression.operands) {
      operands.push(operand === undefined ? undefined : await evaluate(operand));
    }
    const result = await expression.compute(operands, signal);
    if (signal?.aborted) throw signal.reason;
    return result;
  }

  function evaluate(expression: Expression): Promise<Matrix> {
    const result = known.get(expression) ?? compute(expression);
    known.set(expression, result);
    return result;
  }

  return evaluate;
}
