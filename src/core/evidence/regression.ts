import { dot } from "../../numerics/vectors";
import { InputError } from "../errors";
import type { Arm } from "./arms";
import type { Difference } from "./difference";
import { type Fit, leastSquares } from "./least-squares";

/** The group's coefficient, with the HC2 variance and Bell and McCaffrey's degrees of freedom. */
export function adjustedDifference(treated: Arm, control: Arm): Difference {
  const fit = leastSquares(treated, control);
  const { influence, residuals, blocks, blockSizes, basis } = fit;
  const firstControl = treated.outcomes.length;
  const weights = new Float64Array(blocks.length);
  let [variance, covariance] = [0, 0];
  for (let i = 0; i < blocks.length; i++) {
    let freedom = 1 - 1 / blockSizes[blocks[i]];
    for (const direction of basis) freedom -= direction[i] ** 2;
    if (freedom < 1e-10) {
      throw new InputError(
        "before",
        "varies in too few units: the fit passes exactly through one, whose noise cannot then be measured. Leave it out.",
      );
    }
    weights[i] = influence[i] ** 2 / freedom;
    variance += weights[i] * residuals[i] ** 2;
    if (i >= firstControl) covariance += (influence[i] * residuals[i] ** 2) / freedom;
  }
  return {
    value: fit.coefficient,
    variance,
    df: bellMcCaffreyDf(fit, weights),
    noiseSd: residualSd(fit),
    covarianceWithControl: covariance / control.outcomes.length,
  };
}

export function residualSd({ unexplained, residualDf }: Fit): number {
  return Math.sqrt(unexplained / residualDf);
}

/**
 * tr(G)² / tr(G²), where G = M diag(w) M, M = I - H makes residuals, and w = influence² / M_ii.
 * So tr(G) = Σ influence², and tr(G²) = Σ influence⁴ + 2 Σ_{j<i} w_i w_j H_ij². H_ij is the basis
 * rows' product, plus 1 / size within a block, so running sums over j give that in one pass.
 */
function bellMcCaffreyDf(
  { influence, blocks, blockSizes, basis }: Fit,
  weights: Float64Array,
): number {
  const [first, second = new Float64Array(blocks.length)] = basis;
  const [inBlock, firstInBlock, secondInBlock] = [0, 1, 2].map(
    () => new Float64Array(blockSizes.length),
  );
  let [firsts, crossed, seconds, traceOfSquare] = [0, 0, 0, 0];
  for (let i = 0; i < blocks.length; i++) {
    const block = blocks[i];
    const share = 1 / blockSizes[block];
    const w = weights[i];
    const p = first[i];
    const q = second[i];
    const sameBlock =
      share * inBlock[block] + 2 * (p * firstInBlock[block] + q * secondInBlock[block]);
    const anyBlock = p * p * firsts + 2 * p * q * crossed + q * q * seconds;
    traceOfSquare += (influence[i] ** 2) ** 2 + 2 * w * (share * sameBlock + anyBlock);
    inBlock[block] += w;
    firstInBlock[block] += w * p;
    secondInBlock[block] += w * q;
    firsts += w * p * p;
    crossed += w * p * q;
    seconds += w * q * q;
  }
  return dot(influence, influence) ** 2 / traceOfSquare;
}
