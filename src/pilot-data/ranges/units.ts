import { counted, shown } from "../../cells/errors";
import type { Scheduler } from "../../cells/scheduler";
import { type Diagnostic, note, warning } from "../../core/diagnostic";
import type { Arm } from "../../core/evidence/arms";
import type { Before } from "./before";
import { inSharedBlocks, refuseSplit, requireNested } from "./blocks";
import type { LabelLine } from "./label-line";
import type { NumberLine } from "./number-line";
import type { Sample, SampledArm } from "./sample";

export interface Columns {
  outcomes: NumberLine;
  units?: LabelLine;
  before?: Before;
  blocks?: LabelLine;
  per?: NumberLine;
}

/** Each unit's running sum in one period. */
class Period {
  readonly sums: Float64Array;
  readonly counts: Int32Array;
  /** The sums of the denominators. */
  readonly sizes: Float64Array;

  constructor(units: number) {
    this.sums = new Float64Array(units);
    this.counts = new Int32Array(units);
    this.sizes = new Float64Array(units);
  }

  add(unit: number, value: number, size: number): void {
    this.sums[unit] += value;
    this.sizes[unit] += size;
    this.counts[unit]++;
  }

  means(units: number[]): number[] {
    return units.map((unit) => this.sums[unit] / this.counts[unit]);
  }

  totals(units: number[]): [sums: number[], sizes: number[]] {
    return [units.map((unit) => this.sums[unit]), units.map((unit) => this.sizes[unit])];
  }
}

/**
 * Averages the rows of each unit. Without `units`, each row is a unit. A store that is its own block
 * may have been switched on and off, so with blocks a unit has a slot in each arm.
 */
export async function averageUnits(
  columns: Columns,
  armRows: Int32Array[],
  scheduler: Scheduler,
): Promise<Sample> {
  const { outcomes, units, before, blocks, per } = columns;
  const count = units?.labels.length ?? outcomes.values.length;
  const offset = units && blocks ? count : 0;
  const slots = count + offset;
  const [during, earlier] = [new Period(slots), new Period(before ? slots : 0)];
  const firstRow = new Int32Array(slots).fill(-1);
  const armOf = new Uint8Array(slots);
  const members: number[][] = [[], []];
  // Rows from before the pilot belong to the unit, whichever arm they are labelled with.
  const past = (slot: number): number => (before?.form === "long" ? slot % count : slot);

  for (const [arm, rows] of armRows.entries()) {
    await scheduler.overRows(rows.length, (from, to) => {
      for (let i = from; i < to; i++) {
        const row = rows[i];
        const slot = units ? units.codes[row] + arm * offset : row;
        if (firstRow[slot] < 0) {
          firstRow[slot] = row;
          armOf[slot] = arm;
          members[arm].push(slot);
        } else if (units && armOf[slot] !== arm) refuseSplit(units, firstRow[slot], row);
        const mark = before?.numbers.values[row] ?? 0;
        const size = per ? per.values[row] : 1;
        if (before?.form === "wide") earlier.add(slot, mark * size, size);
        if (before?.form === "long" && mark === 1)
          earlier.add(past(slot), outcomes.values[row], size);
        else during.add(slot, outcomes.values[row], size);
      }
    });
  }
  if (units && blocks) await scheduler.result(() => requireNested(units, blocks, armRows));

  const notes: Diagnostic[] = [];
  const complete = members.map((all) =>
    before ? all.filter((slot) => during.counts[slot] > 0 && earlier.counts[past(slot)] > 0) : all,
  );
  const incomplete =
    members[0].length + members[1].length - complete[0].length - complete[1].length;
  if (incomplete > 0) {
    const message = `Left out ${counted(incomplete, "unit")} with rows from only one period.`;
    notes.push(note("one-period", message));
  }
  const blockOf = blocks && ((slot: number): number => blocks.codes[firstRow[slot]]);
  const kept = blockOf ? inSharedBlocks(complete, blockOf, notes) : complete;
  if (units) {
    const rowsOf = ({ counts }: Period, slot: number): number =>
      counts[slot % count] + (offset && counts[(slot % count) + offset]);
    const periods = before?.form === "long" ? [during, earlier] : [during];
    const used = kept[0].concat(kept[1]);
    notes.push(
      ...unequalRowsNotes(periods.map((period) => used.map((slot) => rowsOf(period, slot)))),
    );
  }

  const place = (slot: number, period: "outcomes" | "before"): string =>
    units
      ? `the ${period === "before" ? "earlier " : ""}mean of unit ${shown(units.labels[slot % count].cell)}`
      : (period === "before" ? before!.numbers : outcomes).line.place(slot);
  const figures = (own: number[]): Arm => {
    if (!per)
      return { outcomes: during.means(own), before: before && earlier.means(own.map(past)) };
    const [sums, sizes] = during.totals(own);
    const [earlierSums, perBefore] = before ? earlier.totals(own.map(past)) : [];
    return { outcomes: sums, per: sizes, before: earlierSums, perBefore };
  };
  const [treated, control] = kept.map((own): SampledArm => ({
    ...figures(own),
    blocks: blockOf && own.map(blockOf),
    place: (unit, period) => place(own[unit], period),
  }));
  return { treated, control, notes };
}

/** `counts` holds each unit's number of rows, for each period. */
function unequalRowsNotes(counts: number[][]): Diagnostic[] {
  const uneven = counts.find((period) => period.some((rows) => rows !== period[0]));
  if (!uneven) return [];
  const [fewest, most] = [Math.min, Math.max].map((pick) => uneven.reduce((a, b) => pick(a, b)));
  const message =
    `The units have unequal numbers of rows, from ${fewest} to ${most}. If the rows are weeks, ` +
    "a busy week that some units lack passes for an effect. ESTIMATE_LIFT allows for gaps.";
  return [warning("unequal-rows", message, { fewest, most })];
}
