import { InputError, NoAnswerError } from "../errors";
import { type Estimate, inference } from "./inference";
import { type Summary, varianceOfMean } from "./summary";

/** Treated less control, on the scale of the analysis. */
export interface Difference {
  value: number;
  variance: number;
  df: number;
  noiseSd: number;
  covarianceWithControl: number;
}

export function requireVariation(argument: string, [treated, control]: Summary[]): void {
  if (treated.sumOfSquares + control.sumOfSquares > 0) return;
  throw new InputError(
    argument,
    "show no variation within either arm, so the noise cannot be measured.",
  );
}

export function welch([treated, control]: Summary[]): Difference {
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
export function relativeTo(control: Summary, difference: Difference): Difference {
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
    ...difference,
    value: difference.value / Math.abs(control.mean),
    variance: variance / control.mean ** 2,
  };
}

export function estimateOf(
  [treated, control]: Summary[],
  { value, variance, df, noiseSd }: Difference,
  sign: number,
): Estimate {
  return {
    ...inference(sign * value, Math.sqrt(variance), df),
    treatedUnits: treated.count,
    controlUnits: control.count,
    treatedMean: treated.mean,
    controlMean: control.mean,
    noiseSd,
  };
}
