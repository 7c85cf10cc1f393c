import { brief } from "../../core/errors";
import {
  minus,
  negative,
  over,
  plus,
  round,
  step,
  times,
  type Expression,
} from "../../formula/expression";
import { priceTestForm } from "../closed-forms/price-test";
import type { Preset, Value } from "./preset";
import { PRICE_ABOVE_COST, priceInput, UNIT_COST, VOLUME } from "./unit-economics";

/** Few goods lose more than this share of their units for each share on the price. */
const MOST_ELASTIC = 6;

function priceChange(value: Value): Expression {
  return minus(over(value("testPrice"), value("price")), 1);
}

export const priceTest: Preset = {
  fileName: "pricing-price-test.xlsx",
  closedForm: priceTestForm,
  title: "Pricing (price test)",
  summary: "The pilot tried another price, and you then move all or part of the way to it.",
  assumption:
    "Demand runs straight between today's price and the tested one, and the price never goes beyond that. Sales of other goods stay as they are.",
  effectMeaning:
    "The effect is the percentage by which units sold change at the tested price. After a rise it is negative.",
  effectUnit: "% change in units",
  moves: "units sold",
  outcome: "Units sold",
  scale: "relative",
  outcomeLevel: "volume",
  actionName: "Price",
  actionUnit: "money per unit",
  actionKind: "price",
  todayInput: "price",
  inputs: [
    priceInput("Price today"),
    {
      ...priceInput("Price tested"),
      key: "testPrice",
      help: "What the pilot stores charged, net of tax.",
    },
    UNIT_COST,
    VOLUME,
  ],
  orderings: [
    PRICE_ABOVE_COST,
    {
      key: "testPrice",
      greater: ["testPrice"],
      lesser: "unitCost",
      message: "The tested price must be above the unit cost.",
    },
  ],
  derive: (value) => ({
    name: "PRICE_TEST",
    parameters: ["price", "testPrice", "unitCost", "volume"].map(value),
  }),
  crossChecks: (value) => [
    step("Change in price", "percent", priceChange(value)),
    step(
      "Change in units that leaves profit as it is",
      "percent",
      over(minus(value("price"), value("testPrice")), minus(value("testPrice"), value("unitCost"))),
      "At the tested price, before any rollout cost",
    ),
  ],
  findings(value, { estimate, mean, extent }) {
    const tested = times(minus(value("testPrice"), value("unitCost")), plus(1, mean));
    const perUnit = minus(tested, minus(value("price"), value("unitCost")));
    return {
      elasticity: round(over(negative(estimate), priceChange(value)), 2),
      gainAtTestPrice: minus(
        times(extent.units, extent.periods, value("volume"), perUnit),
        extent.rolloutCost,
      ),
    };
  },
  doubts({ price, testPrice }, { priorMean }) {
    const change = testPrice / price - 1;
    const elasticity = -priorMean / change;
    if (!(elasticity < 0 || elasticity > MOST_ELASTIC)) return undefined;
    const percent = (share: number): string =>
      `${brief(Number((100 * Math.abs(share)).toPrecision(2)))}%`;
    return (
      `You expected units to ${priorMean > 0 ? "rise" : "fall"} by about ${percent(priorMean)} on a price ` +
      `${change > 0 ? "rise" : "cut"} of ${percent(change)}. Check the likely range: it is of the change in units at the tested price.`
    );
  },
  story: "A chain of 45 pizzerias tried a price of 10.80 in place of 10.",
  example: {
    price: 10,
    testPrice: 10.8,
    unitCost: 7,
    volume: 900,
    stores: 45,
    rolloutCost: 20_000,
    periods: 26,
    priorLow: -0.3,
    priorHigh: -0.04,
    estimate: -0.12,
    stdError: 0.04,
    pilotNoiseSd: 0.09,
    pilotCostPerStore: 500,
  },
  sample: { level: 900, effect: -0.12 },
};
