import { minus, over, plus, power, sqrt, step, times } from "../../formula/expression";
import { logInventoryForm } from "../closed-forms/log-inventory";
import { POSITIVE } from "../inputs/input-spec";
import { DEMAND, percentInventory } from "./inventory";
import type { Preset } from "./preset";
import { marginStep, PRICE_ABOVE_COST, priceInput, UNIT_COST } from "./unit-economics";

/**
 * Each order must cover demand until the next one arrives: the lead time and one review. That is a
 * newsvendor whose leftovers cost their holding, with every cost spread over one period.
 */
export const keptStock: Preset = {
  ...percentInventory,
  fileName: "inventory-that-keeps.xlsx",
  closedForm: logInventoryForm,
  title: "Inventory (stock that keeps)",
  summary:
    "The change lifts demand by a percentage, and each store must then decide what level to order up to.",
  assumption:
    "At each order, a store brings its stock and what is on order up to the level, to the nearest whole case. Customers who find none wait for it. The swing in demand grows in step with demand.",
  actionName: "Order-up-to level",
  actionUnit: "units per store, in stock and on order",
  inputs: [
    priceInput("Selling price"),
    UNIT_COST,
    ...DEMAND,
    {
      key: "leadTime",
      section: "economics",
      label: "Lead time",
      unit: "periods",
      help: "From placing an order to its arrival. If a period is a week, three days is 0.43.",
      minimum: 0,
    },
    {
      key: "reviewTime",
      section: "economics",
      label: "Time between orders",
      unit: "periods",
      help: "1 if a store orders once a period, and 0.5 if twice.",
      ...POSITIVE,
    },
    {
      key: "serviceLevel",
      section: "economics",
      label: "Service level",
      unit: "% of deliveries",
      quantity: "percent",
      help: "How often the stock should last until the next delivery. This is not the fill rate.",
      minimum: 0.5,
      maximum: 0.9999,
    },
    {
      key: "holdingCost",
      section: "economics",
      label: "Cost of holding",
      unit: "money per unit per period",
      quantity: "amount",
      help: "Capital, space and shrinkage. At 26% a year, a unit that costs 4 takes 0.02 a week.",
      ...POSITIVE,
    },
    {
      key: "caseSize",
      section: "economics",
      label: "Units in a case",
      unit: "units",
      help: "Orders are in whole cases. Give 1 if any number can be ordered.",
      minimum: 1,
    },
  ],
  orderings: [
    PRICE_ABOVE_COST,
    {
      key: "holdingCost",
      greater: ["price"],
      lesser: "holdingCost",
      message: "The cost of holding is for one unit and one period, so it must be below the price.",
    },
  ],
  derive(value) {
    const [holding, review, service] = ["holdingCost", "reviewTime", "serviceLevel"].map(value);
    const cover = step(
      "Periods that an order must cover",
      "number",
      plus(value("leadTime"), review),
      "The lead time and the time between orders",
    );
    // On average a unit waits half the time between orders before it is sold.
    const margin = minus(marginStep(value), over(times(holding, review), 2));
    // Rounding an order to whole cases leaves the stock evenly spread over one case around the level.
    const rounding = over(minus(power(value("caseSize"), 2), 1), 12);
    const swing = sqrt(plus(times(power(value("demandSd"), 2), cover), rounding));
    return {
      name: "INVENTORY",
      parameters: [
        step(
          "Margin, for each period covered",
          "amount",
          over(margin, cover),
          "After holding a unit until it sells",
        ),
        step(
          "Cost of a unit short, for each period",
          "amount",
          over(times(holding, service), minus(1, service)),
          "Makes the service level the best one",
        ),
        holding,
        step("Demand that an order must cover", "number", times(value("demandMean"), cover)),
        step("Swing in that demand", "number", swing, "With the rounding to whole cases"),
      ],
      options: ["log"],
      technical: true,
    };
  },
  crossChecks(value) {
    const [holding, review, service] = ["holdingCost", "reviewTime", "serviceLevel"].map(value);
    return [
      step(
        "Cost of holding, as a share of the price",
        "percent",
        over(holding, value("price")),
        "In one period",
      ),
      step(
        "Implied cost of a unit short",
        "amount",
        over(times(holding, review, service), minus(1, service)),
        "If a shortage costs you more than this, aim for a higher service level",
      ),
    ];
  },
  shiftWords: {
    verb: "stock",
    fewer: "planning too high costs more than planning too low",
    more: "planning too low costs more than planning too high",
    costs: ["a unit held over", "a unit short"],
  },
  story: "A chain of 120 pet shops tried a better shelf position for its dry dog food.",
  example: {
    price: 9,
    unitCost: 5.5,
    demandMean: 140,
    demandSd: 25,
    leadTime: 2,
    reviewTime: 1,
    serviceLevel: 0.98,
    holdingCost: 0.03,
    caseSize: 12,
    stores: 120,
    rolloutCost: 60_000,
    periods: 26,
    priorLow: -0.02,
    priorHigh: 0.12,
    estimate: 0.06,
    stdError: 0.035,
    pilotNoiseSd: 0.085,
    pilotCostPerStore: 200,
  },
  sample: { level: 140, effect: 0.06 },
};
