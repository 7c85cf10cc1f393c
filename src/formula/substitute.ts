import { identityOf, operandsOf, type Expression } from "./expression";

/**
 * Rewrites expressions with some parts replaced: an input by its key, data by its range, and any
 * other part by itself. A part that uses none of them stays the very
 * same part, so a sheet still gives it one cell. Without `keepSteps`, a step that does use one
 * is folded into the formulas that need it. With `relabel`, every step becomes a new one.
 */
export function substitution(
  replacements: Map<unknown, Expression>,
  { keepSteps, relabel }: { keepSteps: boolean; relabel?: (label: string) => string },
): (expression: Expression) => Expression {
  const rewritten = new Map<Expression, Expression>();

  function rebuild(expression: Expression): Expression {
    if (typeof expression !== "object") return expression;
    const replacement = replacements.get(identityOf(expression));
    if (replacement !== undefined) return replacement;
    if (expression.kind === "input" || expression.kind === "data") return expression;
    const before = operandsOf(expression);
    const operands = before.map(rewrite);
    if (relabel && expression.kind === "step")
      return { ...expression, label: relabel(expression.label), value: operands[0] };
    if (operands.every((operand, index) => operand === before[index])) return expression;
    if (expression.kind === "formula") return { ...expression, operands };
    return keepSteps ? { ...expression, value: operands[0] } : operands[0];
  }

  function rewrite(expression: Expression): Expression {
    if (!rewritten.has(expression)) rewritten.set(expression, rebuild(expression));
    return rewritten.get(expression);
  }

  return rewrite;
}
