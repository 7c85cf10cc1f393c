import { normalCdf, normalDensity } from "../../numerics/normal";
import { type Bound, POSITIVE } from "../bounds";
import { negativeWarning } from "../warnings";
import { checked, EXTENT, type Extent, type ParametersOf } from "./extent";
import type { LabelledModel } from "./model";

export interface SalesLiftInputs extends Extent {
  /** Today's, in money. */
  sales: number;
  /** The share of each extra sale that is profit. */
  margin: number;
}

const SHARE: Bound = {
  wording: "a share above 0 and at most 1, such as 0.3 or 30%",
  holds: (value) => value > 0 && value <= 1,
};

export const SALES_LIFT: ParametersOf<SalesLiftInputs> = {
  sales: { bound: POSITIVE },
  margin: { bound: SHARE },
  ...EXTENT,
};

/** A change with no operating decision. The effect is a share of sales, and both shifts are 0. */
export function salesLift(inputs: SalesLiftInputs): LabelledModel<"none"> {
  const { sales, margin, units, rolloutCost, periods } = checked(inputs, SALES_LIFT);
  const slope = units * periods * sales * margin;
  const plan = { gain: (mean: number): number => slope * mean - rolloutCost };

  return {
    units,
    precision: 1e-11,
    labels: ["none"],
    action: () => "none",
    plan: () => plan,
    planSlope: () => 0,
    effectPaying: (gain) => (gain + rolloutCost) / slope,
    curvatures: () => ({ slope, bend: 0, planBend: 0, skew: 0 }),
    errorLoss: { tilt: 0, width: Infinity, loss: () => 0 },
    exact: {
      opShift: () => 0,
      rolloutShift: () => 0,
      gain({ priorMean, spread }, rolloutShift) {
        const lead = priorMean - rolloutCost / slope;
        const y = (lead + rolloutShift) / spread;
        return slope * (lead * normalCdf(y) + spread * normalDensity(y));
      },
    },
    warnings: ({ priorMean, priorSd }) =>
      negativeWarning("The level of sales", [{ mean: 1 + priorMean, sd: priorSd }]),
  };
}
