import type { Cell } from "../../cells/cell";
import { isoDate } from "../../cells/dates";
import { refusal, shown } from "../../cells/errors";
import { readPeriods, type Timeline } from "../../cells/periods";
import type { Scheduler } from "../../cells/scheduler";
import { type Period, withoutTimeOfDay } from "../../cells/typed-period";
import type { LabelLine } from "../ranges/label-line";

const MAX_PERIODS = 10_000;

/** A table's periods, from the earliest to the latest. */
export class Calendar {
  private constructor(
    readonly timeline: Timeline,
    readonly times: number[],
    /** As each was first written. */
    readonly cells: Cell[],
    /** For each label, its place among the periods. */
    readonly places: Int32Array,
  ) {}

  /** Of the labels that are `used`. Several may be one period, as "Wk 7" and "Week 7" are. */
  static async read(
    { labels, line }: LabelLine,
    used: Uint8Array,
    scheduler: Scheduler,
  ): Promise<Calendar> {
    const distinct = new Map<Cell, number>();
    const places = new Int32Array(labels.length);
    await scheduler.overRows(labels.length, (from, to) => {
      for (let code = from; code < to; code++) {
        if (!used[code]) continue;
        const cell = withoutTimeOfDay(labels[code].cell);
        if (!distinct.has(cell)) distinct.set(cell, distinct.size);
        places[code] = distinct.get(cell)!;
      }
    });
    const written = [...distinct.keys()];
    if (written.length > MAX_PERIODS)
      throw refusal(
        `${line.name} may hold at most 10,000 periods, but it holds ${written.length}.`,
      );
    const timeline = readPeriods(written);
    if ("code" in timeline) throw refusal(`${line.name} ${timeline.problem}`);

    const times = [...new Set(timeline.times)].sort((a, b) => a - b);
    const placeOf = new Map(times.map((time, place) => [time, place]));
    const ranks = timeline.times.map((time) => placeOf.get(time)!);
    const cells = new Array<Cell>(times.length);
    written.forEach((cell, i) => (cells[ranks[i]] ??= cell));
    return new Calendar(
      timeline,
      times,
      cells,
      places.map((place) => ranks[place]),
    );
  }

  /** Each period's date as a count of days, if the periods are dates. */
  get days(): number[] | undefined {
    return this.timeline.kind === "count" ? undefined : this.times;
  }

  /** How many periods come before this start. */
  before(name: string, start: Cell): number {
    const { first } = this.periodOf(name, start);
    return this.times.filter((time) => time < first).length;
  }

  /** How many periods there are up to and with this end. */
  through(name: string, end: Cell): number {
    const { last } = this.periodOf(name, end);
    return this.times.filter((time) => time <= last).length;
  }

  /** A period as a message shows it. */
  shown(place: number): string {
    return this.show(this.cells[place]);
  }

  show(cell: Cell): string {
    const isDate = this.timeline.kind === "date" && typeof cell === "number";
    return isDate ? isoDate(this.periodOf("", cell).first) : shown(cell);
  }

  private periodOf(name: string, cell: Cell): Period {
    const period = this.timeline.periodOf(cell);
    if ("code" in period) throw refusal(`${name} ${period.problem}`);
    return period;
  }
}
