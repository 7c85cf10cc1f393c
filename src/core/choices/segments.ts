import type { Normal } from "../../numerics/normal";
import { finite, NumericalError } from "../../numerics/numerical-error";
import { softmax, sumOf } from "../../numerics/vectors";
import { InputError } from "../errors";
import type { Pilot } from "../forecast";

/** What the pilot measured in one segment. */
export interface SegmentResult {
  estimate: number;
  stdError: number;
}

export const MAX_SEGMENTS = 1000;
const MOST_TERMS = 5e6;

/** A result in prior standard deviations from the prior mean. */
interface Standardised {
  lead: number;
  variance: number;
}

/**
 * Each segment's effect, pooled with the others. Segment g has the effect μ + u_g - mean(u), where μ
 * has the prior, the u_g are N(0, ω²) and ω is half-normal with the prior's spread as its scale.
 * A segment that had no pilot store is `null`.
 */
export function pooledEffects(
  { priorMean, priorSd }: Omit<Pilot, "stdError">,
  segments: readonly (SegmentResult | null)[],
): Normal[] {
  if (segments.length === 0 || segments.length > MAX_SEGMENTS)
    throw new InputError(
      "estimates",
      `must hold 1 to 1,000 segments, but it holds ${segments.length}.`,
    );
  const results = segments.map(
    (each) =>
      each && {
        lead: finite((each.estimate - priorMean) / priorSd),
        variance: finite((each.stdError / priorSd) ** 2),
      },
  );
  const seen = results.filter((each) => each !== null);
  const fits = spreadNodes(seen).map((node) => fitAt(node, seen, results.length));
  const weights = softmax(fits.map(({ logWeight }) => logWeight));

  return results.map((own) => {
    const given = fits.map(({ between, centre, centreVariance }) => {
      const pooled = own ? own.variance / (own.variance + between) : 1;
      const kept = own ? (own.lead * between) / (own.variance + between) : 0;
      return {
        mean: kept + pooled * centre,
        variance: pooled * (between + pooled * centreVariance),
      };
    });
    const mean = sumOf(given, (each, i) => weights[i] * each.mean);
    const variance = sumOf(
      given,
      (each, i) => weights[i] * (each.variance + (each.mean - mean) ** 2),
    );
    return { mean: finite(priorMean + priorSd * mean), sd: finite(priorSd * Math.sqrt(variance)) };
  });
}

interface Node {
  /** ω². */
  between: number;
  logWeight: number;
}

/**
 * The trapezoid rule in asinh(ω / the finest standard error), with the half-normal's weights. The
 * integrand is even and smooth, so the rule converges geometrically.
 */
function spreadNodes(seen: Standardised[]): Node[] {
  const centre = sumOf(seen, ({ lead }) => lead / seen.length);
  // Results far apart put ω's mode near the fourth root of their sum of squares, and narrow its peak.
  const mode = sumOf(seen, ({ lead }) => (lead - centre) ** 2) ** 0.25;
  const step = 0.5 / Math.sqrt(25 + 2 * seen.length + 4 * mode * mode);
  const finest = Math.sqrt(seen.reduce((least, { variance }) => Math.min(least, variance), 1));
  const last = Math.asinh((2 * mode + 9) / finest);
  const count = Math.ceil(last / step);
  if (!(count * seen.length <= MOST_TERMS && count <= 1e5))
    throw new NumericalError("no convergence");
  return Array.from({ length: count }, (_, i) => {
    const at = (i + 0.5) * step;
    const between = (finest * Math.sinh(at)) ** 2;
    return { between, logWeight: Math.log(Math.cosh(at)) - between / 2 };
  });
}

/**
 * Given ω the effects have the covariance ω² I + c 11′, with c = 1 - ω² / count, so Sherman and
 * Morrison's formula does without a matrix. `centreVariance` is negative where c is.
 */
function fitAt(
  { between, logWeight }: Node,
  seen: Standardised[],
  count: number,
): Node & { centre: number; centreVariance: number } {
  const total = ({ variance }: Standardised): number => variance + between;
  const precision = sumOf(seen, (each) => 1 / total(each));
  const average = precision && sumOf(seen, (each) => each.lead / total(each)) / precision;
  // 1 + c × precision, as a sum of positive terms.
  const determinant =
    precision + (count - seen.length + sumOf(seen, (each) => each.variance / total(each))) / count;
  const deviance =
    sumOf(seen, (each) => Math.log(total(each)) + (each.lead - average) ** 2 / total(each)) +
    Math.log(determinant) +
    (average * average * precision) / determinant;
  const centreVariance = (1 - between / count) / determinant;
  return {
    between,
    logWeight: logWeight - deviance / 2,
    centre: centreVariance * precision * average,
    centreVariance,
  };
}
