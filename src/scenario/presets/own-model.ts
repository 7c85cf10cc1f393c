import type { TableEconomics } from "../scenario";
import type { Wording } from "./preset";

/** By `scale`: what the effect is, and its unit. */
const EFFECTS: Record<string, [meaning: string, unit: string]> = {
  difference: ["the rise in the pilot's outcome, in its own units", "rise in the outcome"],
  reduction: ["the fall in the pilot's outcome, in its own units", "fall in the outcome"],
  relative: ["the percentage by which the pilot's outcome rises", "% rise in the outcome"],
  log: ["the percentage by which the pilot's outcome rises", "% rise in the outcome"],
  log_reduction: ["the percentage by which the pilot's outcome falls", "% fall in the outcome"],
};

export function ownModelWording(economics: TableEconomics): Wording {
  const { scale } = economics;
  const [meaning, effectUnit] = EFFECTS[scale];
  return {
    title: "Own model",
    effectMeaning: `The effect is ${meaning}.`,
    effectUnit,
    outcome: "Outcome",
    scale,
    actionName: "Best choice",
    actionUnit: "in your model's units",
    actionKind: actionKindOf(economics),
  };
}

function actionKindOf({ grid, listed }: TableEconomics): Wording["actionKind"] {
  const [, ...rows] = grid.values;
  if (rows.length === 1) return "none";
  return listed && rows.every(([choice]) => Number.isInteger(choice)) ? "whole" : undefined;
}
