import type { Workbook } from "../../workbook/workbook";
import { anchorsHeld } from "../record/anchors";
import { migrated } from "./migrate";
import { FORMAT, paneState, type PaneState } from "../record/record";

const STATE_KEY = "patro.pane";
const MAXIMUM_LENGTH = 1_000_000;

export type Stored =
  { kind: "none" } | { kind: "state"; state: PaneState } | { kind: "unreadable"; reason: string };

const DAMAGED: Stored = {
  kind: "unreadable",
  reason: "The entries that PATRO saved in this workbook are damaged.",
};

export function readState(text: string | null): Stored {
  if (text === null) return { kind: "none" };
  if (text.length > MAXIMUM_LENGTH) return DAMAGED;
  let parsed: { format?: unknown } | null;
  try {
    parsed = JSON.parse(text);
  } catch {
    return DAMAGED;
  }
  if (typeof parsed?.format === "number" && parsed.format > FORMAT) {
    return {
      kind: "unreadable",
      reason: "A later version of PATRO saved its entries in this workbook.",
    };
  }
  const result = paneState.safeParse(migrated(parsed));
  return result.success ? { kind: "state", state: result.data } : DAMAGED;
}

export async function loadState(workbook: Workbook): Promise<Stored> {
  return readState(await workbook.loadSetting(STATE_KEY));
}

/**
 * Saves, unless that would replace something unreadable. It looks each time, because a colleague
 * with a later version may have saved since the pane opened. Returns what the workbook now holds.
 */
export async function saveState(workbook: Workbook, state: PaneState): Promise<Stored> {
  const before = await loadState(workbook);
  if (before.kind === "unreadable") return before;
  const text = JSON.stringify(state);
  if (readState(text).kind !== "state") throw new Error("They are too long to keep.");
  await workbook.saveSetting(STATE_KEY, text);
  return { kind: "state", state };
}

/** Moves unreadable state to a key of its own, so that saving can go on and nothing is erased. */
export async function setStateAside(workbook: Workbook): Promise<void> {
  const text = await workbook.loadSetting(STATE_KEY);
  if (readState(text).kind !== "unreadable") return;
  let copy = 1;
  while ((await workbook.loadSetting(`${STATE_KEY}.kept.${copy}`)) !== null) copy++;
  await workbook.saveSetting(`${STATE_KEY}.kept.${copy}`, text);
  await workbook.saveSetting(STATE_KEY, null);
}

/** Frees the anchors that `before` held and `after` does not. */
export async function releaseDropped(
  workbook: Workbook,
  before: PaneState,
  after: PaneState,
): Promise<void> {
  const kept = new Set(anchorsHeld(after));
  for (const anchor of anchorsHeld(before)) if (!kept.has(anchor)) await workbook.release(anchor);
}
