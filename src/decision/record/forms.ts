import { inputSpecs } from "../../scenario/inputs/specs";
import { PRESET_IDS, PRESETS, type PresetId } from "../../scenario/presets";
import { FAMILIES, placeOf, type FamilyId } from "../../scenario/presets/menu";
import { holdsOwnEntries, isExample } from "./drafts";
import type { DecisionRecord, Kind } from "./record";
import { withKind } from "./records";

export type MenuItem = FamilyId | "ownModel";

export function menuItemOf(kind: Kind): MenuItem {
  return kind === "ownModel" ? kind : placeOf(kind).id;
}

/** The form that holds the user's entries, if one does, and otherwise the default. */
export function withMenuItem(record: DecisionRecord, item: MenuItem): DecisionRecord {
  if (item === "ownModel") return withKind(record, item);
  // Entries are put aside in the order in which they were left.
  const [latest] = Object.entries(record.otherKinds ?? {})
    .filter(([kind, draft]) => menuItemOf(kind as Kind) === item && holdsOwnEntries(draft))
    .at(-1) ?? [FAMILIES[item].forms[0].preset];
  return withKind(record, latest as Kind);
}

/** Another form of the same kind takes over the user's entries, wherever they mean the same in it. */
export function withForm(record: DecisionRecord, preset: PresetId): DecisionRecord {
  const next = withKind(record, preset);
  const from = PRESET_IDS.find((id) => id === record.kind);
  if (!from || !holdsOwnEntries(record.draft) || holdsOwnEntries(next.draft)) return next;
  const [before, after] = [from, preset].map(unitsIn);
  const own = Object.entries(record.draft.fields).filter(
    ([key, field]) => !isExample(field) && (!before.has(key) || after.get(key) === before.get(key)),
  );
  const fields = { ...next.draft.fields, ...Object.fromEntries(own) };
  // Past experiments and an agreed plan are in the unit of the effect.
  const unlike = PRESETS[from].effectUnit !== PRESETS[preset].effectUnit;
  const inUnit = unlike && { prior: "range" as const, history: undefined, plan: undefined };
  return { ...next, draft: { ...record.draft, example: "business", fields, ...inUnit } };
}

/** By the key of each input that a form may ask for. A spread is in the effect's unit too. */
function unitsIn(preset: PresetId): Map<string, string> {
  const specs = (["typed", "planned"] as const).flatMap((kind) =>
    inputSpecs({
      economics: { kind: "preset", preset },
      prior: { kind: "range" },
      evidence: { kind },
    }),
  );
  const { effectUnit } = PRESETS[preset];
  return new Map(specs.map(({ key, unit }) => [key, key === "stdError" ? effectUnit : unit]));
}
