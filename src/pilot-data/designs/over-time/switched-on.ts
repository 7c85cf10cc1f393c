import { controlsInWords, conventionalControl, labelKey, type LabelValue } from "../../labels";
import { isNestedIn, labelsOf, type Series } from "../../table/profile";
import type { Periods } from "../../table/time";

/** The first and last period, by rank, in which a store had the change. */
export interface Spell {
  store: LabelValue;
  first: number;
  last: number;
  /** The store is seen without the change afterwards. */
  ended?: boolean;
}

/**
 * Reads a column that marks only the rows on which the change was in place. No store may have had it
 * for more than one spell. Some stores never had it, or else it reached them in waves and stayed.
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
  const off = opening.size === 1 ? [...opening][0] : offAmong(labelsOf(mark));
  if (off === undefined) return undefined;

  const spells = new Map<string | undefined, Spell>();
  for (const row of rows.filter((each) => states[each] !== off)) {
    const [key, rank] = [store.keys[row]!, ranks[row]!];
    const { first = rank, last = rank } = spells.get(key) ?? {};
    spells.set(key, {
      store: store.labels.get(key)!.label,
      first: Math.min(first, rank),
      last: Math.max(last, rank),
    });
  }
  for (const row of rows.filter((each) => states[each] === off)) {
    const spell = spells.get(store.keys[row]);
    if (!spell || ranks[row]! < spell.first) continue;
    if (ranks[row]! <= spell.last) return undefined;
    spell.ended = true;
  }
  const all = [...spells.values()];
  const starts = new Set(all.map(({ first }) => first).filter((first) => first > 0));
  const inWaves = starts.size > 1 && !all.some(({ ended }) => ended);
  return starts.size > 0 && (spells.size < store.labels.size || inWaves) ? all : undefined;
}

/** Where some stores have the change from the first row, only the labels tell which state is which. */
function offAmong(labels: LabelValue[]): string | undefined {
  if (labels.length === 1)
    return controlsInWords([...labels, "pilot"]).length > 0 ? labelKey(labels[0]) : "";
  const place = conventionalControl(labels[0], labels[1]);
  return place === undefined
    ? labels.map(labelKey).find((key) => key === "off")
    : labelKey(labels[place]);
}
