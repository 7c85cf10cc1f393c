import { Adjustments } from "./adjustments";
import { type Diagnostic, warning } from "./diagnostic";
import { NoAnswerError } from "./errors";
import type { Forecast } from "./forecast";
import type { Model } from "./models/model";
import { LEAST_WEIGHT, weakPilot } from "./warnings";

/** What should worry the user about a model and a pilot, in plain words. */
export function warningsFor(model: Model, forecast: Forecast): Diagnostic[] {
  const warnings = model.warnings?.(forecast) ?? [];
  if (forecast.weight < LEAST_WEIGHT) warnings.push(weakPilot(forecast.weight));
  if (!model.sampled) return warnings;
  try {
    void new Adjustments(model, forecast).breakEven;
  } catch (thrown) {
    if (!(thrown instanceof NoAnswerError)) throw thrown;
    const said = warnings.some(({ code }) => code === thrown.code);
    return said ? warnings : [...warnings, warning(thrown.code, thrown.message)];
  }
  return [...warnings, ...model.sampled.coarseness(forecast)];
}
