import { CellError } from "../../cells/cell";
import { note, warning, type Diagnostic } from "../../core/diagnostic";
import { brief } from "../../core/errors";
import type { Evaluator } from "../../functions/evaluator";
import type { ModelSteps } from "../calculation/economics";
import { hasAction } from "../presets";
import { decisionInWords } from "../presets/own-model";
import type { GainCheck, Scenario } from "../scenario";
import type { Decided } from "./results";

/** What there is to gain: from this pilot's result, and from such a pilot on average. */
export interface Stakes {
  gain: number;
  attainable: number;
}

const CONFIRMED_WITHIN = 0.01;

/** The money that a worse action is held against. A lucky result must not excuse much. */
export function stakeIn({ gain, attainable }: Stakes): number {
  return Math.max(attainable, Math.abs(gain) / 4);
}

/** What a check holds against a table. `promised` is the table's gain, in the check's own terms. */
export function faultsOf(
  check: GainCheck,
  promised: number,
  stakes: Stakes,
): Record<"off" | "missed" | "unsure", boolean> {
  const limit = CONFIRMED_WITHIN * Math.max(stakes.attainable, Math.abs(stakes.gain));
  return {
    off: Math.abs(promised - check.gain) > limit,
    missed: check.best.gain - check.gain > 0.75 * CONFIRMED_WITHIN * stakeIn(stakes),
    unsure: check.margin > limit,
  };
}

/** What turns a check's gain, for one store and period, into the rollout's. */
export async function readExtent(
  { extent }: ModelSteps,
  values: Evaluator,
): Promise<{ storePeriods: number; cost: number }> {
  return {
    storePeriods: (await values.need(extent.units)) * (await values.need(extent.periods)),
    cost: await values.need(extent.rolloutCost),
  };
}

/** What trials on the user's own model say of this verdict's gain. Only a sampled table has them. */
export async function gainReport(
  { economics }: Scenario,
  { figures, comparison }: Decided,
  steps: ModelSteps,
  values: Evaluator,
): Promise<Diagnostic | undefined> {
  if (economics.kind !== "table" || !economics.sampled) return undefined;
  const { check, edited } = economics.sampled;
  if (edited) {
    const message =
      "Your model may have been edited since it was last checked, so this answer may be out of date.";
    return warning("model-edited", message);
  }
  if (!check || !appliesTo(check, figures)) {
    // A table that was read as a list is fine only where the last pilot result needed it.
    return (economics.listed ? warning : note)(
      "gain-unchecked",
      "The gain is not checked on your model for these inputs.",
    );
  }
  const { storePeriods, cost } = await readExtent(steps, values);
  const attainable = comparison instanceof CellError ? 0 : comparison.bayes.expectedGain;
  const faults = faultsOf(check, (figures.expectedGain + cost) / storePeriods, {
    gain: figures.expectedGain / storePeriods,
    attainable: (typeof attainable === "number" ? attainable : 0) / storePeriods,
  });
  const found = storePeriods * check.gain - cost;
  const off = figures.expectedGain - found;
  const doubts = [
    faults.off &&
      `Tried there, this plan is expected to ${found < 0 ? "lose" : "gain"} ${amount(found)}, ` +
        `so the gain shown is ${amount(off)} too ${off > 0 ? "high" : "low"}.`,
    faults.missed &&
      `A decision of ${decisionInWords(economics, check.best.action)} would gain ` +
        `about ${amount(storePeriods * (check.best.gain - check.gain))} more.`,
    faults.unsure &&
      `Its profit is too jagged to tell the gain closer than ${amount(storePeriods * check.margin)}.`,
    check.edge !== undefined &&
      `The best decision, today or after the rollout, is at the end of the range tried, ` +
        `${decisionInWords(economics, check.edge)}. Unless that is a real limit, widen the range.`,
  ].filter((doubt) => doubt !== false);
  if (doubts.length > 0) {
    return warning("gain-unconfirmed", `Not confirmed on your model. ${doubts.join(" ")}`, faults);
  }
  // A second figure, a hair from the first, would only leave the reader to choose between them.
  const rivals = hasAction(economics)
    ? ", and no neighbouring decision does noticeably better"
    : "";
  return note(
    "gain-confirmed",
    `Confirmed on your model: the gain holds when tried there${rivals}.`,
  );
}

function appliesTo(
  { posterior }: GainCheck,
  { posteriorMean, posteriorSd }: Decided["figures"],
): boolean {
  const moved = Math.abs(posteriorMean - posterior.mean) + Math.abs(posteriorSd - posterior.sd);
  return moved <= 1e-6 * posterior.sd;
}

function amount(money: number): string {
  return brief(Number(Math.abs(money).toPrecision(3)));
}
