import { brief, InputError } from "../../errors";
import type { EffectScale } from "../../models/effect-unit";
import { type Estimate, inference } from "../inference";
import { onScale, scaleDemand } from "../scales";
import { growthOf, type Lift } from "./lift";

/** Every scale is a function of the actual and the expected mean, and its error the delta method's. */
export function liftOnScale(lift: Lift, scale: EffectScale): Estimate {
  const { actual, expected, sd, stores, controls } = lift;
  const { power, sign, relative } = scale;
  requireLevel(scale, lift.aroundZero || expected === 0, Math.min(actual, expected));
  if (!(sd > 1e-13 * (Math.abs(actual) + Math.abs(expected)) + 1e-90)) throw noVariation();
  const [effect, stdError] = relative
    ? [actual - expected, sd * growthOf(actual, expected)].map((it) => it / Math.abs(expected))
    : [onScale(actual, power) - onScale(expected, power), sd * expected ** (power - 1)];
  return {
    ...inference(sign * effect, stdError, lift.df),
    treatedUnits: stores.length,
    controlUnits: controls,
    treatedMean: actual,
    controlMean: expected,
    noiseSd: stdError / Math.sqrt(1 / stores.length + 1 / controls),
  };
}

export function noVariation(): InputError {
  return new InputError(
    "outcomes",
    "show no variation but what all the stores share, so the noise cannot be measured.",
  );
}

/** Only a difference suits every outcome. */
export function requireLevel(
  { power, relative }: EffectScale,
  aroundZero: boolean,
  mean: number,
): void {
  if (aroundZero && (relative || power !== 1))
    throw new InputError("scale", 'must be "difference" or "reduction" for outcomes around zero.');
  if (power !== 1 && mean <= 0)
    throw new InputError(
      "scale",
      `does not fit: ${scaleDemand(power)}, but a mean is ${brief(mean)}.`,
    );
}
