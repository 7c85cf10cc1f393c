import { addressOf, type Area } from "../cells/area";
import type { TakenNames } from "../sheets/plan";
import { WorkbookError, type Progress, type Refusal } from "./workbook";

const MESSAGES: Record<Refusal, string> = {
  protected:
    "The workbook or the sheet is protected or read-only, so PATRO cannot change it. " +
    "Unprotect it on the Review tab, or enable editing, and try again.",
  editingCell: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  severalAreas: "Several separate ranges are selected. Select one rectangle of cells.",
  emptySelection: "The selection has no cells with anything in them. Select your data first.",
  tooLarge: "That is too much to handle at once. Select only the rows and columns that you need.",
  tooOld: "This Excel is too old for PATRO, which needs Excel 2021 or later, or Microsoft 365.",
  missingSheet: "A sheet was deleted or renamed. Choose the cells again.",
  cancelled: "Cancelled.",
  failed: "The spreadsheet could not do that.",
};

/** The same words for a refusal in every spreadsheet program. `detail` is a further sentence. */
export function refusal(reason: Refusal, detail?: string): WorkbookError {
  return new WorkbookError(reason, detail ? `${MESSAGES[reason]} ${detail}` : MESSAGES[reason]);
}

export function throwIfCancelled(progress?: Progress): void {
  if (progress?.signal?.aborted) throw refusal("cancelled");
}

/** The user can work in the sheet between two calls, and a trial must never land on another cell. */
export function requireInPlace(anchored: (Area | null)[], cells: Area[]): void {
  const key = (area: Area): string => addressOf(area).toLowerCase();
  const moved = anchored.findIndex((area, index) => !area || key(area) !== key(cells[index]));
  if (moved < 0) return;
  throw new WorkbookError(
    "failed",
    `${addressOf(cells[moved])} was moved or deleted while the model was being sampled. If an ` +
      "input cell has a formula, check that it still refers to the right cells. Then choose the " +
      "cells again.",
  );
}

/** A plan may be older than the workbook, and must not take over a name that was added since. */
export function requireFreeNames(taken: TakenNames, sheet: string, ranges: string[] = []): void {
  const clash = (wanted: string[], existing: string[]): string | undefined => {
    const used = new Set(existing.map((name) => name.toLowerCase()));
    return wanted.find((name) => used.has(name.toLowerCase()));
  };
  const name = clash([sheet], taken.sheets) ?? clash(ranges, taken.ranges);
  if (name !== undefined) {
    throw refusal("failed", `The name "${name}" is already in use. Nothing was changed.`);
  }
}
