/** Stores that were compared within pairs or regions: each block errs by itself. */

import { sumOf } from "../../../numerics/vectors";
import { ENOUGH_CONTROLS, type PilotStore } from "./predict";

/** The error in the total of one block's pilot stores. */
export interface BlockError {
  stores: PilotStore[];
  controls: number;
  variance: number;
  df: number;
}

/** What the earlier periods say of small blocks counts as much as the scatter of this many. */
const PRIOR_DF = 4;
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
