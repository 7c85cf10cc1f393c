/** The effect on a ratio of totals, such as purchases for each visitor. */

import { sumOf } from "../../numerics/vectors";
import { brief, InputError, NoAnswerError } from "../errors";
import type { EffectScale } from "../models/effect-unit";
import { type Arm, blockNumbers, joined } from "./arms";
import { fitsScale, onScale, scaleDemand } from "./scales";

/**
 * Arms whose plain difference is the effect on the ratio, with the delta method's variance: each
 * unit's outcome becomes its influence on that effect. Blocks are weighted as Mantel and Haenszel do.
 */
export function linearised(arms: Arm[], { power, relative }: EffectScale): Arm[] {
  const [treated, control] = arms;
  const first = treated.outcomes.length;
  const blocks = blockNumbers(treated, control);
  const ratiosOf = (values: Float64Array, per: Float64Array) => ratios(values, per, blocks, first);
  const [outcomes, per] = [
    joined(treated.outcomes, control.outcomes),
    joined(treated.per!, control.per!),
  ];
  const [one, zero] = ratiosOf(outcomes, per).figures;
  if (!Number.isFinite(one + zero))
    throw new InputError("per", "must add up to more than 0 in each arm, and within some block.");
  if (relative && zero === 0)
    throw new NoAnswerError("The control arm's ratio is 0, so nothing is relative to it.");
  const misfit = [one, zero].find((ratio) => !fitsScale(ratio, power) || (power !== 1 && !ratio));
  if (misfit !== undefined)
    throw new InputError(
      "scale",
      `does not fit: ${scaleDemand(power)}, but a ratio is ${brief(misfit)}.`,
    );

  const effect = relative
    ? (one - zero) / Math.abs(zero)
    : onScale(one, power) - onScale(zero, power);
  const slopes = relative
    ? [1, one / zero].map((slope) => slope / Math.abs(zero))
    : [one, zero].map((ratio) => ratio ** (power - 1));
  const scaled = outcomes.map((outcome, i) => outcome * slopes[i < first ? 0 : 1]);
  const now = ratiosOf(scaled, per).influences(effect);

  const before = treated.before && control.before && joined(treated.before, control.before);
  const beforePer =
    treated.perBefore && control.perBefore
      ? joined(treated.perBefore, control.perBefore)
      : undefined;
  const earlier =
    before && ratiosOf(beforePer ? before : before.map((it, i) => it * per[i]), beforePer ?? per);
  const past = earlier?.influences(earlier.figures[0] - earlier.figures[1]);
  return arms.map(({ blocks }, arm) => {
    const own = (values: Float64Array) =>
      arm ? values.subarray(first) : values.subarray(0, first);
    return { outcomes: own(now), before: past && own(past), blocks };
  });
}

export function ratioOf({ outcomes, per = [] }: Arm): number {
  return sumOf(outcomes, (outcome) => outcome) / sumOf(per, (size) => size);
}

/** The first `first` units are the treated arm's. */
function ratios(
  values: Float64Array,
  per: Float64Array,
  { codes, count }: ReturnType<typeof blockNumbers>,
  first: number,
) {
  const blocks = Array.from({ length: count }, () => ({
    sum: [0, 0],
    size: [0, 0],
    units: [0, 0],
  }));
  codes.forEach((code, i) => {
    const [block, arm] = [blocks[code], Number(i >= first)];
    block.sum[arm] += values[i];
    block.size[arm] += per[i];
    block.units[arm]++;
  });
  const harmonic = ([a, b]: number[]): number => (a * b) / (a + b) || 0;
  const weight = sumOf(blocks, ({ size }) => harmonic(size));
  const figures = [0, 1].map(
    (arm) =>
      sumOf(blocks, ({ sum, size }) => harmonic(size) && (harmonic(size) * sum[arm]) / size[arm]) /
      weight,
  );
  const influences = (effect: number): Float64Array => {
    const [gap, even] = [figures[0] - figures[1], sumOf(blocks, ({ units }) => harmonic(units))];
    return values.map((value, i) => {
      const [{ sum, size, units }, arm] = [blocks[codes[i]], Number(i >= first)];
      const base = (sum[0] + sum[1] - gap * size[0]) / (size[0] + size[1]);
      const miss = value - (base + (arm ? 0 : gap)) * per[i];
      const share = (parts: number[]): number => parts[1 - arm] / (parts[0] + parts[1]);
      return (arm ? 0 : effect) + ((miss * share(size) * even) / (share(units) * weight) || 0);
    });
  };
  return { figures, influences };
}
