import { excel } from "../../../formula/excel";
import { labelKey, type LabelValue } from "../../labels";
import { mentions } from "../../table/header-words";
import { isNestedIn, labelsOf, type Series } from "../../table/profile";
import { isTime, type Periods } from "../../table/time";
import { derived, lookedUp, type Derived } from "../derived";
import type { Interview } from "../interview";
import type { Panel } from "./panel";
import type { Spell } from "./switched-on";
import type { Who } from "./who";

/** By a store's key, the rank of its last period, from a column of each store's end. */
export function statedEnds(
  { table }: Interview,
  { store }: Panel,
  periods: Periods,
): Map<string, number> {
  const column = table.columns.find(
    (each) =>
      mentions(each.header, "end") &&
      !/lease|contract/i.test(each.header) &&
      (isTime(each) || !/\b(?:to|till|fin)\b/i.test(each.header.replace(/^to$/i, ""))) &&
      store.range.values.length === table.rows &&
      isNestedIn(store, each),
  );
  const ends = new Map<string, number>();
  for (const [key, label] of column ? besideStores(store, column) : []) {
    const end = (label && periods.timeOf(label)) || -Infinity;
    const count = periods.inOrder.filter(({ time }) => time <= end).length;
    if (count > 0) ends.set(key, count - 1);
  }
  return ends;
}

function besideStores(store: Series, column: Series): Map<string, LabelValue> {
  const found = new Map<string, LabelValue>();
  column.keys.forEach((key, row) => {
    if (key !== undefined && store.keys[row] !== undefined)
      found.set(store.keys[row], column.labels.get(key)!.label);
  });
  return found;
}

/** `first` is the rank of the start that stores share, if they have none of their own. */
export function spellsOf(
  { answers }: Interview,
  { store, start }: Panel,
  { inOrder, timeOf }: Periods,
  who: Who,
  first: number,
  ends: Map<string, number>,
): Spell[] {
  const { stores = [], starts = [] } = answers;
  const own = start
    ? besideStores(store, start)
    : new Map(starts.map((label, i) => [labelKey(stores[i]), label]));
  return who.stores.map((label) => {
    const [from, last] = [own.get(labelKey(label)), ends.get(labelKey(label))];
    return {
      store: label,
      first: from === undefined ? first : inOrder.filter(({ time }) => time < timeOf(from)!).length,
      last: last ?? inOrder.length - 1,
      ended: last !== undefined,
    };
  });
}

/** Groups that are on for each pilot store's spell and off around it, which is how the function takes own ends. */
export function withOwnEnds(
  who: Who,
  { store, time }: Panel,
  periods: Periods,
  spells: Spell[],
): Who {
  const rankOf = new Map(time.keys.map((key, row) => [key, periods.ranks[row]]));
  const labels = labelsOf(time).filter((label) => rankOf.get(labelKey(label)) !== undefined);
  const places = labels.map((label) => rankOf.get(labelKey(label))! + 1);
  const place = lookedUp(time.range, ["Period", "Named period", "Its number"], labels, places);

  const inControl = new Set<string | undefined>(who.controlLabel.map(labelKey));
  const controls = new Set(store.keys.filter((_, row) => inControl.has(who.groups.keys[row])));
  const pilots = spells.filter((spell) => who.stores.includes(spell.store));
  const others = labelsOf(store).filter(
    (label) => controls.has(labelKey(label)) && !who.stores.includes(label),
  );
  const bound = (side: "first" | "last"): Derived =>
    lookedUp(
      store.range,
      ["Store", "Compared store", `Its ${side} period`],
      [...pilots.map((spell) => spell.store), ...others],
      [...pilots.map((spell) => spell[side] + 1), ...others.map(() => 0)],
    );
  const [first, last] = [bound("first"), bound("last")];

  const values = place.values.map(([at], row) => {
    const [[from], [to]] = [first.values[row], last.values[row]];
    return [from === "" ? "" : at! >= from! && at! <= to! ? "On" : "Off"];
  });
  const formula = excel`IF(${first.formula}="","",IF((${place.formula}>=${first.formula})*(${place.formula}<=${last.formula}),"On","Off"))`;
  return {
    ...who,
    groups: { ...who.groups, range: derived(store.range, values, formula) },
    arms: [{ ...who.arms[0], labels: ["On"] }],
    controlLabel: ["Off"],
    againstRest: false,
  };
}
