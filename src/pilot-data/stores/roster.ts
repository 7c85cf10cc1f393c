import type { DataRange } from "../../cells/data-range";
import { memoize } from "../../core/memoize";
import type { Call, CallOf } from "../designs/call";
import { labelKey, summariesAmong, type LabelValue } from "../labels";
import { profile } from "../table/profile";
import { namesStores } from "../table/roles";
import type { Table } from "../table/table";

export type StoreCall = CallOf<"ESTIMATE_LIFT" | "ESTIMATE_BY_GROUP">;

export interface RosterStore {
  key: string;
  name: LabelValue;
  /** A store that was switched on and off is both, and one that took no part is neither. */
  treated: boolean;
  control: boolean;
}

/** The stores in a pilot's data, in the order met. */
export interface Roster {
  call: StoreCall;
  ids: DataRange;
  stores: RosterStore[];
  /** For each cell of `ids`. */
  storeAt: (RosterStore | undefined)[];
}

/** Nothing where the data does not name its stores. With one row for each, only the table does. */
export function rosterOf(call: Call, table?: Table): Roster | undefined {
  if (call.name !== "ESTIMATE_LIFT" && call.name !== "ESTIMATE_BY_GROUP") return undefined;
  const rows = call.groups.values.length;
  const ids =
    call.unitIds ??
    table?.columns.find((each) => namesStores(each) && each.labels.size === rows)?.range;
  return ids && memoize(call, "roster", () => read(call, ids));
}

function read(call: StoreCall, ids: DataRange): Roster {
  const { labels, keys } = profile(ids.values.flat());
  const summaries = summariesAmong([...labels.keys()]);
  const byKey = new Map<string | undefined, RosterStore>();
  for (const [key, { label }] of labels)
    if (!summaries.has(key)) byKey.set(key, { key, name: label, treated: false, control: false });

  const treated = new Set(call.treatedLabel.map(labelKey));
  const control = call.controlLabel && new Set(call.controlLabel.map(labelKey));
  const storeAt = keys.map((key) => byKey.get(key));
  profile(call.groups.values.flat()).keys.forEach((group, index) => {
    const store = storeAt[index];
    if (!store || group === undefined) return;
    if (treated.has(group)) store.treated = true;
    else if (control?.has(group) ?? true) store.control = true;
  });
  return { call, ids, stores: [...byKey.values()], storeAt };
}

/** What a column holds for each store, if that never changes. */
export function byStore(
  { storeAt }: Roster,
  column: Table["columns"][number],
): Map<RosterStore, LabelValue> | undefined {
  if (column.keys.length !== storeAt.length) return undefined;
  const found = new Map<RosterStore, LabelValue>();
  for (const [row, key] of column.keys.entries()) {
    const store = storeAt[row];
    if (!store || key === undefined) continue;
    const { label } = column.labels.get(key)!;
    if ((found.get(store) ?? label) !== label) return undefined;
    found.set(store, label);
  }
  return found;
}
