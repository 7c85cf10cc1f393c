import { excel } from "../../../formula/excel";
import { labelsOf } from "../../table/profile";
import type { Periods } from "../../table/time";
import { labelKey } from "../../labels";
import { derived, lookedUp, type Derived } from "../derived";
import type { Panel } from "./panel";
import type { Spell } from "./switched-on";
import type { Who } from "./who";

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
