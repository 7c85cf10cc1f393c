import { normalCdf, normalDensity } from "../../numerics/normal";
import type { Model } from "./model";

/** The parts of a model with one action, which gains `slope` × effect - `cost`. Both shifts are 0. */
export function straightLine(slope: number, cost: number): Omit<Model, "units" | "action"> {
  const plan = { gain: (mean: number): number => slope * mean - cost };
  return {
    precision: 1e-11,
    plan: () => plan,
    planSlope: () => 0,
    effectPaying: (gain) => (gain + cost) / slope,
    curvatures: () => ({ slope, bend: 0, planBend: 0, skew: 0 }),
    errorLoss: { tilt: 0, width: Infinity, loss: () => 0 },
    exact: {
      opShift: () => 0,
      rolloutShift: () => 0,
      gain({ priorMean, spread }, rolloutShift) {
        const lead = priorMean - cost / slope;
        const y = (lead + rolloutShift) / spread;
        return slope * (lead * normalCdf(y) + spread * normalDensity(y));
      },
    },
  };
}
