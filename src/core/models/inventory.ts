import { combinedSd, excessAboveTangent, normalCdf, normalDensity } from "../../numerics/normal";
import { InputError } from "../errors";
import { negativeWarning, sharesWarning } from "../warnings";
import { checked } from "./extent";
import { logInventory } from "./log-inventory";
import type { Model } from "./model";
import { addedCover, NEWSVENDOR, type NewsvendorInputs, safetyFactor } from "./newsvendor";

export interface InventoryInputs extends NewsvendorInputs {
  /** With "units", the default, the effect adds to demand. With "log", exp(effect) multiplies it. */
  effectUnit?: "units" | "log";
}

/** The newsvendor. The action is the order. */
export function inventory(inputs: InventoryInputs): Model {
  const unit = inputs.effectUnit ?? "units";
  if (unit === "units") return unitsInventory(inputs);
  if (unit === "log") return logInventory(inputs);
  throw new InputError("effectUnit", `must be "units" or "log", but it is ${unit}.`);
}

/** Section 7.1. The effect adds to mean demand, whose spread stays as it is. */
export function unitsInventory(inputs: NewsvendorInputs): Model {
  const { margin, underCost, overCost, demandMean, demandSd, units, rolloutCost, periods } =
    checked(inputs, NEWSVENDOR);
  const slope = units * periods * margin;
  const stake = units * periods * (underCost + overCost);
  const z = safetyFactor(underCost, overCost);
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
      return -stake * addedCover(z, step);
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
    warnings(forecast) {
      const { priorMean, priorSd, spread, posteriorSd } = forecast;
      const order = demandMean + demandSd * z;
      const plannedOrder = order + priorMean + z * widening(posteriorSd);
      return [
        ...sharesWarning(demandMean, forecast),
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
