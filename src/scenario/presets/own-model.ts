import { SCALES } from "../../core/evidence/scales";
import { isPercentScale } from "../percent";
import { brief, briefLabel } from "../../core/errors";
import type { Label } from "../../core/models/model";
import type { TableEconomics } from "../scenario";
import type { Wording } from "./preset";

export function ownModelWording(economics: TableEconomics): Wording {
  const { scale } = economics;
  const way = SCALES[scale].sign > 0 ? "rise" : "fall";
  const meaning = isPercentScale(scale)
    ? `the percentage by which the pilot's outcome ${way}s`
    : `the ${way} in the pilot's outcome, in its own units`;
  return {
    title: "Own model",
    effectMeaning: `The effect is ${meaning}.`,
    effectUnit: `${isPercentScale(scale) ? "% " : ""}${way} in the outcome`,
    moves: "the outcome",
    outcome: "Outcome",
    scale,
    actionName: "Best choice",
    actionUnit: "in your model's units",
    actionKind: actionKindOf(economics),
  };
}

/** For a message. */
export function decisionInWords({ inPercent }: TableEconomics, decision: Label): string {
  return inPercent && typeof decision === "number"
    ? `${brief(100 * decision)}%`
    : briefLabel(decision);
}

function actionKindOf({ grid, listed, inPercent }: TableEconomics): Wording["actionKind"] {
  const [, ...rows] = grid.values;
  if (rows.length === 1) return "none";
  if (inPercent) return "percent";
  return listed && rows.every(([choice]) => Number.isInteger(choice)) ? "whole" : undefined;
}
