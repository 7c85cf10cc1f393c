import { CellError } from "../../cells/cell";
import type { Analysis, EvidenceSummary, PriorSummary } from "./results";
import { priorSteps, type PriorSteps } from "../calculation/calculation";
import { pilotSteps, type EvidenceSteps } from "../calculation/evidence";
import { checkInputs } from "../inputs/checks";
import { modelSteps, type ModelSteps } from "../calculation/economics";
import { evaluator } from "../../formula/evaluator";
import { patro } from "../../formula/expression";
import type { InputSpec } from "../inputs/input-spec";
import { inputSpecs } from "../inputs/specs";
import { RANGE_REACH } from "../presets/preset";
import { attempt, Reader, type Part } from "../../formula/reader";
import type { Scenario } from "../scenario";

export type EconomicsSummary = Pick<Analysis, "derived" | "currentAction" | "modelSize">;

// Each part of a scenario can be summed up while the others are still unanswered.

export function summariseEconomics(scenario: Scenario): Promise<Part<EconomicsSummary>> {
  return alone(scenario, ["economics", "rollout"], (reader) =>
    readEconomics(modelSteps(scenario.economics), reader),
  );
}

export function summarisePrior(scenario: Scenario): Promise<Part<PriorSummary>> {
  return alone(scenario, ["prior"], (reader) => readPrior(priorSteps(scenario.prior), reader));
}

/** `undefined` before the pilot is run. */
export function summariseEvidence(scenario: Scenario): Promise<Part<EvidenceSummary | undefined>> {
  return alone(scenario, ["evidence"], async (reader) =>
    scenario.evidence.kind === "planned" ? undefined : readEvidence(pilotSteps(scenario), reader),
  );
}

export async function readEconomics(steps: ModelSteps, reader: Reader): Promise<EconomicsSummary> {
  await reader.need(steps.model);
  const derived: Analysis["derived"] = [];
  for (const step of steps.derived) {
    const { label, quantity, note } = step;
    derived.push({ label, quantity, note, value: await reader.need(step) });
  }
  const model = await reader.evaluate(steps.model);
  return {
    derived,
    currentAction: await reader.part(patro("ACTION", steps.model, 0)),
    modelSize: { rows: model.length, columns: model[0].length },
  };
}

export async function readPrior(steps: PriorSteps, reader: Reader): Promise<PriorSummary> {
  const mean = await reader.need(steps.priorMean);
  const sd = await reader.need(steps.priorSd);
  return {
    mean,
    sd,
    low: mean - RANGE_REACH * sd,
    high: mean + RANGE_REACH * sd,
    experiments: steps.history && (await reader.need(steps.history("experiments"))),
    note: steps.history ? await reader.need<string>(steps.history("note")) : "",
  };
}

export async function readEvidence(steps: EvidenceSteps, reader: Reader): Promise<EvidenceSummary> {
  const { measured } = steps;
  return {
    estimate: await reader.need(steps.estimate),
    stdError: await reader.need(steps.stdError),
    df: steps.df === undefined ? undefined : await reader.need(steps.df),
    data: measured && {
      treatedCount: await reader.need(measured("n_treated")),
      controlCount: await reader.need(measured("n_control")),
      treatedMean: await reader.need(measured("treated_mean")),
      controlMean: await reader.need(measured("control_mean")),
      noiseSd: await reader.need(measured("noise_sd")),
      pValue: await reader.need(measured("p_value")),
      note: await reader.need<string>(measured("note")),
    },
  };
}

async function alone<Summary>(
  scenario: Scenario,
  sections: InputSpec["section"][],
  read: (reader: Reader) => Promise<Summary>,
): Promise<Part<Summary>> {
  const sectionOf = new Map(inputSpecs(scenario).map(({ key, section }) => [key, section]));
  const problem = checkInputs(scenario).find(({ key }) =>
    sections.includes(sectionOf.get(key) ?? "economics"),
  );
  if (problem) return new CellError("#VALUE!", problem.message);
  return attempt(() => read(new Reader(evaluator(scenario.inputs))));
}
