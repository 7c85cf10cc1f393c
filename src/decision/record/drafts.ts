import { PRESETS } from "../../scenario/presets";
import type { PresetId } from "../../scenario/scenario";
import type { Draft, Field, Kind, OwnModelChoice } from "./record";

export const OWN_MODEL_CHOICE: OwnModelChoice = { source: "cells", scale: "difference" };

/** A user's model usually gives the whole profit already, so these leave it as it is. */
const OWN_MODEL: Draft = {
  fields: { stores: { value: 1 }, rolloutCost: { value: 0 }, periods: { value: 1 } },
  evidence: "data",
  prior: "range",
  model: OWN_MODEL_CHOICE,
};

export function exampleDraft(preset: PresetId, example: "business" | "paper"): Draft {
  const { example: business, paperExample = business } = PRESETS[preset];
  const { inputs } = example === "paper" ? paperExample : business;
  const fields = Object.entries(inputs).map(([key, { value }]): [string, Field] => [
    key,
    { value, example: true },
  ]);
  return { example, fields: Object.fromEntries(fields), evidence: "typed", prior: "range" };
}

export function freshDraft(kind: Kind): Draft {
  return kind === "ownModel" ? OWN_MODEL : exampleDraft(kind, "business");
}

export function withField(draft: Draft, key: string, field: Field): Draft {
  return { ...draft, fields: { ...draft.fields, [key]: field } };
}

export function withStoreChoice(draft: Draft, changed: Draft["storeChoice"]): Draft {
  return { ...draft, storeChoice: { ...draft.storeChoice, ...changed } };
}

export function isExample(field: Field | undefined): boolean {
  return field !== undefined && "example" in field && field.example === true;
}

/** The user has said that the example's figures under these keys are theirs too. */
export function adoptExample(draft: Draft, keys: string[]): Draft {
  return keys.reduce((adopted, key) => {
    const field = adopted.fields[key];
    return field && "value" in field ? withField(adopted, key, { value: field.value }) : adopted;
  }, draft);
}

/** Whether loading an example would take away anything that the user gave. */
export function holdsOwnEntries({ fields, pilot, planning, history, stores }: Draft): boolean {
  const ownTable = (pilot && !pilot.generated) || planning || history || stores;
  return Boolean(ownTable) || !Object.values(fields).every(isExample);
}
