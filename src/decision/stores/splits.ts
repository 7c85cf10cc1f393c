import { error } from "../../core/diagnostic";
import { memoize } from "../../core/memoize";
import { labelKey, type LabelValue } from "../../pilot-data/labels";
import { byStore, type RosterStore } from "../../pilot-data/stores/roster";
import {
  evidentSegments,
  maySegment,
  segmentation,
  sizeBands,
} from "../../pilot-data/stores/segments";
import type { Segmentation } from "../../pilot-data/stores/segments";
import type { Column } from "../../pilot-data/table/table";
import type { PilotStores } from "./pilot-stores";

/** One way to put the pilot's stores into segments. */
export interface Split {
  /** As a record keeps it. */
  key: string;
  name: string;
  labels: Map<RosterStore, LabelValue>;
  column?: Column;
}

/** The stores of a rollout, each with its store in the pilot's data, and the spare columns of their list. */
export interface Listed {
  joined: (RosterStore | undefined)[];
  spare: Column[];
}

export const NO_SPLIT = "none";
const UNKNOWN = "Not known";

export function splitsOf({ roster, spare }: PilotStores, listed?: Listed): Split[] {
  const own = spare.filter(maySegment).flatMap((column) => {
    const labels = memoize(roster, `by ${column.index}`, () => byStore(roster, column) ?? null);
    return labels ? [{ column, labels }] : [];
  });
  const fromList = (listed?.spare ?? [])
    .filter((column) => maySegment(column) && own.every((it) => !isSame(it.column, column)))
    .map((column) => {
      const labels = new Map<RosterStore, LabelValue>();
      listed!.joined.forEach((store, row) => {
        const label = labelAt(column, row);
        if (store && label !== undefined) labels.set(store, label);
      });
      return { column, labels };
    });
  const bands = sizeBands(roster);
  return [
    ...[...own, ...fromList]
      // A column that names each store, or that the pilot stores lack, tells no kinds apart.
      .filter(
        ({ column, labels }) =>
          column.labels.size < Math.min(column.filled, roster.stores.length) &&
          [...labels.keys()].some((it) => it.treated),
      )
      .map((it) => ({ ...it, key: `column ${it.column.header}`, name: it.column.header })),
    ...(bands ? [{ key: "size", name: "Size of store", labels: bands }] : []),
  ];
}

/** The user's choice or, without one, the column that says it holds kinds of store, if each can be measured. */
export function splitInUse(
  { roster }: PilotStores,
  splits: Split[],
  key?: string,
): Split | undefined {
  if (key === NO_SPLIT) return undefined;
  if (key !== undefined) {
    const chosen = splits.find((split) => split.key === key);
    if (chosen) return chosen;
    throw error(
      "segments-gone",
      "The stores can no longer be split as they were. Choose again what the lift may differ by.",
    );
  }
  const evident = evidentSegments(
    splits.flatMap(({ column, ...rest }) => (column ? [{ column, ...rest }] : [])),
  );
  const tried =
    evident &&
    segmentation(roster, evident.name, evident.labels).segments.filter((it) => it.pilotStores > 0);
  return tried?.every(({ call }) => call) ? evident : undefined;
}

/** The segments, and that of each listed store: by the pilot's data, or by the list's own column of that name. */
export function segmented(
  { roster }: PilotStores,
  split: Split,
  listed?: Listed,
): { split: Segmentation; ofStores?: string[] } {
  const column = listed && listedColumn(split, listed);
  const labels = (listed?.joined ?? []).map(
    (store, row) =>
      (store && split.labels.get(store)) ?? (column && labelAt(column, row)) ?? UNKNOWN,
  );
  const isKnown = labels.some((label) => label !== UNKNOWN);
  const found = segmentation(roster, split.name, split.labels, isKnown ? [...new Set(labels)] : []);
  const names = new Map(found.segments.map(({ name }) => [labelKey(name), name]));
  return {
    split: found,
    ofStores: isKnown ? labels.map((label) => names.get(labelKey(String(label)))!) : undefined,
  };
}

/** The list's own column for a split. */
export function listedColumn({ column }: Split, { spare }: Listed): Column | undefined {
  return spare.find((it) => column && isSame(it, column));
}

function isSame(one: Column, other: Column): boolean {
  return labelKey(one.header) === labelKey(other.header);
}

function labelAt({ labels, keys }: Column, row: number): LabelValue | undefined {
  return labels.get(keys[row] ?? "")?.label;
}
