import { normalCdf, normalDensity } from "../../numerics/normal";
import { NOT_NEGATIVE, POSITIVE } from "../bounds";
import { InputError } from "../errors";
import { negativeWarning } from "../warnings";
import { checked, EXTENT, type Extent, type ParametersOf } from "./extent";
import type { Model, Plan } from "./model";
import { straightLine } from "./straight-line";

interface Prices extends Extent {
  /** Today's. */
  price: number;
  testPrice: number;
  unitCost: number;
  /** The units sold at today's price. */
  volume: number;
}

export interface PriceTestInputs extends Prices {
  /** With "any", the default, the price may stop between the two. With "listed" it is the tested one. */
  choices?: "any" | "listed";
}

export const PRICE_TEST: ParametersOf<Prices> = {
  price: { bound: POSITIVE },
  testPrice: { bound: POSITIVE },
  unitCost: { bound: NOT_NEGATIVE },
  volume: { bound: POSITIVE },
  ...EXTENT,
};

/**
 * A pilot that tried another price. The effect is the share by which units change at that price,
 * and the action is the price. The gain is linear in the effect, so both shifts are 0.
 */
export function priceTest(inputs: PriceTestInputs): Model {
  const choices = inputs.choices ?? "any";
  if (choices === "any") return anyPriceTest(inputs);
  if (choices === "listed") return listedPriceTest(inputs);
  throw new InputError("choices", `must be "any" or "listed", but it is ${choices}.`);
}

/** The tested price, or today's. */
export function listedPriceTest(inputs: Prices): Model {
  const { margin, change, sold, rolloutCost, testPrice, common } = setting(inputs);
  return {
    ...straightLine(sold * (margin + change), rolloutCost - sold * change),
    ...common,
    action: () => testPrice,
  };
}

/** Demand runs straight between the two prices, and nothing is assumed beyond them. */
export function anyPriceTest(inputs: Prices): Model {
  const { margin, change, sold, rolloutCost, price, testPrice, common } = setting(inputs);
  const flatBelow = -change / margin;

  /** The best share of the way to the tested price. The gain there is share × (first + share × bend). */
  const shareFor = (effect: number): number => {
    if (effect <= flatBelow) return 0;
    const [first, bend] = [margin * (effect - flatBelow), change * effect];
    return first + 2 * bend >= 0 ? 1 : first / (-2 * bend);
  };
  const shareSlope = (effect: number): number =>
    shareFor(effect) % 1 === 0 ? 0 : 1 / (2 * effect * effect);

  const plan = (planned: number): Plan => {
    const share = shareFor(planned);
    const slope = sold * share * (margin + share * change);
    const gain = (mean: number): number => sold * share * change + slope * mean - rolloutCost;
    return {
      gain,
      gainBelow(mean, sd, limit) {
        const z = (limit - mean) / sd;
        return gain(mean) * normalCdf(z) - slope * sd * normalDensity(z);
      },
    };
  };

  return {
    ...common,
    precision: 1e-10,
    flatBelow,
    action: (effect) => (shareFor(effect) === 1 ? testPrice : price + shareFor(effect) * change),
    plan,
    planSlope: (planned, mean) =>
      sold * shareSlope(planned) * (change + mean * (margin + 2 * shareFor(planned) * change)),
    effectPaying(gain) {
      const perUnit = (gain + rolloutCost) / sold;
      if (perUnit <= 0) return flatBelow;
      if (perUnit * (margin + 2 * change) >= change * change)
        return (perUnit - change) / (margin + change);
      const root = Math.sqrt(1 + perUnit / margin) + Math.sqrt(perUnit / margin);
      return change > 0 ? flatBelow / (root * root) : flatBelow * root * root;
    },
    curvatures(effect) {
      const share = shareFor(effect);
      const planBend = 2 * sold * change * effect * shareSlope(effect) ** 2;
      return { slope: sold * share * (margin + share * change), bend: 0, planBend, skew: 0 };
    },
    exact: { opShift: () => 0 },
  };
}

function setting(inputs: Prices) {
  const values = checked(inputs, PRICE_TEST);
  const { price, testPrice, unitCost, volume, units, periods } = values;
  if (testPrice === price)
    throw new InputError("testPrice", `must differ from price, but both are ${price}.`);
  if (unitCost >= Math.min(price, testPrice)) {
    throw new InputError(
      "unitCost",
      `must be below both prices, ${price} and ${testPrice}, but it is ${unitCost}.`,
    );
  }
  const common: Pick<Model, "units" | "currentAction" | "warnings"> = {
    units,
    currentAction: price,
    warnings: ({ priorMean, priorSd }) =>
      negativeWarning("Demand at the tested price", [{ mean: 1 + priorMean, sd: priorSd }]),
  };
  const sold = units * periods * volume;
  return { ...values, margin: price - unitCost, change: testPrice - price, sold, common };
}
