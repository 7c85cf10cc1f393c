import type { FileWorkbook } from "./file-workbook";
import { placeAt, tokensOf, type Token } from "./formula-tokens";

/** What a place in a formula takes: one value, a range but no arithmetic on one, or any array. */
type Takes = "value" | "range" | "array";

const TAKE_VALUES = new Set(
  `ABS CEILING CONCATENATE DATE DAY EXP FLOOR INT ISBLANK ISERROR ISNA ISNUMBER ISTEXT LEFT LEN LN
  LOG LOG10 MID MOD MONTH NOT POWER RIGHT ROUND ROUNDDOWN ROUNDUP SIGN SQRT TEXT TRIM TRUNC VALUE
  YEAR`.split(/\s+/),
);
const TAKE_RANGES = new Set("AND AVERAGE COUNT MAX MEDIAN MIN OR PRODUCT SUM".split(" "));
const OPERATOR = /^[-+*/^&=<>%]$/;

/**
 * Unless a file marks a formula as an array formula, `=Price*Volume` takes from each range the cell
 * in the formula's own row or column. This marks each with Excel's `@`, which asks for that.
 * The arguments of a function that is not listed here are left as they are.
 */
export function withIntersections(formula: string, ranges: Set<string>): string {
  const tokens = tokensOf(formula);
  const visible = tokens.filter(({ body }) => body.trim());
  const open = [{ call: "", argument: 0, outer: "value" as Takes }];
  const marked = new Map<Token, string>();
  visible.forEach((token, index) => {
    const [before, after] = [visible[index - 1], visible[index + 1]];
    const inner = open.at(-1)!;
    const takes = taken(inner.call, inner.argument, inner.outer);
    if (token.body === "(" || token.body === "{") {
      const call = before?.kind === "call" ? before.body.toUpperCase() : "";
      open.push({ call, argument: 0, outer: takes });
    } else if ((token.body === ")" || token.body === "}") && open.length > 1) open.pop();
    else if (token.body === ",") inner.argument++;
    if (takes === "array" || !isRange(token, ranges)) return;
    const beside = [before, after].flatMap((each) => each?.body ?? []);
    // Next to anything else, such as a colon, it is part of a larger reference.
    if (!beside.every((body) => OPERATOR.test(body) || /^[(),]$/.test(body))) return;
    if (takes === "range" && !beside.some((body) => OPERATOR.test(body))) return;
    const text = token.prefix + token.body;
    // Univer takes a name after an @ only in brackets, and after a minus only in a second pair.
    const named = before?.body === "-" ? `(@(${text}))` : `@(${text})`;
    marked.set(token, token.kind === "name" ? named : `@${text}`);
  });
  return tokens.map((token) => marked.get(token) ?? token.prefix + token.body).join("");
}

/** The formula without its `@`s, if a file's ordinary formula implies just those. */
export function withoutIntersections(formula: string, ranges: Set<string>): string | undefined {
  const bare = formula.replace(
    /("[^"]*"|'[^']*')|(?<=-\s*)\(@\(([^()]+)\)\)|@\(([^()]+)\)|@/g,
    (_, quoted = "", negated = "", name = "") => `${quoted}${negated}${name}`,
  );
  return bare !== formula && withIntersections(bare, ranges) === formula ? bare : undefined;
}

/** In capitals, the names that stand for several cells. */
export function rangeNames(names: FileWorkbook["names"]): Set<string> {
  const found = names.filter(({ formula }) => {
    const [, first, ...rest] = tokensOf(formula);
    return first && rest.length === 0 && isRange(first, new Set());
  });
  return new Set(found.map(({ name }) => name.toUpperCase()));
}

function isRange({ kind, body }: Token, ranges: Set<string>): boolean {
  if (kind === "name") return ranges.has(body.toUpperCase());
  const place = kind === "reference" && placeAt(body);
  return place ? place.rows * place.columns > 1 : false;
}

function taken(call: string, argument: number, outer: Takes): Takes {
  if (outer === "array" || !call) return outer;
  if (TAKE_VALUES.has(call)) return "value";
  if (TAKE_RANGES.has(call)) return "range";
  // These hand a range on to whatever stands around them.
  if (call === "IF" || call === "CHOOSE") return argument === 0 ? "value" : outer;
  if (call === "IFERROR") return outer;
  return argument === 0 && /^([VH]LOOKUP|MATCH)$/.test(call) ? "value" : "array";
}
