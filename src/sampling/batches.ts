import type { Cell } from "../cells/cell";
import { addressOf, type Area } from "../cells/area";
import type { Label } from "../core/models/model";
import { requireInPlace, throwIfCancelled } from "../workbook/refusals";
import { isBusy, type Progress, type Workbook, type WorkbookError } from "../workbook/workbook";
import { unusable, type OwnModel } from "./model";

/** A batch cannot be interrupted, so this is about how long Cancel takes to be heard. */
const BATCH_MILLISECONDS = 500;
const LARGEST_BATCH = 250;
/** How many trials a model will need shows only at the end. After these, the bar is at 63%. */
const USUAL_TRIALS = 700;

/** Runs trials in batches that grow or shrink with the speed of the user's model. */
export function batchRunner(
  workbook: Workbook,
  model: OwnModel,
  inputs: Area[],
  anchors: string[],
  progress: Progress | undefined,
): (trials: Label[][]) => Promise<Cell[]> {
  let size = 4;
  let done = 0;
  return async (trials) => {
    const cells: Cell[] = [];
    while (cells.length < trials.length) {
      throwIfCancelled(progress);
      const batch = trials.slice(cells.length, cells.length + size);
      const start = performance.now();
      try {
        cells.push(...(await workbook.probe(inputs, batch, model.profit, anchors)));
      } catch (error) {
        // Of a deleted cell or a renamed sheet, Excel says only that something was not found.
        await requireUnmoved(workbook, anchors, inputs);
        throw error;
      }
      if (cells.some(isBusy)) throw stillBusy(model);
      // Only a batch far over its time shrinks: on the web the round trip alone may take this long.
      const share = (performance.now() - start) / BATCH_MILLISECONDS;
      if (share > 4) size = Math.ceil(size / 2);
      else if (share < 1 && batch.length === size) {
        size = Math.min(size * (share < 0.25 ? 4 : 2), LARGEST_BATCH);
      }
      done += batch.length;
      progress?.report?.(1 - Math.exp(-done / USUAL_TRIALS));
    }
    throwIfCancelled(progress);
    return cells;
  };
}

export async function requireUnmoved(
  workbook: Workbook,
  anchors: string[],
  inputs: Area[],
): Promise<void> {
  requireInPlace(await Promise.all(anchors.map((anchor) => workbook.locate(anchor))), inputs);
}

export function stillBusy(model: OwnModel): WorkbookError {
  return unusable(
    `The profit, ${addressOf(model.profit)}, was still changing after Excel had calculated. It ` +
      "seems to depend on add-in functions, PATRO's included, which answer too late to be " +
      "sampled. Replace them with values or with Excel's own functions.",
  );
}
