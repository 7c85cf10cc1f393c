import type { Analysis } from "../../scenario/analysis/results";
import { modelSteps } from "../../scenario/calculation/economics";
import type { Expression } from "../../formula/expression";
import type { Figures } from "../../scenario/calculation/figures";
import { mustLast } from "../../scenario/calculation/lasting";
import { extensionFigures, furtherError, type Appraisal } from "../../scenario/calculation/waiting";
import { PRESETS } from "../../scenario/presets";
import type { Scenario } from "../../scenario/scenario";
import { compared } from "../forms/compared";
import type { Form } from "../forms/form";
import { inputChecks } from "../forms/input-checks";
import { excel } from "../../formula/excel";
import { plainEvidence } from "./evidence";
import { onPriorAlone, sizeFigures, verdictFigures } from "./figures";
import { plainForm } from "./limits";
import { outlook, type Outlook } from "./pilot-outlook";
import { ERROR_QUADRATURE } from "../../scenario/closed-forms/error-average";
import { horizonForm } from "../../scenario/closed-forms/horizon";
import { PANEL_QUADRATURE, QUADRATURE } from "../../scenario/closed-forms/quadrature";
import { SERVER_STEPS } from "../../scenario/closed-forms/whole-capacity";
import { findingsOf } from "../../scenario/calculation/findings";
import { warnings } from "./warnings";

const RULES = ["significance", "plug_in", "patro"] as const;
const FIELDS = ["regret", "expectedGain", "rolloutChance", "improvement"] as const;

/** Excel 2016's own functions on a preset's closed forms. */
export function formulaForm(scenario: Scenario, analysis: Analysis): Form {
  const { economics } = scenario;
  if (economics.kind !== "preset") throw new Error("Only a preset has closed forms.");
  const steps = modelSteps(scenario, horizonForm);
  const { parameters, extent, derived } = steps;
  const model = PRESETS[economics.preset].closedForm!(parameters, extent);
  const evidence = plainEvidence(scenario, analysis);
  const { prior, stdError, estimate, storesPerArm } = evidence;
  const pilot = outlook(model, prior, stdError);
  const { rules } = pilot;
  const shown = compared(scenario, RULES, FIELDS);
  const alone = onPriorAlone(model, prior);
  const pilotValue = (of: Outlook): Expression =>
    excel`${of.rules.patro.expectedGain}-${alone.best}`;

  const run = storesPerArm
    ? undefined
    : verdictFigures(model, prior, pilot, { estimate, stdError });
  const appraise = (): Appraisal => {
    const next = { priorMean: run!.figures.posteriorMean, priorSd: pilot.posteriorSd };
    const { expectedGain } = outlook(
      model,
      next,
      furtherError(stdError, evidence.lengthening, evidence.allowance),
    ).rules.patro;
    const gain = run!.figures.expectedGain;
    return { value: excel`MAX(0,${expectedGain}-MAX(0,${gain}))`, gain };
  };
  const extension = run && extensionFigures(scenario, appraise, { keepSteps: true });

  const currentAction = model.today ?? model.action(0);
  const findings =
    run &&
    findingsOf(
      scenario,
      { ...run.figures, currentAction },
      { ...steps, actionFor: model.action },
      estimate,
    );

  const figures: Figures = {
    currentAction,
    breakEven: model.breakEven,
    rolloutShift: pilot.rolloutShift,
    operationalShift: pilot.operationalShift,
    rolloutShiftAlone: pilot.unsure.rolloutShiftAlone,
    operationalShiftAlone: pilot.operationalShift,
    interaction:
      model.interaction ??
      excel`IF(ABS(${pilot.rolloutShift})>ABS(${pilot.unsure.rolloutShiftAlone}),"complements","substitutes")`,
    significanceRegret: rules.significance.regret,
    plugInRegret: rules.plug_in.regret,
    patroRegret: rules.patro.regret,
    improvement: rules.patro.improvement,
    ...(run?.figures ?? { ...alone.figures, ...sizeFigures(storesPerArm, pilotValue(pilot)) }),
    ...extension,
    ...findings,
    mustLast:
      analysis.kind === "decided"
        ? mustLast(scenario, steps, run!.figures.expectedGain, analysis.pilotLength)
        : undefined,
  };

  return {
    needs:
      "This sheet uses only Excel's own formulas. It needs no add-in, and works with Data Tables and Goal Seek.",
    onError: "These inputs give a number too large to work with. Check the units of the effect.",
    diagnostics: [
      ...plainForm(scenario).diagnostics,
      ...evidence.diagnostics,
      ...warnings(model, prior, pilot, { estimate, stdError }),
    ],
    inputs: evidence.inputs,
    checks: [
      ...inputChecks(scenario, evidence.inputs),
      ...(model.checks ?? []),
      ...evidence.checks,
    ],
    derived: [
      ...derived.map((part, i) => ({ step: part, value: analysis.derived[i].value })),
      ...evidence.derived,
    ],
    figures,
    comparison: {
      ...shown,
      values: shown.rules.map((rule) => shown.fields.map((field) => rules[rule][field])),
    },
    curves: {
      spill: false,
      payoff: model.payoff,
      pilotValue: (other) => pilotValue(outlook(model, prior, other)),
    },
    groups: [
      { title: "the pilot's data", results: [estimate, stdError] },
      { title: "the economics", results: [currentAction, model.breakEven] },
      {
        title: "prior and pilot combined",
        results: [pilot.weight, figures.posteriorMean, pilot.posteriorSd],
      },
      {
        title: "the two shifts",
        results: [
          pilot.operationalShift,
          pilot.rolloutShift,
          figures.rolloutShiftAlone,
          figures.rolloutEffect,
          figures.planningEffect,
        ],
      },
      {
        title: "plug-in and PATRO, against foresight",
        results: [rules.plug_in.regret, rules.patro.regret, rules.patro.improvement],
      },
      { title: "the significance test", results: [rules.significance.regret] },
      { title: "the value of the pilot", results: [figures.pilotNetValue] },
      {
        title: "the risk",
        results: [figures.chanceOfLoss, figures.gainLow, figures.valueOfCertainty],
      },
      {
        title: "a further test, with the best estimate as its prior",
        results: [figures.extensionValue],
      },
      {
        title: "the same after the wait, over what is left of the horizon",
        results: [figures.extensionForgone],
      },
    ],
    tables: [
      QUADRATURE,
      ERROR_QUADRATURE,
      PANEL_QUADRATURE,
      SERVER_STEPS,
      ...(run?.tables ?? []),
      ...evidence.tables,
    ],
  };
}
