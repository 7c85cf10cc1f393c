import type { Evidence, Option } from "../../scenario/scenario";
import { Composer } from "../compose/composer";
import { composeEconomics } from "../compose/economics";
import { wordedFor } from "../compose/measures";
import { withStoreChoice } from "../record/drafts";
import type { Draft, Kind } from "../record/record";
import { composeStores, type Stores } from "./compose-stores";
import { NO_SPLIT } from "./splits";

/** Each arm has pilot stores of its own, and so its own segments. `evidence` is the first one's. */
export function storesOfOptions(
  kind: Kind,
  draft: Draft,
  { evidence, arms }: { evidence: Evidence; arms: Option[] },
  composer: Composer,
): { stores: Stores; named: Option[] } {
  // What is found of the list is the same for every arm, and is reported once.
  const aside = (given: Draft, of: Evidence): Stores =>
    composeStores(kind, given, of, new Composer(composer.readings));
  // Options that were split in different ways could not be compared.
  const segments = arms
    .map((arm) => arm.evidence && aside(draft, arm.evidence).split)
    .find((split) => split && split !== NO_SPLIT);
  const alike = segments ? withStoreChoice(draft, { segments }) : draft;
  const stores = composeStores(kind, alike, evidence, composer);
  const named = arms.map((arm, index): Option => {
    if (arm.evidence?.kind !== "data") return arm;
    const own = index === 0 ? stores : aside(alike, arm.evidence);
    return {
      ...arm,
      evidence: { ...arm.evidence, segments: own.segments },
      economics:
        own.list && wordedFor(arm.evidence, composeEconomics(kind, draft, composer, own.list)),
    };
  });
  return { stores, named };
}
