import { snakeCase } from "../../cells/names";
import { note, warning, type Diagnostic } from "../../core/diagnostic";
import type { Fields } from "../../formula/fields";
import { allowanceFor } from "../../scenario/analysis/fade";
import { ofKind, RULE_NAMES, type Analysis, type Rule } from "../../scenario/analysis/results";
import { calculation, type Calculation } from "../../scenario/calculation/calculation";
import { excel } from "../../formula/excel";
import { data, isStep, list, patro, step } from "../../formula/expression";
import { liveFigures } from "../../scenario/calculation/figures";
import type { Scenario } from "../../scenario/scenario";
import { compared } from "./compared";
import type { Form } from "./form";
import { gainCheck } from "./gain-check";
import { inputChecks, inputRows, sizeCheck } from "./input-checks";
import { storeTables } from "./store-tables";
import { liveChoice } from "../stores/choice-form";

export const ALL_RULES = Object.keys(RULE_NAMES) as Rule[];

export const REGRET_IN_PARTS = ["regret", "type1", "type2", "operational", "improvement"] as const;

/** Formulas that call PATRO's functions: the very calculation that the pane evaluates. */
export function liveForm(scenario: Scenario, analysis: Analysis): Form {
  const decided = ofKind("decided", analysis);
  const { lengthening, pilotLength } = decided ?? {};
  const steps = calculation(scenario, { lengthening, pilotLength });
  const { economics, evidence } = scenario;
  const { model, priorMean, priorSd, setting, measured, history } = steps;
  const inputs = inputRows(scenario);
  const figures = liveFigures(steps);
  const stores = storeTables(scenario, steps);
  const choice = steps.choice && liveChoice(scenario, steps.choice);
  const { rules, fields } = compared(scenario, ALL_RULES, REGRET_IN_PARTS);
  const isBlock = economics.kind === "table" || stores !== undefined;
  const allowsForFade =
    evidence.kind === "data" && evidence.call.name === "ESTIMATE_LIFT" && !!allowanceFor(scenario);
  return {
    needs:
      "This sheet calculates with the PATRO add-in. For a colleague who lacks it, use Copy as values, or insert the sheet with plain Excel formulas.",
    onError:
      "PATRO has no answer for these inputs: the error's own message says why. #NAME? means that the add-in is not loaded.",
    inputs,
    checks: [
      ...inputChecks(scenario, inputs),
      ...(economics.kind === "table" ? [sizeCheck(data("Payoff table", economics.grid))] : []),
    ],
    derived: derivedSteps(steps, analysis),
    // The page shows text in merged cells, where a function's 1 x 1 result might count as a spill.
    figures: { ...figures, decision: step("PATRO's verdict", "text", figures.decision) },
    diagnostics: [
      ...fixedProfits(scenario),
      ...gainCheck(decided, figures),
      warning("decide", step("DECIDE's note", "text", steps.checked("warnings"))),
      ...(measured ? notesOn("the pilot", measured, allowsForFade) : []),
      ...(history ? notesOn("the prior", history) : []),
    ],
    comparison: {
      rules,
      fields,
      values: patro(
        "COMPARE",
        ...setting,
        list([fields.map(snakeCase)]),
        list(rules.map((rule) => [rule])),
      ),
    },
    curves: {
      spill: true,
      payoff: (planned, effect) => patro("PAYOFF", model, planned, effect),
      pilotValue: (stdError) => patro("PILOT_VALUE", model, priorMean, priorSd, stdError),
    },
    storePlan: choice?.plan ?? stores?.plan,
    choice,
    tables: stores ? [...(choice?.workings ?? []), stores.models] : [],
    block: isBlock ? { step: model, ...analysis.modelSize } : undefined,
  };
}

/** A warning stands under the verdict. How the data was read is told beside the evidence. */
function notesOn(what: string, fields: Fields, allowsForFade = false): Form["diagnostics"] {
  const field = allowsForFade ? "other_warnings" : "warnings";
  const doubts = step(`Warnings on ${what}`, "text", fields(field));
  return [
    warning("data", excel`IF(${doubts}="",""," "&${doubts})`),
    note("data", step(`How ${what} was read`, "text", fields("remarks"))),
  ];
}

/** The user's model goes on changing, and a reader would take this sheet to follow it. */
function fixedProfits({ economics }: Scenario): Diagnostic[] {
  if (economics.kind !== "table") return [];
  const { area } = economics.grid;
  if (area && !economics.sampled) return [];
  const where = area ? `on the sheet “${area.sheet}”` : "at the foot of this sheet";
  const message = `Fixed values: the profits are ${where}, and do not follow later changes to the model.`;
  return [warning("fixed-profits", message)];
}

function derivedSteps(steps: Calculation, analysis: Analysis): Form["derived"] {
  const { priorMean, priorSd, stdError, df, allowance } = steps;
  // A typed one is on the page already, and its log belongs in the workings.
  const estimate = steps.measured && steps.estimate;
  const effectiveStdError = df && steps.effectiveStdError;
  return [
    ...steps.derived.map((part, i) => ({ step: part, value: analysis.derived[i].value })),
    ...Object.entries({
      priorMean,
      priorSd,
      estimate,
      stdError,
      df,
      allowance,
      effectiveStdError,
    }).flatMap(([name, part]) => (isStep(part) ? [{ step: part, name }] : [])),
  ];
}
