import { ingredients, step, type Expression, type Step } from "../../formula/expression";
import { excel, span } from "../../formula/excel";

/** A condition that a sheet's inputs must meet. */
export interface Check {
  label: string;
  /** Non-zero or TRUE if it is met. An error counts as not met. */
  holds: Expression;
  /** What to tell the user if it is not. */
  message: Expression;
}

/** Keeps every result off the sheet while any check fails: a blank must never pass for a 0. */
export class Gate {
  readonly rows: { passed: Step; message: Step }[];
  readonly open: Step;
  /** The message of the first check that fails. */
  readonly problem: Expression;
  private readonly upstream: Set<Expression>;

  constructor(checks: Check[]) {
    this.rows = checks.map(({ label, holds, message }) => ({
      passed: step(label, "text", excel`IFERROR(AND(${holds}),FALSE)`),
      message: step(label, "text", message),
    }));
    const passes = span(this.rows.map(({ passed }) => passed));
    const messages = span(this.rows.map(({ message }) => message));
    this.open = step("All checks pass", "text", excel`AND(${passes})`);
    this.problem = excel`INDEX(${messages},MATCH(FALSE,${passes},0))`;
    this.upstream = new Set(ingredients([this.open, this.problem]));
  }

  /** The expression while the checks pass, and otherwise empty text. */
  guard(expression: Expression): Expression {
    if (this.rows.length === 0 || typeof expression !== "object") return expression;
    return excel`IF(${this.open},${expression},"")`;
  }

  /** What goes in a step's cell. One that a check needs cannot wait for the checks. */
  valueOf(part: Step): Expression {
    return this.upstream.has(part) || part.ungated ? part.value : this.guard(part.value);
  }
}
