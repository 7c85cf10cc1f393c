import { normalCdf } from "../../../numerics/normal";
import { warning } from "../../diagnostic";
import { brief } from "../../errors";
import type { Model } from "../model";
import type { PricingInputs } from "./inputs";

/** Noise this wide multiplies mean demand, and every gain, by 90: it was meant in units of demand. */
const WIDEST_NOISE = 3;

/** The best price is the same whatever the effect, so the plan does not matter. */
export function logLinearPricing(inputs: Required<PricingInputs>): Model {
  const { baseDemand, sensitivity, noiseSd, unitCost, units, rolloutCost, periods } = inputs;
  const price = unitCost + 1 / sensitivity;
  const demand = baseDemand * Math.exp((noiseSd * noiseSd) / 2 - sensitivity * price);
  const profit = (units * periods * demand) / sensitivity;
  const effectPaying = (gain: number): number => Math.log1p((gain + rolloutCost) / profit);
  const breakEven = effectPaying(0);
  const plan = {
    gain: (mean: number, sd: number): number =>
      profit * Math.expm1(mean + (sd * sd) / 2) - rolloutCost,
  };
  const inflated = (): string =>
    `noise_sd is ${brief(noiseSd)}, but a log-linear curve takes it in log demand, where 0.1 is ` +
    "about 10%. As it stands it inflates demand and every gain.";

  return {
    units,
    precision: 1e-11,
    action: () => price,
    plan: () => plan,
    planSlope: () => 0,
    effectPaying,
    curvatures(effect) {
      const slope = profit * Math.exp(effect);
      return { slope, bend: slope, planBend: 0, skew: 0 };
    },
    warnings: () => (noiseSd > WIDEST_NOISE ? [warning("wide-noise", inflated())] : []),
    errorLoss: { tilt: 0, width: Infinity, loss: () => 0 },
    exact: {
      opShift: () => 0,
      rolloutShift: (sd) => (sd * sd) / 2,
      gain({ priorMean, spread, posteriorSd }, rolloutShift) {
        const lead = priorMean - breakEven;
        const y = (lead + rolloutShift) / spread;
        const growth = Math.exp(lead + (spread * spread + posteriorSd * posteriorSd) / 2);
        return (profit + rolloutCost) * (growth * normalCdf(y + spread) - normalCdf(y));
      },
    },
  };
}
