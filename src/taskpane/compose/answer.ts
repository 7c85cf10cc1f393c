import { CellError } from "../../cells/cell";
import { analyse } from "../../scenario/analysis/analyse";
import type { Part } from "../../formula/reader";
import type { Analysis } from "../../scenario/analysis/results";
import type { Problem } from "../../scenario/inputs/checks";
import {
  summariseEconomics,
  summariseEvidence,
  summarisePrior,
} from "../../scenario/analysis/summaries";
import type { EconomicsSummary } from "../../scenario/analysis/summaries";
import { stepOf, type Composition, type Step } from "./compose";
import { inPaneWords } from "./pane-words";

/** The whole analysis if there is one, and otherwise as much as each step can say alone. */
export interface Answer {
  analysis?: Analysis;
  problems: Problem[];
  evidence?: Analysis["evidence"];
  prior?: Analysis["prior"];
  economics?: EconomicsSummary;
}

export async function answerFor(composition: Composition, signal: AbortSignal): Promise<Answer> {
  return inPaneWords(await workOut(composition, signal), composition.scenario);
}

async function workOut(composition: Composition, signal: AbortSignal): Promise<Answer> {
  const { scenario, specs } = composition;
  const problems = [...composition.problems];
  if (problems.length === 0) {
    const result = await analyse(scenario, signal);
    if (result.ok) {
      const { analysis } = result;
      const { evidence, prior } = analysis;
      return { analysis, problems, evidence, prior, economics: analysis };
    }
    problems.push(...result.problems);
  }

  async function alone<Summary>(
    step: Step,
    summarise: (of: typeof scenario) => Promise<Part<Summary>>,
  ): Promise<Summary | undefined> {
    if (signal.aborted || problems.some(({ key }) => stepOf(key, specs) === step)) return undefined;
    const summary = await summarise(scenario);
    if (!(summary instanceof CellError)) return summary;
    problems.push({ key: step, message: summary.message || `A cell holds ${summary.code}.` });
    return undefined;
  }
  return {
    evidence: await alone("evidence", summariseEvidence),
    prior: await alone("prior", summarisePrior),
    economics: await alone("economics", summariseEconomics),
    problems,
  };
}
