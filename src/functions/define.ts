import type { Cell, Matrix } from "../cells/cell";
import { snakeCase } from "../cells/names";
import type { Scheduler } from "../cells/scheduler";
import {
  type AcceptedName,
  choice,
  isBlankOrZero,
  optional,
  type Parameter,
} from "../cells/parameter";
import { type Diagnostic, messageOf } from "../core/diagnostic";

/** The values that a function's parameters give, by their keys. */
export type Values<Parameters> = {
  [Key in keyof Parameters]: Parameters[Key] extends Parameter<infer Value> ? Value : never;
};

export interface Field<Solution> {
  description: string;
  /** Left out of the table that spills. New fields must be: a taller spill would break sheets. */
  byName?: boolean;
  /** It has a value for each row of the list. */
  listed?: boolean;
  /** A `note` gives its diagnostics. A cell shows their words, and the pane takes them whole. */
  of(solution: Solution, row: number): Cell | Diagnostic[];
}

export interface Example {
  formula: string;
  /** What the cell shows, rounded. A spill's cells are set apart by commas, its rows by semicolons. */
  result: string;
}

/** Stands for the `field` argument among a declaration's parameters. */
export const FIELD = {
  description: "",
  optional: true,
  reader: () => () => undefined,
} satisfies Parameter<undefined>;

/** What a function with fields gives when none is named. */
export type Unnamed<Solution> =
  | { kind: "field"; field: string }
  /** Its fields side by side, one row for each row of a column of inputs. */
  | { kind: "row" }
  /** Its fields under one another, each beside its label. */
  | { kind: "table" }
  | { kind: "custom"; spill(solution: Solution): Matrix };

/** A worksheet function, declared once. Excel's metadata, the help and the sandbox derive from it. */
export interface Declaration<Parameters, Solution, Data> {
  name: string;
  /** At most 128 characters, as is each parameter's. */
  description: string;
  /** In order. A key is the argument's name in camel case. */
  parameters: Parameters;
  /** Reads the data arguments once for the whole call. It must not look at the others. */
  gather?(values: Values<Parameters>, scheduler: Scheduler): Promise<Data>;
  /** Without `fields`, the result itself: a cell, or with `block` a matrix. */
  solve(values: Values<Parameters>, data: Data): Solution;
  block?: boolean;
  /** For a function over lists, where nothing broadcasts: how many rows its `listed` fields have. */
  rows?(solution: Solution): number;
  fields?: Record<string, Field<Solution>>;
  /** By default, a table. */
  unnamed?: Unnamed<Solution>;
  result: string;
  examples: Example[];
}

type Erased = Declaration<Record<string, Parameter<unknown>>, unknown, unknown>;

export interface WorksheetFunction extends Omit<Erased, "parameters" | "fields"> {
  parameters: (Parameter<unknown> & { key: string; name: string })[];
  fields: (Field<unknown> &
    AcceptedName & { byName: boolean; cell(solution: unknown, row?: number): Cell })[];
}

export function define<
  Parameters extends Record<string, Parameter<unknown>>,
  Solution,
  Data = undefined,
>(declaration: Declaration<Parameters, Solution, Data>): WorksheetFunction {
  const erased = declaration as unknown as Erased;
  const fields = Object.entries(erased.fields ?? {}).map(([key, field]) => ({
    byName: false,
    ...field,
    name: snakeCase(key),
    cell(solution: unknown, row = 0): Cell {
      const value = field.of(solution, row);
      return Array.isArray(value) ? messageOf(value) : value;
    },
  }));
  const parameters = Object.entries(erased.parameters).map(([key, parameter]) => ({
    ...(parameter === FIELD ? fieldParameter(fields, erased.unnamed) : parameter),
    key,
    name: snakeCase(key),
  }));
  return { ...erased, parameters, fields };
}

function fieldParameter(
  fields: WorksheetFunction["fields"],
  unnamed?: Unnamed<unknown>,
): Parameter<unknown> {
  const fallback = fields.find(({ name }) => unnamed?.kind === "field" && name === unnamed.field);
  const without = fallback ? `Default "${fallback.name}".` : "Leave it out to spill all.";
  // Excel offers no list of the names, so its help gives as many as fit, from the first on.
  const names = fields.map(({ name }) => `"${name}"`);
  const description = names
    .map(
      (_, dropped) => names.slice(0, names.length - dropped).join(", ") + (dropped ? ", …" : "."),
    )
    .map((listed) => `One result: ${listed} ${without}`)
    .find(({ length }) => length <= 128)!;
  const options = fields.map((field) => ({ ...field, value: field }));
  return optional(choice(description, options), fallback, isBlankOrZero);
}
