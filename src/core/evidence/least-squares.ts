import { dot } from "../../numerics/vectors";
import { InputError } from "../errors";
import { type Arm, blockNumbers, joined } from "./arms";
import { beyondRounding } from "./summary";

/**
 * A regression on group, the earlier outcome and an indicator for each block. The indicators are
 * never formed: everything is centred within its block, so time grows with the number of units.
 */
export interface Fit {
  coefficient: number;
  /** The coefficient is the sum of the outcomes, each times its influence. */
  influence: Float64Array;
  residuals: Float64Array;
  /** The residuals' sum of squares, or 0 where the fit is exact. */
  unexplained: number;
  residualDf: number;
  blocks: Int32Array;
  blockSizes: Float64Array;
  /** Orthonormal columns that span the regressors, apart from the blocks. */
  basis: Float64Array[];
}

export function leastSquares(treated: Arm, control: Arm): Fit {
  const { codes: blocks, count } = blockNumbers(treated, control);
  const blockSizes = new Float64Array(count);
  for (const block of blocks) blockSizes[block]++;
  const basis: Float64Array[] = [];

  /** Takes out what the blocks and the basis so far explain, and gives the sum of squares left. */
  const reduce = (column: Float64Array): number => {
    const size = Math.sqrt(dot(column, column) / column.length);
    // The second round removes the first one's rounding, which a large offset would make large.
    for (let round = 0; round < 2; round++) {
      const sums = new Float64Array(count);
      for (let i = 0; i < column.length; i++) sums[blocks[i]] += column[i];
      for (let i = 0; i < column.length; i++) column[i] -= sums[blocks[i]] / blockSizes[blocks[i]];
    }
    const total = dot(column, column);
    for (const direction of basis) {
      const along = dot(column, direction);
      for (let i = 0; i < column.length; i++) column[i] -= along * direction[i];
    }
    const left = dot(column, column);
    return left > 1e-24 * total ? beyondRounding(left, column.length, size) : 0;
  };
  const addRegressor = (column: Float64Array): number => {
    const length = Math.sqrt(reduce(column));
    if (length > 0) basis.push(column.map((value) => value / length));
    return length;
  };

  const earlier = treated.before && control.before && joined(treated.before, control.before);
  // A store that is its own block has one past, which its indicator already allows for.
  const isUseless = earlier && addRegressor(earlier) === 0 && !treated.blocks;
  const group = new Float64Array(blocks.length).fill(1, 0, treated.outcomes.length);
  const length = addRegressor(group);
  if (isUseless || length === 0) {
    throw new InputError(
      "before",
      "shows no variation within either arm, so it explains nothing. Leave it out.",
    );
  }
  const influence = group.map((value) => value / length ** 2);
  const residuals = joined(treated.outcomes, control.outcomes);
  const [first] = residuals;
  const coefficient = influence.reduce((sum, each, i) => sum + each * (residuals[i] - first), 0);
  const unexplained = reduce(residuals);
  const residualDf = blocks.length - count - basis.length;
  return { coefficient, influence, residuals, unexplained, residualDf, blocks, blockSizes, basis };
}
