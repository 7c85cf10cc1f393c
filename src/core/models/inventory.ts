import {
  combinedSd,
  excessAboveTangent,
  normalCdf,
  normalDensity,
  normalProbability,
  normalQuantile,
} from "../../numerics/normal";
import { NOT_NEGATIVE, POSITIVE } from "../bounds";
import { negativeWarning } from "../warnings";
import { checked, EXTENT, type Extent, type ParametersOf } from "./extent";
import type { Model } from "./model";

export interface InventoryInputs extends Extent {
  margin: number;
  /** The cost of each unit short, including the lost margin. */
  underCost: number;
  overCost: number;
  demandMean: number;
  demandSd: number;
}

export const INVENTORY: ParametersOf<InventoryInputs> = {
  margin: { bound: POSITIVE },
  underCost: { bound: POSITIVE },
  overCost: { bound: POSITIVE },
  demandMean: { bound: NOT_NEGATIVE },
  demandSd: { bound: POSITIVE },
  ...EXTENT,
};

/** The newsvendor of section 7.1. The effect adds to mean demand; the action is the order. */
export function inventory(inputs: InventoryInputs): Model {
  const { margin, underCost, overCost, demandMean, demandSd, units, rolloutCost, periods } =
    checked(inputs, INVENTORY);
  const slope = units * periods * margin;
  const stake = units * periods * (underCost + overCost);
  // From the smaller tail, since a critical ratio near 1 has lost its digits.
  const tail = normalQuantile(Math.min(underCost, overCost) / (underCost + overCost));
  const z = underCost > overCost ? -tail : tail;
  const density = normalDensity(z);
  const breakEven = rolloutCost / slope;

  /** How much an uncertain effect adds to the standard deviation of demand. */
  const widening = (sd: number): number => sd * (sd / (combinedSd(demandSd, sd) + demandSd));

  /** The expected cost of planning `error` above an uncertain effect: a sum of positive terms. */
  const loss = (error: number, sd: number): number => {
    const added = widening(sd);
    const total = demandSd + added;
    return stake * (added * density + total * excessAboveTangent(z, (error - z * added) / total));
  };

  return {
    units,
    precision: 1e-11,
    action: (effect) => demandMean + effect + demandSd * z,
    plan: (planned) => ({
      gain: (mean, sd) => slope * mean - rolloutCost - loss(planned - mean, sd),
    }),
    planSlope(planned, mean, sd) {
      const added = widening(sd);
      const step = (planned - mean - z * added) / (demandSd + added);
      const chance = normalProbability(-z, 1, Math.min(0, step), Math.max(0, step));
      return -Math.sign(step) * stake * chance;
    },
    effectPaying: (gain) => (gain + rolloutCost) / slope,
    curvatures() {
      const bend = (-stake * density) / demandSd;
      return { slope, bend, planBend: bend, skew: (-bend * z) / demandSd };
    },
    errorLoss: { tilt: 0, width: demandSd, loss: (error) => loss(error, 0) },
    exact: {
      opShift: (sd) => z * widening(sd),
      rolloutShift: (sd, opShift) => -loss(opShift, sd) / slope,
      gain({ priorMean, spread, posteriorSd }, rolloutShift, opShift) {
        const lead = priorMean - breakEven;
        const y = (lead + rolloutShift) / spread;
        const certain = slope * lead - loss(opShift, posteriorSd);
        return certain * normalCdf(y) + slope * spread * normalDensity(y);
      },
    },
    warnings({ priorMean, priorSd, spread, posteriorSd }) {
      const order = demandMean + demandSd * z;
      const plannedOrder = order + priorMean + z * widening(posteriorSd);
      return [
        ...negativeWarning("Demand", [
          { mean: demandMean, sd: demandSd },
          { mean: demandMean + priorMean, sd: combinedSd(demandSd, priorSd) },
        ]),
        ...negativeWarning("The order", [
          { mean: order, sd: 0 },
          { mean: plannedOrder, sd: spread },
        ]),
      ];
    },
  };
}
