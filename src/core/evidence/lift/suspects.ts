/** The marks that common slips leave in a store's residuals. All sizes are in logs. */

import { sumOf } from "../../../numerics/vectors";
import { middle, type Residuals } from "./residuals";

/** Some stores in some periods. With only one of the two, whole stores or whole periods. */
export interface Part {
  stores: number[];
  periods?: number[];
}

/** For each mark: its least size, and the least number of the store's own noises. */
const WILD = { size: Math.log(4), noises: 7 };
const CLOSING = { size: Math.log(1.3), noises: 5 };
const UPSET = { size: Math.log(1.15), noises: 5 };
const RAMP = { size: Math.log(1.3), noises: 5 };

const barOf = ({ size, noises }: typeof WILD, { noise }: Residuals): number =>
  Math.max(size, noises * noise);

function known({ misses }: Residuals, from = 0, to = misses.length): number[] {
  const periods: number[] = [];
  for (let t = from; t < to; t++) if (!Number.isNaN(misses[t])) periods.push(t);
  return periods;
}

function lowestIn({ misses }: Residuals, periods: number[]): number {
  return periods.reduce((lowest, t) => Math.min(lowest, misses[t]), Infinity);
}

/** One value that lost or gained a digit. Of several, the one that counts for most. */
export function dropped(stores: Residuals[]): Part | undefined {
  let [worst, found] = [0, undefined as Part | undefined];
  const pilots = stores.filter(({ isPilot }) => isPilot);
  const lift = middle(Float64Array.from(pilots.flatMap((it) => [...it.misses.subarray(it.start)])));
  for (const store of stores) {
    const { unit, misses, logs, start, end, isPilot } = store;
    const bar = barOf(WILD, store);
    const away = (t: number): number => {
      const shift = isPilot && t >= start ? lift : 0;
      // The store itself must have moved, and not only those that it is set against.
      const sizes = [misses[t], misses[t] - shift, 2 * logs[t]];
      return Math.max(0, Math.min(...sizes), -Math.max(...sizes));
    };
    const far = known(store).filter((t) => Math.abs(misses[t]) > bar / 2 && away(t) > bar / 2);
    // What happens again and again is the store's habit.
    if (far.length > 2 + end / 50) continue;
    for (const t of far.filter((each) => away(each) > bar)) {
      const pull = (away(t) * (isPilot ? 3 : 1)) / (t < start ? start : end - start);
      if (pull > worst) [worst, found] = [pull, { stores: [unit], periods: [t] }];
    }
  }
  return found;
}

/** A store whose last rows are far lower than any before: it closed, or has not reported in full. */
export function closing(stores: Residuals[]): Part | undefined {
  const tails = stores.flatMap((store) => {
    const { unit, misses, logs, start, end } = store;
    const periods = known(store);
    const last = periods[periods.length - 1];
    const highest = Math.max(...periods.slice(-4).map((t) => misses[t]));
    if (!(last >= start) || misses[last] > highest - barOf(CLOSING, store)) return [];
    // A store that still reports may have had a bad spell, or the change may have turned sour.
    const lengths = last < end - 1 ? [3, 2, 1] : [1];
    const length = lengths.find((count) => {
      const [earlier, tail] = [periods.slice(0, -count), periods.slice(-count)];
      const [before] = earlier.slice(-1);
      const floor = lowestIn(store, earlier) - barOf(CLOSING, store) / 2;
      const bar = Math.min(floor, misses[before] - barOf(CLOSING, store));
      return (
        before >= start - 1 &&
        before > 3 &&
        tail.every((t) => misses[t] < bar && logs[t] < logs[before] - CLOSING.size / 2)
      );
    });
    return length ? { unit, periods: periods.slice(-length), key: `${last} ${length}`, store } : [];
  });
  if (tails.length === 0) return undefined;
  const alike = tails.filter(({ key }) => key === tails[0].key);
  // A fall in the only period of the pilot is its result.
  if (alike.every(({ store }) => store.end - store.start < 2)) return undefined;
  return { stores: alike.map(({ unit }) => unit), periods: tails[0].periods };
}

/** Pilot stores that suddenly left their course just before the start, as building work makes them. */
export function upset(stores: Residuals[]): Part | undefined {
  const spells = stores.flatMap((store) => {
    const { unit, misses, start, isPilot } = store;
    const periods = isPilot ? known(store, 0, start) : [];
    const longest = Math.floor(
      Math.min(periods.length / 3, periods.length - 4, Math.max(6, start / 6)),
    );
    // Nearly every store is cleared at once, by earlier periods that were as low as its last.
    const last = misses[periods[periods.length - 1]];
    if (longest < 1 || last > lowestIn(store, periods.slice(0, -longest)) - store.noise) return [];
    for (let length = longest; length > 0; length--) {
      const [earlier, spell] = [periods.slice(0, -length), periods.slice(-length)];
      const level = middle(Float64Array.from(earlier.slice(-5), (t) => misses[t]));
      const bar = Math.min(level - barOf(UPSET, store), lowestIn(store, earlier) - store.noise);
      const depth = sumOf(spell, (t) => misses[t] - level) / length;
      // A store that stays down has a new level, and the estimate allows for that.
      const recovered = middle(misses.subarray(start)) - level > depth / 2;
      // Around a peak, stores part from each other by about as much as the season moves.
      const season = (t: number): number => store.logs[t] - misses[t];
      const calm = middle(Float64Array.from(earlier, season));
      const isLow = (t: number): boolean => misses[t] < bar - Math.abs(season(t) - calm);
      if (recovered && spell.every(isLow)) return { unit, start, spell };
    }
    return [];
  });
  const alike = spells.filter(({ start }) => start === spells[0].start);
  const periods = [...new Set(alike.flatMap(({ spell }) => spell))].sort((a, b) => a - b);
  if (alike.length === 0) return undefined;
  // Work that was plain in some of the stores was probably done in those that dipped less plainly.
  const dipped = stores.filter((store) => {
    if (!store.isPilot || store.start !== alike[0].start) return false;
    const level = middle(store.misses.subarray(Math.max(0, periods[0] - 5), periods[0]));
    const depth = middle(Float64Array.from(periods, (t) => store.misses[t])) - level;
    return depth < -barOf(UPSET, store) / 2 || alike.some(({ unit }) => unit === store.unit);
  });
  return { stores: dipped.map(({ unit }) => unit), periods };
}

/** Stores that were still growing into their trade before the pilot. */
export function ramping(stores: Residuals[]): Part | undefined {
  const growing = stores.filter((store) => {
    const periods = known(store, 0, store.start);
    if (periods.length < 6) return false;
    const quarter = Math.max(2, Math.round(periods.length / 4));
    const meanOf = (values: Float64Array, from: number): number =>
      middle(Float64Array.from(periods.slice(from, from + quarter), (t) => values[t]));
    const [first, last] = [periods[0], periods[periods.length - 1]];
    if (store.misses[last] - store.misses[first] < RAMP.size / 2) return false;
    const places = [0, (periods.length - quarter) >> 1, periods.length - quarter];
    const [early, midway, late] = places.map((from) => meanOf(store.misses, from));
    const rise = late - early;
    // Where the season moved too, a store may only follow it more than the others do.
    const ownRise = meanOf(store.logs, places[2]) - meanOf(store.logs, 0);
    const isSteady = midway - early > rise / 4 && late - midway > rise / 12;
    return rise > barOf(RAMP, store) + Math.abs(ownRise - rise) / 2 && isSteady;
  });
  // New controls hide a lift as new pilot stores feign one, but only where they are much of their arm.
  const pilots = growing.filter(({ isPilot }) => isPilot);
  const named = pilots.length > 0 ? pilots : growing;
  return named.length > 0 ? { stores: named.map(({ unit }) => unit) } : undefined;
}

/** Whether all the stores fell further in the last period than ever before. `usual` is their course. */
export function endsInPart(usual: Float64Array, stores: Residuals[]): boolean {
  const last = usual.length - 1;
  if (last < 5) return false;
  // The week after a peak is far below the one before, but not below the usual.
  const falls = usual.map(
    (log, t) => Math.min(usual[t - 1], middle(usual.subarray(Math.max(0, t - 8), t))) - log || 0,
  );
  const steepest = falls.subarray(0, last).reduce((a, b) => Math.max(a, b));
  const step = middle(usual.slice(1, last).map((log, t) => Math.abs(log - usual[t])));
  // A holiday may take a third of a week's trade, so a smaller fall counts only in a calm history.
  const bar = Math.max(Math.log(1.2), Math.min(Math.log(1.65), 10 * step), 1.25 * steepest);
  const pilots = stores.filter(({ isPilot }) => isPilot);
  const fallen = pilots.filter(({ logs }) => logs[last - 1] - logs[last] > falls[last] / 2);
  return falls[last] > bar && fallen.length >= pilots.length / 2;
}
