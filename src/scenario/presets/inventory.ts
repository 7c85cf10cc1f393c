import { minus, over, plus, step } from "../../formula/expression";
import { inventoryForm } from "../closed-forms/inventory";
import { logInventoryForm } from "../closed-forms/log-inventory";
import { POSITIVE, type InputSpec } from "../inputs/input-spec";
import { paperSetting, type Preset } from "./preset";
import { marginStep, PRICE_ABOVE_COST, priceInput, UNIT_COST } from "./unit-economics";

const ORDERS_ONCE =
  "Each store orders once a period, and what is left over goes at its salvage value.";

export const DEMAND: InputSpec[] = [
  {
    key: "demandMean",
    section: "economics",
    label: "Average demand today",
    unit: "units per store per period",
    help: "What one store could sell in one period (a week, say) if it never ran out.",
    ...POSITIVE,
  },
  {
    key: "demandSd",
    section: "economics",
    label: "Swing in demand",
    unit: "units per store per period",
    help: "The standard deviation of one store's demand from period to period.",
    ...POSITIVE,
  },
];

export const inventory: Preset = {
  fileName: "inventory-units.xlsx",
  closedForm: inventoryForm,
  title: "Inventory (extra units)",
  summary:
    "The change adds the same number of units in every store, which must then decide how much to stock.",
  assumption: `${ORDERS_ONCE} The swing in demand stays as it is while demand grows, which flatters the gain if the swing really grows too.`,
  effectMeaning: "The effect is the extra units that one store could sell in one period.",
  effectUnit: "units per store per period",
  outcome: "Units demanded",
  scale: "difference",
  outcomeLevel: "demandMean",
  actionName: "Order quantity",
  actionUnit: "units per store per period",
  actionKind: "whole",
  inputs: [
    priceInput("Selling price"),
    UNIT_COST,
    {
      key: "salvage",
      section: "economics",
      label: "Salvage value",
      unit: "money per unit",
      quantity: "amount",
      help: "What an unsold unit brings back. Negative if you pay to dispose of it.",
    },
    {
      key: "shortagePenalty",
      section: "economics",
      label: "Extra cost of a missed sale",
      unit: "money per unit",
      quantity: "amount",
      help: "Lost goodwill, on top of the lost margin. Negative if customers buy a substitute.",
    },
    ...DEMAND,
  ],
  orderings: [
    PRICE_ABOVE_COST,
    {
      key: "salvage",
      greater: ["unitCost"],
      lesser: "salvage",
      message: "The salvage value must be below the unit cost.",
    },
    {
      key: "shortagePenalty",
      greater: ["price", "shortagePenalty"],
      lesser: "unitCost",
      message: "A missed sale must cost something: the margin plus this cost must be above 0.",
    },
  ],
  derive(value) {
    const margin = marginStep(value);
    const short = plus(margin, value("shortagePenalty"));
    const leftOver = minus(value("unitCost"), value("salvage"));
    return {
      name: "INVENTORY",
      parameters: [
        margin,
        step("Cost of a unit short", "amount", short, "Margin plus the extra cost"),
        step("Cost of a unit left over", "amount", leftOver, "Unit cost less salvage value"),
        value("demandMean"),
        value("demandSd"),
      ],
    };
  },
  findings: (_, { parameters: [, short, leftOver] }) => ({ costRatio: over(leftOver, short) }),
  shiftWords: {
    verb: "order",
    fewer: "planning too high costs more than planning too low",
    more: "planning too low costs more than planning too high",
    costs: ["a leftover", "a missed sale"],
  },
  story: "A chain of 120 cafés tried a new display for its fresh sandwiches.",
  example: {
    price: 6,
    unitCost: 2.4,
    salvage: 0.4,
    shortagePenalty: 0,
    demandMean: 400,
    demandSd: 40,
    stores: 120,
    rolloutCost: 180_000,
    periods: 26,
    priorLow: -10,
    priorHigh: 50,
    estimate: 24,
    stdError: 14,
    pilotNoiseSd: 35,
    pilotCostPerStore: 600,
  },
  // Table 1, first row: a margin of 10, 5 for a unit short and 25 for a unit left over.
  paperExample: {
    price: 35,
    unitCost: 25,
    salvage: 0,
    shortagePenalty: -5,
    demandMean: 10,
    demandSd: 1,
    ...paperSetting(1),
  },
  sample: { level: 400, effect: 24 },
};

export const percentInventory: Preset = {
  ...inventory,
  fileName: "inventory.xlsx",
  closedForm: logInventoryForm,
  title: "Inventory",
  summary:
    "The change lifts demand by a percentage, and each store must then decide how much to stock.",
  assumption: `${ORDERS_ONCE} The swing in demand grows in step with demand.`,
  effectMeaning: "The effect is the percentage by which demand rises.",
  effectUnit: "% more demand",
  moves: "demand",
  scale: "log",
  derive: (value) => ({ ...inventory.derive(value), options: ["log"] }),
  example: {
    ...inventory.example,
    priorLow: -0.02,
    priorHigh: 0.12,
    estimate: 0.06,
    stdError: 0.035,
    pilotNoiseSd: 0.085,
  },
  paperExample: undefined,
  sample: { ...inventory.sample, effect: 0.06 },
};
