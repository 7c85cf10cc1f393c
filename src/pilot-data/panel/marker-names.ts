import { median } from "../../numerics/vectors";
import type { Label, LabelLine } from "../ranges/label-line";

/** Markers of a missing value that are also names, or codes for them. */
const NAMES = /^(?:na|nan|nil)$/;

/** Whether a marker is a name too, and has about as many rows as the `others` have. */
export function isStoreLike(key: string, rows: number, others: Float64Array): boolean {
  return (
    NAMES.test(key) && rows >= median(others) / 2 && others.some((count) => rows <= 1.25 * count)
  );
}

/** Takes an id such as "NA" for a store's name if it has about as many rows as a store has. */
export function nameMarkers({ labels, codes }: LabelLine): Label[] {
  const isCandidate = ({ kind, key }: Label): boolean => kind === "marker" && NAMES.test(key);
  if (!labels.some(isCandidate)) return [];
  const rows = new Float64Array(labels.length);
  for (const code of codes) rows[code]++;
  const named = rows.filter((_, code) => labels[code].kind === "name");
  const stores = labels.filter(
    (label, code) => isCandidate(label) && isStoreLike(label.key, rows[code], named),
  );
  for (const label of stores) label.kind = "name";
  return stores;
}
