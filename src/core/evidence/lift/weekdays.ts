/** A store by the offices is busy on Friday, and one in a mall on Saturday. */

import { fisherTail } from "../../../numerics/student";
import { sumOf, thinned } from "../../../numerics/vectors";
import type { Indexed } from "./baseline";
import type { Adjustment } from "./departures";
import { stretchOf } from "./stretch";

const WEEK = 7;
/** Older weeks add little, and habits change. */
const MOST_WEEKS = 26;
const SAMPLE = 48;
/** Periods that are only numbered are taken for days if chance would so seldom make them look it. */
const RARE = 1e-4;

export function weekdays({
  days,
  common,
  pilots,
  controls,
  proportional,
  start,
}: Indexed): Adjustment | undefined {
  const dayOf = (t: number): number => Math.round(days ? days[t] - days[0] : t);
  const last = dayOf(start - 1);
  // Most periods are a day after the one before, whatever days the stores are shut.
  if (start < 10 || last < 2 * WEEK - 3 || last > 2 * start) return undefined;
  const weekday = Int32Array.from(common, (_, t) => dayOf(t) % WEEK);
  const week = Int32Array.from(common, (_, t) => Math.floor((last - dayOf(t)) / WEEK));
  const from = week.findIndex((each) => each < MOST_WEEKS);
  // The pattern grows with the season.
  const scale = common.map((_, t) => {
    const first = Math.max(0, Math.min(t - 3, (t < start ? start : common.length) - WEEK));
    const around = stretchOf(common, first, Math.min(common.length, first + WEEK)).mean;
    return proportional ? Math.max(0.2, around || 1) : 1;
  });

  /** An analysis of variance, by week and weekday. */
  const analysed = (path: Float64Array) => {
    const [ofDay, dayCounts] = [new Float64Array(WEEK), new Float64Array(WEEK)];
    const [ofWeek, weekCounts] = [new Float64Array(MOST_WEEKS), new Float64Array(MOST_WEEKS)];
    const fit = (
      means: Float64Array,
      counts: Float64Array,
      by: Int32Array,
      other: Float64Array,
      otherBy: Int32Array,
    ) => {
      means.fill(0);
      counts.fill(0);
      for (let t = from; t < start; t++)
        if (!Number.isNaN(path[t]))
          means[by[t]] += (path[t] / scale[t] - other[otherBy[t]] - means[by[t]]) / ++counts[by[t]];
    };
    for (let round = 0; round < 3; round++) {
      fit(ofWeek, weekCounts, week, ofDay, weekday);
      fit(ofDay, dayCounts, weekday, ofWeek, week);
    }
    const missAt = (t: number): number => path[t] / scale[t] - ofDay[weekday[t]] - ofWeek[week[t]];
    let within = 0;
    for (let t = from; t < start; t++) within += missAt(t) ** 2 || 0;
    const dayDf = dayCounts.filter(Boolean).length - 1;
    const df = sumOf(dayCounts, (count) => count) - dayDf - weekCounts.filter(Boolean).length;
    const between = sumOf(ofDay, (mean, day) => dayCounts[day] * mean ** 2);
    const isKnown = df > 0 && dayDf > 0 && between > 1e-20;
    return {
      ofDay,
      dayCounts,
      missAt,
      dayDf,
      df,
      ratio: isKnown ? between / dayDf / (within / df) : 1,
    };
  };

  const sample = thinned([...pilots, ...controls], SAMPLE).map(({ path }) => analysed(path));
  // Against a lone control, only the pilot stores have a path.
  const seen = sample.filter(({ ratio }) => ratio !== 1);
  if (seen.length === 0) return undefined;
  const usual = Math.exp(sumOf(seen, ({ ratio }) => Math.log(ratio)) / seen.length);
  const chance = fisherTail(
    Math.min(usual, 1e9),
    sumOf(seen, (it) => it.dayDf),
    sumOf(seen, (it) => it.df),
  );
  if (!days && !(chance < RARE)) return undefined;

  return ({ path }, pattern) => {
    const { ofDay, dayCounts, missAt, ratio } = analysed(path);
    // The share of a pattern that is not noise: as in the other stores, or as its own plainly shows.
    const trust = Math.max(0, 1 - 1 / usual, 1 - 2 / ratio);
    for (let t = 0; t < path.length; t++) {
      const others = dayCounts[weekday[t]] - 1;
      // A day does not foretell itself, or the baseline would look calmer than the pilot will be.
      const itself = t >= from && t < start && others > 0 ? missAt(t) / others || 0 : 0;
      const own = trust * scale[t] * (ofDay[weekday[t]] - itself);
      pattern[t] += own;
      path[t] -= own;
    }
  };
}
