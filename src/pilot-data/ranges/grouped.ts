import type { Matrix } from "../../cells/cell";
import { counted, refusal } from "../../cells/errors";
import type { Scheduler } from "../../cells/scheduler";
import { type Diagnostic, messageOf, note } from "../../core/diagnostic";
import { readBefore } from "./before";
import { wildRow } from "./doubts";
import { armsNote, labelList, type StatedLabels } from "../choose-arms";
import { readDenominators, requireRatios } from "./denominators";
import { readLabels } from "./label-line";
import { Line } from "./line";
import { filledRows, readNumbers } from "./number-line";
import type { Sample } from "./sample";
import { sortRows, totalRows } from "./sort-rows";
import { refuseTotal, summaryNotes, yearNotes, zeroNotes } from "./suspects";
import { WEEKS_ARE_NOT_STORES } from "./two-ranges";
import { averageUnits } from "./units";

export interface GroupedRanges extends StatedLabels {
  outcomes: Matrix;
  groups: Matrix;
  unitIds?: Matrix;
  before?: Matrix;
  blocks?: Matrix;
  per?: Matrix;
}

/** A pilot kept as a list, with a column that says which arm each row is in. */
export async function readGrouped(ranges: GroupedRanges, scheduler: Scheduler): Promise<Sample> {
  const outcomeLine = new Line("outcomes", ranges.outcomes, WEEKS_ARE_NOT_STORES);
  const groupLine = new Line("groups", ranges.groups).requireLengthOf(outcomeLine);
  const unused: Diagnostic[] = [];
  const optionalLine = (name: string, range?: Matrix): Line | undefined => {
    const line = range && new Line(name, range);
    if (!line?.isBlank()) return line?.requireLengthOf(outcomeLine);
    unused.push(note("blank-range", `${line.name} is blank, so it was not used.`));
  };
  const [unitLine, beforeLine, blockLine, perLine] = [
    optionalLine("unit_ids", ranges.unitIds),
    optionalLine("before", ranges.before),
    optionalLine("blocks", ranges.blocks),
    optionalLine("per", ranges.per),
  ];

  const groups = await readLabels(groupLine, "arms", scheduler);
  const units = unitLine && (await readLabels(unitLine, "units", scheduler));
  const blocks = blockLine && (await readLabels(blockLine, "units", scheduler));
  const rules = { truths: true, isIgnored: totalRows([groups, units, blocks]) };
  const outcomes = await readNumbers(outcomeLine, rules, scheduler);
  const before = beforeLine && (await readBefore(beforeLine, outcomes, units, rules, scheduler));

  const per = perLine && (await readDenominators(perLine, rules, scheduler));
  if (per && before?.form === "wide") requireRatios(before.numbers, outcomes, per);

  const columns = { outcomes, units, before, blocks, per };
  const {
    arms,
    armRows,
    rows,
    notes: leftOut,
  } = await sortRows(columns, groups, ranges, scheduler);
  const suspects = await scheduler.result(() => {
    // A total at the foot also counts the rows of arms that are not compared.
    const column = filledRows(outcomes, rows[rows.length - 1] ?? 0);
    for (const part of [...armRows, column]) refuseTotal(outcomes, part);
    const earlier = before?.form === "wide" ? zeroNotes(before.numbers, rows) : [];
    return [
      ...yearNotes(outcomes, rows),
      ...zeroNotes(per ?? outcomes, rows),
      ...earlier,
      ...summaryNotes(outcomes, rows),
    ];
  });
  const sample = await averageUnits(columns, armRows, scheduler);

  for (const arm of ["treated", "control"] as const) {
    const { length } = sample[arm].outcomes;
    if (length >= 2) continue;
    throw refusal(
      `${groupLine.name} must give each arm at least 2 units, but the ${arm} arm, ${labelList(arms[arm], 2)}, has ` +
        `${counted(length, "unit")}. ${messageOf([...sample.notes, ...leftOut])}`.trim(),
    );
  }
  const read = [...outcomes.notes, ...(before?.numbers.notes ?? []), ...unused];
  return {
    ...sample,
    wildRow: units && !per ? () => wildRow(outcomes, units, rows) : undefined,
    notes: [armsNote(arms), ...read, ...leftOut, ...sample.notes, ...suspects],
  };
}
