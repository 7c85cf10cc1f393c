import { controlsInWords, conventionalControl, roleOf } from "../../labels";
import { isRegular } from "../../spans";
import { mentions } from "../../table/header-words";
import {
  combinations,
  crosses,
  density,
  isNestedIn,
  labelsOf,
  repeats,
  type Series,
} from "../../table/profile";
import { best, isBlock, MOST_GROUPS, namesStores, splitsTime, type Taken } from "../../table/roles";
import type { Column, Roles, Table } from "../../table/table";
import { isTime, periodsOf } from "../../table/time";

// Guesses at the columns of a table that follows stores over time.

/** The finest column of time. Of several, dates that can be put in order, and the first of them. */
export function likelyTime({ columns }: Table): Column | undefined {
  const times = columns.filter(
    (column) => column.labels.size > 1 && isTime(column) && !splitsTime(column),
  );
  // Whatever its header, a column that counts up again for each store.
  const stores = columns.filter(
    (column) => namesStores(column) || mentions(column.header, "identifier"),
  );
  const counts = (column: Column): boolean =>
    column.labels.size > 3 &&
    column.range.values.every(([cell]) => typeof cell === "number") &&
    isRegular(labelsOf(column) as number[]) &&
    !(["store", "outcome", "identifier", "block"] as const).some((topic) =>
      mentions(column.header, topic),
    ) &&
    stores.some((store) => repeats(store) && crosses(store, column));
  return best(times.length > 0 ? times : columns.filter(counts), (column) => {
    const periods = periodsOf(column);
    const ofStore = columns.some(
      (store) => namesStores(store) && repeats(store) && isNestedIn(store, column),
    );
    const count =
      "problem" in periods
        ? column.labels.size - 0.5
        : periods.inOrder.length + Number(periods.dated) / 2;
    return ofStore ? 0 : count;
  });
}

/** What is followed over time: stores, or failing those two series. Each recurs in most periods. */
export function likelyFollowed({ columns }: Table, time: Column): Column | undefined {
  // Of cities and products, it is the cities that are in one arm each.
  const arms = columns.find((column) => controlsInWords(labelsOf(column).slice(0, 3)).length > 0);
  const isAssigned = (column: Column): boolean =>
    !!arms && column.labels.size > arms.labels.size && isNestedIn(column, arms);
  const recurs = ({ filled, labels }: Column): boolean => filled >= 5 * labels.size;
  const candidates = columns.filter(
    (column) =>
      column.labels.size > 1 &&
      !column.fractional &&
      !isTime(column) &&
      !isBlock(column) &&
      column !== time &&
      !isNestedIn(time, column) &&
      !isNestedIn(column, time) &&
      (namesStores(column) ||
        (!mentions(column.header, "outcome") &&
          // A list of sales has no row for a day without one.
          density(column, time) >= (isAssigned(column) && recurs(column) ? 0.15 : 0.6))),
  );
  return best(
    candidates,
    (column) =>
      time.filled * Number(isAssigned(column)) +
      combinations(column, time) +
      2 * time.filled * Number(namesStores(column)) +
      Number(!column.numeric) / 2,
  );
}

/** Dates that belong to a store and not to a row. Its header says so, or nothing else marks the pilots. */
export function likelyStart(
  table: Table,
  store: Column,
  taken: Taken,
  time: Series,
): Column | undefined {
  const periods = periodsOf(time);
  const timesIn = (column: Column): number[] =>
    labelsOf(column).map((label) => ("ranks" in periods && periods.timeOf(label)) || NaN);
  // A date reaches the pane as a bare count of days, but no amount keeps to the data's own few months.
  const isInside = (column: Column): boolean =>
    "ranks" in periods &&
    periods.dated &&
    column.labels.size > 1 &&
    timesIn(column).every(
      (at) => at > periods.inOrder[0].time && at <= periods.inOrder.at(-1)!.time,
    );
  const candidates = table.columns.filter(
    (column) =>
      column !== store &&
      !taken.includes(column) &&
      column.filled > 0 &&
      !/clos|open|trad(?:e|ing)|lease/i.test(column.header) &&
      isNestedIn(store, column),
  );
  const mayBeStart = (column: Column): boolean =>
    ((column.filled < store.filled && isTime(column)) || isInside(column)) &&
    !mentions(column.header, "end") &&
    (!likelyArms(table, store, [...taken, column]) || isOfPilots(column));
  // Beside a group column, dates that differ and that only the pilot stores have.
  const isOfPilots = ({ keys, labels }: Column): boolean => {
    const arms = likelyArms(table, store, taken);
    const [dated, blank] = [true, false].map(
      (has) => new Set(arms?.keys.filter((_, row) => (keys[row] !== undefined) === has)),
    );
    return labels.size > 1 && blank.size === 1 && !dated.has([...blank][0]);
  };
  // Of two such columns, the later is the end.
  const earliness = (column: Column): number => -Math.min(...timesIn(column)) || 0;
  return candidates.find(namesStarts) ?? best(candidates.filter(mayBeStart), earliness);
}

/** Such as "Went live" over dates or week numbers, but not over 1s and 0s. */
export function namesStarts(column: Series): boolean {
  const counts = labelsOf(column).some((label) => typeof label === "number" && label > 1);
  return mentions(column.header, "start") && (isTime(column) || (counts && !column.fractional));
}

/** The columns that sort the stores into a few kinds, which may be the arms though nothing says so. */
export function storeTraits({ columns }: Table, roles: Roles): Column[] {
  const { store } = roles;
  return columns.filter(
    (column) =>
      store &&
      !Object.values(roles).includes(column) &&
      column.labels.size > 1 &&
      column.labels.size <= Math.min(5, store.labels.size / 2) &&
      !column.fractional &&
      !isTime(column) &&
      isNestedIn(store, column),
  );
}

/** A column of arms. A region or a format is none, unless something says that it is. */
export function likelyArms(
  { columns }: Table,
  store: Column,
  taken: Taken,
  switches: (column: Column) => boolean = () => false,
): Column | undefined {
  const signs = (column: Column): number => {
    const labels = labelsOf(column);
    const coded = labels.length === 2 && conventionalControl(labels[0], labels[1]) !== undefined;
    return (
      4 * Number(labels.some(roleOf)) +
      2 * Number(mentions(column.header, "group") && !mentions(column.header, "trait")) +
      Number(coded)
    );
  };
  // A mistyped label must be pointed out, not passed over with its whole column.
  const hasSlips = (column: Column): boolean =>
    labelsOf(column).some(roleOf) && combinations(store, column) <= 1.25 * store.labels.size;
  const candidates = columns.filter(
    (column) =>
      column !== store &&
      !taken.includes(column) &&
      column.labels.size <= Math.min(MOST_GROUPS, store.labels.size) &&
      (column.labels.size > 1 || (column.filled > 0 && column.filled < store.filled)) &&
      !column.fractional &&
      signs(column) > 0 &&
      // A store that closes for good looks just like one that got a change.
      !/open|clos|trading|holiday/i.test(column.header) &&
      (isNestedIn(store, column) || hasSlips(column) || switches(column)),
  );
  const score = (column: Column): number => signs(column) + Number(switches(column)) / 2;
  const first = best(candidates, score);
  // Of two flags that sort the stores differently, neither is the arm for being the first.
  const isRival = (column: Column): boolean =>
    score(column) === score(first!) && !isNestedIn(first!, column) && !isNestedIn(column, first!);
  return first && signs(first) < 4 && candidates.some(isRival) ? undefined : first;
}
