import { warning, type Diagnostic } from "../../core/diagnostic";
import { hasAction, PRESETS } from "../../scenario/presets";
import type { Scenario } from "../../scenario/scenario";
import { plainEstimator } from "./estimates";
import { listToChooseFrom } from "../../scenario/stores/choice-steps";

export interface PlainForm {
  /** Whether plain formulas can calculate the verdict. If not, a plain sheet holds fixed values. */
  live: boolean;
  /** What a plain sheet holds as a fixed value. */
  diagnostics: Diagnostic[];
}

export function plainForm(scenario: Scenario): PlainForm {
  const { economics, prior, evidence } = scenario;
  if (economics.kind === "table" || economics.stores) {
    const what = economics.kind === "table" ? "A payoff table" : "A store list";
    const plan =
      economics.kind === "table" || !hasAction(economics) || listToChooseFrom(scenario)
        ? ""
        : " The plan for each store is left out.";
    const message = `Fixed values: ${what.toLowerCase()} has no plain Excel formula, so nothing on this sheet recalculates.${plan}`;
    return { live: false, diagnostics: [warning("fixed-sheet", message)] };
  }
  if (!PRESETS[economics.preset].closedForm) {
    const message =
      "Fixed values: this model's shifts have no plain Excel formula, so they and all that rests on them do not recalculate.";
    return { live: false, diagnostics: [warning("fixed-sheet", message)] };
  }
  const estimator = evidence.kind === "data" && plainEstimator(evidence.call);
  const limits = Object.entries({
    "fixed-prior":
      prior.kind === "history" &&
      "Fixed values: the prior does not follow the past experiments that it came from.",
    "fixed-estimate":
      typeof estimator === "string" &&
      `Fixed values: the estimate and its standard error do not follow the data, because ${estimator}.`,
    "fixed-size":
      evidence.kind === "planned" &&
      "Fixed value: the number of stores in each arm is not chosen again when other inputs change.",
  });
  const diagnostics = limits.flatMap(([code, message]) => (message ? warning(code, message) : []));
  return { live: true, diagnostics };
}
