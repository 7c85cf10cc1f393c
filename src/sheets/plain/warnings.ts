import { warning, type Diagnostic } from "../../core/diagnostic";
import { LARGEST_NEGATIVE_CHANCE, LARGEST_SURPRISE, LEAST_WEIGHT } from "../../core/warnings";
import { LARGEST_SHARE, LEAST_SHARE, LIKE_SHARES } from "../../core/warnings";
import { negativeQuantity, priorConflict, weakPilot } from "../../core/warnings";
import { step, type Expression } from "../../formula/expression";
import { excel } from "../../formula/excel";
import type { ClosedForm } from "../../scenario/closed-forms/closed-form";
import type { Outlook, Prior } from "./pilot-outlook";

/** Those of CHECK and DECIDE, at the same limits. */
export function warnings(
  model: ClosedForm,
  prior: Prior,
  pilot: Outlook,
  { estimate, stdError }: Record<"estimate" | "stdError", Expression>,
): Diagnostic<Expression>[] {
  const when = (label: string, applies: Expression, { code, message }: Diagnostic) =>
    warning(code, step(`Warning, if ${label}`, "text", excel`IF(${applies},${`${message} `},"")`));
  const negative = model.chanceOfNegative?.(prior.priorMean, prior.priorSd);
  const { mayBeNegative = "Demand" } = model;
  const what = mayBeNegative.toLowerCase();
  const tooLikely = excel`${step(`Chance that ${what} is negative`, "share", negative)}>${LARGEST_NEGATIVE_CHANCE}`;
  const conflict = excel`ABS(${estimate}-${prior.priorMean})>${LARGEST_SURPRISE}*${pilot.predictiveSd}`;
  const { demandInUnits } = model;
  const areSmall = excel`MAX(ABS(${prior.priorMean}),${prior.priorSd},${stdError})<=${LARGEST_SHARE}`;
  const likeShares = excel`AND(${areSmall},${prior.priorSd}<${LEAST_SHARE}*${demandInUnits})`;
  return [
    ...(demandInUnits ? [when("shares are given for units", likeShares, LIKE_SHARES)] : []),
    ...(negative
      ? [when(`${what} can be negative`, tooLikely, negativeQuantity(mayBeNegative))]
      : []),
    when("the pilot hardly counts", excel`${pilot.weight}<${LEAST_WEIGHT}`, weakPilot()),
    ...(estimate ? [when("prior and pilot conflict", conflict, priorConflict())] : []),
  ];
}
