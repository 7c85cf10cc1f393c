import { combinedSd, normalCdf, normalDensity } from "../../../numerics/normal";
import { negativeWarning, sharesWarning } from "../../warnings";
import type { Model } from "../model";
import type { PricingInputs } from "./inputs";

/** Profit is ((potential + effect)² - (planned - effect)²) / (4 × sensitivity). */
export function linearPricing(inputs: Required<PricingInputs>): Model {
  const { baseDemand, sensitivity, noiseSd, unitCost, units, rolloutCost, periods } = inputs;
  /** Demand at a price equal to the unit cost. */
  const potential = baseDemand - sensitivity * unitCost;
  const stake = (units * periods) / (4 * sensitivity);
  const effectPaying = (gain: number): number => {
    const added = (gain + rolloutCost) / stake;
    return added / (potential + Math.sqrt(Math.max(0, potential * potential + added)));
  };
  const breakEven = effectPaying(0);
  const potentialThen = potential + breakEven;

  return {
    units,
    precision: 1e-11,
    lowestEffect: -potential,
    action: (effect) => unitCost + (potential + effect) / (2 * sensitivity),
    plan: (planned) => ({
      gain: (mean) => stake * (mean * (2 * potential + mean) - (planned - mean) ** 2) - rolloutCost,
    }),
    planSlope: (planned, mean) => 2 * stake * (mean - planned),
    effectPaying,
    curvatures: (effect) => ({
      slope: 2 * stake * (potential + effect),
      bend: 0,
      planBend: -2 * stake,
      skew: 0,
    }),
    errorLoss: { tilt: 0, width: Infinity, loss: (error) => stake * error * error },
    exact: {
      opShift: () => 0,
      // The root on the rising branch; the other lies where demand is negative.
      rolloutShift: (_, opShift) =>
        (-opShift * opShift) / (potentialThen + combinedSd(potentialThen, opShift)),
      gain({ priorMean, spread }, rolloutShift, opShift) {
        const lead = priorMean - breakEven;
        const y = (lead + rolloutShift) / spread;
        const certain = lead * (lead + 2 * potentialThen) + spread * spread - opShift * opShift;
        const selected = spread * (lead - rolloutShift + 2 * potentialThen);
        return stake * (certain * normalCdf(y) + selected * normalDensity(y));
      },
    },
    warnings: (forecast) => [
      ...sharesWarning(potential / 2, forecast),
      ...negativeWarning("Demand", [
        { mean: potential / 2, sd: noiseSd },
        { mean: potential / 2 + forecast.priorMean, sd: combinedSd(noiseSd, forecast.priorSd) },
      ]),
    ],
  };
}
