import type { LabelValue } from "../../labels";
import { isNestedIn, type Series } from "../../table/profile";
import type { Periods } from "../../table/time";

/** The first and last period, by rank, in which a store had the change. */
export interface Spell {
  store: LabelValue;
  first: number;
  last: number;
}

/**
 * Reads a column that marks only the rows on which the change was in place. There must be stores
 * that never had it, and each other store must have had it for one spell, with a common end.
 */
export function switchedOn(store: Series, mark: Series, { ranks }: Periods): Spell[] | undefined {
  const { size } = mark.labels;
  if (size > 2 || ranks.length !== store.keys.length || store.range.values[0].length > 1)
    return undefined;
  // Beside two labels a blank is missing. Beside one, it is the other state.
  const states = size === 2 ? mark.keys : mark.keys.map((key) => key ?? "");
  if (isNestedIn(store, { ...mark, keys: states })) return undefined;
  const rows = [...ranks.keys()].filter((row) =>
    [ranks[row], store.keys[row], states[row]].every((each) => each !== undefined),
  );
  const opening = new Set(rows.filter((row) => ranks[row] === 0).map((row) => states[row]));
  if (opening.size !== 1) return undefined;

  const spells = new Map<string | undefined, Spell>();
  for (const row of rows.filter((each) => !opening.has(states[each]))) {
    const [key, rank] = [store.keys[row]!, ranks[row]!];
    const { first = rank, last = rank } = spells.get(key) ?? {};
    spells.set(key, {
      store: store.labels.get(key)!.label,
      first: Math.min(first, rank),
      last: Math.max(last, rank),
    });
  }
  const end = [...spells.values()].reduce((latest, { last }) => Math.max(latest, last), 0);
  const interrupts = (row: number): boolean =>
    opening.has(states[row]) &&
    ranks[row]! <= end &&
    ranks[row]! >= (spells.get(store.keys[row])?.first ?? Infinity);
  return spells.size < store.labels.size && !rows.some(interrupts)
    ? [...spells.values()]
    : undefined;
}
