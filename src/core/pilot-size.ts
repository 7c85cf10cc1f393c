import { Adjustments } from "./adjustments";
import { Comparison } from "./comparison";
import { effectiveStdError } from "./evidence/inference";
import { Forecast, standardError } from "./forecast";
import { finite } from "../numerics/numerical-error";
import type { Model } from "./models/model";
import { bayesPlan } from "./policies";
import { memoize } from "./memoize";
import { alternate } from "./solver/alternate";
import { breakEvenOf } from "./solver/break-even";
import { Steps } from "./solver/steps";

export const SMALLEST_ARM = 2;
/** Welch's method gives two equal arms from 1 to 2 degrees of freedom for each unit after the first. */
export const DF_PER_UNIT = 1.5;
const DEFAULT_MAX_UNITS = 1_000_000;
/** The gain is flat in the shifts at its top, so half of their digits give all of its own. */
const ROUGH_SHIFTS = 1e-5;

/** The expected gain with the pilot and PATRO, less that of the best decision on the prior alone. */
export function valueOfPilot(model: Model, forecast: Forecast): number {
  const adjustments = new Adjustments(model, forecast);
  if (breakEvenOf(model) === Infinity) return 0;
  const { priorMean, priorSd } = forecast;
  const meaningful = priorMean > (model.lowestEffect ?? -Infinity);
  const without = meaningful
    ? Math.max(0, bayesPlan(model, priorMean, priorSd).gain(priorMean, priorSd))
    : 0;
  const value = finite(gainWithPilot(adjustments) - without);
  // A weak pilot with one shift for a whole chain can do worse than each member's own plan on the
  // prior. Such a pilot would be ignored, so it is worth 0.
  return value <= 1e-3 * model.precision * without ? 0 : value;
}

function gainWithPilot(adjustments: Adjustments): number {
  const { model, forecast } = adjustments;
  // With listed choices the verdict is the Bayes rule's.
  if (model.bestOption) return new Comparison(adjustments).computed("bayes").expectedGain;
  if (model.exact) return new Comparison(adjustments).computed("patro").expectedGain;
  const steps = new Steps(model, forecast, ROUGH_SHIFTS);
  const { threshold, opShift } = alternate(steps, adjustments.breakEven);
  return steps.gain(threshold, opShift);
}

export interface PilotCosts {
  priorMean: number;
  priorSd: number;
  /** The standard deviation of the outcome between units. */
  noiseSd: number;
  /** What each unit of either arm costs. */
  costPerUnit: number;
  /** In both arms together. By default the model's units where those exceed 1, else 1,000,000. */
  maxUnits?: number;
  /** Value each pilot at its effective standard error, since it must measure its own noise. */
  effective?: boolean;
}

export interface PilotSize {
  /** 0 if no pilot pays. */
  unitsPerArm: number;
  pilotValue: number;
  pilotCost: number;
  netValue: number;
}

/**
 * The equal-arm pilot with the highest value net of its cost. The net value is not concave: small
 * pilots can lose money where a larger one pays. So sizes are scanned and each hump is climbed.
 */
export function bestPilotSize(model: Model, costs: PilotCosts): PilotSize {
  const { priorMean, priorSd, noiseSd, costPerUnit } = costs;
  const maxUnits = costs.maxUnits ?? (model.units > 1 ? model.units : DEFAULT_MAX_UNITS);
  const largest = Math.floor(Math.min(maxUnits, Number.MAX_SAFE_INTEGER) / 2);
  const known = new Map<number, PilotSize>();
  const sized = (unitsPerArm: number): PilotSize => {
    let size = known.get(unitsPerArm);
    if (!size) {
      const exact = standardError(noiseSd, unitsPerArm, unitsPerArm);
      const df = DF_PER_UNIT * (unitsPerArm - 1);
      const stdError = costs.effective ? effectiveStdError(exact, df) : exact;
      const forecast = new Forecast(priorMean, priorSd, stdError);
      const pilotValue = memoize(model, `pilot value ${forecast.key}`, () =>
        valueOfPilot(model, forecast),
      );
      const pilotCost = 2 * unitsPerArm * costPerUnit;
      known.set(
        unitsPerArm,
        (size = { unitsPerArm, pilotValue, pilotCost, netValue: pilotValue - pilotCost }),
      );
    }
    return size;
  };
  const net = (unitsPerArm: number): number => sized(unitsPerArm).netValue;

  let best: PilotSize = { unitsPerArm: 0, pilotValue: 0, pilotCost: 0, netValue: 0 };
  if (largest < SMALLEST_ARM) return best;
  // No pilot is worth more than the largest, so none that costs more than that can pay.
  const affordable =
    costPerUnit > 0 ? Math.floor(sized(largest).pilotValue / (2 * costPerUnit)) : largest;
  const last = Math.min(largest, affordable);
  const sizes: number[] = [];
  for (let size = SMALLEST_ARM; size < last; size = Math.ceil(size * 1.3)) sizes.push(size);
  if (last >= SMALLEST_ARM) sizes.push(last);

  sizes.forEach((size, i) => {
    const [before, after] = [sizes[i - 1] ?? size, sizes[i + 1] ?? size];
    // On a level stretch only the first size is a hump.
    if ((i > 0 && net(before) >= net(size)) || net(after) > net(size)) return;
    const top = sized(wholePeak(net, before, after));
    if (top.netValue > best.netValue) best = top;
  });
  return best;
}

/** The whole number at the top of a single hump, by bisecting on its slope. */
function wholePeak(f: (n: number) => number, from: number, to: number): number {
  while (from < to) {
    const middle = Math.floor((from + to) / 2);
    if (f(middle + 1) > f(middle)) from = middle + 1;
    else to = middle;
  }
  return from;
}
