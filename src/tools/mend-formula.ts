import { FUNCTIONS } from "../functions/table";
import { FENCE } from "../scenario/inputs/ranges";
import { rewritten } from "../sheets/xlsx/formula-tokens";

const NAMES = new Set(FUNCTIONS.map(({ name }) => name));

/** How sheets up to 1.1.0 marked the earlier periods. Excel for the web has no CHAR(31). */
const OLD_SEARCH =
  /ISNUMBER\(FIND\(CHAR\(31\)&LOWER\(TRIM\(.+?&CHAR\(31\),CHAR\(31\)&LOWER\((?:_xlfn\.)?TEXTJOIN\(CHAR\(31\),TRUE,.+?&CHAR\(31\)\)\)/g;

/** The formula with each PATRO call that Excel has mangled spelled as it was typed, and fit for the web. */
export function mendFormula(formula: string): string {
  const fenced = formula.replace(OLD_SEARCH, (search) => search.replaceAll("CHAR(31)", FENCE));
  return rewritten(fenced, ({ kind, prefix, body }) => {
    const [, mark, name] = /^(?:(_XLDUDF_PATRO[_.])|PATRO\.)(\w+)$/.exec(body.toUpperCase()) ?? [];
    // The prefix is another add-in's path: `'C:\Library\FUNCRES.XLAM'!`, `FUNCRES.XLAM!` or `[2]!`.
    return kind === "call" && NAMES.has(name) && (prefix || mark) ? `PATRO.${name}` : undefined;
  });
}
