import { warning, type Diagnostic } from "../../core/diagnostic";
import { whyFixed } from "../../scenario/calculation/payload";
import type { Analysis } from "../../scenario/analysis/results";
import type { Scenario } from "../../scenario/scenario";
import { formulaForm } from "../plain/formula-form";
import { plainForm } from "../plain/limits";
import type { FormulaKind } from "../plan";
import { fixedForm } from "./fixed-form";
import type { Form } from "./form";
import { liveForm } from "./live-form";
import { tableChangedWarnings } from "./table-changed";
import { whenMade } from "./when-made";

export function formFor(scenario: Scenario, analysis: Analysis, formulas: FormulaKind): Form {
  const form = choose(scenario, analysis, formulas);
  const changed = tableChangedWarnings(scenario, form);
  return {
    ...form,
    diagnostics: [
      ...changed,
      ...(formulas === "live" ? fixedEstimate(scenario) : []),
      ...form.diagnostics,
      ...whenMade(scenario, analysis),
    ],
  };
}

function fixedEstimate({ evidence }: Scenario): Diagnostic[] {
  const reason = evidence.kind === "data" && whyFixed(evidence.call);
  if (!reason) return [];
  const message = `Fixed values: the estimate and its standard error do not follow the data, because ${reason}.`;
  return [warning("fixed-estimate", message)];
}

function choose(scenario: Scenario, analysis: Analysis, formulas: FormulaKind): Form {
  if (formulas === "live") return liveForm(scenario, analysis);
  const { live, diagnostics } = plainForm(scenario);
  return live ? formulaForm(scenario, analysis) : fixedForm(scenario, analysis, diagnostics);
}
