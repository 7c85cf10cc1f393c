import type { Cell } from "../cells/cell";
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

/** A call that only the pane can make. It has no operands, so a sheet sees none of its data. */
export interface FixedCall extends Formula {
  made: Formula;
  /** Left here by whoever evaluates it, for a sheet to hold as values. */
  results?: (field: string) => Cell;
}

export function fixedFields(fields: Fields): Fields {
  const made = fields("note").operands[0] as Formula;
  const whole: FixedCall = { kind: "formula", operands: [], write: () => "", made };
  return (field) => ({ kind: "formula", operands: [whole], write: whole.write, field });
}

/** The value of a field of a fixed call. Any other part has none. */
export function fixedValueOf({ field, operands: [whole] }: Formula): Cell | undefined {
  if (!field || !("made" in (whole as Formula))) return undefined;
  return (whole as FixedCall).results!(field);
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
