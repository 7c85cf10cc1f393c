import { FUNCTIONS } from "../functions/table";
import { rewritten } from "../sheets/xlsx/formula-tokens";

const NAMES = new Set(FUNCTIONS.map(({ name }) => name));

/** The formula with each PATRO call that Excel has mangled spelled as it was typed. */
export function mendFormula(formula: string): string {
  return rewritten(formula, ({ kind, prefix, body }) => {
    const [, mark, name] = /^(?:(_XLDUDF_PATRO[_.])|PATRO\.)(\w+)$/.exec(body.toUpperCase()) ?? [];
    // The prefix is another add-in's path: `'C:\Library\FUNCRES.XLAM'!`, `FUNCRES.XLAM!` or `[2]!`.
    return kind === "call" && NAMES.has(name) && (prefix || mark) ? `PATRO.${name}` : undefined;
  });
}
