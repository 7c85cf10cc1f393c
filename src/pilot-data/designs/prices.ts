import { isBlank, type Cell } from "../../cells/cell";
import { readPeriods } from "../../cells/periods";
import { labelKey } from "../labels";
import { mentions, wordsOf } from "../table/header-words";
import { figureIn } from "../table/outcomes";
import type { Column, Table } from "../table/table";
import { amountsOf } from "../table/variation";
import type { Call, CallOf } from "./call";

/** What a price test's export says was charged, and what a unit cost. Each is an average over units. */
export interface Prices {
  price: number;
  testPrice: number;
  unitCost?: number;
}

/** Average prices that are closer than this differ by the mix of goods, and not by a test. */
const LEAST_CHANGE = 0.005;

type Rows = (row: number) => boolean;

/** From a column of prices, or from sales and units. Nothing unless each row is of one arm and one period. */
export function pricesIn({ columns, rows }: Table, call: Call): Prices | undefined {
  if (!("groups" in call) || call.groups.values.length !== rows) return undefined;
  const find = (fits: (header: string) => boolean): Column | undefined =>
    columns.find(({ numeric, header }) => numeric && fits(header));
  const units = find((header) => mentions(header, "physical") && !isPrice(header));
  const [listed, sales, profit] = [
    find(isPrice),
    ...["sales", "profit"].map((figure) =>
      find((header) => figureIn(header) === figure && !isPrice(header)),
    ),
  ];
  const arms = call.name === "ESTIMATE_LIFT" ? overTime(call) : sideBySide(call);
  if (!units || !arms || !(listed ?? sales)) return undefined;

  const sold = amountsOf(units);
  const perUnit = (column: Column, counts: Rows): number => {
    let [money, count] = [0, 0];
    amountsOf(column).forEach((amount, row) => {
      if (!counts(row) || !Number.isFinite(amount) || !(sold[row] > 0)) return;
      money += column === listed ? amount * sold[row] : amount;
      count += sold[row];
    });
    return money / count;
  };
  const [price, testPrice] = arms.map((counts) => perUnit((listed ?? sales)!, counts));
  if (!(Math.abs(testPrice / price - 1) >= LEAST_CHANGE)) return undefined;
  const cost = sales && profit ? perUnit(sales, arms[0]) - perUnit(profit, arms[0]) : NaN;
  return { price, testPrice, unitCost: cost > 0 && cost < price ? cost : undefined };
}

function isPrice(header: string): boolean {
  const words = wordsOf(header);
  return (
    words.includes("price") &&
    !words.some((word) => /^(?:cost|competitor|fuel|list|buy)/.test(word))
  );
}

function labelled(cells: Cell[][], labels: Cell[]): Rows {
  const keys = new Set(labels.map(labelKey));
  return (row) => keys.has(labelKey(cells[row][0]));
}

/** The control rows, and the treated ones. Rows from before the pilot would blur the two. */
function sideBySide({
  groups,
  treatedLabel,
  controlLabel,
  before,
}: CallOf<"ESTIMATE_BY_GROUP">): Rows[] | undefined {
  if (before && "earlier" in before) return undefined;
  return [controlLabel, treatedLabel].map((labels) => labelled(groups.values, labels));
}

/** The pilot stores' rows before their start, and from it. */
function overTime(call: CallOf<"ESTIMATE_LIFT">): Rows[] | undefined {
  const { groups, periods, unitIds, start, end, treatedLabel } = call;
  if (periods.values.length !== groups.values.length) return undefined;
  const cells = [...new Set(periods.values.flat())].filter((cell) => !isBlank(cell));
  const timeline = readPeriods(cells);
  if ("problem" in timeline) return undefined;
  const times = new Map<Cell, number>(cells.map((cell, i) => [cell, timeline.times[i]]));
  const edge = (cell: Cell, side: "first" | "last"): number => {
    const period = times.has(cell) || isBlank(cell) ? undefined : timeline.periodOf(cell);
    return period && !("problem" in period) ? period[side] : (times.get(cell) ?? NaN);
  };
  const shared = Array.isArray(start) ? edge(start[0], "first") : undefined;
  const startOf = (row: number): number =>
    shared ?? edge((start as typeof groups).values[row]?.[0] ?? null, "first");
  const last = end ? edge(end[0], "last") : Infinity;
  const timeOf = (row: number): number => times.get(periods.values[row][0]) ?? NaN;
  const isTreated = labelled(groups.values, treatedLabel);
  const pilots = new Set(unitIds.values.filter((_, row) => isTreated(row)).map(([id]) => id));
  return [
    (row) => pilots.has(unitIds.values[row][0]) && timeOf(row) < startOf(row),
    (row) => isTreated(row) && timeOf(row) >= startOf(row) && timeOf(row) <= last,
  ];
}
