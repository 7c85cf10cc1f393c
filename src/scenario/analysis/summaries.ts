import type { Evaluator } from "../../functions/evaluator";
import type { PriorSteps } from "../calculation/calculation";
import { currentActionOf, type ModelSteps } from "../calculation/economics";
import type { EvidenceSteps } from "../calculation/evidence";
import { RANGE_REACH } from "../presets/preset";
import type { EconomicsSummary, EvidenceSummary, PriorSummary } from "./results";

// Each topic of a scenario can be summed up while the others are still unanswered.

export async function readEconomics(
  steps: ModelSteps,
  values: Evaluator,
): Promise<EconomicsSummary> {
  await values.need(steps.model);
  const derived: EconomicsSummary["derived"] = [];
  for (const step of steps.derived) {
    const { label, quantity, note } = step;
    derived.push({ label, quantity, note, value: await values.need(step) });
  }
  const model = await values.range(steps.model);
  return {
    derived,
    currentAction: await values.part(currentActionOf(steps)),
    modelSize: { rows: model.length, columns: model[0].length },
  };
}

export async function readPrior(steps: PriorSteps, values: Evaluator): Promise<PriorSummary> {
  const mean = await values.need(steps.priorMean);
  const sd = await values.need(steps.priorSd);
  return {
    mean,
    sd,
    low: mean - RANGE_REACH * sd,
    high: mean + RANGE_REACH * sd,
    experiments: steps.history && (await values.need(steps.history("experiments"))),
    diagnostics: steps.history ? await values.diagnostics(steps.history, "prior") : [],
  };
}

export async function readEvidence(
  steps: EvidenceSteps,
  values: Evaluator,
): Promise<EvidenceSummary> {
  const { measured, inUnits } = steps;
  const picture = measured && (await values.picture(measured));
  return {
    estimate: await values.need(steps.estimate),
    stdError: await values.need(steps.stdError),
    df: steps.df === undefined ? undefined : await values.need(steps.df),
    data: measured && {
      treatedCount: await values.need(measured("n_treated")),
      controlCount: await values.need(measured("n_control")),
      treatedMean: await values.need(measured("treated_mean")),
      controlMean: await values.need(measured("control_mean")),
      periods:
        picture?.kind === "overTime" ? await values.need(measured("periods_during")) : undefined,
      inUnits: inUnits && {
        estimate: await values.part(inUnits("estimate")),
        stdError: await values.part(inUnits("std_error")),
      },
    },
    picture,
    diagnostics: measured ? await values.diagnostics(measured, "evidence") : [],
  };
}
