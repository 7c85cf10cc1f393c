import { type Diagnostic, note, warning } from "../../core/diagnostic";
import { riseTogether } from "../../core/evidence/rising-errors";
import type { History, Prior } from "../../core/evidence/prior";
import type { Matrix } from "../../cells/cell";
import { counted, refusal } from "../../cells/errors";
import type { Scheduler } from "../../cells/scheduler";
import { Line } from "./line";
import { readNumbers } from "./number-line";
import { summaryNotes, zeroNotes } from "./suspects";

const VERY_FEW = 5;

export interface ReadHistory extends History {
  notes: Diagnostic[];
}

/** Past experiments, one to a row. */
export async function readHistory(
  estimateRange: Matrix,
  stdErrorRange: Matrix,
  scheduler: Scheduler,
): Promise<ReadHistory> {
  const line = new Line("estimates", estimateRange);
  const errorLine = new Line("std_errors", stdErrorRange).requireLengthOf(line);
  const estimates = await readNumbers(line, { truths: false }, scheduler);
  const stdErrors = await readNumbers(errorLine, { truths: false }, scheduler);

  const start = Math.max(estimates.start, stdErrors.start);
  const rows: number[] = [];
  let missing = 0;
  estimates.values.forEach((estimate, row) => {
    const stdError = stdErrors.values[row];
    if (row < start && Number.isNaN(estimate) && Number.isNaN(stdError)) return;
    // A blank row may arrive as two zeros.
    if (Number.isNaN(estimate + stdError) || (estimate === 0 && stdError === 0)) missing++;
    else if (stdError > 0) rows.push(row);
    else
      throw refusal(
        `${errorLine.name} must all be above 0, but its ${errorLine.position(row)} is ${stdError}.`,
      );
  });
  const leftOut = `Left out ${counted(missing, line.noun)} without both an estimate and a standard error.`;
  return {
    estimates: rows.map((row) => estimates.values[row]),
    stdErrors: rows.map((row) => stdErrors.values[row]),
    notes: [
      ...estimates.notes,
      ...stdErrors.notes,
      ...(missing > 0 ? [note("incomplete-experiments", leftOut, { missing })] : []),
      ...zeroNotes(estimates, rows),
      ...summaryNotes(estimates, rows),
    ],
  };
}

export function priorNotes(
  history: History,
  { experiments, alike, heavyTailed }: Prior,
): Diagnostic[] {
  const together =
    "The estimates and their standard errors rise together. The low ones then count for more, which pulls prior_mean down. For percentage lifts, give LN(1 + estimate) and std_error / (1 + estimate).";
  const few = `${experiments} past experiments are very few, so the prior is wide to allow for what they cannot tell.`;
  const same =
    "The past experiments differ no more than noise would make them. The prior's spread (prior_sd, not between_sd) allows for that.";
  const tails =
    "A few past effects lie far from the rest, so a normal prior fits their tails badly. Check that they are in the same unit, and of changes like this one.";
  return [
    ...(experiments <= VERY_FEW ? [note("few-experiments", few, { experiments })] : []),
    ...(alike ? [note("alike-experiments", same)] : []),
    ...(heavyTailed ? [warning("heavy-tails", tails)] : []),
    ...(riseTogether(history) ? [warning("errors-rise-with-estimates", together)] : []),
  ];
}
