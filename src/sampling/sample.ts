import type { Cell, Matrix } from "../cells/cell";
import { addressOf } from "../cells/area";
import type { PlacedRange } from "../cells/data-range";
import type { Progress, Workbook } from "../workbook/workbook";
import { shown } from "../workbook/wording";
import { columnsOf, requireDependence } from "./dependence";
import { unusable, type OwnModel } from "./model";
import { payoffSheet } from "./payoff-sheet";
import { axesOf, type SamplingRanges } from "./ranges";
import { withTrials, type Trials } from "./trials";

export interface Sample {
  /** As PAYOFF_TABLE takes it: effects along the first row, decisions down the first column. */
  grid: Matrix;
  notes: string[];
}

/** Tries the user's model at every decision and effect, and leaves the workbook as it was. */
export async function sampleModel(
  workbook: Workbook,
  model: OwnModel,
  ranges: SamplingRanges,
  progress?: Progress,
): Promise<Sample> {
  const { effects, decisions } = axesOf(ranges);
  const profits = await withTrials(workbook, model, progress, async (trials) => {
    await trials.requireSettled(decisions[0], effects[0]);
    const rows: number[][] = [];
    // A row at a time, so that a model that fails says so without finishing the table first.
    for (const [index, decision] of decisions.entries()) {
      const report = (share: number): void =>
        progress?.report?.((index + share) / decisions.length);
      const [row] = await trials.profits([decision], effects, report);
      rows.push(row.map((cell, column) => requireNumber(model, cell, decision, effects[column])));
    }
    requireDependence(model, rows);
    await requireRepeatable(model, trials, { effects, decisions }, rows);
    return rows;
  });

  return {
    grid: [[null, ...effects], ...profits.map((row, index) => [decisions[index], ...row])],
    notes: notesOn(decisions, profits, ranges.wholeDecisions),
  };
}

/** Each sampling gets a new sheet, since decision sheets may still refer to an earlier one. */
export async function sampleToSheet(
  workbook: Workbook,
  model: OwnModel,
  ranges: SamplingRanges,
  progress?: Progress,
): Promise<{ grid: PlacedRange; notes: string[] }> {
  const sample = await sampleModel(workbook, model, ranges, progress);
  const { plan, table } = payoffSheet(model, sample, (await workbook.describe()).taken);
  await workbook.insertSheet(plan);
  const area = { sheet: plan.name, ...table };
  return { grid: { values: sample.grid, area }, notes: sample.notes };
}

function requireNumber(model: OwnModel, profit: Cell, decision: number, effect: number): number {
  if (typeof profit === "number") return profit;
  throw unusable(
    `The profit, ${addressOf(model.profit)}, is ${shown(profit)} at a decision of ${decision} and ` +
      `an effect of ${effect}. Narrow the ranges, or make the model give a number there.`,
  );
}

/** Tries a few points again. It also shows a model that the user edited while it was sampled. */
async function requireRepeatable(
  model: OwnModel,
  trials: Trials,
  { effects, decisions }: ReturnType<typeof axesOf>,
  profits: number[][],
): Promise<void> {
  const some = <Value>(all: Value[]): Value[] => [
    all[all.length - 1],
    all[Math.floor(all.length / 2)],
    all[0],
  ];
  const first = some(profits).flatMap(some);
  const again = (await trials.profits(some(decisions), some(effects))).flat();
  // Loose enough for a circular model, which Excel iterates only until it nearly stands still.
  const tolerance = 1e-5 * (Math.max(...first) - Math.min(...first));
  const same = (cell: Cell, index: number): boolean =>
    typeof cell === "number" && Math.abs(cell - first[index]) <= tolerance;
  if (again.every(same)) return;
  throw unusable(
    `The profit, ${addressOf(model.profit)}, came out differently for the same inputs. Replace ` +
      "random numbers and add-in functions in the model with values, and do not edit it meanwhile.",
  );
}

function notesOn(decisions: number[], profits: number[][], whole: boolean): string[] {
  const notes: string[] = [];
  const last = decisions.length - 1;
  for (const [edge, end] of [
    [0, "lowest"],
    [last, "highest"],
  ] as const) {
    const bestAtEdge = (column: number[]): boolean =>
      column.every((profit, row) => row === edge || profit < column[edge]);
    if (columnsOf(profits).some(bestAtEdge)) {
      notes.push(
        `For some effects the best decision is the ${end} one tried, ${decisions[edge]}. Unless ` +
          "that is a real limit, widen the range and sample again.",
      );
    }
  }
  if (whole) notes.push("The recommended decision may fall between two whole numbers. Round it.");
  return notes;
}
