import * as z from "zod/mini";
import { sameJson } from "../cells/same-json";
import { addressOf, type Area } from "../cells/area";
import type { Content } from "../sheets/plan";
import type { Workbook } from "../workbook/workbook";
import { shown } from "../workbook/wording";
import { unusable } from "./model";

const SETTING = "patro.borrowedInputs";

/** Kept in the workbook from before the first trial until the cells have their contents back. */
const RECORD = z.object({
  version: z.literal(1),
  cells: z.array(
    z.object({
      anchor: z.string(),
      /** Where the cell was when it was backed up. */
      address: z.string(),
      content: z.union([
        z.number(),
        z.string(),
        z.boolean(),
        z.null(),
        z.object({ formula: z.string() }),
      ]),
    }),
  ),
});

export type Backup = z.infer<typeof RECORD>["cells"][number];

export interface PendingRestore {
  /** Empty when the record cannot be read: it is then kept until the user discards it. */
  cells: { address: string; original: string; current: string }[];
}

/** Notes what the cells hold, in the workbook, so that it survives the pane. */
export async function backUpInputs(workbook: Workbook, inputs: Area[]): Promise<Backup[]> {
  // Else the trial values of the unfinished sampling would be recorded as the user's own.
  if (await pendingRestore(workbook)) {
    throw unusable(
      "An earlier sampling has not given its cells back yet. Restore them, or keep them as they " +
        "are, before you sample again.",
    );
  }
  const cells: Backup[] = [];
  for (const input of inputs) {
    const [[content]] = await workbook.readContents(input);
    cells.push({ anchor: await workbook.anchor(input), address: addressOf(input), content });
  }
  await workbook.saveSetting(SETTING, JSON.stringify({ version: 1, cells }));
  return cells;
}

/** The cells that an interrupted sampling left with trial values, or `null` if there are none. */
export async function pendingRestore(workbook: Workbook): Promise<PendingRestore | null> {
  const backups = await loadBackups(workbook);
  if (backups === null) return null;
  if (backups === "unreadable") return { cells: [] };
  const changed = await stillChanged(workbook, backups);
  if (changed.length === 0) {
    await discardRestore(workbook);
    return null;
  }
  const cells = changed.map(({ backup, cell, current }) => {
    const now = addressOf(cell);
    const address = now === backup.address ? now : `${now} (was ${backup.address})`;
    return { address, original: shown(backup.content), current: shown(current) };
  });
  return { cells };
}

export async function restoreInputs(workbook: Workbook): Promise<void> {
  const backups = await loadBackups(workbook);
  if (backups === "unreadable") {
    throw unusable(
      "This version of PATRO cannot read the note of what the cells held. Update PATRO, or check " +
        "the effect and decision cells of your model yourself.",
    );
  }
  if (backups) await restoreBackups(workbook, backups);
}

export async function restoreBackups(workbook: Workbook, backups: Backup[]): Promise<void> {
  const changed = await stillChanged(workbook, backups);
  await workbook.enter(changed.map(({ backup, cell }) => ({ cell, content: backup.content })));
  // Under manual calculation the rest of the model would go on showing the last trial.
  await workbook.calculate();
  await discardRestore(workbook);
}

/** Forgets the record, and leaves the cells as they are. */
export async function discardRestore(workbook: Workbook): Promise<void> {
  const backups = await loadBackups(workbook);
  await workbook.saveSetting(SETTING, null);
  if (Array.isArray(backups)) for (const { anchor } of backups) await workbook.release(anchor);
}

async function loadBackups(workbook: Workbook): Promise<Backup[] | "unreadable" | null> {
  const text = await workbook.loadSetting(SETTING);
  if (text === null) return null;
  try {
    return RECORD.parse(JSON.parse(text)).cells;
  } catch {
    return "unreadable";
  }
}

/** A cell that was deleted, or never changed, is changed nothing. */
async function stillChanged(
  workbook: Workbook,
  backups: Backup[],
): Promise<{ backup: Backup; cell: Area; current: Content }[]> {
  const changed = [];
  for (const backup of backups) {
    const cell = await workbook.locate(backup.anchor);
    if (!cell) continue;
    const [[current]] = await workbook.readContents(cell);
    if (!sameJson(current, backup.content)) {
      changed.push({ backup, cell, current });
    }
  }
  return changed;
}
