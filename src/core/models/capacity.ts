import { normalCdf } from "../../numerics/normal";
import { POSITIVE } from "../bounds";
import { checked, EXTENT, type Extent, type ParametersOf } from "./extent";
import type { Model } from "./model";

export interface CapacityNumbers extends Extent {
  revenuePerJob: number;
  /** The cost of running is this times the square of the number of servers. */
  costCoefficient: number;
  /** Today's mean service time, in periods. */
  serviceTime: number;
}

export const CAPACITY: ParametersOf<CapacityNumbers> = {
  revenuePerJob: { bound: POSITIVE },
  costCoefficient: { bound: POSITIVE },
  serviceTime: { bound: POSITIVE },
  ...EXTENT,
};

/** Section 7.2. The effect is the fall in log service time; the action is the number of servers. */
export function averageCapacity(inputs: CapacityNumbers): Model {
  const { revenuePerJob, costCoefficient, serviceTime, units, rolloutCost, periods } = checked(
    inputs,
    CAPACITY,
  );
  const servers = revenuePerJob / (2 * costCoefficient * serviceTime);
  const profit = units * periods * costCoefficient * servers * servers;
  const effectPaying = (gain: number): number => Math.log1p((gain + rolloutCost) / profit) / 2;
  const breakEven = effectPaying(0);

  return {
    units,
    precision: 1e-11,
    action: (effect) => servers * Math.exp(effect),
    plan: (planned) => ({
      // The paper's 2 exp(t + τ) - exp(2t) - 1, in a form that keeps its digits near 0.
      gain(mean, sd) {
        const level = mean + (sd * sd) / 2;
        return profit * (2 * Math.expm1(planned + level) - Math.expm1(2 * planned)) - rolloutCost;
      },
    }),
    planSlope: (planned, mean, sd) =>
      2 * profit * Math.exp(2 * planned) * Math.expm1(mean + (sd * sd) / 2 - planned),
    effectPaying,
    curvatures(effect) {
      const slope = 2 * profit * Math.exp(2 * effect);
      return { slope, bend: slope, planBend: -slope, skew: slope };
    },
    errorLoss: { tilt: 2, width: 1, loss: (error) => profit * Math.expm1(error) ** 2 },
    exact: {
      opShift: (sd) => (sd * sd) / 2,
      rolloutShift(sd, opShift) {
        const half = (sd * sd) / 2;
        const excess = Math.expm1(opShift - half);
        return excess >= 1 ? -Infinity : (opShift + half + Math.log1p(-excess)) / 2;
      },
      gain({ priorMean, spread, posteriorSd }, rolloutShift, opShift) {
        const half = (posteriorSd * posteriorSd) / 2;
        const lead = priorMean - breakEven;
        const y = (lead + rolloutShift) / spread;
        const growth = Math.exp(2 * (lead + spread * spread) + opShift + half);
        const earned = growth * (2 - Math.exp(opShift - half)) * normalCdf(y + 2 * spread);
        return (profit + rolloutCost) * (earned - normalCdf(y));
      },
    },
  };
}
