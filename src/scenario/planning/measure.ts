import { CellError } from "../../cells/cell";
import { counted, refusal } from "../../cells/errors";
import { Scheduler } from "../../cells/scheduler";
import type { Diagnostic } from "../../core/diagnostic";
import { effectiveStdError } from "../../core/evidence/inference";
import type { Panel } from "../../core/evidence/lift/baseline";
import { plannedDf, reachOf } from "../../core/evidence/lift/planned-error";
import { stretchOf } from "../../core/evidence/lift/stretch";
import type { ScaleName } from "../../core/evidence/scales";
import { memoize } from "../../core/memoize";
import { Evaluator } from "../../functions/evaluator";
import { list, patro } from "../../formula/expression";
import { sumOf } from "../../numerics/vectors";
import type { SalesHistory } from "../../pilot-data/designs/over-time/sales-history";
import type { LabelValue } from "../../pilot-data/labels";
import { readHistory } from "../../pilot-data/panel/history";
import type { Combine } from "../../pilot-data/panel/tabulate";
import { runningTotals } from "../../pilot-data/panel/running-totals";
import { operandsOf } from "../calculation/evidence";

/** What a history says of the pilots that could be run in its stores. */
export interface Measurement {
  /** Those that still report, from the smallest to the largest. */
  stores: HistoryStore[];
  /** Their mean size. */
  level: number;
  panel: Panel;
  /** Of each period: a date's serial number, or a count. */
  times: number[];
  sizes: number[];
  lengths: number[];
  /** For each size and length. */
  errors: { stdError: number; effective: number }[][];
  diagnostics: Diagnostic[];
}

export interface HistoryStore {
  name: LabelValue;
  key: string;
  /** Its row of the panel. */
  unit: number;
  /** Its mean outcome lately. */
  size: number;
}

/** Whole weeks, where a period is a day. One week alone is too likely a novelty to offer. */
const LENGTHS: Record<string, number[] | undefined> = {
  day: [7, 14, 21, 28, 42, 56, 91],
  week: [2, 3, 4, 6, 8, 13, 18, 26],
};
const OTHER_LENGTHS = [1, 2, 3, 4, 6, 9, 12];
const MOST_SIZES = 10;
/** A store's size is its mean over this many of the last periods. */
const LATELY = 52;

/** Takes seconds on a large chain, so it is done once, and goes on while the user types. */
export function measurementOf(history: SalesHistory, scale: ScaleName): Promise<Measurement> {
  return memoize(history.ranges, scale, () => measure(history, scale));
}

async function measure({ ranges, noun }: SalesHistory, scale: ScaleName): Promise<Measurement> {
  const values = new Evaluator({});
  const given = operandsOf(ranges);
  const [outcomes, unitIds, periods] = await Promise.all(
    [given.outcomes, given.unitIds, given.periods].map((each) => values.range(each)),
  );
  const read = await readHistory({ outcomes, unitIds, periods }, new Scheduler());
  const panel = read.panel(ranges.combine as Combine | undefined);
  const { times } = read.calendar;
  const { stores: units, longest } = reachOf(panel);
  if (units.length < 2) throw refusal("The history needs two stores or more that still report.");
  if (longest < 1) {
    throw refusal(
      `A history of ${counted(times.length, noun)} is too short to judge a pilot. Add earlier ${noun}s: a year is best.`,
    );
  }
  const stores = units.map((unit) => ({
    name: read.stores[unit].cell as LabelValue,
    key: read.stores[unit].key,
    unit,
    size: stretchOf(panel[unit], Math.max(0, times.length - LATELY), times.length).mean || 0,
  }));

  const sizes = sizesUpTo(Math.floor(stores.length / 2));
  const offered = (LENGTHS[noun] ?? OTHER_LENGTHS).filter((length) => length <= longest);
  const lengths = offered.length > 0 ? offered : [longest];
  const shape = [list(sizes.map((size) => [size])), list([lengths])];
  const grid = await values.range(
    patro(
      "PILOT_STD_ERROR",
      given.outcomes,
      given.unitIds,
      given.periods,
      ...shape,
      scale,
      ranges.combine,
    ),
  );
  const errors = grid.map((row, i) =>
    row.map((stdError) => {
      if (stdError instanceof CellError) throw stdError;
      const df = plannedDf(sizes[i], stores.length, times.length);
      return { stdError: stdError as number, effective: effectiveStdError(stdError as number, df) };
    }),
  );
  stores.sort((a, b) => a.size - b.size);
  const found = [...read.notes, ...runningTotals(units.map((unit) => panel[unit]))];
  const diagnostics = found.map((each) => ({ ...each, about: "evidence" }));
  const level = sumOf(stores, ({ size }) => size) / stores.length;
  return { stores, level, panel, times, sizes, lengths, errors, diagnostics };
}

/** From 1 up by about equal factors, in round numbers. */
function sizesUpTo(most: number): number[] {
  const sizes = [1];
  for (let left = MOST_SIZES - 1; left > 0 && sizes.at(-1)! < most; left--) {
    const last = sizes.at(-1)!;
    const next = Math.max(last + 1, last * (most / last) ** (1 / left));
    const round = next < 25 ? 1 : next < 100 ? 5 : next < 250 ? 10 : 50;
    sizes.push(Math.min(most, round * Math.round(next / round)));
  }
  return [...new Set(sizes)];
}
