import type { Cell } from "../cells/cell";
import { addressOf, type Area } from "../cells/area";
import type { Label } from "../core/models/model";
import { throwIfCancelled } from "../workbook/refusals";
import { isBusy, WorkbookError, type Progress, type Workbook } from "../workbook/workbook";
import { pause } from "../workbook/pause";
import { shown } from "../workbook/wording";
import { batchRunner, requireUnmoved, stillBusy } from "./batches";
import { effectEntry, presentValues, unusable, type OwnModel, type PresentValues } from "./model";
import type { DecisionKind } from "./ranges";
import { restoreBackups, backUpInputs } from "./restore";

/** A model with no decision cell ignores the decision. */
export interface Point {
  decision: Label;
  effect: number;
}

/** Excel delivers the results of add-in functions about every half second. */
const SETTLING_MILLISECONDS = 700;

/** The user's model as a function. No point is tried twice, unless that is asked for. */
export class Trials {
  private readonly known = new Map<string, Cell>();

  constructor(
    readonly model: OwnModel,
    readonly present: PresentValues,
    readonly afresh: (points: Point[]) => Promise<Cell[]>,
  ) {}

  async at(points: Point[]): Promise<Cell[]> {
    const keys = points.map(({ decision, effect }) => `${typeof decision} ${decision} ${effect}`);
    const missing = new Map(
      keys.flatMap((key, i) => (this.known.has(key) ? [] : [[key, points[i]]])),
    );
    const cells = await this.afresh([...missing.values()]);
    [...missing.keys()].forEach((key, index) => this.known.set(key, cells[index]));
    return keys.map((key) => this.known.get(key)!);
  }

  /** The profit for each decision (down) and true effect (across). */
  async profits(decisions: Label[], effects: number[]): Promise<Cell[][]> {
    const cells = await this.at(
      decisions.flatMap((decision) => effects.map((effect) => ({ decision, effect }))),
    );
    return decisions.map((_, row) => cells.slice(row * effects.length, (row + 1) * effects.length));
  }

  /** The same, but it refuses a profit that is not a number. */
  async numbers(decisions: Label[], effects: number[]): Promise<number[][]> {
    const { model } = this;
    return (await this.profits(decisions, effects)).map((profits, row) =>
      profits.map((profit, column) => {
        if (typeof profit === "number") return profit;
        const decision = model.decision ? `a decision of ${shown(decisions[row])} and ` : "";
        throw unusable(
          `The profit, ${addressOf(model.profit)}, is ${shown(profit)} at ${decision}an effect of ` +
            `${shown(effects[column])}. Make the model give a number there, or press Propose ranges and narrow them.`,
        );
      }),
    );
  }
}

/**
 * Backs the input cells up for `work`, and restores them however it ends. It first makes sure, on
 * an `effect` other than 0 and a few decisions of that `kind`, that the model can be sampled.
 */
export async function withTrials<Result>(
  workbook: Workbook,
  model: OwnModel,
  { effect, kind }: { effect: number; kind: DecisionKind },
  progress: Progress | undefined,
  work: (trials: Trials) => Promise<Result>,
): Promise<Result> {
  throwIfCancelled(progress);
  if ((await workbook.describe()).manualCalculation) await workbook.calculate();
  const present = await presentValues(workbook, model);
  const entryFor = effectEntry(model, present.effect);
  const inputs = model.decision ? [model.effect, model.decision] : [model.effect];
  const backups = await backUpInputs(workbook, inputs);
  const anchors = backups.map(({ anchor }) => anchor);
  const run = batchRunner(workbook, model, inputs, anchors, progress);
  const entries = (entry: number, decision: Label): Label[] =>
    model.decision ? [entry, decision] : [entry];
  const tries = firstTries(model, present.decision, kind);

  try {
    if (model.decision && typeof backups[0].content === "object" && backups[0].content !== null) {
      await requireEffectIndependent(workbook, model.effect, model.decision, tries);
    }
    const [today, moved] = await run([
      entries(present.effect, tries[0]),
      entries(entryFor(effect), tries[0]),
    ]);
    // A blank cell may mean something other than 0 to the model.
    if (backups.every((backup) => backup.content !== null)) {
      requireSameProfit(model, present.profit, today);
    }
    await pause(SETTLING_MILLISECONDS);
    await requireUnmoved(workbook, anchors, inputs);
    await requireSettled(workbook, model, moved);
    const result = await work(
      new Trials(model, present, (points) =>
        run(points.map((point) => entries(entryFor(point.effect), point.decision))),
      ),
    );
    progress?.report?.(1);
    return result;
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

/** Today's decision, and some others. */
function firstTries(model: OwnModel, today: Label | undefined, kind: DecisionKind): Label[] {
  if (kind.kind === "listed") return [...(today === undefined ? [] : [today]), ...kind.choices];
  today ??= 0;
  if (typeof today === "number") return [today, today * 0.8, today * 1.25 + 1];
  throw unusable(
    `The decision cell, ${addressOf(model.decision!)}, holds ${shown(today)}, which is not a ` +
      "number. Say that the decision is one of a list, and give the choices.",
  );
}

/** A cell that waits for an add-in function may show its old value instead of #BUSY!. */
async function requireSettled(workbook: Workbook, model: OwnModel, atOnce: Cell): Promise<void> {
  const [[later]] = await workbook.read(model.profit);
  const bothErrors = typeof atOnce === "object" && typeof later === "object";
  if (isBusy(later) || (!bothErrors && later !== atOnce)) throw stillBusy(model);
}

/** Typing over a formula such as demand = 500 - 20 * price would cut the decision off from it. */
async function requireEffectIndependent(
  workbook: Workbook,
  effect: Area,
  decision: Area,
  tries: Label[],
): Promise<void> {
  const values = await workbook.probe(
    [decision],
    tries.map((value) => [value]),
    effect,
  );
  if (new Set(values.map(shown)).size === 1) return;
  throw unusable(
    `The effect cell, ${addressOf(effect)}, changes with the decision, and sampling would ` +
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
      "today's values were typed into the input cells. Replace random numbers in the model " +
      "with values, and choose input cells whose formulas do not spill.",
  );
}
