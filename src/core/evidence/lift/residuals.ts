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
    const logs = trial.panel[unit].slice(0, trial.end);
    const level = middle(logs.subarray(0, lift.start), 0);
    for (let t = 0; t < logs.length; t++) logs[t] = logs[t] > 0 ? Math.log(logs[t] / level) : NaN;
    return logs;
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
    const [misses, steps] = [logs.slice(0, end), new Float64Array(end)];
    for (let t = 0, last = NaN; t < end; t++) {
      misses[t] -= (isPilot ? usual : forControls)[t];
      steps[t] = Math.abs(misses[t] - last);
      if (!Number.isNaN(misses[t])) last = misses[t];
    }
    // Small counts often repeat, and are no steadier for it.
    const row = trial.panel[unit].subarray(0, start);
    const ofCounts = row.every((it) => !(it % 1 || it > 200)) ? middle(row, 0) ** -0.5 : 0;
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

/** The median of the values that there are, or of those above `least`. */
export function middle(values: Float64Array, least = -Infinity): number {
  const kept = values.slice();
  let count = 0;
  for (const value of values) if (value > least) kept[count++] = value;
  return median(kept.subarray(0, count));
}
