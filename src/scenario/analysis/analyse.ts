import { CellError, type Matrix } from "../../cells/cell";
import { RULE_NAMES } from "./results";
import type {
  Analysis,
  AnalysisResult,
  PilotPlan,
  RuleResult,
  Shifts,
  VerdictSummary,
} from "./results";
import { calculation, type Calculation } from "../calculation/calculation";
import { checkInputs, type Problem } from "../inputs/checks";
import { doubtsAbout } from "./slips";
import { evaluator } from "../../formula/evaluator";
import { list, patro } from "../../formula/expression";
import { fieldNamed, type Fields } from "../../formula/fields";
import { attempt, Reader, type Part } from "../../formula/reader";
import type { Scenario } from "../scenario";
import { readEconomics, readEvidence, readPrior } from "./summaries";

export const ROLL_OUT = "Roll out";

/** All that the pane says about a scenario. It rejects only when `signal` is aborted. */
export async function analyse(scenario: Scenario, signal?: AbortSignal): Promise<AnalysisResult> {
  const problems = checkInputs(scenario);
  if (problems.length > 0) return { ok: false, problems };

  const steps = calculation(scenario);
  const reader = new Reader(evaluator(scenario.inputs, signal));
  const { sizing } = steps;
  const stage = async <Value>(key: string, work: () => Promise<Value>): Promise<Value> => {
    const result = await attempt(work);
    if (result instanceof CellError) problems.push(problemFrom(key, result));
    // Never read after a failure: the problems are returned instead.
    return result as Value;
  };

  const economics = await stage("economics", () => readEconomics(steps, reader));
  const prior = await stage("prior", () => readPrior(steps, reader));
  const evidence = sizing ? undefined : await stage("evidence", () => readEvidence(steps, reader));
  if (problems.length > 0) return { ok: false, problems };

  const answer = await stage("answer", async () =>
    sizing
      ? { pilot: await readPilot(sizing, steps, reader) }
      : { verdict: await readVerdict(steps, reader) },
  );
  if (problems.length > 0) return { ok: false, problems };

  const warnings = await reader.cell(
    sizing ? patro("CHECK", ...steps.setting) : steps.decided("note"),
  );
  const analysis: Analysis = {
    ...economics,
    prior,
    evidence,
    ...answer,
    stdError: await reader.need(steps.stdError),
    shifts: await attempt(() => readShifts(steps, reader)),
    comparison: comparisonFrom(await reader.evaluate(patro("COMPARE", ...steps.setting))),
    warnings: warnings instanceof CellError ? warnings.message : String(warnings),
    doubts: doubtsAbout(scenario, { ...economics, prior, evidence }),
  };
  if (analysis.warnings === "OK") analysis.warnings = "";
  return { ok: true, analysis };
}

function problemFrom(key: string, error: CellError): Problem {
  return { key, message: error.message || `A cell that this needs holds ${error.code}.` };
}

async function readVerdict({ decided }: Calculation, reader: Reader): Promise<VerdictSummary> {
  const decision = await reader.need<string>(decided("decision"));
  return {
    decision,
    rollOut: decision === ROLL_OUT,
    action: await reader.part(decided("action")),
    expectedGain: await reader.need(decided("expected_gain")),
    chanceAboveBreakEven: await reader.part(decided("chance_above_break_even")),
    posteriorMean: await reader.need(decided("posterior_mean")),
    posteriorSd: await reader.need(decided("posterior_sd")),
    breakEven: await reader.part(decided("break_even")),
    rolloutEffect: await reader.part(decided("rollout_effect")),
    planningEffect: await reader.part(decided("planning_effect")),
    requiredEstimate: await reader.part(decided("required_estimate")),
  };
}

async function readPilot(sizing: Fields, steps: Calculation, reader: Reader): Promise<PilotPlan> {
  return {
    storesPerArm: await reader.need(sizing("units_per_arm")),
    value: await reader.need(sizing("pilot_value")),
    cost: await reader.need(sizing("pilot_cost")),
    netValue: await reader.need(sizing("net_value")),
    withoutPilot: await attempt(async () => ({
      decision: await reader.need<string>(steps.decided("decision")),
      expectedGain: await reader.need(steps.decided("expected_gain")),
    })),
  };
}

async function readShifts({ setting }: Calculation, reader: Reader): Promise<Shifts> {
  const fields = list([["rollout_shift", "op_shift", "interaction"]]);
  const [[rollout, operational, interaction]] = await reader.evaluate(
    patro("DUAL", ...setting, fields),
  );
  if (rollout instanceof CellError) throw rollout;
  if (operational instanceof CellError) throw operational;
  return { rollout, operational, interaction } as Shifts;
}

function comparisonFrom(table: Matrix): Analysis["comparison"] {
  if (table[0][0] instanceof CellError) return table[0][0];
  const fields = table[0].map(fieldNamed);
  const resultOf = (rule: string): RuleResult => {
    const row = table.find(([label]) => fieldNamed(label) === rule) ?? [];
    const read = (field: string): Part<number> => row[fields.indexOf(field)] as Part<number>;
    return {
      regret: read("regret"),
      type1: read("type_1"),
      type2: read("type_2"),
      operational: read("operational"),
      expectedGain: read("expected_gain"),
      rolloutChance: read("rollout_chance"),
      improvement: read("improvement"),
    };
  };
  const entries = Object.keys(RULE_NAMES).map((rule) => [rule, resultOf(rule)]);
  return Object.fromEntries(entries);
}
