import { CellError, type Cell } from "../../cells/cell";
import type { Diagnostic } from "../../core/diagnostic";
import { ofKind, type Analysis } from "../../scenario/analysis/results";
import { step, type Expression, type Quantity } from "../../formula/expression";
import type { Figures } from "../../scenario/calculation/figures";
import { EFFECTIVE_LABEL } from "../../scenario/calculation/widened";
import type { Scenario } from "../../scenario/scenario";
import { termsOf, unitIn } from "../../scenario/terms";
import { compared } from "./compared";
import type { Form } from "./form";
import { gainCheck } from "./gain-check";
import { inputRows } from "./input-checks";
import { ALL_RULES, REGRET_IN_PARTS } from "./live-form";
import { fixedChoice } from "../stores/choice-form";

/** The pane's numbers as they stand, for a model that plain formulas cannot express. */
export function fixedForm(scenario: Scenario, analysis: Analysis, limits: Diagnostic[]): Form {
  const { prior, comparison, figures } = analysis;
  const decided = ofKind("decided", analysis);
  const evidence = decided?.evidence;
  const fixed = (label: string, quantity: Quantity, value?: number, unit = ""): Form["derived"] =>
    value === undefined ? [] : [{ step: step(label, quantity, value, `Fixed value${unit}`) }];
  const belief = {
    priorMean: fixed("Effect expected before the pilot", "effect", prior.mean),
    priorSd: fixed("Standard deviation of the prior", "spread", prior.sd),
    estimate: fixed("Pilot estimate", "effect", evidence?.estimate),
    stdError: fixed("Standard error", "spread", evidence?.stdError ?? analysis.stdError),
    effectiveStdError: fixed(EFFECTIVE_LABEL, "spread", evidence?.df && analysis.stdError),
    df: fixed("Degrees of freedom", "number", evidence?.df),
  };
  const { rules, fields } = compared(scenario, ALL_RULES, REGRET_IN_PARTS);
  const choice = decided?.choice ? fixedChoice(scenario, decided) : undefined;
  return {
    needs: "This sheet holds fixed values and needs no add-in.",
    onError: "",
    diagnostics: [
      ...limits,
      ...gainCheck(decided),
      ...[analysis, evidence, prior].flatMap((it) => it?.diagnostics ?? []),
    ],
    inputs: [],
    checks: [],
    derived: [
      ...inputRows(scenario).flatMap(({ spec, value }) =>
        spec.section === "evidence" && evidence
          ? []
          : fixed(
              spec.label,
              spec.quantity ?? "number",
              value,
              `: ${unitIn(termsOf(scenario), spec.unit)}`,
            ),
      ),
      ...analysis.derived.flatMap(({ label, quantity, value }) => fixed(label, quantity, value)),
      ...Object.entries(belief).flatMap(([name, rows]) => rows.map((row) => ({ ...row, name }))),
    ],
    figures: Object.fromEntries(
      Object.entries(figures).map(([key, it]) => [key, shown(it)]),
    ) as Figures,
    comparison: {
      rules,
      fields,
      values: rules.map((rule) =>
        fields.map((field) =>
          shown(comparison instanceof CellError ? comparison : comparison[rule][field]),
        ),
      ),
    },
    choice,
    storePlan: choice?.plan,
    tables: [],
  };
}

function shown(value: Cell): Expression {
  if (value instanceof CellError) return "no answer";
  return typeof value === "boolean" ? String(value).toUpperCase() : (value ?? undefined);
}
