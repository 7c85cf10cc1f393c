import { ROLL_OUT } from "../../scenario/analysis/analyse";
import { input, step, type Expression } from "../../formula/expression";
import type { PilotFigures, VerdictFigures } from "../../scenario/calculation/figures";
import { excel } from "../../formula/excel";
import { below, casesAbove, type ClosedForm } from "../../scenario/closed-forms/closed-form";
import type { SheetTable } from "../layout/table";
import type { Outlook, Prior } from "./pilot-outlook";
import { plainRisk } from "./risk";

export function verdictFigures(
  model: ClosedForm,
  prior: Prior,
  pilot: Outlook,
  { estimate, stdError }: Record<"estimate" | "stdError", Expression>,
): { figures: VerdictFigures; tables: SheetTable[] } {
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
  const gain = step("Expected gain with that plan", "money", pilot.unsure.gain(mean));
  const risk = plainRisk(model, { planned: planningEffect, mean, sd: posteriorSd });
  const paying = casesAbove(
    "Certainty",
    { mean, spread: posteriorSd },
    excel`(${breakEven}-${mean})/${posteriorSd}`,
  );
  const ifKnown = step(
    "Certainty: expected gain",
    "money",
    model.gainWithForesight(paying),
    "If the true effect were learnt now",
  );
  const figures = {
    ...risk.figures,
    gainOnPilotAlone: model.unsureBy(stdError, "on the pilot alone").gain(estimate),
    valueOfCertainty: excel`MAX(0,${ifKnown}-IF(${rollOut},${gain},0))`,
    decision: decisionIf(rollOut),
    action: model.today
      ? excel`IF(${rollOut},${model.action(planningEffect)},${model.today})`
      : model.action(excel`IF(${rollOut},${planningEffect},0)`),
    expectedGain: gain,
    chanceAboveBreakEven: below(excel`(${mean}-${breakEven})/${posteriorSd}`),
    requiredEstimate: excel`${priorMean}+(${breakEven}-${rolloutShift}-${priorMean})/${weight}`,
    posteriorMean: mean,
    posteriorSd,
    rolloutEffect,
    planningEffect,
  };
  return { figures, tables: risk.tables };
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
