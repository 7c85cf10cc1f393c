import { NumericalError } from "../numerics/numerical-error";
import { Adjustments } from "./adjustments";
import { type Diagnostic, warning } from "./diagnostic";
import { NoAnswerError } from "./errors";
import type { Forecast } from "./forecast";
import type { Model } from "./models/model";
import { LEAST_WEIGHT, weakPilot } from "./warnings";

/** As a share of the posterior standard deviation. */
const COARSENESS_LIMIT = 0.05;

/** What should worry the user about a model and a pilot, in plain words. */
export function warningsFor(model: Model, forecast: Forecast): Diagnostic[] {
  const warnings = model.warnings?.(forecast) ?? [];
  if (forecast.weight < LEAST_WEIGHT) warnings.push(weakPilot(forecast.weight));
  if (model.sampled)
    warnings.push(...coarseness(model, model.sampled.thinned(), forecast, warnings));
  return warnings;
}

function coarseness(
  model: Model,
  thinned: Model,
  forecast: Forecast,
  said: Diagnostic[],
): Diagnostic[] {
  const shiftsOf = (table: Model): number[] | Error => {
    try {
      const { rolloutShift, opShift } = new Adjustments(table, forecast);
      return [rolloutShift, opShift];
    } catch (thrown) {
      if (thrown instanceof NoAnswerError || thrown instanceof NumericalError) return thrown;
      throw thrown;
    }
  };
  const fine = shiftsOf(model);
  if (fine instanceof NoAnswerError) {
    return said.some(({ code }) => code === fine.code) ? [] : [warning(fine.code, fine.message)];
  }
  const coarse = shiftsOf(thinned);
  const tooCoarse = (why: string): Diagnostic[] => {
    const advice = "Sample more choices and effects, or a narrower range of them.";
    return [warning("coarse-table", `The table may be too coarse: ${why}. ${advice}`)];
  };
  if (fine instanceof Error || coarse instanceof Error) {
    return tooCoarse("its shifts could not be confirmed on every other row and column");
  }
  const moved =
    Math.max(...fine.map((shift, i) => Math.abs(shift - coarse[i]))) / forecast.posteriorSd;
  if (moved <= COARSENESS_LIMIT) return [];
  return tooCoarse(
    `dropping every other row and column moves a shift by ${Math.ceil(100 * moved)}% of the effect's remaining uncertainty`,
  );
}
