import { normalQuantile } from "../../numerics/normal";
import { NormalMixture } from "../../numerics/normal-mixture";
import { finite, NumericalError } from "../../numerics/numerical-error";
import { rootBetween } from "../../numerics/roots";
import { InputError } from "../errors";
import { memoize } from "../memoize";

export interface History {
  estimates: ArrayLike<number>;
  stdErrors: ArrayLike<number>;
}

export interface Prior {
  /** By restricted maximum likelihood (REML). */
  priorMean: number;
  /** Of the next effect: the width of its central 90% interval, over 2 × 1.645. Never 0. */
  priorSd: number;
  /** The spread of the true past effects, by REML. It is often 0 when there are few. */
  betweenSd: number;
  experiments: number;
  /** The estimates differ no more than their noise alone would make them. */
  alike: boolean;
  /** A few estimates lie further out than a normal distribution allows. */
  heavyTailed: boolean;
}

/** The normal random-effects model at one standard deviation between experiments. */
interface Fit {
  betweenSd: number;
  mean: number;
  meanVariance: number;
  /** Restricted: the mean is integrated out under a flat prior. */
  logLikelihood: number;
  /** Twice the derivative of `logLikelihood` by the variance between experiments. */
  score: number;
  /** The weighted sum of squares: Cochran's Q at a `betweenSd` of 0. */
  misfit: number;
}

const NODES = 240;

/** A prior for the next effect, with flat priors on the past effects' mean and standard deviation. */
export function priorFromHistory(history: History): Prior {
  const experiments = history.estimates.length;
  if (experiments < 3) {
    throw new InputError(
      "estimates",
      `must hold at least 3 past experiments, but it holds ${experiments}.`,
    );
  }
  const fitAt = (betweenSd: number): Fit =>
    memoize(history, `${betweenSd}`, () => fit(history, betweenSd));
  const nodes = posteriorNodes(history, fitAt);
  const next = new NormalMixture(
    nodes.map(({ fit: { mean, betweenSd, meanVariance }, logWeight }) => ({
      mean,
      sd: Math.sqrt(betweenSd ** 2 + meanVariance),
      logWeight,
    })),
  );
  const best = likeliest([fitAt(0), ...nodes.map((node) => node.fit)], fitAt);
  return {
    priorMean: best.mean,
    priorSd: (next.quantile(0.95) - next.quantile(0.05)) / (2 * normalQuantile(0.95)),
    betweenSd: best.betweenSd,
    experiments,
    alike: best.betweenSd === 0 || fitAt(0).misfit <= experiments - 1,
    heavyTailed: isHeavyTailed(history, best),
  };
}

/** The bound on the standardised estimates' kurtosis is about its 99th percentile for normal ones. */
function isHeavyTailed(
  { estimates, stdErrors }: History,
  { mean, betweenSd, misfit }: Fit,
): boolean {
  const count = estimates.length;
  let fourths = 0;
  for (let i = 0; i < count; i++)
    fourths += ((estimates[i] - mean) ** 2 / (betweenSd ** 2 + stdErrors[i] ** 2)) ** 2;
  const excess = Math.min(2, Math.max(0.5, 11.4 / Math.sqrt(count) + 25 / count));
  return (count * fourths) / misfit ** 2 > 3 + excess;
}

function fit({ estimates, stdErrors }: History, betweenSd: number): Fit {
  const weightOf = (i: number): number => 1 / (betweenSd * betweenSd + stdErrors[i] * stdErrors[i]);
  let [total, sum, logWeights] = [0, 0, 0];
  for (let i = 0; i < estimates.length; i++) {
    const weight = weightOf(i);
    total += weight;
    sum += weight * (estimates[i] - estimates[0]);
    logWeights += Math.log(weight);
  }
  const mean = estimates[0] + sum / total;
  let [misfit, score] = [0, -total];
  for (let i = 0; i < estimates.length; i++) {
    const weight = weightOf(i);
    const square = weight * (estimates[i] - mean) ** 2;
    misfit += square;
    score += weight * (square + weight / total);
  }
  const logLikelihood = finite((logWeights - Math.log(total) - misfit) / 2);
  return { betweenSd, mean, meanVariance: 1 / total, logLikelihood, score, misfit };
}

/**
 * Midpoint nodes in u, where betweenSd = scale × sinh(u). That is even in u, so the rule stays
 * geometrically accurate at 0, and it reaches the heavy tail that few experiments leave. With many
 * experiments the window closes in on the peak.
 */
function posteriorNodes(
  history: History,
  fitAt: (betweenSd: number) => Fit,
): { fit: Fit; logWeight: number }[] {
  let [scale, largest] = [Infinity, 0];
  for (let i = 0; i < history.estimates.length; i++) {
    scale = Math.min(scale, history.stdErrors[i]);
    largest = Math.max(
      largest,
      history.stdErrors[i],
      Math.abs(history.estimates[i] - history.estimates[0]),
    );
  }
  let [from, to] = [0, Math.asinh(largest / scale) + 24];
  for (let zoom = 0; zoom < 10; zoom++) {
    const step = (to - from) / NODES;
    const nodes = Array.from({ length: NODES }, (_, i) => {
      const u = from + (i + 0.5) * step;
      const fitted = fitAt(scale * Math.sinh(u));
      return { fit: fitted, logWeight: fitted.logLikelihood + Math.log(Math.cosh(u)) };
    });
    const top = Math.max(...nodes.map((node) => node.logWeight));
    const counts = nodes.map((node) => node.logWeight > top - 30);
    const [first, last] = [counts.indexOf(true), counts.lastIndexOf(true)];
    if (last - first >= NODES / 3) return nodes;
    [from, to] = [Math.max(0, from + (first - 1) * step), from + (last + 2) * step];
  }
  throw new NumericalError("no convergence");
}

/** The highest of the likelihood's peaks. `fits` ascend from a `betweenSd` of 0. */
function likeliest(fits: Fit[], fitAt: (betweenSd: number) => Fit): Fit {
  const peaks = fits[0].score <= 0 ? [fits[0]] : [];
  fits.slice(1).forEach((after, i) => {
    const before = fits[i];
    if (!(before.score > 0 && after.score <= 0)) return;
    const score = (betweenSd: number): number => fitAt(betweenSd).score;
    const tolerance = 1e-13 * after.betweenSd;
    peaks.push(
      fitAt(
        rootBetween(
          score,
          [before.betweenSd, before.score],
          [after.betweenSd, after.score],
          tolerance,
        ),
      ),
    );
  });
  return peaks.reduce((best, peak) => (peak.logLikelihood > best.logLikelihood ? peak : best));
}
