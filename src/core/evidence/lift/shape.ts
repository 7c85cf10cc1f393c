/** How the lift of stores over time moves with its age, and what follows its end. */

import { sumOf } from "../../../numerics/vectors";
import { NoAnswerError } from "../../errors";
import { memoize } from "../../memoize";
import type { EffectScale } from "../../models/effect-unit";
import { type Course, lengthOf, meanOf, oneSidedTail, slopeOf } from "../course";
import { type Shape, shapeOf } from "../fade";
import { onScale, SCALES } from "../scales";
import type { FittedCohort } from "./cohorts";
import { added, type Totals, totalsAt, varianceOf } from "./detail";
import type { Lift } from "./lift";
import type { Trial } from "./trial";
import { ENOUGH_CONTROLS } from "./predict";

/** Real sales have heavier tails than the noise's model, most of all where a few stores' past is its source. */
const MOST_DF = { many: 30, few: 5 };
const RARE = 0.002;
/** A dip that gives back less of the gain than this is not worth a word. */
const MATERIAL = 0.2;

/** It is judged on shares wherever it can be, so that it is the same on every scale. */
export function liftShape(trial: Trial, lift: Lift): Shape {
  return memoize(lift, "shape", () => shapeOf(ownCourse(trial, lift)));
}

/** Whether a fading lift goes on to its opposite, as when the data runs past the change's end. */
export function liftTurns(trial: Trial, lift: Lift): boolean {
  if (liftShape(trial, lift).kind !== "fading") return false;
  const course = ownCourse(trial, lift);
  const late = meanOf(course, Math.floor((2 * lengthOf(course)) / 3));
  return late.value * meanOf(course).value < 0 && late.chance < RARE;
}

function ownCourse(trial: Trial, lift: Lift): Course {
  return courseOf(trial, lift, lift.proportional ? SCALES.relative : SCALES.difference);
}

/** The straight-line change in the lift from one period of age to the next. */
export function liftTrend(
  trial: Trial,
  lift: Lift,
  scale: EffectScale,
): { trend: number; stdError: number } {
  const { value, sd } = slopeOf(courseOf(trial, lift, scale), (age) => age);
  if (Number.isFinite(value + sd) && sd > 1e-9 * Math.abs(value))
    return { trend: value, stdError: sd };
  throw new NoAnswerError(
    "A trend needs at least two periods of the pilot, and enough stores that have them.",
  );
}

function courseOf(trial: Trial, lift: Lift, { power, sign, relative }: EffectScale): Course {
  const measured = (totals: Totals) => {
    const [actual, expected] = [totals.actual / totals.size, totals.expected / totals.size];
    const value = relative
      ? (actual - expected) / Math.abs(expected)
      : onScale(actual, power) - onScale(expected, power);
    // How far the lift moves with the total gain, which is also about how large its error is.
    const slope = (relative ? 1 / Math.abs(expected) : expected ** (power - 1)) / totals.size;
    return Number.isFinite(value + slope) ? { value: sign * value, slope } : { value: 0, slope: 0 };
  };
  const rows = new Map(
    lift.cohorts.map((cohort) => [cohort, during(trial, cohort).map(measured)] as const),
  );
  const places = new Map(lift.cohorts.map((cohort, place) => [cohort, place]));
  return {
    strands: [...rows.values()].map((row) => ({
      lifts: row.map(({ value }) => value),
      weights: row.map(({ slope }) => slope && 1 / slope),
    })),
    varianceOf: (factors) =>
      varianceOf(trial, lift, (cohort) => ({
        age: 0,
        weights: rows
          .get(cohort)!
          .map(({ slope }, age) => slope * factors[places.get(cohort)!][age]),
      })),
    df: courseDf(lift),
  };
}

/** The degrees of freedom of the errors in single periods. */
export function courseDf({ cohorts }: Lift): number {
  const dfs = new Map(cohorts.map(({ block, df }) => [block, df]));
  const isFew = sumOf(cohorts, ({ controls }) => controls) < ENOUGH_CONTROLS;
  return Math.min(isFew ? MOST_DF.few : MOST_DF.many, sumOf([...dfs.values()], (df) => df) || 1);
}

/** A cohort's totals in each period of its pilot. */
export function during(trial: Trial, { stores, start, end }: FittedCohort): Totals[] {
  return Array.from({ length: end - start }, (_, age) => totalsAt(trial, stores, start + age));
}

export interface Reversal {
  /** How many periods after the end it runs. */
  periods: number;
  /** The share of the pilot's gain that was lost again in those. */
  givenBack: number;
}

/** A lift that turns to its opposite once the change ends, as when customers had only stocked up. */
export function reversalOf(trial: Trial, lift: Lift): Reversal | undefined {
  const gainOf = ({ actual, expected }: Totals): number => actual - expected;
  const gain = gainOf(added(lift.stores));
  if (trial.waves || Math.abs(lift.actual - lift.expected) < 2 * lift.sd) return undefined;
  const width = trial.panel[0].length;
  const room = (cohort: FittedCohort, periods: number) => Math.min(periods, width - cohort.end);
  const longest = Math.max(4, 2 * (trial.end - lift.start));
  let [lost, size, top] = [0, 0, 0];
  let found: Reversal | undefined;
  for (let k = 0; k < longest; k++) {
    const live = lift.cohorts.filter((cohort) => room(cohort, k + 1) > k);
    if (live.length === 0) break;
    const totals = added(live.map(({ stores, end }) => totalsAt(trial, stores, end + k)));
    lost -= gainOf(totals);
    size += totals.size;
    // The dip ends where a level one, with nothing after it, fits best.
    const score = lost / gain / Math.sqrt(size);
    if (score > top) [top, found] = [score, { periods: k + 1, givenBack: lost / gain }];
  }
  if (!found || found.givenBack < MATERIAL) return undefined;
  const { periods, givenBack } = found;
  const variance = varianceOf(trial, lift, (cohort) => ({
    age: cohort.end - cohort.start,
    weights: new Array<number>(room(cohort, periods)).fill(1),
  }));
  const chance = oneSidedTail(givenBack * gain, Math.sqrt(variance), courseDf(lift));
  return chance < RARE ? found : undefined;
}
