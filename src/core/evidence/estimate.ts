import { brief, InputError } from "../errors";
import type { EffectScale } from "../models/effect-unit";
import { type Arm, isPositive } from "./arms";
import { type Difference, estimateOf, relativeTo, requireVariation, welch } from "./difference";
import type { Estimate } from "./inference";
import { leastSquares } from "./least-squares";
import { linearised, ratioOf } from "./ratio";
import { adjustedDifference, residualSd } from "./regression";
import { fitsScale, onScale, scaleDemand } from "./scales";
import { summarise, type Summary } from "./summary";

/**
 * Welch's comparison of two arms or, with earlier outcomes or blocks, a regression on group and
 * those. Every block must hold both arms.
 */
export function estimateEffect(treated: Arm, control: Arm, scale: EffectScale): Estimate {
  if (treated.per) {
    const [one, zero] = linearised(armsOnScale([treated, control], 1), scale);
    const estimate = estimateEffect(one, zero, { power: 1, sign: scale.sign });
    const [treatedMean, controlMean] = [treated, control].map(ratioOf);
    // Like the arms' figures, the noise of a share stays in the ratio's own unit.
    const noiseSd = estimate.noiseSd * (scale.relative ? Math.abs(controlMean) : 1);
    return { ...estimate, treatedMean, controlMean, noiseSd };
  }
  const arms = armsOnScale([treated, control], scale.power);
  const summaries = arms.map(({ outcomes }) => summarise(outcomes));
  requireVariation("outcomes", summaries);
  if (!treated.before && !treated.blocks) {
    const plain = welch(summaries);
    return estimateOf(
      summaries,
      scale.relative ? relativeTo(summaries[1], plain) : plain,
      scale.sign,
    );
  }
  const adjusted = scale.relative ? adjustedShare(arms, summaries[1]) : measured(arms);
  return estimateOf(summaries, adjusted, scale.sign);
}

function armsOnScale(arms: Arm[], power: number): Arm[] {
  return arms.map((arm, index) => {
    const { outcomes, before, blocks } = arm;
    const name = index === 0 ? "treated" : "control";
    if (outcomes.length < 2) {
      throw new InputError(name, `must have at least 2 units, but it has ${outcomes.length}.`);
    }
    if (power === 1) return arm;
    const transformed = (values: ArrayLike<number>): Float64Array =>
      new Float64Array(values).map((value) => {
        if (fitsScale(value, power)) return onScale(value, power);
        throw new InputError(name, `holds ${brief(value)}, but ${scaleDemand(power)}.`);
      });
    return { outcomes: transformed(outcomes), before: before && transformed(before), blocks };
  });
}

function measured([treated, control]: Arm[]): Difference {
  const difference = adjustedDifference(treated, control);
  if (difference.noiseSd > 0) return difference;
  throw treated.before
    ? new InputError(
        "before",
        "explains the outcomes exactly, which leaves no variation to measure. Is it the same column?",
      )
    : new InputError(
        "outcomes",
        "differ between the arms by exactly as much in every pair or block, which leaves no variation to measure.",
      );
}

/**
 * The effect as a share. A difference in levels over the control mean would be too large wherever
 * the pilot's units are the larger ones, so the regression is in logs if the outcomes allow it.
 */
function adjustedShare(arms: Arm[], controlSummary: Summary): Difference {
  const [treated, control] = arms;
  if (arms.every(({ outcomes, before }) => isPositive(outcomes) && isPositive(before))) {
    const inLogs = measured(armsOnScale(arms, 0));
    return {
      ...inLogs,
      value: Math.expm1(inLogs.value),
      variance: Math.exp(2 * inLogs.value) * inLogs.variance,
      // Like the arms' means, the noise stays in the outcomes' own unit.
      noiseSd: residualSd(leastSquares(treated, control)),
    };
  }
  const inLevels = measured(arms);
  const share = relativeTo(controlSummary, inLevels);
  if (treated.before) return share;
  // The residuals know nothing of the blocks' sizes, with which both the difference and the control
  // mean move. The delta method's variance is that of treated less the controls grown by the effect.
  const growth = 1 + inLevels.value / controlSummary.mean;
  const outcomes = new Float64Array(control.outcomes).map((value) => growth * value);
  const { variance } = measured([treated, { ...control, outcomes }]);
  return { ...share, variance: variance / controlSummary.mean ** 2 };
}
