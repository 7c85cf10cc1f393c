import { ANY_NUMBER, atLeast, bounded, NOT_NEGATIVE, POSITIVE } from "../bounds";
import { InputError } from "../errors";
import { type History, type Prior, priorFromHistory } from "../evidence/prior";
import { Forecast, type Pilot, standardError } from "../forecast";
import type { Model } from "../models/model";
import {
  bestPilotSize,
  type PilotCosts,
  type PilotSize,
  SMALLEST_ARM,
  valueOfPilot,
} from "../pilot-size";
import { Posterior, posteriorOf, type PosteriorSummary } from "../posterior";
import { checkedResult, type PilotResult } from "./decisions";
import { answer, checkedList, checkedModel } from "./guards";

/** The standard error that a pilot of this size will have. */
export function stdError(noiseSd: number, treatedUnits: number, controlUnits: number): number {
  return standardError(
    bounded("noiseSd", noiseSd, POSITIVE),
    bounded("treatedUnits", treatedUnits, atLeast(1)),
    bounded("controlUnits", controlUnits, atLeast(1)),
  );
}

/** A prior for the next effect, from three or more past experiments. */
export function prior(history: History): Prior {
  const estimates = checkedList("estimates", history.estimates, ANY_NUMBER);
  const stdErrors = checkedList("stdErrors", history.stdErrors, POSITIVE);
  if (estimates.length !== stdErrors.length)
    throw new InputError("stdErrors", "must be as long as estimates.");
  return answer(() => priorFromHistory({ estimates, stdErrors }));
}

export function posterior(result: PilotResult): PosteriorSummary {
  return answer(() => {
    const { mean, sd, lower, upper, chancePositive, lossIfRolledOut, lossIfNotRolledOut } =
      new Posterior(posteriorOf(Forecast.of(result), ...checkedResult(result)));
    return { mean, sd, lower, upper, chancePositive, lossIfRolledOut, lossIfNotRolledOut };
  });
}

/** The expected gain with the pilot and PATRO, less that of the best decision on the prior alone. */
export function pilotValue(model: Model, pilot: Pilot): number {
  return answer(() => valueOfPilot(checkedModel(model), Forecast.of(pilot)));
}

/** The equal-arm pilot with the highest value net of its cost. */
export function pilotSize(model: Model, costs: PilotCosts): PilotSize {
  bounded("priorMean", costs.priorMean, ANY_NUMBER);
  bounded("priorSd", costs.priorSd, POSITIVE);
  bounded("noiseSd", costs.noiseSd, POSITIVE);
  bounded("costPerUnit", costs.costPerUnit, NOT_NEGATIVE);
  if (costs.maxUnits !== undefined) bounded("maxUnits", costs.maxUnits, atLeast(2 * SMALLEST_ARM));
  return answer(() => bestPilotSize(checkedModel(model), costs));
}
