import { type Cell, CellError } from "../cells/cell";

const PLAIN = /^[a-z][\w-]*$/i;
/** What exports leave around a label: a terminal's colour codes, and simple HTML. */
const MARKUP =
  /\p{Cc}\[[\d;]{0,20}m|<\/?(?:strong|span|font|div|em|br|[biup])(?: [^<>]{0,200})?\/?>|&nbsp;/giu;
const WHOLE_NUMBER = /^(?:\+|(-))?0*(\d+)(?:\.0+)?$/;

/** Labels with one key are one label: case and spacing do not matter, and 1 is "1". */
export function labelKey(cell: Cell): string {
  if (typeof cell !== "string") return cell instanceof CellError ? cell.code : String(cell ?? "");
  if (PLAIN.test(cell)) return cell.toLowerCase();
  const key = tidied(cell).toLowerCase();
  // Digits are kept as text: a long id has more of them than a number can hold.
  return key.length <= 40 ? key.replace(WHOLE_NUMBER, "$1$2") : key;
}

function tidied(text: string): string {
  const plain = text.normalize("NFKC").replace(/\p{Cf}/gu, "");
  const spaced = (part: string): string => part.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return (spaced(plain.replace(MARKUP, " ")) || spaced(plain)).replace(/(.)\.$/, "$1");
}

const TOTAL =
  /^(?:(?:grand |overall |sub[ -]?)?totals?|total g[eé]n[eé]ral|sum|summe|gesamt(?:ergebnis)?|totale|totaal|合计|合計) ?:?$/;

export function isTotalLabel(cell: Cell): boolean {
  return typeof cell === "string" && isTotalKey(labelKey(cell));
}

export function isTotalKey(key: string): boolean {
  return TOTAL.test(key);
}

const STATISTIC =
  "average|avg|mean|median|st(?:an)?d(?:ard)?\\.? ?dev(?:iation)?|stdev|variance|count|difference";
const SUMMARY = new RegExp(
  `^(?:${STATISTIC})\\b|\\b(?:${STATISTIC}|(?:sub)?total):?$|^all stores$`,
);

/** Such as "Total", "Average" or "Control mean". Beside "Small" and "Large" it would be none. */
export function mayLabelSummary(cell: Cell): boolean {
  if (typeof cell !== "string") return false;
  const key = labelKey(cell);
  return isTotalKey(key) || (SUMMARY.test(key) && !/^(?:above|below)/.test(key));
}

/** Treated first. */
const PAIRS = ["1 0", "true false", "yes no", "y n", "b a", "group b group a"];
const TREATED =
  /\b(?:treat(?:ed|ment)?|test(?:ed)?|pilot|variant|variation|experiment(?:al)?|exposed|intervention)s?\b/;
const CONTROL =
  /\b(?:control|ctrl|hold ?out|baseline|comparison|placebo|un(?:treated|exposed))s?\b/;
const NEGATED = /\b(?:no|non|not|without)\b/;

/** Which of two labels is the control, where convention leaves no doubt. */
export function conventionalControl(first: Cell, second: Cell): 0 | 1 | undefined {
  if (isConventional(first, second)) return 1;
  return isConventional(second, first) ? 0 : undefined;
}

function isConventional(treated: Cell, control: Cell): boolean {
  if (PAIRS.includes(`${labelKey(treated)} ${labelKey(control)}`)) return true;
  return roleOf(treated) === "treated" && roleOf(control) === "control";
}

function roleOf(label: Cell): "treated" | "control" | undefined {
  if (typeof label !== "string") return undefined;
  // "TestGroup", "test_group" and "test1" all hold the word; "Contest" does not.
  const spellings = [tidied(label), tidied(label).replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")];
  const words = spellings
    .join(" ")
    .toLowerCase()
    .replace(/\P{L}+/gu, " ");
  if (CONTROL.test(words)) return NEGATED.test(words) ? undefined : "control";
  if (TREATED.test(words)) return NEGATED.test(words) ? "control" : "treated";
  return undefined;
}
