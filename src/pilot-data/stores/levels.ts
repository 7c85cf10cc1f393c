import type { Cell } from "../../cells/cell";
import type { DataRange } from "../../cells/data-range";
import { numberReader } from "../../cells/numbers";
import { memoize } from "../../core/memoize";
import type { CallOf } from "../designs/call";
import { labelKey } from "../labels";
import { subtotalsAmong } from "../panel/subtotals";
import { labelsOf, profile, seriesOf } from "../table/profile";
import { periodsOf } from "../table/time";
import type { Roster, RosterStore } from "./roster";

/** Each store's outcome in a usual period. */
export interface Levels {
  /** Without the stores that have no outcome above 0, or none since the pilot began. */
  of: Map<RosterStore, number>;
  /** They date from before the pilot, so that the change is no part of them. */
  earlier: boolean;
}

const DAYS_IN_A_YEAR = 365;

/** Nothing for a ratio, of which a store has no amount. */
export function levelsOf(roster: Roster): Levels | undefined {
  const { call } = roster;
  if (call.per) return undefined;
  return memoize(roster, "levels", () =>
    call.name === "ESTIMATE_LIFT" ? overTime(roster, call) : byGroup(roster, call),
  );
}

/** Over the last year before the pilot. A store that opened later has the mean of what there is. */
function overTime(roster: Roster, call: CallOf<"ESTIMATE_LIFT">): Levels | undefined {
  const periods = periodsOf(seriesOf(call.periods, ""));
  if ("problem" in periods) return undefined;
  const { inOrder, ranks, dated } = periods;
  const starts = Array.isArray(call.start)
    ? call.start
    : call.start.values.flat().filter((_, index) => roster.storeAt[index]?.treated);
  const first = labelsOf(profile(starts)).reduce<number>(
    (least, start) => Math.min(least, periods.timeOf(start) ?? Infinity),
    Infinity,
  );
  const start = inOrder.findIndex(({ time }) => time >= first);
  if (start < 0) return undefined;
  const from = dated ? inOrder.findIndex(({ time }) => time >= first - DAYS_IN_A_YEAR) : 0;

  const zeros = (): Float64Array => new Float64Array(inOrder.length);
  const rows = new Map(roster.stores.map((store) => [store, { sums: zeros(), counts: zeros() }]));
  const { values } = call.outcomes;
  const read = numberReader(values);
  /** The ids and the periods lie beside the outcomes, or along the edges of their block. */
  const indexIn = (edge: DataRange, row: number, column: number): number =>
    edge.values.length > 1 ? row : column;
  values.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const [value, rank] = [read(cell), ranks[indexIn(call.periods, row, column)]];
      const own = rows.get(roster.storeAt[indexIn(roster.ids, row, column)]!);
      if (!own || typeof value !== "number" || rank === undefined) return;
      own.sums[rank] += value;
      own.counts[rank]++;
    }),
  );

  const totals = new Set(
    subtotalsAmong([...rows].map(([label, { sums }]) => ({ label, row: sums }))),
  );
  const of = new Map<RosterStore, number>();
  for (const [store, { sums, counts }] of rows) {
    const meanOver = (begin: number, end: number): number => {
      let [sum, seen] = [0, 0];
      for (let t = begin; t < end; t++) {
        if (counts[t] > 0) sum += sums[t] / (call.combine === "sum" ? 1 : counts[t]);
        // Among transactions, a period without a row is one without a sale.
        if (counts[t] > 0 || (call.combine === "sum" && seen > 0)) seen++;
      }
      return sum / seen;
    };
    const level = meanOver(from, start) || meanOver(start, inOrder.length);
    const isClosed = !(meanOver(start, inOrder.length) > 0);
    if (level > 0 && !isClosed && !totals.has(store)) of.set(store, level);
  }
  return { of, earlier: true };
}

function byGroup(roster: Roster, { outcomes, before }: CallOf<"ESTIMATE_BY_GROUP">): Levels {
  const marked = before && "earlier" in before ? before : undefined;
  const earlier = new Set(marked?.earlier.map(labelKey));
  const isFlag = (cell: Cell[]): boolean => typeof cell[0] === "boolean";
  const given = before && "values" in before ? before.values : undefined;
  const flags = given?.some(isFlag) ? given : undefined;
  const values = flags || !given ? outcomes.values : given;
  const read = numberReader(values);
  const seen = new Map<RosterStore, { sum: number; count: number }>();
  values.forEach(([cell], row) => {
    const [store, value] = [roster.storeAt[row], read(cell)];
    const counts = marked
      ? earlier.has(labelKey(marked.periods.values[row][0]))
      : !flags || flags[row][0] === true;
    if (!store || typeof value !== "number" || !counts) return;
    const { sum, count } = seen.get(store) ?? { sum: 0, count: 0 };
    seen.set(store, { sum: sum + value, count: count + 1 });
  });
  const means = [...seen].map(([store, { sum, count }]) => [store, sum / count] as const);
  return { of: new Map(means.filter(([, mean]) => mean > 0)), earlier: before !== undefined };
}
