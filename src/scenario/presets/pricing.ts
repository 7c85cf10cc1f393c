import { exp, over, plus, step, times } from "../../formula/expression";
import { linearForm, logLinearForm } from "../closed-forms/pricing";
import { ELASTICITY, priceIsNotBest, repricing } from "./elasticity";
import { paperSetting, type Preset } from "./preset";
import { marginStep, PRICE_ABOVE_COST, priceInput, UNIT_COST, VOLUME } from "./unit-economics";

const BASE_DEMAND = "Demand at a price of zero";
const SENSITIVITY = "Price sensitivity";
const CALIBRATED = "Makes today's price the best one";

const shared = {
  assumption: "Today's price is taken to be the best one, which fixes how demand responds to it.",
  outcome: "Units sold",
  actionName: "Price",
  actionUnit: "money per unit",
  actionKind: "price",
  inputs: [priceInput("Price today"), UNIT_COST, VOLUME],
  orderings: [PRICE_ABOVE_COST],
  crossChecks: (value) => [
    step(
      "Implied price elasticity",
      "number",
      over(value("price"), marginStep(value).value),
      "% of volume lost for 1% on the price",
    ),
  ],
} satisfies Partial<Preset>;

export const linearPricing: Preset = {
  ...shared,
  fileName: "pricing-linear.xlsx",
  closedForm: linearForm,
  title: "Pricing (linear)",
  summary: "The change adds the same number of units at any price, and you then set the price.",
  effectMeaning: "The effect is the extra units that one store sells in one period, at any price.",
  effectUnit: "units per store per period",
  scale: "difference",
  outcomeLevel: "volume",
  derive(value) {
    const slope = over(value("volume"), marginStep(value));
    const sensitivity = step(SENSITIVITY, "number", slope, CALIBRATED);
    const base = plus(value("volume"), times(sensitivity, value("price")));
    return {
      name: "PRICING",
      parameters: [
        step(BASE_DEMAND, "number", base, "Along a straight line from today"),
        sensitivity,
        "linear",
        0,
        value("unitCost"),
      ],
      technical: true,
    };
  },
  story: "A chain of 80 garden centres tried in-store demonstrations of its own-brand plant feed.",
  example: {
    price: 12,
    unitCost: 7,
    volume: 300,
    stores: 80,
    rolloutCost: 180_000,
    periods: 26,
    priorLow: -15,
    priorHigh: 25,
    estimate: 21,
    stdError: 10,
    pilotNoiseSd: 25,
    pilotCostPerStore: 200,
  },
  // Section 7.3 with a = b = 1. The paper gives figures for log-linear demand only.
  paperExample: {
    price: 1,
    unitCost: 0,
    volume: 1,
    ...paperSetting(2),
  },
  sample: { level: 300, effect: 21 },
};

export const logLinearPricing: Preset = {
  ...shared,
  fileName: "pricing-log-linear.xlsx",
  closedForm: logLinearForm,
  title: "Pricing (log-linear)",
  summary: "The change lifts demand by the same percentage at any price.",
  effectMeaning: "The effect is the percentage by which demand rises, at any price.",
  effectUnit: "% more demand",
  moves: "demand",
  scale: "log",
  assumption: "The lift is valued at today's price, since it leaves the best price where it was.",
  inputs: [...shared.inputs, ELASTICITY],
  crossChecks: (value) => (value("elasticity") ? repricing(value) : shared.crossChecks(value)),
  doubts: priceIsNotBest,
  derive(value) {
    const sensitivity = step(SENSITIVITY, "number", over(1, marginStep(value)), CALIBRATED);
    const base = times(value("volume"), exp(times(sensitivity, value("price"))));
    return {
      name: "PRICING",
      parameters: [
        step(BASE_DEMAND, "number", base, "Along an exponential curve from today"),
        sensitivity,
        "log-linear",
        0,
        value("unitCost"),
      ],
      technical: true,
    };
  },
  story: "A chain of 60 pharmacies tried a loyalty offer on its skin care range.",
  example: {
    price: 25,
    unitCost: 15,
    volume: 200,
    stores: 60,
    rolloutCost: 200_000,
    periods: 52,
    priorLow: -0.06,
    priorHigh: 0.12,
    estimate: 0.05,
    stdError: 0.04,
    pilotNoiseSd: 0.1,
    pilotCostPerStore: 1200,
  },
  // Table 1, seventh row: a = b = 1, so mean demand at the best price is exp(1/2).
  paperExample: {
    price: 1,
    unitCost: 0,
    volume: Math.exp(0.5),
    ...paperSetting(2, "log"),
  },
  sample: { level: 200, effect: 0.05 },
};
