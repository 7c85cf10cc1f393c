import { CellError, type Matrix } from "../cells/cell";
import { patro, type Expression, type Formula } from "./expression";

export type Fields = (field: string) => Formula;

/**
 * The fields of a function that gives a labelled table. A sheet asks for each by name, so that
 * every cell stands alone. The pane reads them all from one call.
 */
export function fieldsOf(name: string, before: Expression[], after: Expression[] = []): Fields {
  const table = patro(name, ...before, undefined, ...after);
  return (field) => {
    const single = patro(name, ...before, field, ...after);
    return {
      ...single,
      operands: [table, ...single.operands],
      write: (texts) => single.write(texts.slice(1)),
      compute: ([whole]) => pick(whole as Matrix, field),
    };
  };
}

/** The field that a label in a result table stands for. */
export function fieldNamed(label: unknown): string {
  return String(label).toLowerCase().replace(/[ -]/g, "_");
}

function pick(table: Matrix, field: string): Matrix {
  if (table[0][0] instanceof CellError) return [[table[0][0]]];
  const row = table.find(([label]) => fieldNamed(label) === field);
  if (!row) throw new Error(`The result has no field named ${field}.`);
  return [[row[1]]];
}
