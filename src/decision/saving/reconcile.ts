import { sameJson } from "../../cells/same-json";
import type { DecisionRecord } from "../record/record";
import { copyOf, freeName } from "../record/records";
import type { Saved } from "./storage";

/**
 * Merges this pane's records with the workbook's, given how it last saw the workbook's. A record that
 * both have changed is kept twice, and `copies` has this pane's, under the id that it had.
 */
export function reconcile(
  mine: DecisionRecord[],
  seen: ReadonlyMap<string, Saved>,
  saved: ReadonlyMap<string, Saved>,
  isUnreadable: (id: string) => boolean,
): { records: DecisionRecord[]; copies: Map<string, DecisionRecord> } {
  const records: DecisionRecord[] = [];
  const copies = new Map<string, DecisionRecord>();
  for (const id of new Set([...mine.map((record) => record.id), ...saved.keys()])) {
    const [own, before, now] = [
      mine.find((record) => record.id === id),
      seen.get(id),
      saved.get(id),
    ];
    if (sameJson(now?.record, before?.record) || sameJson(now?.record, own)) {
      if (own) records.push(own);
      continue;
    }
    // Two saves of one version crossed, so the other pane never saw this one's.
    const crossed = now?.version === before?.version;
    const changed = own && (crossed || !sameJson(own, before?.record));
    if (now) records.push(now.record);
    if (changed && (now || isUnreadable(id)))
      copies.set(id, copyOf(own, freeName(`${own.name} (my copy)`, mine)));
    else if (changed) records.push(own);
  }
  return { records: [...records, ...copies.values()], copies };
}
