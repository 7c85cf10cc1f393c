import type { Matrix } from "../../cells/cell";
import { counted } from "../../cells/errors";
import type { Scheduler } from "../../cells/scheduler";
import { type Diagnostic, note, warning } from "../../core/diagnostic";
import { Line } from "./line";
import { filledRows, isBinary, type NumberLine, readNumbers } from "./number-line";
import type { Sample, SampledArm } from "./sample";
import { refuseTotal, summaryNotes, yearNotes, zeroNotes } from "./suspects";

export const WEEKS_ARE_NOT_STORES =
  "Weeks are not stores: average each store's weeks first, or use ESTIMATE_BY_GROUP with unit_ids.";

/** A pilot kept as one range for each arm. */
export async function readTwoRanges(
  treated: Matrix,
  control: Matrix,
  scheduler: Scheduler,
): Promise<Sample> {
  const lines = [
    new Line("treated", treated, WEEKS_ARE_NOT_STORES),
    new Line("control", control, WEEKS_ARE_NOT_STORES),
  ];
  const first = await readNumbers(lines[0], { truths: true }, scheduler);
  const second = await readNumbers(lines[1], { truths: true }, scheduler);
  const notes = groupColumnNotes(first, second);
  return {
    treated: await readArm(first, notes, scheduler),
    control: await readArm(second, notes, scheduler),
    notes,
  };
}

/** A list's outcome and group columns, given as if they were the two arms. */
function groupColumnNotes(first: NumberLine, second: NumberLine): Diagnostic[] {
  const binary = [first, second].filter(isBinary);
  if (binary.length !== 1 || first.line.length !== second.line.length) return [];
  const message = `${binary[0].line.name} holds only 1s and 0s, unlike the other arm. If it says who got the change, use ESTIMATE_BY_GROUP.`;
  return [warning("group-as-arm", message)];
}

function readArm(
  numbers: NumberLine,
  notes: Diagnostic[],
  scheduler: Scheduler,
): Promise<SampledArm> {
  const { line, values, start } = numbers;
  return scheduler.result(() => {
    const rows = filledRows(numbers);
    refuseTotal(numbers, rows);
    notes.push(...numbers.notes, ...missingNotes(line, start, rows));
    notes.push(
      ...yearNotes(numbers, rows),
      ...zeroNotes(numbers, rows),
      ...summaryNotes(numbers, rows),
    );
    return {
      outcomes: Float64Array.from(rows).map((row) => values[row]),
      place: (unit) => line.place(rows[unit]),
    };
  });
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
