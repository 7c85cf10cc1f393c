import type { Matrix } from "../../cells/cell";
import { counted, refusal } from "../../cells/errors";
import type { Scheduler } from "../../cells/scheduler";
import { type Diagnostic, note, warning } from "../../core/diagnostic";
import { Line } from "./line";
import { filledRows, isBinary, type NumberLine, readNumbers } from "./number-line";
import type { Sample, SampledArm } from "./sample";
import { refuseTotal, summaryNotes, yearNotes, zeroNotes } from "./suspects";

export const WEEKS_ARE_NOT_STORES =
  "Weeks are not stores: average each store's weeks first, or use ESTIMATE_BY_GROUP with unit_ids.";

export type TwoLines = [treated: NumberLine, control: NumberLine];

/** A pilot kept as one range for each arm. */
export async function readTwoRanges(
  treated: Matrix,
  control: Matrix,
  scheduler: Scheduler,
): Promise<TwoLines> {
  const first = new Line("treated", treated, WEEKS_ARE_NOT_STORES);
  const second = new Line("control", control, WEEKS_ARE_NOT_STORES);
  return [
    await readNumbers(first, { truths: true }, scheduler),
    await readNumbers(second, { truths: true }, scheduler),
  ];
}

export function asArms(lines: TwoLines): Sample {
  const notes = groupColumnNotes(...lines);
  const [treated, control] = lines.map((numbers) => {
    const rows = filledRows(numbers);
    notes.push(
      ...numbers.notes,
      ...missingNotes(numbers.line, numbers.start, rows),
      ...suspectNotes(numbers, rows),
    );
    return armOf(numbers, rows);
  });
  return { treated, control, notes };
}

export function requirePairable(treatedCells: number, controlCells: number): void {
  if (treatedCells === controlCells) return;
  throw refusal(
    `When paired is TRUE the ranges must be of one length, but treated has ${treatedCells} cells and control has ${controlCells}.`,
  );
}

/** Each row is a pair, so a missing value takes its partner with it. */
export function asPairs(lines: TwoLines): Sample {
  const [first, second] = lines;
  requirePairable(first.line.length, second.line.length);
  const filled = lines.map((numbers) => filledRows(numbers));
  const rows = filled[0].filter((row) => !Number.isNaN(second.values[row]));
  if (rows.length < 2) {
    throw refusal(
      `When paired is TRUE at least 2 ${first.line.noun}s must hold a number in both ranges, but the count is ${rows.length}.`,
    );
  }
  const [treated, control] = lines.map((numbers) => ({ ...armOf(numbers, rows), blocks: rows }));
  const notes = [
    ...groupColumnNotes(first, second),
    ...lines.flatMap((numbers, arm) => [...numbers.notes, ...suspectNotes(numbers, filled[arm])]),
  ];
  const lacking = first.line.length - Math.min(first.start, second.start) - rows.length;
  if (lacking > 0) {
    notes.push(note("half-pairs", `Left out ${counted(lacking, "pair")} without both values.`));
  }
  if (first.start !== second.start) {
    const message =
      "One range has more text above its numbers than the other. Check that each pair shares a row.";
    notes.push(warning("shifted-pairs", message));
  }
  return { treated, control, notes };
}

function armOf({ line, values }: NumberLine, rows: Int32Array): SampledArm {
  return {
    outcomes: Float64Array.from(rows).map((row) => values[row]),
    place: (unit) => line.place(rows[unit]),
  };
}

function suspectNotes(numbers: NumberLine, rows: Int32Array): Diagnostic[] {
  refuseTotal(numbers, rows);
  return [yearNotes, zeroNotes, summaryNotes].flatMap((notesOn) => notesOn(numbers, rows));
}

/** A list's outcome and group columns, given as if they were the two arms. */
function groupColumnNotes(first: NumberLine, second: NumberLine): Diagnostic[] {
  const binary = [first, second].filter(isBinary);
  if (binary.length !== 1 || first.line.length !== second.line.length) return [];
  const message = `${binary[0].line.name} holds only 1s and 0s, unlike the other arm. If it says who got the change, use ESTIMATE_BY_GROUP.`;
  return [warning("group-as-arm", message)];
}

function missingNotes({ length, name }: Line, start: number, rows: Int32Array): Diagnostic[] {
  const missing = length - start - rows.length;
  const trailing = length - 1 - rows[rows.length - 1];
  if (missing === 0) return [];
  const where =
    trailing === 0
      ? ""
      : trailing === missing
        ? ", after its last number"
        : `, ${trailing} of them after its last number`;
  return [
    note(
      "missing-cells",
      `Left out ${counted(missing, "blank or missing cell")} of ${name}${where}.`,
    ),
  ];
}
