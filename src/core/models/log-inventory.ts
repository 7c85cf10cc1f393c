import { excessAboveTangent, normalCdf, normalDensity } from "../../numerics/normal";
import { normalExpectation } from "../../numerics/normal-expectation";
import { finite } from "../../numerics/numerical-error";
import { risingRoot } from "../../numerics/roots";
import { brief, InputError } from "../errors";
import { negativeWarning } from "../warnings";
import { checked } from "./extent";
import type { Model } from "./model";
import { addedCover, NEWSVENDOR, type NewsvendorInputs, safetyFactor } from "./newsvendor";

/** Beyond this sharpness the trapezoid rule needs more nodes than adaptive quadrature does. */
const SHARPEST = 8;

/**
 * The newsvendor whose demand, and so its spread too, is multiplied by exp(effect). Profit is then
 * exp(effect) times a function of the plan's error, so one operational shift suits every result.
 */
export function logInventory(inputs: NewsvendorInputs): Model {
  const { margin, underCost, overCost, demandMean, demandSd, units, rolloutCost, periods } =
    checked(inputs, NEWSVENDOR);
  const z = safetyFactor(underCost, overCost);
  const order = demandMean + demandSd * z;
  const mismatch = (underCost + overCost) * demandSd * normalDensity(z);
  if (margin * demandMean <= mismatch) {
    throw new InputError(
      "demandMean",
      `must be above ${brief(mismatch / margin)}, or shortfalls and leftovers cost more than ` +
        `the margin earns and growth only adds to the loss, but it is ${demandMean}.`,
    );
  }
  const profit = units * periods * (margin * demandMean - mismatch);
  const stake = units * periods * (underCost + overCost) * demandSd;
  /** Today's order, in standard deviations of demand. */
  const depth = order / demandSd;
  const width = 1 / Math.abs(depth);
  const effectPaying = (gain: number): number => Math.log1p((gain + rolloutCost) / profit);

  /** The mean of f(how far the order is off, in standard deviations), over a normal error. */
  const average = (f: (z: number, step: number) => number, mean: number, sd: number): number => {
    const at = (error: number): number => f(z, depth * Math.expm1(error));
    if (sd === 0) return at(mean);
    const sharpness = sd * (demandMean / demandSd + 7);
    if (sharpness > SHARPEST) {
      return normalExpectation(at, { mean, sd }, { relative: 1e-11, features: [{ at: 0, width }] });
    }
    // On a smooth integrand the trapezoid rule converges geometrically: this step gives 1e-12.
    const step = 0.75 / Math.sqrt(1 + sharpness * sharpness);
    let sum = at(mean) * normalDensity(0);
    for (let x = step; x < 8 + 2 * sd + Math.abs(z) / 2; x += step) {
      sum += (at(mean - sd * x) + at(mean + sd * x)) * normalDensity(x);
    }
    return step * sum;
  };
  /** The cost of planning `error` above an uncertain effect, over the mean of exp(effect). */
  const loss = (error: number, sd: number): number =>
    stake * average(excessAboveTangent, error - sd * sd, sd);

  /** In a chain, the Bayes rule asks each member for the same shift after every result. */
  let solved: { sd: number; shift: number } | undefined;

  return {
    units,
    precision: 1e-11,
    action: (effect) => order * Math.exp(effect),
    plan: (planned) => ({
      gain(mean, sd) {
        const growth = mean + (sd * sd) / 2;
        const lost = Math.exp(growth) * loss(planned - mean, sd);
        return profit * Math.expm1(growth) - lost - rolloutCost;
      },
    }),
    planSlope: (planned, mean, sd) =>
      -stake * depth * Math.exp(planned) * average(addedCover, planned - mean, sd),
    effectPaying,
    curvatures(effect) {
      const slope = profit * Math.exp(effect);
      const planBend = -stake * normalDensity(z) * depth * depth * Math.exp(effect);
      return { slope, bend: slope + planBend, planBend, skew: planBend * (1 - z * depth) };
    },
    errorLoss: { tilt: 1, width, loss: (error) => loss(error, 0) },
    exact: {
      opShift(sd) {
        if (solved?.sd === sd) return solved.shift;
        // Equation 25, which is exact for a small uncertainty and at most a few sd off otherwise.
        const start = (sd * sd * (z * depth - 1)) / (1 + Math.hypot(1, sd * depth));
        const search = { start, step: (sd * Math.min(sd, 1)) / 8, tolerance: 1e-13 * sd };
        const shift = finite(risingRoot((at) => depth * average(addedCover, at, sd), search));
        solved = { sd, shift };
        return shift;
      },
      rolloutShift(sd, opShift) {
        const share = loss(opShift, sd) / profit;
        return share >= 1 ? -Infinity : (sd * sd) / 2 + Math.log1p(-share);
      },
      gain({ priorMean, spread, posteriorSd }, rolloutShift, opShift) {
        const lead = priorMean - effectPaying(0);
        const y = (lead + rolloutShift) / spread;
        const growth = Math.exp(lead + (spread * spread + posteriorSd * posteriorSd) / 2);
        const kept = growth * (1 - loss(opShift, posteriorSd) / profit);
        return (profit + rolloutCost) * (kept * normalCdf(y + spread) - normalCdf(y));
      },
    },
    warnings: () => [
      ...negativeWarning("Demand", [{ mean: demandMean, sd: demandSd }]),
      ...negativeWarning("The order", [{ mean: order, sd: 0 }]),
    ],
  };
}
