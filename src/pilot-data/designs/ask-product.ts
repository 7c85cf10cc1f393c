import { excel } from "../../formula/excel";
import type { FigureKind } from "../table/figure-kind";
import { wordsOf } from "../table/header-words";
import type { Column } from "../table/table";
import type { Outcomes } from "./contrast";
import { holdsNumbers, rowByRow } from "./derived";
import type { Interview } from "./interview";

/** The key of the question. */
export const PRODUCT = "product";

const PURCHASES = /\b(?:transactions|orders|baskets|tickets)\b/;
const THEIR_VALUE =
  /^(?:(?:average|avg|mean) (?:basket|ticket|transaction|order|spend)(?: value)?|basket value|atv|aov|abv)$/;

/**
 * A larger basket is no rise in sales if there are fewer baskets. So a table that has both, and no
 * sales or margin, gains their product as a measure, which comes first if it is to decide.
 */
export function askProduct(pilot: Interview, measures: Outcomes[]): Outcomes[] {
  if (measures.some(({ kind }) => kind === "sales" || kind === "profit")) return measures;
  const find = (wanted: FigureKind, words: RegExp): Column | undefined =>
    measures.find(
      ({ kind, name, column }) =>
        kind === wanted && words.test(wordsOf(name).join(" ")) && holdsNumbers(column!.range),
    )?.column;
  const [count, value] = [find("traffic", PURCHASES), find("ratio", THEIR_VALUE)];
  if (!count || !value) return measures;
  const outcomes = rowByRow(
    { Purchases: count.range, "Their average value": value.range },
    (many, each) => many * each,
    (many, each) => excel`${many}*${each}`,
  );
  const product: Outcomes = { name: `${count.name} × ${value.name}`, kind: "sales", outcomes };
  const [first, ...rest] = measures;
  const [answer] = [count, value].includes(first.column!)
    ? pilot.ask({
        key: PRODUCT,
        title: "What should the verdict rest on?",
        options: [{ value: "yes", text: `Sales: ${product.name}` }],
        none: `${first.name} alone`,
        // A number of purchases may be the very demand that is decided on.
        evident: first.column === value ? ["yes"] : undefined,
      })
    : [];
  return answer ? [product, ...measures] : [first, product, ...rest];
}
