import type { DataRange } from "../../cells/data-range";
import { labelKey, type LabelValue } from "../labels";
import type { Series } from "../table/profile";
import { isBlock } from "../table/roles";
import type { Column, Table } from "../table/table";
import { lookedUp } from "./derived";

// Pairs that are kept as a column such as "Matched to", which names each store's twin.

export function likelyTwins({ columns }: Table, store: Column): Column | undefined {
  return columns.find(
    (column) => (!column.numeric || isBlock(column)) && namesTwins(column, store),
  );
}

export function namesTwins(column: Series, store: Series): boolean {
  return (
    column.labels.size > 1 &&
    column.keys.every(
      (key, row) => key === undefined || (store.labels.has(key) && key !== store.keys[row]),
    ) &&
    // Pair numbers may be store numbers too, but each is then held by two stores.
    (!column.numeric || column.labels.size === column.filled)
  );
}

/** Beside each store, the number of its set of matched stores. */
export function setsOf(twins: Series, store: Series): DataRange {
  const sets = new Map<string, string[]>();
  const setOf = (key: string): string[] => sets.get(key) ?? [key];
  twins.keys.forEach((twin, row) => {
    const own = store.keys[row];
    if (twin === undefined || own === undefined || setOf(own).includes(twin)) return;
    const joined = [...setOf(own), ...setOf(twin)];
    for (const key of joined) sets.set(key, joined);
  });
  const numbers = new Map([...new Set(sets.values())].map((set, index) => [set, index + 1]));
  const names = [...sets.keys()].map((key): LabelValue => store.labels.get(key)!.label);
  const pairs = names.map((name) => numbers.get(setOf(labelKey(name)))!);
  return lookedUp(store.range, ["Store", "Matched store", "Its pair"], names, pairs);
}
