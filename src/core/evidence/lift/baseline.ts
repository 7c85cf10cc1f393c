/** Puts unlike stores on one scale: each as an index of its own level before the pilot. */

import { zeroRows } from "../../../numerics/vectors";
import { isWellAboveZero, type Stretch, stretchOf } from "./stretch";

/** For each store, its outcome in each period. NaN is a gap. */
export type Panel = Float64Array[];

/** Pilot stores that began together. Their pilot is the periods from `start` up to, not with, `end`. */
export interface Cohort {
  pilots: number[];
  controls: number[];
  start: number;
  end: number;
  /** Where the outcomes are ratios, their denominators. */
  per?: Panel;
  days?: number[];
}

export interface LeftOut {
  unit: number;
  reason: "baseline" | "pilot" | "block";
}

export interface IndexedStore {
  unit: number;
  level: number;
  /** An outcome is `offset + weight * index`. */
  offset: number;
  weight: number;
  /** In each period, its index less the controls'. NaN where either is missing. */
  path: Float64Array;
  /** What each period counts for: its denominator. Without one, all count as 1. */
  per?: Float64Array;
}

export interface Indexed {
  /** Whether an index is a ratio to the level. For outcomes around zero it is a difference. */
  proportional: boolean;
  /** The controls' index in each period. */
  common: Float64Array;
  pilots: IndexedStore[];
  /** From the smallest to the largest. */
  controls: IndexedStore[];
  leftOut: LeftOut[];
  days?: number[];
  start: number;
  end: number;
}

/** A store needs half of the baseline, or this many periods of it. */
const ENOUGH_BASELINE = 8;
/** Up to this share of stores with no level to divide by are left out. More change the method. */
const FEW_AROUND_ZERO = 0.15;

export function indexStores(panel: Panel, cohort: Cohort): Indexed {
  const { start, end, per, days } = cohort;
  let { pilots, controls } = cohort;
  const leftOut: LeftOut[] = [];
  const kept = (units: number[], reason: LeftOut["reason"], holds: (unit: number) => boolean) =>
    units.filter((unit) => holds(unit) || (leftOut.push({ unit, reason }), false));
  const before: Stretch[] = [];
  const needed = Math.max(1, Math.min(ENOUGH_BASELINE, start / 2));
  const present = (units: number[], isControl: boolean, common?: Float64Array): number[] => {
    const measured = kept(units, "baseline", (unit) => {
      before[unit] = stretchOf(panel[unit], 0, start, common);
      return before[unit].count >= needed;
    });
    return kept(measured, "pilot", (unit) => {
      const { count, mean, sd } = stretchOf(panel[unit], start, end, common);
      const closed = isControl && mean === 0 && sd === 0 && isWellAboveZero(before[unit]);
      return count > 0 && !closed;
    });
  };
  [pilots, controls] = [present(pilots, false), present(controls, true)];

  const hasLevel = (unit: number): boolean =>
    before[unit].mean > (before[unit].lowest < 0 ? 2 * before[unit].sd : 0);
  const all = [...pilots, ...controls];
  const proportional =
    all.filter((unit) => !hasLevel(unit)).length <= Math.max(1, FEW_AROUND_ZERO * all.length) &&
    pilots.every((unit) => hasLevel(unit) || before[unit].lowest === 0) &&
    [pilots, controls].every((arm) => arm.some(hasLevel));
  if (proportional)
    [pilots, controls] = [pilots, controls].map((arm) => kept(arm, "baseline", hasLevel));

  const periods = panel[0].length;
  const common = new Float64Array(periods);
  const storesOf = (units: number[]): IndexedStore[] =>
    zeroRows(units.length, periods).map((path, i) => {
      const unit = units[i];
      const store = { unit, level: 0, offset: 0, weight: 1, path, per: per?.[unit] };
      return leveled(store, before[unit].mean);
    });
  const leveled = (store: IndexedStore, level: number): IndexedStore => {
    store.level = level;
    store[proportional ? "weight" : "offset"] = level;
    return store;
  };
  /** A store that lacks the peak week is no smaller for it. Gives how far its level moved. */
  const relevel = (store: IndexedStore): number => {
    const row = panel[store.unit];
    const [own, usual] = [stretchOf(row, 0, start, common), stretchOf(common, 0, start, row)];
    const level = proportional ? own.mean / usual.mean : own.mean - usual.mean;
    if (proportional && !(level > 0 && level < Infinity)) return 0;
    const moved = Math.abs(level - store.level) / (Math.abs(level) + own.sd);
    return (leveled(store, level), moved);
  };

  const others = storesOf(controls).sort((a, b) => a.level - b.level);
  const gapped = others.filter(({ unit }) => before[unit].count < start);
  for (let round = 0, moving = true; moving; round++) {
    pool(panel, others, common);
    moving = round < 50 && gapped.filter((store) => relevel(store) > 1e-7).length > 0;
  }
  const treated = storesOf(present(pilots, false, common));
  treated.forEach(relevel);
  for (const { unit, offset, weight, path } of [...treated, ...others]) {
    const row = panel[unit];
    for (let t = 0; t < periods; t++) path[t] = (row[t] - offset) / weight - common[t];
  }
  return { proportional, common, pilots: treated, controls: others, leftOut, start, end, days };
}

/** Writes the stores' joint index into `index`: in each period, of those that have it. */
function pool(panel: Panel, stores: IndexedStore[], index: Float64Array): void {
  const weights = new Float64Array(index.fill(0).length);
  for (const { unit, offset, weight, per } of stores) {
    const row = panel[unit];
    for (let t = 0; t < index.length; t++) {
      if (Number.isNaN(row[t])) continue;
      const size = per ? per[t] : 1;
      index[t] += size * (row[t] - offset);
      weights[t] += size * weight;
    }
  }
  for (let t = 0; t < index.length; t++) index[t] /= weights[t];
}
