import { type Bound, POSITIVE } from "../bounds";
import { negativeWarning } from "../warnings";
import { checked, EXTENT, type Extent, type ParametersOf } from "./extent";
import type { LabelledModel } from "./model";
import { straightLine } from "./straight-line";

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
  return {
    ...straightLine(units * periods * sales * margin, rolloutCost),
    units,
    labels: ["none"],
    action: () => "none",
    warnings: ({ priorMean, priorSd }) =>
      negativeWarning("The level of sales", [{ mean: 1 + priorMean, sd: priorSd }]),
  };
}
