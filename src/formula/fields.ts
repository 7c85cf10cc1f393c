import { patro, type Expression, type Formula } from "./expression";

export type Fields = (field: string) => Formula;

/** A call that is too dear to repeat. A sheet makes it once, for all the fields that it needs. */
export interface SharedCall extends Formula {
  /** Which of the operands names the field. */
  fieldAt: number;
}

/**
 * The fields of a function, by-name ones included. A sheet asks for each in a call of its own, so
 * that every cell stands alone, unless the call is `shared`. The pane takes them all from one call.
 */
export function fieldsOf(
  name: string,
  before: Expression[],
  after: Expression[] = [],
  { shared = false } = {},
): Fields {
  const call = patro(name, ...before, undefined, ...after);
  const whole: Formula | SharedCall = shared ? { ...call, fieldAt: before.length } : call;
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

export function sharedCallOf(part: Expression): SharedCall | undefined {
  if (typeof part !== "object" || part.kind !== "formula" || !part.field) return undefined;
  const whole = part.operands[0] as Formula;
  return "fieldAt" in whole ? (whole as SharedCall) : undefined;
}

/** The call, spilling the fields that `names` lists. */
export function withFields({ calls, operands, fieldAt }: SharedCall, names: Expression): Formula {
  return patro(calls!, ...Object.assign([...operands], { [fieldAt]: names }));
}
