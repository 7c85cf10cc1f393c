/** Each store against the usual store, by medians, so that no slip can hide itself or another. */

import { median, thinned } from "../../../numerics/vectors";
import type { Lift } from "./lift";
import type { Trial } from "./trial";

export interface Residuals {
  unit: number;
  isPilot: boolean;
  /** Its pilot, or the trial's. */
  start: number;
  end: number;
  /** In each period, the log of its outcome over what is usual for it then. NaN for a gap or a 0. */
  misses: Float64Array;
  /** The log of its outcome over its own median. */
  logs: Float64Array;
  /** The spread of its misses from one period to the next. */
  noise: number;
}

const SAMPLE = 40;
/** Among more controls than this, one's slip changes nothing. */
const MANY = 100;
/** The median size of a difference of two standard normals. */
const MEDIAN_STEP = 0.954;

export function residualsOf(
  trial: Trial,
  lift: Lift,
): { stores: Residuals[]; usual: Float64Array } {
  const out = new Set(lift.leftOut.map(({ unit }) => unit));
  const controls = trial.controls.filter((unit) => !out.has(unit));
  const logsOf = (unit: number): Float64Array => {
    const logs = trial.panel[unit].slice(0, trial.end).map((it) => (it > 0 ? Math.log(it) : NaN));
    const level = middle(logs.subarray(0, lift.start));
    return logs.map((log) => log - level);
  };
  const medians = (units: number[]): Float64Array => {
    const rows = thinned(units, SAMPLE).map(logsOf);
    return Float64Array.from({ length: trial.end }, (_, t) =>
      middle(Float64Array.from(rows, (row) => row[t])),
    );
  };
  const usual = medians(controls);
  // One or two controls are no measure of themselves.
  const forControls = controls.length > 2 ? usual : medians(lift.stores.map(({ unit }) => unit));
  const measured = (unit: number, start: number, end: number, isPilot: boolean): Residuals => {
    const logs = logsOf(unit);
    const misses = logs.slice(0, end).map((log, t) => log - (isPilot ? usual : forControls)[t]);
    const known = misses.filter((miss) => !Number.isNaN(miss));
    const steps = known.slice(1).map((miss, t) => Math.abs(miss - known[t]));
    // Small counts often repeat, and are no steadier for it.
    const row = trial.panel[unit].subarray(0, start);
    const ofCounts = row.every((it) => !(it % 1)) && middle(row) < 100 ? middle(row) ** -0.5 : 0;
    return {
      unit,
      isPilot,
      start,
      end,
      misses,
      logs,
      noise: Math.max(middle(steps) / MEDIAN_STEP, ofCounts),
    };
  };
  const stores = [
    ...lift.stores.map(({ unit, start, end }) => measured(unit, start, end, true)),
    ...(controls.length > MANY ? [] : controls).map((it) =>
      measured(it, lift.start, trial.end, false),
    ),
  ];
  return { stores, usual };
}

/** The median of the values that there are. */
export function middle(values: Float64Array): number {
  return median(values.filter((value) => !Number.isNaN(value)));
}
