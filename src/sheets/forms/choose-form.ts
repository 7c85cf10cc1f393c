import { warning, type Diagnostic } from "../../core/diagnostic";
import { whyFixed } from "../../scenario/calculation/payload";
import { ofKind, type Analysis } from "../../scenario/analysis/results";
import { areCalculable } from "../../scenario/options/choose-option";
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
  const options = ofKind("decided", analysis)?.options;
  // Where the other options are fixed values, their rows may change unseen by the page's own formulas.
  const rivalsAreFixed = options && !(formulas === "live" && areCalculable(options));
  const tables = scenario.tables?.map((it) => (rivalsAreFixed ? { ...it, copied: true } : it));
  const changed = tableChangedWarnings({ ...scenario, tables }, form);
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
