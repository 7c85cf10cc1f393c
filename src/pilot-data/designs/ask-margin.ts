import { excel } from "../../formula/excel";
import { mentions, wordsOf } from "../table/header-words";
import type { Column } from "../table/table";
import { correlation, reachOf } from "../table/variation";
import type { Outcomes } from "./contrast";
import { holdsNumbers, rowByRow } from "./derived";
import type { Interview } from "./interview";

const COST_OF_GOODS =
  /^(?:total )?(?:cogs|cost of (?:goods(?: sold)?|sales)|(?:product |goods |food )?costs?|wareneinsatz)(?: (?:gbp|usd|eur))?$/;
/** The cost of the goods rises and falls with their sales, which a cost such as rent does not. */
const WITH_SALES = 0.7;

/**
 * Sales can rise while the margin falls. So a table that has no margin in money, but the cost of the
 * goods or a margin in percent, gains it as a measure, which comes first if it is to decide.
 */
export function askMargin(pilot: Interview, measures: Outcomes[]): Outcomes[] {
  const sales = measures.filter(({ kind }) => kind === "sales");
  // Beside several columns of sales, a cost may be that of any of them.
  if (sales.length !== 1 || measures.some(({ kind }) => kind === "profit")) return measures;
  const [{ column, outcomes }] = sales;
  if (column?.range !== outcomes || !holdsNumbers(outcomes)) return measures;
  const margin = lessCost(pilot, column) ?? timesRate(measures, column);
  if (!margin) return measures;
  const [first, ...rest] = measures;
  const [answer] =
    first === sales[0]
      ? pilot.ask({
          key: "margin",
          title: "What should the verdict rest on?",
          options: [{ value: "yes", text: `The margin: ${margin.name}` }],
          none: `${first.name} alone`,
        })
      : [];
  return answer ? [margin, ...measures] : [first, margin, ...rest];
}

function lessCost({ table }: Interview, sales: Column): Outcomes | undefined {
  const cost = table.columns.find(
    (column) =>
      COST_OF_GOODS.test(wordsOf(column.header).join(" ")) &&
      holdsNumbers(column.range) &&
      correlation(column, sales) > WITH_SALES,
  );
  if (!cost) return undefined;
  const outcomes = rowByRow(
    { Sales: sales.range, "Cost of the goods": cost.range },
    (sold, paid) => sold - paid,
    (sold, paid) => excel`${sold}-${paid}`,
  );
  return { name: `${sales.name} less ${cost.name}`, kind: "profit", outcomes };
}

function timesRate(measures: Outcomes[], sales: Column): Outcomes | undefined {
  const rate = measures.find(({ kind, column }) => {
    if (kind !== "ratio" || !column || !mentions(column.header, "profit")) return false;
    // An amount for each unit is no share of the sales, and nor is a change on last year.
    if (/\/|\b(?:per|unit|item|vs|change|growth)\b/i.test(column.header)) return false;
    const reach = reachOf(column);
    const isShare = reach <= 1 || column.header.includes("%") || mentions(column.header, "rate");
    return isShare && reach <= 100 && holdsNumbers(column.range);
  })?.column;
  if (!rate) return undefined;
  const whole = reachOf(rate) > 1 ? 100 : 1;
  const outcomes = rowByRow(
    { Sales: sales.range, Margin: rate.range },
    (sold, share) => (sold * share) / whole,
    (sold, share) => (whole === 1 ? excel`${sold}*${share}` : excel`${sold}*${share}/${whole}`),
  );
  return { name: `${sales.name} × ${rate.name}`, kind: "profit", outcomes };
}
