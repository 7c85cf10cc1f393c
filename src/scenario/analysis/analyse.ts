import { CellError } from "../../cells/cell";
import { camelCase } from "../../cells/names";
import { blocksAnswer, error, type Diagnostic } from "../../core/diagnostic";
import { LIKE_SHARES, LIKELY_SWAP } from "../../core/warnings";
import { Evaluator, orError } from "../../functions/evaluator";
import { patro, type Expression } from "../../formula/expression";
import { calculation, type Calculation } from "../calculation/calculation";
import { liveFigures } from "../calculation/figures";
import { checkInputs } from "../inputs/checks";
import { EXTENSION } from "../inputs/extension-specs";
import { inputSpecs, topicOf } from "../inputs/specs";
import { measurementOf } from "../planning/measure";
import { pilotOptions } from "../planning/options";
import { wordingOf } from "../presets";
import { planningOf, type Scenario } from "../scenario";
import { allowingForFade, askAboutFade, fadeIn } from "./fade";
import { gainReport } from "./gain-check";
import { inOwnWords, requireSoundStores } from "./own-words";
import { measureDoubts } from "./measure-doubts";
import { NEEDED, type Analysis, type Answer, type Decided } from "./results";
import { readScorecard } from "./scorecard";
import { isOtherLevel, slipsIn } from "./slips";
import { readEconomics, readEvidence, readPrior } from "./summaries";
import { gainFromRounding } from "./whole-orders";
import { readChoice } from "../stores/choice";
import { readSegments } from "../stores/segment-lifts";

export const ROLL_OUT = "Roll out";

/** The pane orders DECIDE's arguments itself, and has words of its own for shares given as units. */
const FOR_FORMULAS = [LIKELY_SWAP.code, LIKE_SHARES.code];

/** All that the pane says about a scenario. It rejects only when `signal` is aborted. */
export async function analyse(scenario: Scenario, signal?: AbortSignal): Promise<Answer> {
  const diagnostics = allowingForFade(scenario, scenario.diagnostics ?? []);
  const blocked = diagnostics.filter(blocksAnswer).map(({ about }) => about);
  diagnostics.push(...checkInputs(scenario).filter(({ about }) => !blocked.includes(about)));
  // A slip in what testing longer would take leaves only that question open.
  const blocksVerdict = (each: Diagnostic): boolean =>
    blocksAnswer(each) && !EXTENSION.some(({ key }) => key === each.about);
  const [specs, steps] = [inputSpecs(scenario), calculation(scenario)];
  if (diagnostics.some(blocksAnswer)) steps.extension = undefined;
  const values = new Evaluator(scenario.inputs, signal);

  const roots: Record<string, Expression> = {
    economics: steps.model,
    prior: steps.priorMean,
    evidence: steps.estimate,
  };
  const worded = (message: string, about = ""): string =>
    inOwnWords(message, [roots[about] ?? steps.decided("note")], specs);

  /** Nothing where the topic has an error already, or meets one. The answer needs every topic. */
  async function read<Value>(
    about: string,
    work: () => Promise<Value>,
  ): Promise<Value | undefined> {
    const topics = diagnostics.filter(blocksVerdict).map((each) => topicOf(each.about, specs));
    if (topics.some((topic) => topic === about || about === "answer")) return undefined;
    const result = await orError(work);
    if (!(result instanceof CellError)) return result;
    const message = result.message || `A cell that this needs holds ${result.code}.`;
    diagnostics.push({ ...error("function-error", worded(message, about)), about });
  }

  const isPlanned = scenario.evidence.kind === "planned";
  const planning = planningOf(scenario);
  const economics = await read("economics", async () => {
    await requireSoundStores(scenario, steps, values);
    return readEconomics(steps, values);
  });
  const prior = await read("prior", () => readPrior(steps, values));
  const evidence = isPlanned
    ? undefined
    : await read("evidence", () => readEvidence(steps, values));
  if (evidence) {
    evidence.diagnostics = allowingForFade(scenario, evidence.diagnostics);
    evidence.fade = fadeIn([...diagnostics, ...evidence.diagnostics]);
    evidence.scorecard = await readScorecard(scenario, evidence, signal);
    diagnostics.push(...measureDoubts(scenario, evidence.scorecard));
    const pooled = prior && !diagnostics.some(({ about }) => about === "storeSpread");
    evidence.segments = await readSegments(scenario, values, pooled ? steps.segments : undefined);
    diagnostics.push(...(evidence.segments?.diagnostics ?? []));
  }
  diagnostics.push(...askAboutFade(scenario, evidence?.fade));
  const { scale } = wordingOf(scenario.economics);
  const measurement =
    planning && (await read("evidence", () => measurementOf(planning.history!, scale)));
  const analysis = await read("answer", async (): Promise<Analysis> => {
    const pilots =
      measurement && (await pilotOptions(scenario, { measurement, prior: prior! }, steps, values));
    // The data may have weeks where the economics have months.
    const { periods, controlMean } = evidence?.data ?? {};
    const pilotLength = periods && !isOtherLevel(scenario, controlMean!) ? periods : undefined;
    const lengthening =
      steps.extension && pilotLength
        ? await readLengthening(pilotLength, steps, values)
        : undefined;
    const plannedError = pilots?.chosen.effective;
    const whole = calculation(scenario, { plannedError, lengthening, pilotLength });
    if (!steps.extension) whole.extension = undefined;
    const figures = liveFigures(whole);
    for (const key of evidence ? NEEDED.decided : pilots ? [] : NEEDED.sized)
      await values.need(figures[key]);
    const choice = whole.choice && (await readChoice(scenario, whole.choice, values));
    const own = evidence
      ? {
          kind: "decided",
          evidence,
          lengthening,
          pilotLength,
          choice,
          rollOut: choice ? choice.stores > 0 : await values.need(whole.decided("roll_out")),
        }
      : { kind: pilots ? "planned" : "sized", pilots };
    return {
      ...own,
      ...economics!,
      prior: prior!,
      stdError: await values.need(whole.effectiveStdError),
      figures: await values.parts(figures),
      comparison: await orError(() => readComparison(whole, values)),
      diagnostics: (await values.diagnostics(whole.checked, "answer")).filter(
        ({ code }) => !FOR_FORMULAS.includes(code),
      ),
    } as Analysis;
  });
  if (analysis?.kind === "decided")
    analysis.gainFromRounding = await gainFromRounding(scenario, analysis, steps, values);
  if (analysis) diagnostics.push(...slipsIn(scenario, analysis));
  if (analysis?.kind === "decided") {
    diagnostics.push(...(analysis.choice?.diagnostics ?? []));
    analysis.gainReport = await gainReport(scenario, analysis, steps, values);
    if (analysis.gainReport) diagnostics.push({ ...analysis.gainReport, about: "answer" });
  }
  diagnostics.push(
    ...[evidence, measurement, prior, analysis]
      .flatMap((part) => part?.diagnostics ?? [])
      .map((each) => ({ ...each, message: worded(each.message, each.about) })),
  );
  return { analysis, economics, prior, evidence, measurement, diagnostics };
}

/** For a sheet, which needs the whole analysis. It throws whatever stands in the way. */
export async function requireAnalysis(scenario: Scenario): Promise<Analysis> {
  return analysisIn(await analyse(scenario));
}

export function analysisIn({ analysis, diagnostics }: Answer): Analysis {
  const blocking = diagnostics.find(blocksAnswer);
  if (blocking) throw new Error(blocking.message);
  return analysis!;
}

async function readLengthening(
  periods: number,
  { measured }: Calculation,
  values: Evaluator,
): Promise<Decided["lengthening"]> {
  const decay = await values.part(measured!("error_decay"));
  return decay instanceof CellError ? undefined : { decay, periods };
}

async function readComparison(
  { setting }: Calculation,
  values: Evaluator,
): Promise<Analysis["comparison"]> {
  const [header, ...rows] = await values.range(patro("COMPARE", ...setting));
  if (header[0] instanceof CellError) throw header[0];
  const fields = header.map((name) => camelCase(name as string));
  const results = rows.map((row) => Object.fromEntries(row.map((cell, i) => [fields[i], cell])));
  return Object.fromEntries(results.map((it) => [it.rule, it])) as Analysis["comparison"];
}
