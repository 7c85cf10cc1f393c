/** The error of a lift where stores were assigned within pairs or regions, or as whole regions. */

import { fisherTail } from "../../../numerics/student";
import { sumOf } from "../../../numerics/vectors";
import { summarise } from "../summary";
import type { Trial } from "./trial";
import { ENOUGH_CONTROLS, type PilotStore } from "./predict";
import { stretchOf } from "./stretch";

/** The error in the total of one block's pilot stores. */
export interface BlockError {
  stores: PilotStore[];
  controls: number;
  variance: number;
  df: number;
}

/** What the earlier periods say of small blocks counts as much as the scatter of this many. */
const PRIOR_DF = 4;
/** A model of the noise counts for less once units differ by more than it would allow this often. */
export const SURPRISE = 0.1;
/** With fewer degrees of freedom, a block's earlier periods say nothing. */
const FEWEST_DF = 3;

/** The sum of the blocks' own variances, averaged with the variance that their scatter shows. */
export function acrossBlocks(
  blocks: BlockError[],
  growth?: number,
): { variance: number; df: number } {
  const own = sumOf(blocks, ({ variance }) => variance);
  const ownDf = own ** 2 / sumOf(blocks, ({ variance, df }) => variance ** 2 / df) || 0;
  const isSmall = blocks.some(({ controls }) => controls < ENOUGH_CONTROLS);
  const isShort = blocks.length > 2 && blocks.some(({ df }) => df < FEWEST_DF && isSmall);
  const trusted = isShort ? 0 : Math.min(ownDf, isSmall ? PRIOR_DF : Infinity);

  const total = (of: (store: PilotStore) => number): number[] =>
    blocks.map(({ stores }) => sumOf(stores, of));
  const gains = total(({ actual, expected }) => actual - expected);
  const sizes = total(({ expected, size }) => (growth ? expected : size));
  const size = sumOf(sizes, (each) => each);
  const rate = sumOf(gains, (gain) => gain) / size;
  const shares = sizes.map((each) => each / size);
  // A large block pulls the rate towards itself, which hides part of its miss (HC2).
  const seen =
    sumOf(gains, (gain, b) => (gain - rate * sizes[b]) ** 2 / (1 - shares[b])) / (growth ?? 1) ** 2;
  // Large blocks miss by more, so they leave fewer degrees of freedom than their number.
  const freedom = Math.max(
    1,
    sumOf(shares, (share) => share ** 2) ** 2 / sumOf(shares, (share) => share ** 4) - 1,
  );
  return {
    variance: (trusted * own + freedom * seen) / (trusted + freedom),
    df: trusted + freedom,
  };
}

/**
 * A few whole blocks. A calm past says little of a region's weather or rivals during the pilot, so
 * where the blocks of one arm grew more unlike than it allows, their scatter is the measure.
 */
export function amongFewBlocks(
  { panel, controls }: Trial,
  error: BlockError,
  proportional: boolean,
): { variance: number; df: number } {
  const { stores } = error;
  const start = Math.min(...stores.map((store) => store.start));
  const end = Math.max(...stores.map((store) => store.end));
  const grown = (now: number, then: number): number => (proportional ? now / then : now - then);
  const ofControls = controls
    .map((unit) =>
      grown(stretchOf(panel[unit], start, end).mean, stretchOf(panel[unit], 0, start).mean),
    )
    .filter(Number.isFinite);
  const season = proportional ? summarise(ofControls).mean : 1;
  const arms = [
    stores.map(({ actual, expected, size }) => grown(actual / size, expected / size)),
    ofControls.map((growth) => growth / season),
  ].map(summarise);
  const freedom = arms[0].count + arms[1].count - 2;
  const sizes = stores.map(({ expected, size }) => (proportional ? expected : size));
  const reach =
    sumOf(sizes, (size) => size ** 2) + sumOf(sizes, (size) => size) ** 2 / arms[1].count;
  const seen = (reach * (arms[0].sumOfSquares + arms[1].sumOfSquares)) / freedom;
  if (!(freedom > 0 && seen > 0)) return error;
  const chance = error.df < FEWEST_DF ? 0 : fisherTail(seen / error.variance, freedom, error.df);
  const trusted = Math.min(PRIOR_DF, error.df) * Math.min(1, chance / SURPRISE);
  return {
    variance: (trusted * error.variance + freedom * seen) / (trusted + freedom),
    df: trusted + freedom,
  };
}
