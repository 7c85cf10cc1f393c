import { DF_PER_UNIT, SMALLEST_ARM } from "../../core/pilot-size";
import { currentActionOf, modelSteps, type ModelSteps } from "./economics";
import { keepingBlanks } from "../../formula/excel";
import {
  data,
  exp,
  input,
  max,
  minus,
  over,
  patro,
  plus,
  sqrt,
  step,
  times,
} from "../../formula/expression";
import type { Expression, Step } from "../../formula/expression";
import { fieldsOf, type Fields } from "../../formula/fields";
import { pilotSteps, type EvidenceSteps } from "./evidence";
import { columnInLogs, errorsInLogs, isLogScale, typedEffect } from "../percent";
import { wordingOf } from "../presets";
import { RANGE_REACH, type Findings } from "../presets/preset";
import { planningOf, type Scenario } from "../scenario";
import { extensionFigures, furtherError } from "./waiting";
import type { Appraisal, ExtensionFigures, Lengthening } from "./waiting";
import { findingsOf } from "./findings";
import { mustLast } from "./lasting";
import { effectiveStep, widened } from "./widened";
import { allowanceStep, allowingFor } from "../stores/allowance";
import { choiceSteps, type ChoiceSteps } from "../stores/choice-steps";
import { segmentSteps, type SegmentSteps } from "../stores/segment-steps";

export interface PriorSteps {
  priorMean: Step;
  priorSd: Step;
  /** PRIOR's fields, for a prior from history. */
  history?: Fields;
}

/** From a scenario's inputs to the arguments that the decision functions share. */
export interface Calculation extends ModelSteps, PriorSteps, EvidenceSteps {
  effectiveStdError: Expression;
  /** The part of it that allows for stores differing, where the pilot stores are few. */
  allowance?: Step;
  segments?: SegmentSteps;
  choice?: ChoiceSteps;
  /** model, prior_mean, prior_sd and the effective standard error. */
  setting: Expression[];
  /** DECIDE's std_error and estimate. Before a pilot, they leave the prior as it is. */
  seen: Expression[];
  /** DECIDE's fields. */
  decided: Fields;
  /** Its `note` holds the warnings. Before a pilot it is of a result just as expected. */
  checked: Fields;
  /** The expected gain of rolling out on a normal belief alone. */
  gainOn(mean: Expression, sd: Expression): Expression;
  extension?: ExtensionFigures;
  findings: Findings;
  /** Only where the horizon is much longer than the pilot. */
  mustLast?: Expression;
}

/** A standard error of this many prior deviations leaves the prior as it is, to 12 digits. */
const NO_INFORMATION = 1e6;

/** What was measured on the stores' history, which the analysis must find first. */
export interface Measured {
  /** The effective standard error of the pilot that is planned. */
  plannedError?: number;
  lengthening?: Lengthening<number>;
  /** In the economics' periods. */
  pilotLength?: number;
}

export function calculation(scenario: Scenario, measures?: Measured): Calculation {
  const { plannedError, lengthening, pilotLength } = measures ?? {};
  const economics = modelSteps(scenario);
  const prior = priorSteps(scenario);
  const { model } = economics;
  const belief = [model, prior.priorMean, prior.priorSd];
  const isPlanned = scenario.evidence.kind === "planned";
  const evidence: EvidenceSteps = planningOf(scenario)
    ? { stdError: plannedError }
    : isPlanned
      ? planned(belief)
      : pilotSteps(scenario);
  const { estimate } = evidence;
  const allowance = allowanceStep(scenario, prior.priorSd);
  const effectiveStdError = effective(evidence, allowance);
  const setting = [...belief, effectiveStdError];
  const seen = isPlanned ? unseen(prior.priorMean, prior.priorSd) : [effectiveStdError, estimate];
  const decided = fieldsOf("DECIDE", [...belief, ...seen]);
  const checked = isPlanned ? fieldsOf("DECIDE", [...setting, prior.priorMean]) : decided;
  const gainOn = (mean: Expression, sd: Expression): Expression =>
    patro("DECIDE", model, mean, sd, ...unseen(mean, sd), "expected_gain");

  const appraise = (): Appraisal => {
    const posterior = fieldsOf("POSTERIOR", [...setting.slice(1), estimate]);
    const mean = step("Further test: its prior's mean", "effect", posterior("mean"));
    const sd = step("Further test: its prior's standard deviation", "spread", posterior("sd"));
    const running = lengthening && {
      decay: step(
        "Further test: the power by which the error falls",
        "number",
        evidence.measured!("error_decay"),
      ),
      periods: step(
        "Further test: the pilot's periods so far",
        "count",
        evidence.measured!("periods_during"),
      ),
    };
    return {
      value: patro(
        "PILOT_VALUE",
        model,
        mean,
        sd,
        furtherError(effectiveStdError, running, allowance),
      ),
      gain: gainOn(mean, sd),
    };
  };
  const segments = segmentSteps(scenario, prior, evidence.stdError);
  const choice = choiceSteps(scenario, economics, decided, segments);
  const extension =
    isPlanned || choice ? undefined : extensionFigures(scenario, appraise, { keepSteps: false });
  const verdict = {
    action: decided("action"),
    currentAction: currentActionOf(economics),
    posteriorMean: decided("posterior_mean"),
    planningEffect: decided("planning_effect"),
  };
  const actionFor = (effect: Expression): Expression => patro("ACTION", model, effect);
  const findings = findingsOf(scenario, verdict, { ...economics, actionFor }, estimate);
  const steps = {
    ...economics,
    ...prior,
    ...evidence,
    effectiveStdError,
    allowance,
    segments,
    choice,
    findings,
  };
  // Until there are measures, the inputs may not all be there.
  const lasting =
    measures && !isPlanned
      ? mustLast(
          scenario,
          economics,
          choice?.figures.expectedGain ?? decided("expected_gain"),
          pilotLength,
          choice?.cost,
        )
      : undefined;
  return { ...steps, mustLast: lasting, setting, seen, decided, checked, gainOn, extension };
}

/** A small pilot's standard error is itself unsure. Every decision takes it widened, and no df. */
function effective({ stdError, df, measured }: EvidenceSteps, allowance?: Step): Expression {
  if (df === undefined) return stdError;
  return effectiveStep(
    allowingFor(measured ? measured("effective_std_error") : widened(stdError, df), allowance),
  );
}

/** DECIDE's std_error and estimate for a pilot that leaves a belief as it is. */
function unseen(mean: Expression, sd: Expression): Expression[] {
  return [times(sd, NO_INFORMATION), mean];
}

export function priorSteps({ prior, economics }: Scenario): PriorSteps {
  const { scale } = wordingOf(economics);
  const steps = (mean: Expression, sd: Expression, notes: string[]): PriorSteps => ({
    priorMean: step("Effect expected before the pilot", "effect", mean, notes[0]),
    priorSd: step("Standard deviation of the prior", "spread", sd, notes[1]),
  });
  if (prior.kind === "range") {
    const low = typedEffect(scale, "priorLow", "Lowest likely effect");
    const high = typedEffect(scale, "priorHigh", "Highest likely effect");
    const notes = ["The middle of the likely range", "The likely range holds 90%"];
    return steps(over(plus(low, high), 2), over(minus(high, low), times(2, RANGE_REACH)), notes);
  }
  const estimates = data("Past estimates", prior.estimates);
  const errors = data("Their standard errors", prior.stdErrors);
  if (scale === "relative") {
    // A lower share gets a smaller standard error, and so too much weight. In logs it does not.
    const history = fieldsOf("PRIOR", [
      columnInLogs("log", estimates),
      errorsInLogs(errors, estimates),
    ]);
    const ratio = exp(history("prior_mean"));
    const notes = ["From past experiments, pooled in logs", "For the next experiment"];
    return { ...steps(minus(ratio, 1), times(ratio, history("prior_sd")), notes), history };
  }
  const history = fieldsOf("PRIOR", [
    isLogScale(scale) && !prior.inLogs ? columnInLogs(scale, estimates) : keepingBlanks(estimates),
    keepingBlanks(errors),
  ]);
  const notes = ["From past experiments", "For the next experiment"];
  return { ...steps(history("prior_mean"), history("prior_sd"), notes), history };
}

function planned(belief: Expression[]): EvidenceSteps {
  const sizing = fieldsOf("PILOT_SIZE", [
    ...belief,
    input("pilotNoiseSd"),
    input("pilotCostPerStore"),
  ]);
  const storesPerArm = step(
    "Stores in each arm",
    "count",
    sizing("effective_units_per_arm"),
    "0 if none pays",
  );
  return { sizing, storesPerArm, stdError: plannedStdError(storesPerArm) };
}

/** Where no pilot pays, that of the smallest one. */
function plannedStdError(storesPerArm: Expression): Step {
  const value = equalArmsStdError(max(storesPerArm, SMALLEST_ARM));
  return step("Standard error of that pilot", "spread", value, "Widened for a small pilot");
}

/** The effective one, as PILOT_SIZE's effective fields take it. */
export function equalArmsStdError(storesPerArm: Expression): Expression {
  const exact = times(input("pilotNoiseSd"), sqrt(over(2, storesPerArm)));
  return widened(exact, times(DF_PER_UNIT, minus(storesPerArm, 1)));
}
