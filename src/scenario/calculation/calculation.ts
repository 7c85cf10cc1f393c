import { SMALLEST_ARM } from "../../core/pilot-size";
import { modelSteps, type ModelSteps } from "./economics";
import { data, input, max, minus, over, plus, sqrt, step, times } from "../../formula/expression";
import type { Expression, Step } from "../../formula/expression";
import { fieldsOf, type Fields } from "../../formula/fields";
import { pilotSteps, type EvidenceSteps } from "./evidence";
import { columnInLogs, isLogScale, typedEffect } from "../percent";
import { wordingOf } from "../presets";
import { RANGE_REACH } from "../presets/preset";
import { keepingBlanks } from "../inputs/ranges";
import type { Scenario } from "../scenario";

export interface PriorSteps {
  priorMean: Step;
  priorSd: Step;
  /** PRIOR's fields, for a prior from history. */
  history?: Fields;
}

/** From a scenario's inputs to the arguments that the decision functions share. */
export interface Calculation extends ModelSteps, PriorSteps, EvidenceSteps {
  /** model, prior_mean, prior_sd and std_error. */
  setting: Expression[];
  /** DECIDE's std_error and estimate. Before a pilot, they leave the prior as it is. */
  seen: [Expression, Expression];
  /** DECIDE's fields. */
  decided: Fields;
  /** Its `note` holds the warnings. Before a pilot it is of a result just as expected. */
  checked: Fields;
}

/** A standard error of this many prior deviations leaves the prior as it is, to 12 digits. */
const NO_INFORMATION = 1e6;

export function calculation(scenario: Scenario): Calculation {
  const economics = modelSteps(scenario);
  const prior = priorSteps(scenario);
  const belief = [economics.model, prior.priorMean, prior.priorSd];
  const evidence = scenario.evidence.kind === "planned" ? planned(belief) : pilotSteps(scenario);
  const setting = [...belief, evidence.stdError];
  const seen: Calculation["seen"] = evidence.sizing
    ? [times(prior.priorSd, NO_INFORMATION), prior.priorMean]
    : [evidence.stdError, evidence.estimate];
  const decided = fieldsOf("DECIDE", [...belief, ...seen], [evidence.df]);
  const checked = evidence.sizing ? fieldsOf("DECIDE", [...setting, prior.priorMean]) : decided;
  return { ...economics, ...prior, ...evidence, setting, seen, decided, checked };
}

export function priorSteps({ prior, economics }: Scenario): PriorSteps {
  const { scale } = wordingOf(economics);
  const steps = (mean: Expression, sd: Expression, notes: string[]): PriorSteps => ({
    priorMean: step("Effect expected before the pilot", "effect", mean, notes[0]),
    priorSd: step("Standard deviation of that prior", "spread", sd, notes[1]),
  });
  if (prior.kind === "range") {
    const low = typedEffect(scale, "priorLow", "Lowest likely effect");
    const high = typedEffect(scale, "priorHigh", "Highest likely effect");
    const notes = ["The middle of the likely range", "The likely range holds 90%"];
    return steps(over(plus(low, high), 2), over(minus(high, low), times(2, RANGE_REACH)), notes);
  }
  const estimates = data("Past estimates", prior.estimates);
  const history = fieldsOf("PRIOR", [
    isLogScale(scale) && !prior.inLogs ? columnInLogs(scale, estimates) : keepingBlanks(estimates),
    keepingBlanks(data("Their standard errors", prior.stdErrors)),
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
    sizing("units_per_arm"),
    "0 if none pays",
  );
  return { sizing, storesPerArm, stdError: plannedStdError(storesPerArm) };
}

/** Where no pilot pays, that of the smallest one. */
function plannedStdError(storesPerArm: Expression): Step {
  const value = equalArmsStdError(max(storesPerArm, SMALLEST_ARM));
  return step("Standard error of that pilot", "spread", value, "With at least 2 stores an arm");
}

export function equalArmsStdError(storesPerArm: Expression): Expression {
  return times(input("pilotNoiseSd"), sqrt(over(2, storesPerArm)));
}
