import { isWarning } from "../../core/diagnostic";
import { SMALLEST_ARM } from "../../core/pilot-size";
import type { Analysis } from "../../scenario/analysis/results";
import { equalArmsStdError, priorSteps } from "../../scenario/calculation/calculation";
import type { Lengthening } from "../../scenario/calculation/waiting";
import { effectiveStep, widened } from "../../scenario/calculation/widened";
import { excel } from "../../formula/excel";
import { input, step, type Expression, type Step } from "../../formula/expression";
import { POSITIVE, type InputSpec } from "../../scenario/inputs/input-spec";
import { effectUnits } from "../../scenario/inputs/specs";
import { shownEffect, typedEffect } from "../../scenario/percent";
import { wordingOf } from "../../scenario/presets";
import type { Scenario } from "../../scenario/scenario";
import type { Form } from "../forms/form";
import { inputRows } from "../forms/input-checks";
import type { InputRow } from "../layout/rows";
import { plainEstimator } from "./estimates";
import type { Prior } from "./pilot-outlook";
import { allowanceStep, allowingFor } from "../../scenario/stores/allowance";

export interface PlainEvidence extends Pick<
  Form,
  "inputs" | "checks" | "derived" | "diagnostics" | "tables"
> {
  prior: Prior;
  /** The one to decide with: widened, where the pilot has degrees of freedom. */
  stdError: Expression;
  /** One of these two: the second before the pilot is run. */
  estimate?: Expression;
  storesPerArm?: Expression;
  lengthening?: Lengthening;
  allowance?: Step;
}

/** The prior and the pilot. What has no plain formula becomes an input that says it is fixed. */
export function plainEvidence(scenario: Scenario, analysis: Analysis): PlainEvidence {
  const { evidence, economics } = scenario;
  const { scale } = wordingOf(economics);
  const { effect, spread } = effectUnits(economics);
  const inputs = inputRows(scenario);
  const derived: Form["derived"] = [];
  const fixed = (
    key: string,
    label: string,
    value: number,
    from: string,
    kind: Partial<InputSpec>,
  ): Expression => {
    const spec: InputRow["spec"] = {
      key,
      label,
      section: "evidence",
      ...kind,
      unit: `fixed value, from ${from}`,
      help: "",
    };
    inputs.push({ spec, value: kind === effect ? shownEffect(scale, value) : value });
    return kind === effect ? typedEffect(scale, key, label) : input(key);
  };

  let prior: Prior;
  if (scenario.prior.kind === "history") {
    const { mean, sd, experiments } = analysis.prior;
    const from = `${experiments} past experiments`;
    prior = {
      priorMean: fixed("priorMean", "Effect expected before the pilot", mean, from, effect),
      priorSd: fixed("priorSd", "Standard deviation of the prior", sd, from, spread),
    };
  } else {
    const { priorMean, priorSd } = priorSteps(scenario);
    derived.push({ step: priorMean, name: "priorMean" }, { step: priorSd, name: "priorSd" });
    prior = { priorMean, priorSd };
  }
  const diagnostics: Form["diagnostics"] = [...analysis.prior.diagnostics];
  const shared = { inputs, derived, prior, diagnostics, checks: [], tables: [] };
  const effective = (value: Expression): Step => {
    const part = effectiveStep(value);
    derived.push({ step: part, name: "effectiveStdError" });
    return part;
  };

  if (evidence.kind === "typed") {
    const [typed, df] = [input("stdError"), input("df")];
    return {
      ...shared,
      estimate: typedEffect(scale, "estimate", "Pilot estimate"),
      stdError: scenario.inputs.df
        ? effective(excel`IF(${df}="",${typed},${widened(typed, df)})`)
        : typed,
    };
  }
  if (evidence.kind === "planned" || analysis.kind !== "decided") {
    const best = Number(analysis.figures.storesPerArm);
    const from = best > 0 ? "the size that paid best" : "the smallest pilot, since none paid";
    const size = Math.max(best, SMALLEST_ARM);
    const storesPerArm = fixed("storesPerArm", "Stores in each arm", size, from, {
      minimum: SMALLEST_ARM,
    });
    const stdError = step(
      "Standard error of that pilot",
      "spread",
      equalArmsStdError(storesPerArm),
    );
    derived.push({ step: stdError, name: "stdError" });
    return { ...shared, storesPerArm, stdError };
  }
  const estimator = plainEstimator(evidence.call);
  if (typeof estimator === "string") {
    const found = analysis.evidence;
    const from = "the pilot's data";
    diagnostics.push(...found.diagnostics);
    const estimate = fixed("estimate", "Pilot estimate", found.estimate, from, effect);
    const stdError = fixed("stdError", "Standard error", found.stdError, from, spread);
    const df = fixed("df", "Degrees of freedom", found.df!, from, POSITIVE);
    const measured = analysis.lengthening;
    const lengthening = measured && {
      decay: fixed(
        "errorDecay",
        "Power by which the error falls with length",
        measured.decay,
        from,
        { minimum: 0, maximum: 0.5 },
      ),
      periods: fixed("periodsDuring", "Periods of the pilot", measured.periods, from, POSITIVE),
    };
    const allowance = allowanceStep(scenario, prior.priorSd);
    if (allowance) derived.push({ step: allowance, name: "allowance" });
    const widest = effective(allowingFor(widened(stdError, df), allowance));
    return { ...shared, estimate, stdError: widest, lengthening, allowance };
  }
  const found = estimator(scale);
  // Plain formulas cannot look for these, so the sheet repeats what the function found.
  const doubts = analysis.evidence.diagnostics.filter(isWarning);
  const estimate = step("Pilot estimate", "effect", found.estimate, "From the pilot's data");
  const stdError = step("Standard error", "spread", found.stdError, "Of that estimate");
  const df = step("Degrees of freedom", "number", found.df, "Of that standard error");
  derived.push(
    { step: estimate, name: "estimate" },
    { step: stdError, name: "stdError" },
    { step: df, name: "df" },
  );
  return {
    ...shared,
    estimate,
    stdError: effective(widened(stdError, df)),
    checks: found.checks,
    tables: found.tables,
    diagnostics: [...found.diagnostics, ...doubts, ...diagnostics],
  };
}
