import { decisionRecord, FORMAT, type DecisionRecord } from "../record/record";
import { migrated } from "./migrate";

/** It says which decision is open. In formats 1 and 2 it held all the entries. */
export const PANE_KEY = "patro.pane";
/** A setting for each record, and no list of them, so that two panes need never write the same one. */
export const RECORD_PREFIX = "patro.decision.";
const MAXIMUM_LENGTH = 1_000_000;

export interface Saved {
  record: DecisionRecord;
  /** It rises with each save. */
  version: number;
}

export interface Unreadable {
  name: string;
  reason: string;
}

export interface Stored {
  /** By id. */
  saved: Map<string, Saved>;
  unreadable: Unreadable[];
  openId?: string;
  /** The settings that must be written before `PANE_KEY` is, because it still holds their records. */
  unmigrated: Map<string, string>;
  /** `PANE_KEY` is among the unreadable, and is left as it is. */
  paneKept: boolean;
}

/** Each record is restored on its own, so one that cannot be read costs only itself. */
export function restore(settings: ReadonlyMap<string, string>): Stored {
  const pane = parsed(settings.get(PANE_KEY) ?? `{"format":${FORMAT}}`);
  const earlier = migrated(pane);
  const paneKept = !earlier && pane?.format !== FORMAT;
  const unmigrated = new Map(
    earlier?.map((each) => [RECORD_PREFIX + each.id, JSON.stringify(each)]),
  );
  for (const key of settings.keys()) unmigrated.delete(key);

  const saved = new Map<string, Saved>();
  const unreadable = paneKept ? [refused(pane)] : [];
  for (const [key, text] of [...unmigrated, ...settings]) {
    if (!key.startsWith(RECORD_PREFIX)) continue;
    // What was parsed is kept, and not the schema's copy, which lacks the properties it does not know.
    const { version, ...record } = (parsed(text) ?? {}) as DecisionRecord & { version?: unknown };
    if (decisionRecord.safeParse(record).success && key === RECORD_PREFIX + record.id)
      saved.set(record.id, { record, version: Number(version) || 0 });
    else unreadable.push(refused(record));
  }
  const openId = earlier?.[0].id ?? (pane?.open as string | undefined);
  return { saved, unreadable, openId, unmigrated, paneKept };
}

function parsed(text: string): Record<string, unknown> | undefined {
  try {
    const value = text.length > MAXIMUM_LENGTH ? undefined : JSON.parse(text);
    // What is nested too deeply to be written again fails here.
    return typeof value === "object" && JSON.stringify(value) ? (value ?? undefined) : undefined;
  } catch {
    return undefined;
  }
}

function refused({ name, format }: Record<string, unknown> | undefined = {}): Unreadable {
  return {
    name: typeof name === "string" ? name : "Earlier entries",
    reason:
      typeof format === "number" && format > FORMAT
        ? "Saved by a later version of PATRO."
        : "Damaged, or in need of a later version of PATRO.",
  };
}
