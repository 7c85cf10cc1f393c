import type { Diagnostic } from "../../../core/diagnostic";
import { independentCourse } from "../../../core/evidence/course";
import { sumOf } from "../../../numerics/vectors";
import { fadeNotes } from "../../panel/course-notes";

/** An arm's counts on each date, in the order of time. */
export type DailyCounts = Record<"successes" | "trials", number[]>;

/** With fewer dates, their spread says too little. */
const FEWEST_DATES = 8;
/** Independent trials seldom give this many times their own variance. */
const WIDE = 3;

/** How the lift moves from date to date: by far more than its counts explain, or by fading. */
export function dailyLifts(
  treated: DailyCounts,
  control: DailyCounts,
): { swings: boolean; notes: Diagnostic[] } {
  // Each lift is a share of both arms' rate together, which chance moves least.
  const dates = treated.trials.map((one, date) => {
    const other = control.trials[date];
    const rate = (treated.successes[date] + control.successes[date]) / (one + other);
    const lift = (treated.successes[date] / one - control.successes[date] / other) / rate;
    return { lift, variance: ((1 - rate) / rate) * (1 / one + 1 / other) };
  });
  // The steps from one date to the next are blind to a smooth fade.
  const known = dates.filter(({ lift, variance }) => Number.isFinite(lift) && variance > 0);
  const steps = known
    .slice(1)
    .map(({ lift, variance }, i) => (lift - known[i].lift) ** 2 / (variance + known[i].variance));
  const dispersion = Math.max(1, sumOf(steps, (step) => step) / steps.length || 1);
  const course = independentCourse(
    dates.map(({ lift }) => lift),
    dates.map(({ variance }) => dispersion * variance),
  );
  return { swings: known.length >= FEWEST_DATES && dispersion > WIDE, notes: fadeNotes(course) };
}
