import { step, type Expression } from "../../formula/expression";
import { excel } from "../../formula/excel";
import type { ClosedForm } from "./closed-form";
import type { Outlook, Prior } from "./pilot-outlook";

/** Those of CHECK and DECIDE, at the same limits. */
export function warnings(
  model: ClosedForm,
  prior: Prior,
  pilot: Outlook,
  estimate: Expression,
): Expression[] {
  const warning = (label: string, applies: Expression, text: string): Expression =>
    step(`Warning, if ${label}`, "text", excel`IF(${applies},${`${text} `},"")`);
  const negative = model.chanceOfNegative?.(prior.priorMean, prior.priorSd);
  const conflict = excel`ABS(${estimate}-${prior.priorMean})>3*${pilot.predictiveSd}`;
  return [
    negative &&
      warning(
        "demand can be negative",
        excel`${step("Chance of negative demand", "share", negative)}>0.01`,
        "In this model demand or the order is negative with a chance above 1%. Check the inputs and the prior's range.",
      ),
    warning(
      "the pilot hardly counts",
      excel`${pilot.weight}<0.05`,
      "The pilot has under 5% of the weight, so the prior all but decides.",
    ),
    estimate &&
      warning(
        "prior and pilot conflict",
        conflict,
        "The estimate lies over 3 standard deviations from what the prior expects. Check that both are in the same units.",
      ),
  ].filter(Boolean);
}
