import { counted, refusal, shown } from "../../cells/errors";
import type { Scheduler } from "../../cells/scheduler";
import { note } from "../../core/diagnostic";
import type { Before } from "./before";
import type { LabelLine } from "./label-line";
import type { NumberLine } from "./number-line";
import type { Sample, SampledArm } from "./sample";

export interface Columns {
  outcomes: NumberLine;
  units?: LabelLine;
  before?: Before;
}

/** Each unit's running sum in one period. */
class Period {
  readonly sums: Float64Array;
  readonly counts: Int32Array;

  constructor(units: number) {
    this.sums = new Float64Array(units);
    this.counts = new Int32Array(units);
  }

  add(unit: number, value: number): void {
    this.sums[unit] += value;
    this.counts[unit]++;
  }

  means(units: number[]): number[] {
    return units.map((unit) => this.sums[unit] / this.counts[unit]);
  }
}

/** Averages the rows of each unit. Without `units`, each row is a unit. */
export async function averageUnits(
  columns: Columns,
  armRows: Int32Array[],
  scheduler: Scheduler,
): Promise<Sample> {
  const { outcomes, units, before } = columns;
  const count = units?.labels.length ?? outcomes.values.length;
  const [during, earlier] = [new Period(count), new Period(before ? count : 0)];
  const firstRow = new Int32Array(count).fill(-1);
  const armOf = new Uint8Array(count);
  const members: number[][] = [[], []];

  for (const [arm, rows] of armRows.entries()) {
    await scheduler.overRows(rows.length, (from, to) => {
      for (let i = from; i < to; i++) {
        const row = rows[i];
        const unit = units ? units.codes[row] : row;
        if (firstRow[unit] < 0) {
          firstRow[unit] = row;
          armOf[unit] = arm;
          members[arm].push(unit);
        } else if (units && armOf[unit] !== arm) refuseSplit(units, firstRow[unit], row);
        const mark = before?.numbers.values[row] ?? 0;
        if (before?.form === "wide") earlier.add(unit, mark);
        (before?.form === "long" && mark === 1 ? earlier : during).add(unit, outcomes.values[row]);
      }
    });
  }

  const place = (unit: number, period: "outcomes" | "before"): string =>
    units
      ? `the ${period === "before" ? "earlier " : ""}mean of unit ${shown(units.labels[unit].cell)}`
      : (period === "before" ? before!.numbers : outcomes).line.place(unit);
  let incomplete = 0;
  const [treated, control] = members.map((all): SampledArm => {
    const whole = before
      ? all.filter((unit) => during.counts[unit] > 0 && earlier.counts[unit] > 0)
      : all;
    incomplete += all.length - whole.length;
    return {
      outcomes: during.means(whole),
      before: before && earlier.means(whole),
      place: (unit, period) => place(whole[unit], period),
    };
  });
  const leftOut = `Left out ${counted(incomplete, "unit")} with rows from only one period.`;
  return { treated, control, notes: incomplete > 0 ? [note("one-period", leftOut)] : [] };
}

function refuseSplit({ line }: LabelLine, treatedRow: number, controlRow: number): never {
  throw refusal(
    `${line.name} puts the unit ${shown(line.at(controlRow))} in both arms: treated in ${line.position(treatedRow)}, ` +
      `control in ${line.position(controlRow)}. Each unit needs its own id, and one label in all its rows.`,
  );
}
