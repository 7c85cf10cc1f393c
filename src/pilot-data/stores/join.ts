import { labelKey, type LabelValue } from "../labels";
import { namesStores } from "../table/roles";
import type { Column, Table } from "../table/table";
import { byStore, type Roster, type RosterStore } from "./roster";

/**
 * For each row of a list, its store in the pilot's data. Either table may name the stores in several
 * ways, as by a number and by a town, so the two columns that match most stores are taken.
 */
export function joinedStores(
  list: Table,
  names: Column | undefined,
  pilot: Table,
  roster: Roster,
): (RosterStore | undefined)[] {
  const mayName = (column: Column): boolean => namesStores(column) || !column.numeric;
  const ids = new Map(roster.stores.map((store): [RosterStore, LabelValue] => [store, store.name]));
  const namings = [ids, ...pilot.columns.filter(mayName).map((column) => byStore(roster, column))];
  const indexes = namings.flatMap((naming) => {
    const index = new Map<string | undefined, RosterStore>();
    for (const [store, name] of naming ?? []) index.set(labelKey(name), store);
    return index.size === naming?.size ? [index] : [];
  });
  // Under another header, numbers such as 1, 2 and 3 would match by chance.
  const columns = [...(names ? [names] : []), ...list.columns.filter(mayName)];
  const matched = (join: unknown[]): number => new Set(join.filter(Boolean)).size;
  return columns
    .flatMap(({ keys }) => indexes.map((index) => keys.map((key) => index.get(key))))
    .reduce(
      (best, join) => (matched(join) > matched(best) ? join : best),
      new Array<RosterStore | undefined>(list.rows).fill(undefined),
    );
}
