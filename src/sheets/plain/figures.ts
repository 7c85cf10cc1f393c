import { ROLL_OUT } from "../../scenario/analysis/analyse";
import { input, step, type Expression } from "../../formula/expression";
import type { PilotFigures, VerdictFigures } from "../../scenario/calculation/figures";
import { excel } from "../../formula/excel";
import { below, type ClosedForm } from "../../scenario/closed-forms/closed-form";
import type { Outlook, Prior } from "./pilot-outlook";

export function verdictFigures(
  model: ClosedForm,
  prior: Prior,
  pilot: Outlook,
  estimate: Expression,
): VerdictFigures {
  const { breakEven } = model;
  const { priorMean } = prior;
  const { weight, posteriorSd, rolloutShift, operationalShift } = pilot;
  const mean = step(
    "Best estimate of the effect",
    "effect",
    excel`${priorMean}+${weight}*(${estimate}-${priorMean})`,
    "The posterior mean",
  );
  const rolloutEffect = step(
    "Best estimate plus the rollout shift",
    "effect",
    excel`${mean}+${rolloutShift}`,
  );
  const planningEffect = step(
    "Best estimate plus the operational shift",
    "effect",
    excel`${mean}+${operationalShift}`,
  );
  const rollOut = excel`${rolloutEffect}>${breakEven}`;
  return {
    decision: decisionIf(rollOut),
    action: model.action(excel`IF(${rollOut},${planningEffect},0)`),
    expectedGain: pilot.unsure.gain(mean),
    chanceAboveBreakEven: below(excel`(${mean}-${breakEven})/${posteriorSd}`),
    requiredEstimate: excel`${priorMean}+(${breakEven}-${rolloutShift}-${priorMean})/${weight}`,
    posteriorMean: mean,
    posteriorSd,
    rolloutEffect,
    planningEffect,
  };
}

export function onPriorAlone(
  model: ClosedForm,
  { priorMean, priorSd }: Prior,
): { figures: Pick<PilotFigures, "decision" | "expectedGain">; best: Expression } {
  const unsure = model.unsureBy(priorSd, "with no pilot");
  const gain = step("Expected gain of a rollout with no pilot", "money", unsure.gain(priorMean));
  const rollOut = excel`${priorMean}+${unsure.rolloutShift}>${model.breakEven}`;
  return {
    figures: { decision: decisionIf(rollOut), expectedGain: gain },
    best: step("Gain of the best decision with no pilot", "money", excel`IF(${rollOut},${gain},0)`),
  };
}

export function sizeFigures(
  storesPerArm: Expression,
  value: Expression,
): Omit<PilotFigures, "decision" | "expectedGain"> {
  const pilotValue = step("Gain with the pilot less the gain without", "money", value);
  const pilotCost = step(
    "Cost of both arms",
    "money",
    excel`2*${storesPerArm}*${input("pilotCostPerStore")}`,
  );
  return { storesPerArm, pilotValue, pilotCost, pilotNetValue: excel`${pilotValue}-${pilotCost}` };
}

function decisionIf(rollOut: Expression): Expression {
  return excel`IF(${rollOut},${ROLL_OUT},"Do not roll out")`;
}
