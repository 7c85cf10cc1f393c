import { InputError } from "../../errors";
import { memoize } from "../../memoize";
import { type Lift, liftOf } from "./lift";
import type { Trial } from "./trial";
import { isWellAboveZero, stretchOf } from "./stretch";

export interface Place {
  unit: number;
  period: number;
}

export interface Strays {
  /** How many periods the stores in use lack. */
  gaps: number;
  /** The pilot stores that have nothing in the last two periods. */
  stopped: number[];
  /** In stores that are otherwise well above 0. */
  zeros: Place[];
  /** Stores that begin with a run of such zeros, each with its first period of trading. */
  openings: Place[];
  /** Many times the store's usual outcome. */
  wild: Place[];
}

/** Values that are more likely a slip or a closure than an outcome. Pilot stores' come first. */
export function strayValues(
  { panel, pilots, controls, end }: Trial,
  { leftOut, stores }: Lift,
  isEmpty: (unit: number, period: number) => boolean,
): Strays {
  const out = new Set(leftOut.map(({ unit }) => unit));
  const units = [...pilots.map(({ unit }) => unit), ...controls].filter((unit) => !out.has(unit));
  const stopped = stores
    .filter((store) => panel[store.unit].subarray(store.end - 2, store.end).every(Number.isNaN))
    .map(({ unit }) => unit);
  const strays: Strays = { gaps: 0, stopped, zeros: [], openings: [], wild: [] };
  const rest = new Float64Array(end);
  for (const unit of units) {
    const row = panel[unit];
    let highest = -1;
    for (let t = 0; t < end; t++) {
      if (Number.isNaN(row[t])) strays.gaps++;
      else if (!(row[t] <= row[highest])) highest = t;
      rest[t] = row[t] || NaN;
    }
    rest[highest] = NaN;
    const usual = stretchOf(rest, 0, end);
    const isSmallCount = Number.isInteger(row[highest]) && usual.mean < 8;
    if (!isWellAboveZero(usual) || isSmallCount) continue;
    if (row[highest] > 7 * usual.mean) strays.wild.push({ unit, period: highest });
    if (row.some((value, t) => value === 0 && isEmpty(unit, t))) continue;
    const opened = row.findIndex(Boolean);
    const isNew = row.subarray(0, opened).filter((value) => value === 0).length > 1;
    if (isNew) strays.openings.push({ unit, period: opened });
    for (let t = isNew ? opened : 0; t < end; t++)
      if (row[t] === 0 && !isDayOff(row, t)) strays.zeros.push({ unit, period: t });
  }
  // What most stores share is a holiday or a peak. Zeros at the very end may still be blank cells.
  const unshared = (places: Place[], always?: number): Place[] => {
    const counts = new Int32Array(end);
    for (const { period } of places) counts[period]++;
    return places.filter(({ period }) => period === always || counts[period] <= units.length / 2);
  };
  const [openings, wild] = [unshared(strays.openings), unshared(strays.wild)];
  return { ...strays, zeros: unshared(strays.zeros, end - 1), openings, wild };
}

/** A store that is shut on the same day of every week. */
function isDayOff(row: Float64Array, period: number): boolean {
  const same = row.filter((value, t) => (t - period) % 7 === 0 && !Number.isNaN(value));
  const next = row.filter((value, t) => Math.abs((t - period) % 7) === 3 && value !== 0);
  return same.length > 2 && next.length > 2 && same.filter(Boolean).length <= same.length / 5;
}

/** The lift with the time before each opening taken as a gap, if that leaves one to measure. */
export function liftOnceOpen(trial: Trial, openings: Place[]): Lift | undefined {
  const opened = memoize(trial, "opened", () => {
    const panel = [...trial.panel];
    for (const { unit, period } of openings) panel[unit] = panel[unit].slice().fill(NaN, 0, period);
    return { ...trial, panel };
  });
  try {
    return liftOf(opened);
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
  }
  return undefined;
}
