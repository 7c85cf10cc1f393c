import type { Cell } from "../cells/cell";
import { addressOf } from "../cells/area";
import { throwIfCancelled } from "../workbook/refusals";
import { isBusy, WorkbookError, type Progress, type Workbook } from "../workbook/workbook";
import { pause } from "../workbook/pause";
import { shown } from "../workbook/wording";
import { effectEntry, presentValues, unusable, type OwnModel } from "./model";
import { restoreBackups, backUpInputs, type Backup } from "./restore";

/** The user's model as a function. */
export interface Trials {
  presentDecision: number;
  /** The profit for each decision (down) and true effect (across). */
  profits(decisions: number[], effects: number[], report?: Progress["report"]): Promise<Cell[][]>;
  /** Refuses a profit that goes on changing after this trial has been calculated. */
  requireSettled(decision: number, effect: number): Promise<void>;
}

/** A batch cannot be interrupted, so this is about how long Cancel takes to be heard. */
const BATCH_MILLISECONDS = 500;
const LARGEST_BATCH = 250;
/** Excel delivers the results of add-in functions about every half second. */
const SETTLING_MILLISECONDS = 700;

/** Backs the two input cells up for `work`, and restores them however it ends. */
export async function withTrials<Result>(
  workbook: Workbook,
  model: OwnModel,
  progress: Progress | undefined,
  work: (trials: Trials) => Promise<Result>,
): Promise<Result> {
  throwIfCancelled(progress);
  if ((await workbook.describe()).manualCalculation) await workbook.calculate();
  const present = await presentValues(workbook, model);
  const entryFor = effectEntry(model, present.effect);
  const backups = await backUpInputs(workbook, [model.effect, model.decision]);
  const run = batchRunner(workbook, model, backups, progress);

  const trials: Trials = {
    presentDecision: present.decision,
    async profits(decisions, effects, report) {
      const pairs = decisions.flatMap((decision) => effects.map((e) => [entryFor(e), decision]));
      const cells = await run(pairs, report);
      return decisions.map((_, row) => cells.slice(row * effects.length).slice(0, effects.length));
    },
    // A cell that waits for an add-in function may show its old value instead of #BUSY!.
    async requireSettled(decision, effect) {
      const [atOnce] = await run([[entryFor(effect), decision]]);
      await pause(SETTLING_MILLISECONDS);
      const [[later]] = await workbook.read(model.profit);
      const bothErrors = typeof atOnce === "object" && typeof later === "object";
      if (isBusy(later) || (!bothErrors && later !== atOnce)) throw stillBusy(model);
    },
  };

  try {
    if (typeof backups[0].content === "object" && backups[0].content !== null) {
      await requireEffectIndependent(workbook, model, present.decision);
    }
    // A blank cell may mean something other than 0 to the model.
    if (backups.every((backup) => backup.content !== null)) {
      const [profit] = await run([[present.effect, present.decision]]);
      requireSameProfit(model, present.profit, profit);
    }
    return await work(trials);
  } finally {
    await restoreBackups(workbook, backups).catch((error: WorkbookError) => {
      const changed = backups
        .map((backup) => `${backup.address} held ${shown(backup.content)}`)
        .join(" and ");
      const message = `Your input cells could not be put back: ${changed}. ${error.message}`;
      throw new WorkbookError(error.reason, message);
    });
  }
}

/** Runs trials in batches that grow or shrink with the speed of the user's model. */
function batchRunner(
  workbook: Workbook,
  model: OwnModel,
  backups: Backup[],
  progress: Progress | undefined,
): (pairs: number[][], report?: Progress["report"]) => Promise<Cell[]> {
  let size = 2;
  return async (pairs, report) => {
    const cells: Cell[] = [];
    while (cells.length < pairs.length) {
      throwIfCancelled(progress);
      await requireUnmoved(workbook, backups);
      const batch = pairs.slice(cells.length, cells.length + size);
      const start = performance.now();
      cells.push(...(await workbook.probe([model.effect, model.decision], batch, model.profit)));
      if (cells.some(isBusy)) throw stillBusy(model);
      // Only a batch far over its time shrinks: on the web the round trip alone may take this long.
      const share = (performance.now() - start) / BATCH_MILLISECONDS;
      if (share > 4) size = Math.ceil(size / 2);
      else if (share < 1 && batch.length === size) size = Math.min(size * 2, LARGEST_BATCH);
      report?.(cells.length / pairs.length);
    }
    throwIfCancelled(progress);
    return cells;
  };
}

/** The user can work in the sheet between batches, and a trial must never land on another cell. */
async function requireUnmoved(workbook: Workbook, backups: Backup[]): Promise<void> {
  const places = await Promise.all(backups.map((backup) => workbook.locate(backup.anchor)));
  const moved = backups.find((backup, index) => {
    const place = places[index];
    return !place || addressOf(place).toLowerCase() !== backup.address.toLowerCase();
  });
  if (!moved) return;
  throw unusable(
    `${moved.address} was moved or deleted while the model was being sampled. If an input cell ` +
      "has a formula, check that it still refers to the right cells. Then choose the cells again.",
  );
}

/** Typing over a formula such as demand = 500 - 20 * price would cut the decision off from it. */
async function requireEffectIndependent(
  workbook: Workbook,
  model: OwnModel,
  decision: number,
): Promise<void> {
  const tries = [decision, decision * 0.8, decision * 1.25 + 1].map((value) => [value]);
  const values = await workbook.probe([model.decision], tries, model.effect);
  if (new Set(values.map(shown)).size === 1) return;
  throw unusable(
    `The effect cell, ${addressOf(model.effect)}, changes with the decision, and sampling would ` +
      "cut that link. Add a cell for the effect alone, use it in that formula, and choose it.",
  );
}

/** It differs when, say, an input's formula spills into other cells, which typing over it empties. */
function requireSameProfit(model: OwnModel, before: number, after: Cell): void {
  // Excel stops iterating a circular model at a change of 0.001.
  const tolerance = 0.01 + 1e-5 * Math.abs(before);
  if (typeof after === "number" && Math.abs(after - before) <= tolerance) return;
  throw unusable(
    `The profit, ${addressOf(model.profit)}, went from ${shown(before)} to ${shown(after)} when ` +
      "today's values were typed into the two input cells. Replace random numbers in the model " +
      "with values, and choose input cells whose formulas do not spill.",
  );
}

function stillBusy(model: OwnModel): WorkbookError {
  return unusable(
    `The profit, ${addressOf(model.profit)}, was still changing after Excel had calculated. It ` +
      "seems to depend on add-in functions, PATRO's included, which answer too late to be " +
      "sampled. Replace them with values or with Excel's own functions.",
  );
}
