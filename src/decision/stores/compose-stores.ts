import { note, warning } from "../../core/diagnostic";
import type { Segmentation } from "../../pilot-data/stores/segments";
import { PRESETS } from "../../scenario/presets";
import type { Evidence, StoreList } from "../../scenario/scenario";
import type { Composer } from "../compose/composer";
import { areasOf } from "../compose/source-table";
import type { Draft, Kind } from "../record/record";
import { pilotStoresOf, type PilotStores } from "./pilot-stores";
import { listedColumn, NO_SPLIT, segmented, splitInUse, splitsOf, type Split } from "./splits";
import { listFromPilot, rangeOf, separateList, type FoundList } from "./store-list";

/** What a decision knows of its stores, and what more the pane can offer. */
export interface Stores {
  list?: StoreList;
  segments?: Segmentation;
  /** The input that the pilot's own data can give store by store, and for how many stores. */
  offer?: { key: string; stores: number };
  splits: Pick<Split, "key" | "name">[];
  /** The key of the split in use. */
  split: string;
}

export function composeStores(
  kind: Kind,
  draft: Draft,
  evidence: Evidence,
  composer: Composer,
): Stores {
  const pilot = pilotStoresOf(kind, draft, evidence, composer.readings);
  const found = composer.part("storeList", undefined, () => listOf(kind, draft, pilot, composer));
  const { segments: key, allOrNone } = draft.storeChoice ?? {};
  const splits = pilot ? splitsOf(pilot, found) : [];
  // Without a list the user has no menu by which to mend a choice, and the verdict rests on none.
  const split =
    pilot && composer.part("storeList", undefined, () => splitInUse(pilot, splits, found && key));
  const { split: segments, ofStores } = split ? segmented(pilot, split, found) : {};
  if (split?.column) composer.restsOn([split.column.range.area]);
  if (pilot && split && ofStores) {
    // A sheet lists the stores of each segment, and which of them got the change.
    composer.restsOn(areasOf(pilot.roster.call), true);
    const listed = found && listedColumn(split, found);
    if (listed) composer.restsOn([listed.range.area]);
  }
  return {
    list: found && {
      ...found.list,
      allOrNone,
      segments: ofStores && rangeOf(ofStores),
      pilotLevels:
        pilot && kind !== "ownModel"
          ? pilotLevels(PRESETS[kind].outcomeLevel, pilot, found)
          : undefined,
    },
    segments,
    offer: pilot?.level && { key: pilot.level.key, stores: pilot.level.of.size },
    splits,
    split: split?.key ?? (found && key) ?? NO_SPLIT,
  };
}

function listOf(
  kind: Kind,
  draft: Draft,
  pilot: PilotStores | undefined,
  composer: Composer,
): FoundList | undefined {
  if (kind === "ownModel") return undefined;
  const levels = draft.storeChoice?.fromPilot === true;
  if (levels && !draft.stores && !pilot?.level) {
    const message =
      "The pilot's data does not give each store's size now, so the stores are taken to be alike.";
    composer.report("storeList", warning("no-levels", message));
  }
  if (!draft.stores) return levels && pilot?.level ? listFromPilot(pilot, composer) : undefined;
  const found = separateList(kind, draft.stores, { pilot, levels }, composer);
  if (found.list.columns.rolloutCost) {
    const message =
      "The list's rollout costs take the place of the one-off rollout cost, and the verdict is for all its stores or none. " +
      "To pay both, and to choose among the stores, make that column the one-off cost for each store.";
    composer.report("storeList", note("costs-replace-central", message));
  }
  return found;
}

/** As the list has them where it can, since it may count another period than the data does. */
function pilotLevels(
  key: string | undefined,
  { level }: PilotStores,
  { list, joined }: FoundList,
): number[] {
  const column = list.columns[key ?? ""]?.values ?? [];
  const own = column.flatMap(([cell], row) =>
    joined[row]?.treated && typeof cell === "number" ? [cell] : [],
  );
  return own.length > 0
    ? own
    : [...(level?.of ?? [])].flatMap(([store, value]) => (store.treated ? [value] : []));
}
