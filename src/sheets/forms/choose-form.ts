import type { Analysis } from "../../scenario/analysis/results";
import type { Scenario } from "../../scenario/scenario";
import { formulaForm } from "../plain/formula-form";
import { plainForm } from "../plain/limits";
import type { FormulaKind } from "../plan";
import { doubtsWhenMade } from "./doubts";
import { fixedForm } from "./fixed-form";
import type { Form } from "./form";
import { liveForm } from "./live-form";
import { sourcesWhenMade } from "./sources";

export function formFor(scenario: Scenario, analysis: Analysis, formulas: FormulaKind): Form {
  const form = choose(scenario, analysis, formulas);
  return {
    ...form,
    caveats: [...form.caveats, ...doubtsWhenMade(scenario, analysis)],
    dataNotes: [...sourcesWhenMade(scenario, analysis), ...form.dataNotes],
  };
}

function choose(scenario: Scenario, analysis: Analysis, formulas: FormulaKind): Form {
  if (formulas === "live") return liveForm(scenario, analysis);
  const { live, caveats } = plainForm(scenario);
  return live ? formulaForm(scenario, analysis) : fixedForm(scenario, analysis, caveats);
}
