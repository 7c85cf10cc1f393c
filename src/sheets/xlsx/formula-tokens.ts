import { columnIndex, columnLetters, SHEET_COLUMNS, SHEET_ROWS } from "../../cells/area";
import type { Place } from "../plan";

export interface Token {
  kind: "text" | "error" | "call" | "table" | "reference" | "number" | "name" | "mark";
  /** What stands before it, such as `'Q1 plan'!` or `[1]Costs!`. Often empty. */
  prefix: string;
  /** A call's is the function's name, without the bracket. */
  body: string;
}

const WORD = String.raw`[\p{L}_\\][\p{L}\p{M}\p{N}_.?\\]*`;
const SHEET = String.raw`[\p{L}\p{M}\p{N}_.]+`;
const BOOK = String.raw`\[[^[\]]+\]`;
const PREFIX = `(?:'(?:[^']|'')+'|(?:${BOOK})?${SHEET}(?::${SHEET})?|${BOOK})!`;
const [COLUMN, ROW] = [String.raw`\$?[A-Z]{1,3}`, String.raw`\$?\d+`];
const AREA = `${COLUMN}${ROW}(?::${COLUMN}${ROW}|#)?|${COLUMN}:${COLUMN}|${ROW}:${ROW}`;
/** In a table's column, an apostrophe escapes the next character. */
const BRACKETED = String.raw`\[(?:'.|[^[\]'])*\]`;

const PATTERNS: Record<Token["kind"], string> = {
  text: `"(?:[^"]|"")*"`,
  error: String.raw`#(?:N/A|[A-Z_/0]+[!?])`,
  call: String.raw`${WORD}(?=\()`,
  table: String.raw`(?:${WORD})?\[(?:${BRACKETED}|'.|[^[\]'])*\]`,
  reference: String.raw`(?:${AREA})(?![\p{L}\p{N}_.([])`,
  number: String.raw`\d+\.?\d*(?:E[-+]?\d+)?`,
  name: WORD,
  mark: ".",
};
const KINDS = Object.keys(PATTERNS) as Token["kind"][];
const TOKEN = new RegExp(`(${PREFIX})?(?:(${Object.values(PATTERNS).join(")|(")}))`, "gisu");

/** Every character of the formula, in order. Nothing inside a text or a quoted name is a token. */
export function tokensOf(formula: string): Token[] {
  return Array.from(formula.matchAll(TOKEN), ([, prefix = "", ...bodies]) => {
    const index = bodies.findIndex((body) => body !== undefined);
    return { kind: KINDS[index], prefix, body: bodies[index] };
  });
}

/** The formula with each token for which `change` gives a text replaced, prefix and all. */
export function rewritten(formula: string, change: (token: Token) => string | undefined): string {
  return tokensOf(formula)
    .map((token) => change(token) ?? token.prefix + token.body)
    .join("");
}

/** The sheet's name in a prefix, without quotes. */
export function sheetIn(prefix: string): string {
  return prefix.slice(0, -1).replace(/^'(.*)'$/s, (_, name: string) => name.replaceAll("''", "'"));
}

/** Whether it points into another workbook. A sheet's own name cannot hold a square bracket. */
export function isExternal({ prefix }: Token): boolean {
  return prefix.includes("[");
}

/** `B2`, `$B$2:$C$9`, `B:C` or `2:9`. Anything else, or a place off the sheet, is `undefined`. */
export function placeAt(address: string): Place | undefined {
  const parts = /^\$?([A-Z]*)\$?(\d*)(?::\$?([A-Z]*)\$?(\d*))?$/.exec(address.toUpperCase());
  if (!parts) return undefined;
  const [, left, top, right = left, bottom = top] = parts;
  if (!(left && top) && !parts[3] && !parts[4]) return undefined;
  const [row, column] = [Number(top || 1) - 1, left ? columnIndex(left) : 0];
  const rows = Number(bottom || SHEET_ROWS) - row;
  const columns = (right ? columnIndex(right) + 1 : SHEET_COLUMNS) - column;
  const fits = row >= 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
  return fits && rows > 0 && columns > 0 ? { row, column, rows, columns } : undefined;
}

/** The formula as it would be if it were copied so many cells down and across. */
export function copied(formula: string, down: number, across: number): string {
  const move = (part: string): string => {
    if (part.startsWith("$")) return part;
    return /\d/.test(part) ? `${Number(part) + down}` : columnLetters(columnIndex(part) + across);
  };
  return rewritten(formula, ({ kind, prefix, body }) =>
    kind === "reference"
      ? prefix + body.toUpperCase().replace(/\$?([A-Z]+|\d+)/g, move)
      : undefined,
  );
}
