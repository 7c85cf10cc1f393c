import { CellError, type Cell, type Matrix } from "../cells/cell";
import { bracketed } from "./brackets";
import type { DataRange } from "../cells/data-range";

/**
 * A calculation that can be both evaluated, for the pane, and written as formulas, for a sheet.
 * That is why the two agree. `undefined` is an omitted argument.
 */
export type Expression = number | string | undefined | InputValue | Data | Step | Formula;

export interface InputValue {
  kind: "input";
  key: string;
}

export interface Data {
  kind: "data";
  label: string;
  range: DataRange;
}

/** A labelled result, to which a sheet gives a cell of its own. */
export interface Step {
  kind: "step";
  label: string;
  quantity: Quantity;
  value: Expression;
  /** How it is worked out, or what it means, in a few words. */
  note?: string;
  /** On a sheet it does not wait for the checks, or each change of an input would calculate it again. */
  ungated?: true;
}

/** What a value measures, which decides how it is shown. */
export type Quantity =
  /** An estimate in money, and money that is exact, such as a price or a typed cost. */
  | "money"
  | "amount"
  /** In the model's unit: an effect or a shift, and a standard deviation of one. */
  | "effect"
  | "spread"
  | "action"
  /** Any percentage, and two that rounding must not take to 0% or 100%. */
  | "percent"
  | "share"
  | "chance"
  | "count"
  | "number"
  | "text";

export interface Formula {
  kind: "formula";
  operands: Expression[];
  write(operands: string[]): string;
  /** The worksheet function that it calls, or the field that it takes from its first operand's. */
  calls?: string;
  field?: string;
  /** Its values, where whoever wrote it has them already. */
  known?: Matrix;
  /** Without this or one of those, only a spreadsheet can calculate it. */
  compute?(operands: (Matrix | undefined)[]): Matrix;
}

export function input(key: string): InputValue {
  return { kind: "input", key };
}

export function data(label: string, range: DataRange): Data {
  return { kind: "data", label, range };
}

export function step(label: string, quantity: Quantity, value: Expression, note?: string): Step {
  return { kind: "step", label, quantity, value, note };
}

export function isStep(expression: Expression): expression is Step {
  return typeof expression === "object" && expression.kind === "step";
}

/** Two mentions of one input, or of one range, are the same part. */
export function identityOf(part: Expression): unknown {
  if (typeof part !== "object") return part;
  if (part.kind === "input") return part.key;
  return part.kind === "data" ? part.range : part;
}

/** What an expression is made from. */
export function operandsOf(expression: Expression): Expression[] {
  if (typeof expression !== "object") return [];
  if (expression.kind === "step") return [expression.value];
  return expression.kind === "formula" ? expression.operands : [];
}

/** Everything that the roots are made from, once each, and each after its own operands. */
export function ingredients(roots: Expression[]): Expression[] {
  const found = new Set<Expression>();
  const visit = (expression: Expression): void => {
    if (found.has(expression)) return;
    operandsOf(expression).forEach(visit);
    found.add(expression);
  };
  roots.forEach(visit);
  return [...found];
}

/** A worksheet function, named without `PATRO.`. */
export function patro(name: string, ...operands: Expression[]): Formula {
  const given = [...operands];
  while (given.length > 0 && given.at(-1) === undefined) given.pop();
  return {
    kind: "formula",
    operands: given,
    write: (texts) => `PATRO.${name}(${texts.join(",")})`,
    calls: name,
  };
}

/** An array constant, such as a row of field names. */
export function list(rows: (number | string)[][]): Formula {
  const width = rows[0].length;
  return {
    kind: "formula",
    operands: rows.flat(),
    write: (texts) =>
      `{${rows.map((_, row) => texts.slice(row * width, (row + 1) * width).join(",")).join(";")}}`,
    compute: () => rows,
  };
}

export const plus = operator("+", (left, right) => left + right);
export const minus = operator("-", (left, right) => left - right);
export const times = operator("*", (left, right) => left * right);
export const over = operator("/", (left, right) => left / right);
export const power = operator("^", (left, right) => left ** right);
export const ln = builtIn("LN", Math.log);
export const presentValue = builtIn("PV", (rate, periods, payment) =>
  rate === 0 ? -payment * periods : (payment * Math.expm1(-periods * Math.log1p(rate))) / rate,
);
export const exp = builtIn("EXP", Math.exp);
export const sqrt = builtIn("SQRT", Math.sqrt);
export const round = builtIn("ROUND", (value, digits) => Number(value.toFixed(digits)));
/** For single values only: on ranges, Excel's MAX does not work cell by cell. */
export const max = builtIn("MAX", Math.max);

export function negative(operand: Expression): Formula {
  return { ...builtIn("", (value) => -value)(operand), write: ([text]) => `-${bracketed(text)}` };
}

type Arithmetic = (...operands: Expression[]) => Formula;

function operator(sign: string, apply: (left: number, right: number) => number): Arithmetic {
  return (...operands) => ({
    kind: "formula",
    operands,
    write: (texts) => texts.map(bracketed).join(sign),
    compute: (values) => cellByCell(values as Matrix[], (...numbers) => numbers.reduce(apply)),
  });
}

function builtIn(name: string, apply: (...numbers: number[]) => number): Arithmetic {
  return (...operands) => ({
    kind: "formula",
    operands,
    write: (texts) => `${name}(${texts.join(",")})`,
    compute: (values) => cellByCell(values as Matrix[], apply),
  });
}

/** Broadcasts as Excel does: a single row or column is repeated to fit the others. */
export function cellByCell(values: Matrix[], apply: (...numbers: number[]) => number): Matrix {
  const rows = Math.max(...values.map((value) => value.length));
  const columns = Math.max(...values.map((value) => value[0].length));
  const one = (cells: Cell[]): Cell => {
    const wrong = cells.find((cell) => typeof cell !== "number");
    if (wrong instanceof CellError) return wrong;
    if (wrong !== undefined) return new CellError("#VALUE!", "A number is needed here.");
    const result = apply(...(cells as number[]));
    return Number.isFinite(result)
      ? result
      : new CellError("#VALUE!", "These inputs give a number too large to work with.");
  };
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) =>
      one(values.map((value) => value[row % value.length][column % value[0].length])),
    ),
  );
}
