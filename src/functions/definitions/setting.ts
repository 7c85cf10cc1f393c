import { modelParameter } from "../../cells/models/model-argument";
import { isBlankOrZero, number, optional } from "../../cells/parameter";
import { Adjustments } from "../../core/adjustments";
import { ANY_NUMBER, POSITIVE } from "../../core/bounds";
import { Forecast, type Pilot } from "../../core/forecast";
import type { Values } from "../define";

/** The arguments that many functions share. */

export const model = modelParameter(
  "A cell with a model, such as SALES_LIFT's or STAFFING's, or the whole block of a PAYOFF_TABLE or CHAIN.",
);

export const PRIOR = {
  priorMean: number(
    "Your best guess of the effect before the pilot, in the model's unit of effect.",
    ANY_NUMBER,
  ),
  priorSd: number(
    "How unsure that guess is, as a standard deviation: the width of a range that you are 90% sure of, over 3.29.",
    POSITIVE,
  ),
};

export const PILOT = {
  ...PRIOR,
  stdError: number(
    "The standard error of the pilot's estimate, from ESTIMATE, STD_ERROR or your own tool.",
    POSITIVE,
  ),
};

export const SETTING = { model, ...PILOT };

export const estimate = number(
  "The effect that the pilot measured, in the same unit as the prior.",
  ANY_NUMBER,
);

export const df = optional(
  number(
    "The degrees of freedom, from ESTIMATE. Give it for a small pilot, whose standard error is itself unsure.",
    POSITIVE,
  ),
  undefined,
  isBlankOrZero,
);

export const noiseSd = number(
  "How much the outcome differs from store to store, as a standard deviation, in the unit of the effect.",
  POSITIVE,
);

export function forecastOf({ priorMean, priorSd, stdError }: Pilot): Forecast {
  return new Forecast(priorMean, priorSd, stdError);
}

export function adjustmentsOf(setting: Values<typeof SETTING>): Adjustments {
  return new Adjustments(setting.model.model, forecastOf(setting));
}
