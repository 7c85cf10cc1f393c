import { type Cell, CellError } from "../cells/cell";
import { readTypedNumber } from "../cells/typed-number";

/** What can name an arm, a store or a period. */
export type LabelValue = number | string | boolean;

const PLAIN = /^[a-z][\w-]*$/i;
/** What exports leave around a label: a terminal's colour codes, and simple HTML. */
const MARKUP =
  /\p{Cc}\[[\d;]{0,20}m|<\/?(?:strong|span|font|div|em|br|[biup])(?: [^<>]{0,200})?\/?>|&nbsp;/giu;
const WHOLE_NUMBER = /^(?:\+|(-))?0*(\d+)(?:\.0+)?$/;

/** Labels with one key are one label: case and spacing do not matter, 1 is "1" and 0.15 is "15%". */
export function labelKey(cell: Cell): string {
  if (typeof cell !== "string") return cell instanceof CellError ? cell.code : String(cell ?? "");
  if (PLAIN.test(cell)) return cell.toLowerCase();
  const key = tidied(cell).toLowerCase();
  const share = key.includes("%") && readTypedNumber(key);
  if (typeof share === "number") return String(share);
  // Digits are kept as text: a long id has more of them than a number can hold.
  return key.length <= 40 ? key.replace(WHOLE_NUMBER, "$1$2") : key;
}

function tidied(text: string): string {
  const plain = text.normalize("NFKC").replace(/\p{Cf}/gu, "");
  const spaced = (part: string): string => part.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return (spaced(plain.replace(MARKUP, " ")) || spaced(plain)).replace(/(.)\.$/, "$1");
}

const TOTAL =
  /^(?:(?:grand |overall |sub[ -]?)?totals?|total (?:g[eé]n[eé]ral|geral)|sum|summe|gesamt(?:ergebnis|summe)?|totale(?: complessivo| generale)?|(?:eind)?totaal|totalt|totalsumma?|hovedtotal|kaikki yhteensä|suma końcowa|celkový součet|végösszeg|genel toplam|общий итог|итого|合计|合計|总计|總計|総計|총합계) ?:?$/;

const AVERAGE = "average|mean|median";
const STATISTIC = `${AVERAGE}|avg|st(?:an)?d(?:ard)?\\.? ?dev(?:iation)?|stdev|variance|count|difference`;

/** What may follow a statistic's name. "Mean Street" and "Count Basie Plaza" are stores. */
const OF_WHAT = `\\P{L}*$|.*\\b(?:of|for|per|in|all|across|stores?|shops?|group|pilots?|tests?|controls?|treat\\w*|sales|units|revenue|value|day|daily|week\\w*|month\\w*|year\\w*|${STATISTIC})\\b| ?[-:(]`;

/** How far beyond totals to look. Released formulas read rows by the first two, which must stay. */
const SUMMARIES = {
  totals: TOTAL,
  /** No store has such a name, but an arm may. */
  averages: new RegExp(`^(?:${AVERAGE}|all(?: stores| units)?):?$`),
  /** Such as "Control mean". Beside "Small" and "Large", "Average" would be none. */
  statistics: new RegExp(
    `^(?!above|below)(?:(?:${STATISTIC})\\b(?:${OF_WHAT})|.*\\b(?:${STATISTIC}|(?:sub)?total|ergebnis|totale|totaal):?$|all stores$)`,
    "u",
  ),
};

export function isSummaryKey(key: string, reach: keyof typeof SUMMARIES): boolean {
  return TOTAL.test(key) || SUMMARIES[reach].test(key);
}

export function isTotalLabel(cell: Cell): boolean {
  return typeof cell === "string" && isSummaryKey(labelKey(cell), "totals");
}

export function mayLabelSummary(cell: Cell): boolean {
  return typeof cell === "string" && isSummaryKey(labelKey(cell), "statistics");
}

/** Among stores, such as "Pilot total". Among a few series, that is a series like the others. */
export function summariesAmong(keys: string[]): Set<string> {
  const summaries = keys.filter((key) => isSummaryKey(key, "statistics"));
  return new Set(keys.length - summaries.length > 3 ? summaries : []);
}

/** Treated first. */
const PAIRS = [
  "1 0",
  "true false",
  "yes no",
  "y n",
  "ja nein",
  "oui non",
  "b a",
  "group b group a",
];
const TREATED =
  /\b(?:treat(?:ed|ment)?|test(?:ed|gruppe)?|pilot(?:[aeo]|gruppe)?|variant|variation|experiment(?:al)?|exposed|intervention)s?\b/;
const CONTROL =
  /\b(?:control(?:e|lo)?|contrôle|kontroll(?:e|gruppe)?|t[eé]moin|ctrl|hold ?out|baseline|comparison|placebo|un(?:treated|exposed))s?\b/;
const ONLY_CONTROL = new RegExp(`^${CONTROL.source}(?: (?:group|arm|stores?))?$`);
const NEGATED = /\b(?:no|non|not|without)\b/;

/** Which of two labels is the control, where convention leaves no doubt. */
export function conventionalControl(first: Cell, second: Cell): 0 | 1 | undefined {
  if (isConventional(first, second)) return 1;
  return isConventional(second, first) ? 0 : undefined;
}

/**
 * The controls among some labels, where words leave no doubt. Codes never do: in some firms' data
 * 0 means treated. Nor does "No-queue pilot", unless every label is recognised.
 */
export function controlsInWords<Label extends Cell>(labels: Label[]): Label[] {
  const controls = labels.filter((label) => roleOf(label) === "control");
  if (controls.length === labels.length) return [];
  if (labels.every(roleOf)) return controls;
  return controls.filter((label) => ONLY_CONTROL.test(labelKey(label)));
}

function isConventional(treated: Cell, control: Cell): boolean {
  if (PAIRS.includes(`${labelKey(treated)} ${labelKey(control)}`)) return true;
  return roleOf(treated) === "treated" && roleOf(control) === "control";
}

/** The arm that a label or a header names in words. */
export function roleOf(label: Cell): "treated" | "control" | undefined {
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
