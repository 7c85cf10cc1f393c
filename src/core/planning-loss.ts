import { normalProbability } from "../numerics/normal";
import { normalExpectation } from "../numerics/normal-expectation";
import { errorCost } from "./approximants";
import type { Forecast } from "./forecast";
import type { Interval, Model } from "./models/model";
import type { Policy } from "./policies";

/**
 * The expected cost of planning for the wrong effect, over pilots that roll out and true effects
 * in a range, for a model with an `ErrorLoss`. The posterior mean's error is independent of the
 * posterior mean (Lemma 1), and the estimate's error is independent of the effect. So, given the
 * error, one normal variable is left, and the double integral becomes a single one.
 */
export function planningLoss(
  model: Model,
  forecast: Forecast,
  { cutoff, error }: Required<Pick<Policy, "cutoff" | "error">>,
  [lowest, highest]: Interval,
): number {
  const { priorMean } = forecast;
  const { tilt, width } = error.cost;
  const fromEstimate = error.of === "estimate";
  const errorSd = fromEstimate ? forecast.stdError : forecast.posteriorSd;
  const loss = errorCost(model, error.cost, errorSd);
  const otherSd = fromEstimate ? forecast.priorSd : forecast.spread;
  const needed = priorMean + cutoff * (fromEstimate ? forecast.predictiveSd : forecast.spread);
  // Weighting a normal variable by exp(tilt × it) only moves its mean and scales its mass.
  const tiltedMean = priorMean + tilt * otherSd * otherSd;
  const logMass = (tilt * (priorMean + tiltedMean)) / 2;

  const weighted = (miss: number): number => {
    const chance = fromEstimate
      ? normalProbability(tiltedMean, otherSd, Math.max(lowest, needed - miss), highest)
      : normalProbability(tiltedMean, otherSd, Math.max(lowest + miss, needed), highest + miss);
    if (chance === 0) return 0;
    return (
      chance * Math.exp(fromEstimate ? logMass : logMass - tilt * miss) * loss(miss + error.offset)
    );
  };

  const end = Number.isFinite(lowest) ? lowest : highest;
  return normalExpectation(
    weighted,
    { mean: 0, sd: errorSd },
    {
      // With a smaller error, no pilot that rolls out has a true effect this low.
      from: needed - highest,
      features: [
        { at: needed - end, width: 0 },
        { at: fromEstimate ? needed - tiltedMean : tiltedMean - end, width: otherSd },
        { at: -error.offset, width },
      ],
      relative: model.precision,
    },
  );
}
