import type { Cell } from "../../cells/cell";
import { number } from "../../cells/parameter";
import { ANY_NUMBER } from "../../core/bounds";
import { bestAction, gainFrom } from "../../core/known-effect";
import type { Action } from "../../core/models/model";
import { define } from "../define";
import { model } from "./setting";

export function actionCell(action: Action): Cell {
  return action ?? "varies by unit";
}

const action = define({
  name: "ACTION",
  description:
    "The best order quantity, number of servers or price if the effect were known. At 0 it is today's.",
  parameters: {
    model,
    effect: number("The effect to plan for, in the model's unit of effect.", ANY_NUMBER),
  },
  solve: (values) => actionCell(bestAction(values.model.model, values.effect)),
  result:
    'The best decision, in the model\'s own units. For a chain, the text "varies by unit", and for a sales lift, "none".',
  examples: [
    { formula: "=PATRO.ACTION(PATRO.INVENTORY(60, 60, 110, 80, 30), 0)", result: "68.678" },
  ],
});

const payoff = define({
  name: "PAYOFF",
  description:
    "The gain from rolling out when you plan for one effect and the truth is another, net of the rollout cost.",
  parameters: {
    model,
    plannedEffect: number("The effect that the stock, staff or price is chosen for.", ANY_NUMBER),
    trueEffect: number("The effect that the change really has.", ANY_NUMBER),
  },
  solve: (values) => gainFrom(values.model.model, values.plannedEffect, values.trueEffect),
  result: "The gain over not rolling out, for all units and periods.",
  examples: [
    {
      formula: "=PATRO.PAYOFF(PATRO.INVENTORY(4, 4, 1.5, 120, 25, 40, 5000, 52), 3, 3)",
      result: "19960",
    },
  ],
});

export const PAYOFF_FUNCTIONS = [action, payoff];
