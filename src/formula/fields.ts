import { patro, type Expression, type Formula } from "./expression";

export type Fields = (field: string) => Formula;

/**
 * The fields of a function, by-name ones included. A sheet asks for each in a call of its own, so
 * that every cell stands alone. The pane takes them all from one call.
 */
export function fieldsOf(name: string, before: Expression[], after: Expression[] = []): Fields {
  const whole = patro(name, ...before, undefined, ...after);
  return (field) => {
    const { operands, write } = patro(name, ...before, field, ...after);
    return {
      kind: "formula",
      operands: [whole, ...operands],
      field,
      write: (texts) => write(texts.slice(1)),
    };
  };
}
