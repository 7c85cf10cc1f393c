import type { DataRange } from "../../../cells/data-range";
import { excel } from "../../../formula/excel";
import { labelKey, type LabelValue } from "../../labels";
import { mentions } from "../../table/header-words";
import { isNestedIn, labelsOf, type Series } from "../../table/profile";
import { isTime, type Periods } from "../../table/time";
import type { Outcomes } from "../contrast";
import { cellsOf, derived, lookedUp, type Derived } from "../derived";
import type { Interview } from "../interview";
import { isWide, type Panel } from "./panel";
import type { Spell } from "./switched-on";
import type { Who } from "./who";

/** By a store's key, the rank of its last period, from a column of each store's end. */
export function statedEnds(
  { table }: Interview,
  { store, start }: Panel,
  periods: Periods,
): Map<string, number> {
  const candidates = table.columns.filter(
    (each) =>
      each !== start &&
      each.filled > 0 &&
      !/lease|contract/i.test(each.header) &&
      store.range.values.length === table.rows &&
      isNestedIn(store, each),
  );
  const namesEnds = (each: Series): boolean =>
    mentions(each.header, "end") &&
    (isTime(each) || !/\b(?:to|till|fin)\b/i.test(each.header.replace(/^to$/i, "")));
  // Whatever their header, dates that only stores with a start have, each after that start.
  const followsStarts = (each: Series): boolean => {
    if (!start || mentions(each.header, "start") || !(periods.dated || isTime(each))) return false;
    const starts = besideStores(store, start);
    const horizon = 2 * periods.inOrder.at(-1)!.time - periods.inOrder[0].time;
    return [...besideStores(store, each)].every(([key, label]) => {
      const end = periods.timeOf(label) ?? NaN;
      return starts.has(key) && end > (periods.timeOf(starts.get(key)!) ?? NaN) && end <= horizon;
    });
  };
  const column = candidates.find(namesEnds) ?? candidates.find(followsStarts);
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

/**
 * The function takes own ends from groups that are on for each pilot store's spell and off around it.
 * A block has no group beside each outcome, and several arms need their labels. There, the outcomes
 * after each store's end are emptied.
 */
export function withOwnEnds(
  who: Who,
  panel: Panel,
  periods: Periods,
  spells: Spell[],
): Pick<Panel, "measures"> & { who: Who } {
  const { store, time, measures } = panel;
  const rankOf = new Map(time.keys.map((key, row) => [key, periods.ranks[row]]));
  const labels = labelsOf(time).filter((label) => rankOf.get(labelKey(label)) !== undefined);
  const places = labels.map((label) => rankOf.get(labelKey(label))! + 1);
  const place = lookedUp(time.range, ["Period", "Named period", "Its number"], labels, places);
  const pilots = spells.filter((spell) => who.stores.includes(spell.store));

  if (isWide(panel) || who.arms.length > 1) {
    const ends = lookedUp(
      store.range,
      ["Store", "Pilot store", "Its last period"],
      pilots.map((spell) => spell.store),
      pilots.map((spell) => spell.last + 1),
    );
    const cut = (each: Outcomes): Outcomes => ({
      ...each,
      outcomes: upTo(ends, place, each.outcomes),
    });
    return { who, measures: measures.map(cut) };
  }

  const inControl = new Set<string | undefined>(who.controlLabel.map(labelKey));
  const controls = new Set(store.keys.filter((_, row) => inControl.has(who.groups.keys[row])));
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
  const groups = { ...who.groups, range: derived(store.range, values, formula) };
  const arms = [{ ...who.arms[0], labels: ["On"] }];
  return { measures, who: { ...who, groups, arms, controlLabel: ["Off"], againstRest: false } };
}

/** `ends` and `places` lie beside the outcomes, or along their block's edges. */
function upTo(ends: Derived, places: Derived, outcomes: DataRange): Derived {
  const values = outcomes.values.map((cells, row) =>
    cells.map((cell, column) => {
      const [end, place] = [ends, places].map(
        ({ values }) => values[row % values.length][column % values[0].length],
      );
      return end !== "" && place !== "" && place! > end! ? "" : cell;
    }),
  );
  const isPast = excel`(${ends.formula}<>"")*(${places.formula}<>"")*(${places.formula}>${ends.formula})`;
  return derived(outcomes, values, excel`IF(${isPast},"",${cellsOf("Outcomes", outcomes)})`);
}
