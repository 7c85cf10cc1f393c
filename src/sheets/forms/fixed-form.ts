import { CellError } from "../../cells/cell";
import type { Part } from "../../formula/reader";
import type { Analysis, Rule } from "../../scenario/analysis/results";
import { appliedShifts } from "../../scenario/analysis/explain";
import { step, type Expression, type Quantity } from "../../formula/expression";
import type { FigureKey, Figures } from "../../scenario/calculation/figures";
import type { Scenario } from "../../scenario/scenario";
import type { Form } from "./form";
import { inputRows } from "./input-checks";
import { ALL_RULES, REGRET_IN_PARTS } from "./live-form";

type Value = Part<number | string> | undefined;

/** The pane's numbers as they stand, for a model that plain formulas cannot express. */
export function fixedForm(scenario: Scenario, analysis: Analysis, caveats: string[]): Form {
  const { prior, evidence, comparison } = analysis;
  const fixed = (label: string, quantity: Quantity, value?: number, unit = ""): Form["derived"] =>
    value === undefined ? [] : [{ step: step(label, quantity, value, `Fixed value${unit}`) }];
  return {
    needs: "This sheet holds fixed values and needs no add-in.",
    onError: "",
    caveats,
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
    figures: Object.fromEntries(
      Object.entries(figureValues(analysis)).map(([key, value]) => [key, shown(value)]),
    ) as Figures,
    warnings: [analysis.warnings],
    dataNotes: [evidence?.data?.note, prior.note].filter(Boolean),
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

function figureValues(analysis: Analysis): Partial<Record<FigureKey, Value>> {
  const { verdict, pilot, shifts, comparison, currentAction } = analysis;
  const applied = appliedShifts(analysis);
  const compared = (rule: Rule, field: "regret" | "improvement"): Value =>
    comparison instanceof CellError ? comparison : comparison[rule][field];
  const withoutPilot = pilot?.withoutPilot;
  return {
    ...verdict,
    ...(withoutPilot instanceof CellError
      ? { decision: withoutPilot, expectedGain: withoutPilot }
      : withoutPilot),
    currentAction,
    rolloutShift: applied.rollout,
    operationalShift: applied.operational,
    interaction: shifts instanceof CellError ? shifts : shifts.interaction,
    significanceRegret: compared("significance", "regret"),
    plugInRegret: compared("plug_in", "regret"),
    patroRegret: compared("patro", "regret"),
    improvement: compared("patro", "improvement"),
    storesPerArm: pilot?.storesPerArm,
    pilotValue: pilot?.value,
    pilotCost: pilot?.cost,
    pilotNetValue: pilot?.netValue,
  };
}

function shown(value: Value): Expression {
  return value instanceof CellError ? "no answer" : value;
}
