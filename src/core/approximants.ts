import { approximant, type Curve, type Surface, surfaceApproximant } from "../numerics/chebyshev";
import { normalCdf } from "../numerics/normal";
import { normalWindow, STANDARD_NORMAL } from "../numerics/normal-expectation";
import type { Forecast } from "./forecast";
import { memoize } from "./memoize";
import { type ErrorLoss, type Model, payoff } from "./models/model";
import type { Policy } from "./policies";
import { breakEvenOf } from "./solver/break-even";

/**
 * The integrands of a regret. Each value of a long chain is a sum over its members, and is smooth,
 * so a few dozen values stand in for the quadrature's thousands. Where they cannot match the model's
 * precision, and for any other model, each integrand is the model's own.
 */

/** In standard deviations: the quadrature seldom looks further. */
const REACH = 9;
/** How often a range may be halved, for an approximant that all the rules share. */
const SPLITS = 3;
/**
 * Where a store's demand reaches zero the payoff has a corner, and is fitted in patches. Their errors
 * mostly cancel, and only move regret between two of its parts: by about 1e-8 with this much slack.
 */
const PATCH_SLACK = 1000;
const PATCH_SPLITS = 5;

/** The payoff of an effect that is known. */
export function knownPayoff(model: Model, forecast: Forecast): Curve {
  const known: Curve = (effect) => payoff(model, effect, effect);
  if (!model.slow) return known;
  const { priorMean, priorSd } = forecast;
  const [from, to] = [priorMean - REACH * priorSd, priorMean + REACH * priorSd];
  return memoize(model, `known payoff ${forecast.key}`, () =>
    approximant(known, from, to, toleranceOf(model, forecast), SPLITS),
  );
}

/** The cost of an error in the plan, for errors of the size `sd`. */
export function errorCost(model: Model, cost: ErrorLoss, sd: number): Curve {
  if (!model.slow) return cost.loss;
  return memoize(cost, `${sd}`, () => {
    const tolerance = model.precision * Math.min(cost.loss(-sd), cost.loss(sd));
    // The plan's shift moves the errors by less than one more standard deviation.
    return approximant(cost.loss, -(REACH + 1) * sd, (REACH + 1) * sd, tolerance, SPLITS);
  });
}

/** The expected gain of a policy's plan, by the pilot's result. */
export function gainByResult(model: Model, forecast: Forecast, policy: Policy): Curve {
  const { priorMean, spread, posteriorSd } = forecast;
  const gain: Curve = (z) => policy.planAt(z).gain(priorMean + spread * z, posteriorSd);
  if (!worthIt(model, policy)) return gain;
  return approximant(gain, ...rollouts(policy), toleranceOf(model, forecast));
}

/** The payoff of a policy's plan, by the pilot's result and then by a true effect that does not pay. */
export function losingPayoffs(
  model: Model,
  forecast: Forecast,
  policy: Policy,
): Surface | undefined {
  if (!worthIt(model, policy)) return undefined;
  const { priorMean, spread, posteriorSd } = forecast;
  const [breakEven, reach] = [breakEvenOf(model), REACH * posteriorSd];
  const [first, last] = rollouts(policy);
  // After a better result than this, no effect that is still possible loses money.
  const best = Math.max(first, (breakEven - priorMean) / spread) + reach / spread;
  const chanceBelow = (effect: number, z: number): number =>
    normalCdf((effect - priorMean - spread * z) / posteriorSd);
  const tolerance = toleranceOf(model, forecast) * chanceBelow(breakEven, first);
  return surfaceApproximant(
    (z) => {
      const plan = policy.planAt(z);
      return (effect) => plan.gain(effect, 0);
    },
    [first, Math.min(last, best)],
    [Math.min(breakEven, priorMean + spread * first) - reach, breakEven],
    tolerance,
    PATCH_SPLITS,
    // An error counts only as far as it is likely.
    ([lowest], [, highest]) => (PATCH_SLACK * tolerance) / chanceBelow(highest, lowest),
  );
}

/** A policy that all but never rolls out has little or nothing to integrate. */
function worthIt({ slow }: Model, { cutoff }: Policy): boolean {
  return slow === true && cutoff < 4 * REACH;
}

function rollouts({ cutoff }: Policy): [from: number, to: number] {
  return normalWindow(STANDARD_NORMAL, { from: cutoff, relative: 0 });
}

/** A wrong verdict costs about what one posterior standard deviation beyond the break-even pays. */
function toleranceOf(model: Model, { posteriorSd }: Forecast): number {
  const effect = breakEvenOf(model) + posteriorSd;
  return model.precision * Math.abs(payoff(model, effect, effect));
}
