import { CellError } from "../../cells/cell";
import type { Diagnostic } from "../../core/diagnostic";
import type { Part } from "../../formula/evaluator";
import type { Analysis, PilotPlan, Rule } from "../../scenario/analysis/results";
import { appliedShifts } from "../../scenario/analysis/explain";
import { step, type Expression, type Quantity } from "../../formula/expression";
import type { Figures, PilotFigures } from "../../scenario/calculation/figures";
import type { Scenario } from "../../scenario/scenario";
import type { Form } from "./form";
import { inputRows } from "./input-checks";
import { ALL_RULES, REGRET_IN_PARTS } from "./live-form";

type Value = Part<number | string> | undefined;

/** The pane's numbers as they stand, for a model that plain formulas cannot express. */
export function fixedForm(scenario: Scenario, analysis: Analysis, limits: Diagnostic[]): Form {
  const { prior, evidence, comparison } = analysis;
  const fixed = (label: string, quantity: Quantity, value?: number, unit = ""): Form["derived"] =>
    value === undefined ? [] : [{ step: step(label, quantity, value, `Fixed value${unit}`) }];
  return {
    needs: "This sheet holds fixed values and needs no add-in.",
    onError: "",
    diagnostics: [...limits, ...[analysis, evidence, prior].flatMap((it) => it?.diagnostics ?? [])],
    inputs: [],
    checks: [],
    derived: [
      ...inputRows(scenario).flatMap(({ spec, value }) =>
        spec.section === "evidence" && evidence
          ? []
          : fixed(spec.label, "number", value, `: ${spec.unit}`),
      ),
      ...fixed("Effect expected before the pilot", "effect", prior.mean),
      ...fixed("Standard deviation of that prior", "effect", prior.sd),
      ...fixed("Pilot estimate", "effect", evidence?.estimate),
      ...fixed("Standard error", "effect", analysis.stdError),
      ...fixed("Degrees of freedom", "number", evidence?.df),
    ],
    figures: figureValues(analysis),
    comparison: {
      rules: ALL_RULES,
      fields: REGRET_IN_PARTS,
      values: ALL_RULES.map((rule) =>
        REGRET_IN_PARTS.map((field) =>
          shown(comparison instanceof CellError ? comparison : comparison[rule][field]),
        ),
      ),
    },
    tables: [],
  };
}

function figureValues(analysis: Analysis): Figures {
  const { verdict, pilot, shifts, comparison, currentAction } = analysis;
  const applied = appliedShifts(analysis);
  const compared = (rule: Rule, field: "regret" | "improvement"): Value =>
    comparison instanceof CellError ? comparison : comparison[rule][field];
  const values: Figures<Value> = {
    ...(verdict ?? pilotValues(pilot!)),
    currentAction,
    breakEven: verdict?.breakEven,
    rolloutShift: applied.rollout,
    operationalShift: applied.operational,
    rolloutShiftAlone: undefined,
    operationalShiftAlone: undefined,
    interaction: shifts instanceof CellError ? shifts : shifts.interaction,
    significanceRegret: compared("significance", "regret"),
    plugInRegret: compared("plug_in", "regret"),
    patroRegret: compared("patro", "regret"),
    improvement: compared("patro", "improvement"),
  };
  return Object.fromEntries(Object.entries(values).map(([key, it]) => [key, shown(it)])) as Figures;
}

function pilotValues({ withoutPilot: now, ...pilot }: PilotPlan): PilotFigures<Value> {
  return {
    ...(now instanceof CellError ? { decision: now, expectedGain: now } : now),
    storesPerArm: pilot.storesPerArm,
    pilotValue: pilot.value,
    pilotCost: pilot.cost,
    pilotNetValue: pilot.netValue,
  };
}

function shown(value: Value): Expression {
  return value instanceof CellError ? "no answer" : value;
}
