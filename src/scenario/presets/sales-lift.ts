import { step, times } from "../../formula/expression";
import { salesLiftForm } from "../closed-forms/sales-lift";
import { POSITIVE } from "../inputs/input-spec";
import type { PresetEconomics } from "../scenario";
import type { Preset, Wording } from "./preset";

export const salesLift: Preset = {
  fileName: "sales-lift.xlsx",
  closedForm: salesLiftForm,
  title: "Sales lift",
  summary: "The change lifts sales, and alters no order, roster or price.",
  assumption: "Each extra sale earns the margin.",
  effectMeaning: "The effect is the percentage by which a store's sales rise.",
  effectUnit: "% more sales",
  moves: "sales",
  outcome: "Sales",
  scale: "relative",
  outcomeLevel: "sales",
  actionName: "Action",
  actionUnit: "",
  actionKind: "none",
  inputs: [
    {
      key: "sales",
      section: "economics",
      label: "Sales today",
      unit: "money per store per period",
      quantity: "amount",
      help: "What an average store sells in one period (a week, say), of the goods that the pilot measured.",
      ...POSITIVE,
    },
    {
      key: "margin",
      section: "economics",
      label: "Margin",
      unit: "% of sales",
      quantity: "percent",
      help: "The share of each extra sale that is profit: usually the gross margin.",
      ...POSITIVE,
      maximum: 1,
    },
  ],
  orderings: [],
  derive: (value) => ({ name: "SALES_LIFT", parameters: [value("sales"), value("margin")] }),
  crossChecks: (value) => [
    step(
      "Profit from 1% more sales",
      "amount",
      times(value("sales"), value("margin"), 0.01),
      "In one store, in one period",
    ),
  ],
  story: "A chain of 80 convenience stores tried a new shelf layout.",
  example: {
    sales: 24_000,
    margin: 0.3,
    stores: 80,
    rolloutCost: 500_000,
    periods: 52,
    priorLow: -0.02,
    priorHigh: 0.06,
    estimate: 0.032,
    stdError: 0.018,
    pilotNoiseSd: 0.045,
    pilotCostPerStore: 2500,
  },
  sample: { level: 24_000, effect: 0.032 },
};

/** The gain is the lift times today's sales times their margin, whichever figure the lift is in. */
export function liftWording({
  name,
  figure,
}: NonNullable<PresetEconomics["liftIn"]>): Partial<Wording> {
  const lead = `The effect is the percentage by which “${name}” rises`;
  return figure === "profit"
    ? {
        effectMeaning: `${lead}.`,
        assumption:
          "The lift is in the margin itself, which today is the sales times their margin.",
        effectUnit: "% more margin",
        moves: "margin",
      }
    : {
        effectMeaning: `${lead}, and sales are taken to rise with it.`,
        effectUnit: `% rise in “${name}”`,
        moves: `“${name}”`,
      };
}
