import { counted } from "../../cells/errors";
import type { Scheduler } from "../../cells/scheduler";
import { type Diagnostic, note } from "../../core/diagnostic";
import { type Arms, chooseArms, labelList, type StatedLabels } from "../choose-arms";
import { isYear } from "../headers";
import type { Label, LabelLine } from "./label-line";
import { RowList } from "./line";
import type { Columns } from "./units";

export interface SortedRows {
  arms: Arms;
  /** The rows of the treated arm, then those of the control arm. */
  armRows: Int32Array[];
  /** Both together, in the sheet's order. */
  rows: Int32Array;
  notes: Diagnostic[];
}

/** Tells the rows that any of these lines labels as a total. There is none if no line has such a label. */
export function totalRows(
  lines: (LabelLine | undefined)[],
): ((row: number) => boolean) | undefined {
  const marking = lines.filter((line) => line?.labels.some(({ kind }) => kind === "total"));
  if (marking.length === 0) return undefined;
  return (row) => marking.some((line) => line?.labels[line.codes[row]].kind === "total");
}

/** Puts each row in an arm, or counts it under the reason why it is left out. */
export async function sortRows(
  columns: Columns,
  groups: LabelLine,
  stated: StatedLabels,
  scheduler: Scheduler,
): Promise<SortedRows> {
  const { outcomes, units, before, blocks, per } = columns;
  const { labels, codes } = groups;
  const { values, start, line } = outcomes;
  const isTotal = totalRows([groups, units, blocks]);
  const reasons = new Map<string, number>();
  const leaveOut = (reason: string): void =>
    void reasons.set(reason, (reasons.get(reason) ?? 0) + 1);

  const candidates = new RowList(values.length);
  const [rowsOf, nonZeroOf] = [new Int32Array(labels.length), new Int32Array(labels.length)];
  await scheduler.overRows(values.length, (from, to) => {
    for (let row = from; row < to; row++) {
      if (row < start) continue;
      if (isTotal?.(row)) leaveOut("labelled as a total");
      else if (Number.isNaN(values[row])) leaveOut("with no outcome");
      else if (labels[codes[row]].kind === "blank") leaveOut("with no group");
      else {
        candidates.add(row);
        rowsOf[codes[row]]++;
        if (values[row] !== 0) nonZeroOf[codes[row]]++;
      }
    }
  });

  const complete = candidates.all();

  // Beside two real arms, these labels are something else.
  const strays = new Map<number, string>();
  const inUse = (): Label[] => labels.filter((_, code) => rowsOf[code] > 0 && !strays.has(code));
  const zero = labels.findIndex(
    ({ cell }, code) => cell === 0 && rowsOf[code] > 0 && nonZeroOf[code] === 0,
  );
  if (zero >= 0 && inUse().length > 2)
    strays.set(zero, "with 0 as both group and outcome, as blank cells may arrive");
  const top = complete[0];
  if (
    rowsOf[codes[top]] === 1 &&
    isYear(values[top]) &&
    inUse().length > 2 &&
    /group|arm|label|cohort/.test(labels[codes[top]].key)
  ) {
    strays.set(codes[top], `that is a header with the year ${values[top]}`);
  }

  const arms = chooseArms(labels, inUse(), stated);
  const armOf = new Map<Label, number>();
  [arms.treated, arms.control].forEach((members, arm) =>
    members.forEach((label) => armOf.set(label, arm)),
  );
  const others = inUse().filter((label) => label.kind === "name" && !armOf.has(label));
  const otherReason = `with other labels (${labelList(others)})`;
  const armOfCode = labels.map((label) => armOf.get(label));

  const armRows = [new RowList(complete.length), new RowList(complete.length)];
  const rows = new RowList(complete.length);
  await scheduler.overRows(complete.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const row = complete[i];
      const arm = armOfCode[codes[row]];
      if (arm === undefined) {
        leaveOut(
          strays.get(codes[row]) ??
            (labels[codes[row]].kind === "name" ? otherReason : "with no group"),
        );
      } else if (units && units.labels[units.codes[row]].kind !== "name")
        leaveOut("with no unit id");
      else if (before && Number.isNaN(before.numbers.values[row]))
        leaveOut("with nothing in before");
      else if (per && Number.isNaN(per.values[row])) leaveOut("with nothing in per");
      else if (blocks && blocks.labels[blocks.codes[row]].kind !== "name")
        leaveOut("with no block");
      else {
        armRows[arm].add(row);
        rows.add(row);
      }
    }
  });

  const left = [...reasons].map(([reason, count]) => `${counted(count, line.noun)} ${reason}`);
  return {
    arms,
    armRows: armRows.map((list) => list.all()),
    rows: rows.all(),
    notes: left.length > 0 ? [note("rows-left-out", `Left out ${left.join("; ")}.`)] : [],
  };
}
