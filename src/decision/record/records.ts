import { PRESET_IDS, PRESETS } from "../../scenario/presets";
import { freshDraft } from "./drafts";
import { FORMAT, type DecisionRecord, type Kind } from "./record";

export const KIND_TITLES = {
  ...Object.fromEntries(PRESET_IDS.map((id) => [id, PRESETS[id].title])),
  ownModel: "My own model",
} as Record<Kind, string>;

/** It starts from its kind's example, and takes nothing from any other decision. */
export function newRecord(kind: Kind = PRESET_IDS[0]): DecisionRecord {
  const draft = freshDraft(kind);
  return copyOf(
    { format: FORMAT, id: "", name: "", owner: "", kind, draft, formulas: "live" },
    "Decision 1",
  );
}

/** Another decision with the same entries, dated today. The sheets stay with the original. */
export function copyOf(record: DecisionRecord, name: string): DecisionRecord {
  const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
  const localTime = Date.now() - new Date().getTimezoneOffset() * 60_000;
  const date = new Date(localTime).toISOString().slice(0, 10);
  const copy = JSON.parse(JSON.stringify({ ...record, id, name, date })) as DecisionRecord;
  for (const draft of [copy.draft, ...Object.values(copy.otherKinds ?? {})]) delete draft.sheets;
  return copy;
}

/** `wanted` or, if that is taken, the same with the next free number at its end. */
export function freeName(wanted: string, records: { name: string }[]): string {
  let [name, number] = [wanted, 1];
  while (records.some((record) => record.name === name))
    name = `${wanted.replace(/ \d{1,2}$/, "")} ${++number}`;
  return name;
}

export function withKind(record: DecisionRecord, kind: Kind): DecisionRecord {
  const all: DecisionRecord["otherKinds"] = { ...record.otherKinds, [record.kind]: record.draft };
  const { [kind]: draft = freshDraft(kind), ...otherKinds } = all;
  return { ...record, kind, draft, otherKinds };
}
