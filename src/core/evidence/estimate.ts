import { brief, InputError, NoAnswerError } from "../errors";
import type { EffectScale } from "../models/effect-unit";
import { type Estimate, inference } from "./inference";
import { adjustedDifference } from "./regression";
import { fitsScale, onScale, scaleDemand } from "./scales";
import { type Difference, summarise, type Summary } from "./summary";

export interface Arm {
  /** One for each unit. */
  outcomes: ArrayLike<number>;
  /** Each unit's outcome before the pilot. Give it for both arms or for neither. */
  before?: ArrayLike<number>;
}

/** Welch's comparison of two arms or, with earlier outcomes, a regression on group and those. */
export function estimateEffect(treated: Arm, control: Arm, scale: EffectScale): Estimate {
  const arms = [armOnScale("treated", treated, scale), armOnScale("control", control, scale)];
  const [one, zero] = arms.map(({ outcomes }) => summarise(outcomes));
  if (one.sumOfSquares + zero.sumOfSquares === 0) {
    throw new InputError(
      "outcomes",
      "show no variation within either arm, so the noise cannot be measured.",
    );
  }
  const [first, second] = arms;
  const difference =
    first.before && second.before
      ? adjustedDifference([one, summarise(first.before)], [zero, summarise(second.before)])
      : welch(one, zero);
  const { value, variance } = scale.relative ? relativeTo(zero, difference) : difference;
  return {
    ...inference(scale.sign * value, Math.sqrt(variance), difference.df),
    treatedUnits: one.count,
    controlUnits: zero.count,
    treatedMean: one.mean,
    controlMean: zero.mean,
    noiseSd: difference.noiseSd,
  };
}

function armOnScale(name: string, { outcomes, before }: Arm, { power }: EffectScale): Arm {
  if (outcomes.length < 2) {
    throw new InputError(name, `must have at least 2 units, but it has ${outcomes.length}.`);
  }
  if (power === 1) return { outcomes, before };
  const transformed = (values: ArrayLike<number>): Float64Array =>
    Float64Array.from(values, (value) => {
      if (!fitsScale(value, power)) {
        throw new InputError(name, `holds ${brief(value)}, but ${scaleDemand(power)}.`);
      }
      return onScale(value, power);
    });
  return { outcomes: transformed(outcomes), before: before && transformed(before) };
}

function welch(treated: Summary, control: Summary): Difference {
  const [first, second] = [varianceOfMean(treated), varianceOfMean(control)];
  const variance = first + second;
  return {
    value: treated.mean - control.mean,
    variance,
    df:
      1 /
      ((first / variance) ** 2 / (treated.count - 1) +
        (second / variance) ** 2 / (control.count - 1)),
    noiseSd: Math.sqrt(
      (treated.sumOfSquares + control.sumOfSquares) / (treated.count + control.count - 2),
    ),
    covarianceWithControl: -second,
  };
}

/** The difference over the size of the control mean, by the delta method. */
function relativeTo(control: Summary, difference: Difference): { value: number; variance: number } {
  if (control.mean === 0) {
    throw new NoAnswerError(
      'The control arm\'s mean is 0, so nothing is relative to it. Use the scale "difference".',
    );
  }
  const ratio = difference.value / control.mean;
  const variance =
    difference.variance -
    2 * ratio * difference.covarianceWithControl +
    ratio * ratio * varianceOfMean(control);
  return {
    value: difference.value / Math.abs(control.mean),
    variance: variance / control.mean ** 2,
  };
}

function varianceOfMean({ sumOfSquares, count }: Summary): number {
  return sumOfSquares / (count - 1) / count;
}
