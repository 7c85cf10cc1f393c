import { ANY_NUMBER, type Bound, NOT_NEGATIVE } from "../bounds";
import { type Diagnostic, warning } from "../diagnostic";
import { brief, InputError } from "../errors";
import type { EffectScale } from "../models/effect-unit";
import { estimateOf, relativeTo, requireVariation, welch } from "./difference";
import type { Estimate } from "./inference";
import { onScale } from "./scales";
import type { Summary } from "./summary";

/** An arm as a report gives it. */
export interface ArmSummary {
  mean: number;
  /** The sample standard deviation between units. */
  sd: number;
  /** The number of units. */
  n: number;
}

/** An arm whose every outcome is yes or no. */
export interface ArmCounts {
  successes: number;
  trials: number;
}

const wholeNumber = (lowest: number): Bound => ({
  wording: `a whole number of ${lowest} or more`,
  holds: (value) => Number.isInteger(value) && value >= lowest,
});

export const SUMMARY_BOUNDS = { mean: ANY_NUMBER, sd: NOT_NEGATIVE, n: wholeNumber(2) };
export const COUNT_BOUNDS = { successes: wholeNumber(0), trials: wholeNumber(2) };

const ARMS = ["treated", "control"];
/** With fewer successes or failures than this, a rate's error is far from normal. */
const FEW = 5;

/** Welch's comparison. A scale that is not linear applies to the means, by the delta method. */
export function effectFromSummaries(arms: ArmSummary[], scale: EffectScale): Estimate {
  return compared(arms, scale, "Mean", "treatedSd and control_sd");
}

export function effectFromCounts(arms: ArmCounts[], scale: EffectScale): Estimate {
  const summaries = arms.map(({ successes, trials }, arm): ArmSummary => {
    if (successes > trials) {
      throw new InputError(
        `${ARMS[arm]}Successes`,
        `must be at most the ${trials} trials, but it is ${successes}. Are the two swapped?`,
      );
    }
    const mean = successes / trials;
    return { mean, sd: Math.sqrt((mean * (trials - successes)) / (trials - 1)), n: trials };
  });
  return compared(summaries, scale, "Successes", "successes");
}

export function fewCountsWarnings(arms: ArmCounts[]): Diagnostic[] {
  if (arms.every(({ successes, trials }) => Math.min(successes, trials - successes) >= FEW))
    return [];
  const message = `An arm has fewer than ${FEW} successes or failures, so the standard error is only a rough guide.`;
  return [warning("few-counts", message)];
}

/** `level` and `spread` name the arguments that the means and the deviations came from. */
function compared(
  arms: ArmSummary[],
  { power, sign, relative }: EffectScale,
  level: string,
  spread: string,
): Estimate {
  const summaries = arms.map(({ mean, sd, n }, arm): Summary => {
    if (power !== 1 && mean <= 0) {
      throw new InputError(
        ARMS[arm] + level,
        `must be above 0 on this scale, but it is ${brief(mean)}.`,
      );
    }
    const sumOfSquares = (n - 1) * (sd * mean ** (power - 1)) ** 2;
    return { count: n, mean: onScale(mean, power), sumOfSquares };
  });
  requireVariation(spread, summaries);
  const difference = welch(summaries);
  return estimateOf(summaries, relative ? relativeTo(summaries[1], difference) : difference, sign);
}
