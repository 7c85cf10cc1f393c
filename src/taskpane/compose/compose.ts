import { checkInputs, type Problem } from "../../scenario/inputs/checks";
import type { InputSpec } from "../../scenario/inputs/input-spec";
import { inputSpecs } from "../../scenario/inputs/specs";
import { SAMPLE_NOTICE } from "../../scenario/sample";
import type { PriorSource, Scenario } from "../../scenario/scenario";
import type { Numbers } from "../numbers";
import { isExample } from "../state/drafts";
import type { Readings } from "../state/readings";
import type { Choice, Draft } from "../state/state";
import { composeEconomics } from "./economics";
import { composeEvidence } from "./evidence";
import { Findings, Gap, NO_RANGE } from "./findings";
import { inputOf } from "./inputs";

/** The pane's three steps, in order. */
export const STEPS = ["evidence", "prior", "economics"] as const;
export type Step = (typeof STEPS)[number];

/** The user's entries and the workbook's cells, put together. */
export interface Composition {
  /** Whole only if there are no problems. */
  scenario: Scenario;
  specs: InputSpec[];
  problems: Problem[];
  cautions: Problem[];
  /** The inputs in use that still hold an example's figure. */
  borrowed: InputSpec[];
  /** The user's own data is waiting for them to give a prior, or to accept the example's. */
  priorUnconfirmed: boolean;
}

export function compose(
  choice: Choice,
  draft: Draft,
  readings: Readings,
  numbers: Numbers,
): Composition {
  const findings = new Findings(readings);
  const scenario: Scenario = {
    evidence: composeEvidence(draft, findings),
    prior: composePrior(draft, findings),
    economics: composeEconomics(choice, draft, findings),
    inputs: {},
  };
  const specs = inputSpecs(scenario);
  for (const spec of specs) {
    const read = (): ReturnType<typeof inputOf> =>
      inputOf(spec, draft.fields[spec.key], readings, numbers);
    const input = findings.part(spec.key, undefined, read);
    if (input) scenario.inputs[spec.key] = input;
  }

  const { problems, cautions } = findings;
  const noted = new Set(problems.map(({ key }) => key));
  problems.push(...checkInputs(scenario).filter(({ key }) => !noted.has(key)));

  const generated = draft.evidence === "data" && draft.pilot?.generated;
  scenario.doubts = [...(generated ? [SAMPLE_NOTICE] : []), ...cautions.map((c) => c.message)];

  const borrowed = specs.filter(({ key }) => isExample(draft.fields[key]));
  const ownData = draft.evidence === "data" && draft.pilot?.generated === false;
  const priorUnconfirmed = ownData && borrowed.some(({ section }) => section === "prior");
  if (priorUnconfirmed) {
    const message = "This range is the example's. Type your own, or say that it fits your pilot.";
    problems.push({ key: "prior", message });
  }
  return { scenario, specs, problems, cautions, borrowed, priorUnconfirmed };
}

/** The step in which a problem's key is dealt with. One about the answer itself has none. */
export function stepOf(key: string, specs: InputSpec[]): Step | undefined {
  const place = specs.find((spec) => spec.key === key)?.section ?? key;
  if (place === "rollout" || place === "storeList") return "economics";
  return STEPS.find((step) => step === place);
}

function composePrior({ prior, history }: Draft, findings: Findings): PriorSource {
  if (prior === "range") return { kind: "range" };
  const placeholder: PriorSource = { kind: "history", estimates: NO_RANGE, stdErrors: NO_RANGE };
  return findings.part<PriorSource>("prior", placeholder, () => {
    if (!history) throw new Gap("Select your past experiments in the sheet.");
    const { required } = findings.table("prior", history, "the past experiments");
    return {
      kind: "history",
      estimates: required("estimates", "Choose the column of estimates.").range,
      stdErrors: required("stdErrors", "Choose the column of standard errors.").range,
    };
  });
}
