import { mentions, wordsOf } from "./header-words";
import { figureIn, isRatio } from "./outcomes";

/**
 * How a measure stands to the money. `ratio` is an average or a rate, such as a basket's size, and
 * `traffic` counts visits or purchases. `other` is anything else, such as minutes or waste.
 */
export type FigureKind = "profit" | "sales" | "units" | "traffic" | "ratio" | "other";

/** More of these is worse. */
const UNWANTED =
  /\b(?:returns?|returned|refunds?|waste|wasted|shrink|lost|time|minutes|seconds|duration)\b/;
const OF_ONE_PURCHASE = /\b(?:basket|ticket|atv|aov|abv|upt|ipt|conversion)\b(?! (?:count|sales))/;
const AVERAGED = /\b(?:transaction|order|spend|sale)\b/;

/** `figure` may come from the column's values, which tell a margin in money from one in percent. */
export function figureKindOf(header: string, figure = figureIn(header)): FigureKind {
  const words = wordsOf(header).join(" ");
  const says = (...topics: Parameters<typeof mentions>[1][]): boolean =>
    topics.some((topic) => mentions(header, topic));
  if (figure === "aside" || UNWANTED.test(words)) return "other";
  if (figure === "profit") return figure;
  if (OF_ONE_PURCHASE.test(words) || (says("mean") && AVERAGED.test(words))) return "ratio";
  if (figure === "sales") return figure;
  if (isRatio(header) || says("profit")) return "ratio";
  if (says("successes", "trials") || /\b(?:baskets?|tickets?)\b/.test(words)) return "traffic";
  return says("physical") ? "units" : "other";
}
