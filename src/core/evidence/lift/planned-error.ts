/** The error to expect of a pilot not yet run, measured by dummy pilots in the stores' history. */

import { sumOf } from "../../../numerics/vectors";
import { InputError, NoAnswerError } from "../../errors";
import { memoize } from "../../memoize";
import type { EffectScale } from "../../models/effect-unit";
import { SCALES } from "../scales";
import { type Indexed, indexStores, type Panel } from "./baseline";
import { type Lift, PRIOR_DF } from "./lift";
import type { Trial } from "./trial";
import { noVariation, requireLevel } from "./on-scale";
import { SHORTEST_SERIES } from "./over-time";
import { ENOUGH_CONTROLS, predict } from "./predict";
import { WILD } from "./ridge";
import { isAroundZero, stretchOf } from "./stretch";

export interface PilotShape {
  nTreated: number;
  /** In periods. */
  length: number;
  /** The date of each period of the history, as a count of days, for weekdays and seasons. */
  days?: readonly number[];
}

/** One store in one dummy pilot: its mean expected outcome, and its own squared error in that mean. */
type Miss = [expected: number, square: number];

/** What a history can say about pilots. */
export interface Reach {
  /** The rows of the stores that still report, from the smallest store to the largest. */
  stores: number[];
  /** The longest pilot that it can judge, in periods. */
  longest: number;
}

export function reachOf(panel: Panel): Reach {
  return memoize(panel, "reach", () => {
    const periods = panel[0].length;
    const recent = panel.map((row) => stretchOf(row, Math.floor((3 * periods) / 4), periods));
    const stores = [...recent.keys()]
      .filter((unit) => recent[unit].mean || recent[unit].sd)
      .sort((a, b) => recent[a].mean - recent[b].mean);
    const baseline = stores.length > ENOUGH_CONTROLS ? 4 : SHORTEST_SERIES;
    return { stores, longest: Math.max(0, Math.min(periods >> 1, periods - baseline)) };
  });
}

/** The root mean square error for stores drawn at random, with all the others as controls. */
export function plannedError(
  panel: Panel,
  pilot: Omit<PilotShape, "days">,
  scale: EffectScale,
  days?: number[],
): number {
  const { nTreated, length } = pilot;
  const { stores, longest } = reachOf(panel);
  const count = stores.length;
  if (nTreated >= count) {
    throw new InputError(
      "nTreated",
      `must leave a control among the history's ${count} stores, but it is ${nTreated}.`,
    );
  }
  if (length > longest) {
    throw new InputError(
      "length",
      `is ${length}, but a history of ${panel[0].length} periods can judge a pilot of at most ${longest}. Add earlier periods.`,
    );
  }
  const { level, ofShares, ofAmounts } = missesOver(panel, length, days);
  requireLevel(
    scale,
    memoize(panel, "around zero", () => isAroundZero(panel)),
    level,
  );

  // One store's lift errs as a share does. Many stores' errs as their total does, where the large
  // ones count for more. The controls are weighted, so they do as well as the better of the two.
  const asShare = scale.relative || scale.power === 0;
  const unit = asShare ? level ** 2 : Math.abs(level) ** (2 - 2 * scale.power);
  const [first, best] = [asShare ? ofShares : ofAmounts, Math.min(ofShares, ofAmounts)];
  const square = (n: number): number =>
    1 / (1 / first + (n - 1) / ofAmounts) + (best || ofAmounts) / (count - n);
  // Up to half the stores, one more in the pilot does no harm.
  let least = square(nTreated);
  if (2 * nTreated <= count) for (let n = 1; n < nTreated; n++) least = Math.min(least, square(n));
  if (!(least > (1e-13 * level) ** 2)) throw noVariation();
  return Math.sqrt(least / unit);
}

/** About the degrees of freedom that such a pilot's own standard error will have. */
export function plannedDf(nTreated: number, stores: number, periods: number): number {
  const controls = stores - nTreated;
  const ofPrediction = (controls < ENOUGH_CONTROLS ? periods : controls) - 1;
  const ofNoise = Math.min(PRIOR_DF, ofPrediction) + nTreated - 1;
  return stores ** 2 / (controls ** 2 / ofNoise + nTreated ** 2 / ofPrediction);
}

/**
 * The power of a pilot's length by which its error falls in these stores: one half if periods are
 * independent, and 0 if stores drift so much that more periods add nothing.
 */
export function errorDecay(trial: Trial, lift: Lift): number {
  const earlier = memoize(trial, "earlier", () =>
    [...lift.stores.map(({ unit }) => unit), ...trial.controls].map((unit) =>
      trial.panel[unit].subarray(0, lift.start),
    ),
  );
  const { stores, longest } = reachOf(earlier);
  const during = trial.end - lift.start;
  const long = Math.min(Math.max(2 * during, 4), longest);
  if (long < Math.max(during, 4) || stores.length <= lift.stores.length) {
    throw new NoAnswerError(
      "The periods before start are too few to judge a longer pilot: they must be twice the pilot's, and at least 8.",
    );
  }
  const [short, nTreated] = [Math.round(long / 2), lift.stores.length];
  const [first, second] = [short, long].map((length) =>
    plannedError(earlier, { nTreated, length }, SCALES.difference, trial.days),
  );
  return Math.max(0, Math.min(0.5, Math.log(first / second) / Math.log(long / short)));
}

/** A store's mean squared error, from its errors as amounts and as shares of its own level. */
function missesOver(panel: Panel, length: number, days?: number[]) {
  const { stores, longest } = reachOf(panel);
  const periods = panel[0].length;
  // Each store is a dummy pilot store once in each window, and a control otherwise.
  const folds = stores.length < 8 ? stores.length : stores.length < 200 ? 4 : 2;
  const windows = Math.min(longest - length + 1, stores.length < 1000 ? 12 : 6);
  const dummies = Array.from({ length: windows * folds }, (_, i) =>
    memoize(panel, `dummy ${length} ${i}`, () => {
      const back = Math.floor(i / folds) * ((longest - length) / (windows - 1) || 0);
      const end = periods - Math.round(back);
      const inFold = (rank: number): boolean => rank % folds === i % folds;
      const pilots = stores.filter((_, rank) => inFold(rank));
      const controls = stores.filter((_, rank) => !inFold(rank));
      return missesOf(
        panel,
        indexStores(panel, { pilots, controls, start: end - length, end, days }),
      );
    }),
  );
  return memoize(panel, `misses ${length}`, () => {
    const misses = dummies.flat();
    const mean = (of: (miss: Miss) => number): number => sumOf(misses, of) / misses.length;
    const level = mean(([expected]) => expected);
    const ofAmounts = mean(([, square]) => square);
    const ofShares = mean(([expected, square]) => square / Math.max(0.01, expected / level) ** 2);
    return { level, ofAmounts, ofShares };
  });
}

function missesOf(panel: Panel, indexed: Indexed): Miss[] {
  const controls = indexed.controls.length;
  const tooFew = controls < (indexed.start < SHORTEST_SERIES ? ENOUGH_CONTROLS : 1);
  if (indexed.pilots.length === 0 || tooFew) return [];
  return predict(panel, indexed).stores.map(({ actual, expected, size, noise }) => {
    // A store that closed is not one that a pilot would be left to rest on.
    const square = Math.min((actual - expected) ** 2, WILD * noise);
    // Part of the error is the controls' own.
    return [expected / size, square / size ** 2 / (1 + 1 / controls)];
  });
}
