import { memoize } from "../../core/memoize";
import { mentions, wordsOf, yearIn } from "./header-words";
import { isNestedIn, repeats } from "./profile";
import { isMeasure, likelyBefore } from "./roles";
import type { Column, Roles, Table } from "./table";
import { amountsOf, correlation, reachOf, shareBetween } from "./variation";

/** What a column may hold, in the order in which a verdict prefers them. The last is no outcome. */
const FIGURES = ["profit", "sales", "result", "unnamed", "aside"] as const;
export type Figure = (typeof FIGURES)[number];

export interface Candidate {
  column: Column;
  figure: Figure;
}

/** Sales per store or per week are still sales. */
export function isRatio(header: string): boolean {
  const words = `${wordsOf(header).join(" ")} ${header}`;
  return /%|\/|\bper\b(?! (?:week|day|month|store))/i.test(words) || mentions(header, "rate");
}

/** What a header says that its column holds. A rate or an average is a result, but not money. */
export function figureIn(header: string): Figure {
  const says = (...topics: Parameters<typeof mentions>[1][]): boolean =>
    topics.some((topic) => mentions(header, topic));
  const isMoney = says("profit", "sales");
  // "Sales after discount" and "Revenue excl. VAT" are sales, but "Cost of sales" is not.
  const qualified =
    isMoney && /\b(?:after|before|net of|less|ex|excl?\w*|incl?\w*)\b/i.test(header);
  if (says("input") && says("after") && !isMoney) return "unnamed";
  if (says("input") ? !qualified : says("before")) return "aside";
  if (says("derived") && !says("profit", "successes")) return "aside";
  if (says("attribute") && !says("physical", "successes", "trials") && !/basket/i.test(header))
    return "aside";
  if (isMoney && !isRatio(header) && !says("physical", "derived") && !/\bunit\b/i.test(header))
    return says("profit") ? "profit" : "sales";
  const isResult =
    isMoney || says("outcome", "successes", "trials", "after") || /^y$|basket/i.test(header);
  return isResult ? "result" : /^\p{L}_?\d+$/u.test(header) ? "aside" : "unnamed";
}

/** The columns that might be the outcome, the likeliest first, beside the columns of `roles`. */
export function outcomesIn(table: Table, roles: Roles): Candidate[] {
  const taken = Object.entries(roles).filter(([role, column]) => column && role !== "outcome");
  return memoize(table, `outcomes ${taken.map(([role, it]) => role + it!.index).join()}`, () => {
    const isFlag = ({ labels }: Column): boolean => labels.has("true") && labels.has("false");
    const columns = table.columns.filter(
      (column) => (isMeasure(column) || isFlag(column)) && taken.every(([, it]) => it !== column),
    );
    const earlier = columns.map((column) => likelyBefore(table, column));
    const place = ({ column, figure }: Candidate): number =>
      FIGURES.indexOf(figure) - (yearIn(column.header) ?? 0) / 1e4;
    return columns
      .map((column): Candidate => ({
        column,
        figure: earlier.includes(column) ? "aside" : weighed(column, columns, roles),
      }))
      .sort((a, b) => place(a) - place(b));
  });
}

/** The outcome where one is plain, and otherwise those that are about as likely. */
export function likelyOutcomes(table: Table, roles: Roles): Column[] {
  const all = outcomesIn(table, roles);
  const likely = all.filter(({ figure }) => figure !== "aside");
  const [first, second] = likely;
  const isPlain =
    first && ["profit", "sales"].includes(first.figure) && second?.figure !== first.figure;
  // Where no header names an outcome, a customer's 1 or 0 is as likely as any amount.
  const flags = all.filter(
    ({ column, figure }) =>
      first?.figure === "unnamed" &&
      !roles.time &&
      figure === "aside" &&
      column.labels.size === 2 &&
      figureIn(column.header) === "unnamed" &&
      !mentions(column.header, "trait"),
  );
  return (isPlain ? [first] : first ? [...likely, ...flags] : all).map(({ column }) => column);
}

/** What the header says, unless what the column holds says otherwise. */
function weighed(column: Column, others: Column[], { store, time }: Roles): Figure {
  const named = figureIn(column.header);
  if (named === "aside" || column.labels.size < 2) return "aside";
  const isFollowed = store && time && repeats(store) && store.labels.size > 1;
  // A store's floor space never changes, and the price of fuel is the same in every store.
  if (isFollowed && (isNestedIn(store, column) || isNestedIn(time, column))) return "aside";
  if (numbersRows(column, named)) return "aside";
  if (named === "unnamed") {
    if (column.labels.size <= 5 && column.filled > 3 * column.labels.size) return "aside";
    // Stores differ in whatever they sell, and keep their differences.
    const isNoise =
      isFollowed && store.labels.size > 3 && shareBetween(amountsOf(column), store.keys) < 0.1;
    return isNoise ? "aside" : named;
  }
  if (named !== "profit" || reachOf(column) > 100) return named;
  // A margin that does not grow with the sales beside it is a percentage.
  const volumes = others.filter(
    ({ header }) => header !== column.header && ["sales", "result"].includes(figureIn(header)),
  );
  const isRate =
    reachOf(column) <= 1 ||
    (volumes.length > 0 && !volumes.some((it) => correlation(it, column) > 0.7));
  return isRate ? "result" : named;
}

/** Whole numbers that never recur, and that only rise or are headed as ids. */
function numbersRows(column: Column, named: Figure): boolean {
  if (named !== "unnamed" || column.fractional || repeats(column) || column.filled < 20)
    return false;
  const rises = amountsOf(column).every((amount, row, all) => row === 0 || amount > all[row - 1]);
  return (
    rises ||
    (/^(?:\p{L}+[ _]?id|user|customer|member)$/iu.test(column.header) &&
      !/paid$/i.test(column.header))
  );
}
