import { combinedSd } from "../numerics/normal";
import { ANY_NUMBER, bounded, POSITIVE } from "./bounds";

/** A prior for the effect, and how noisy the pilot's estimate of it is. */
export interface Pilot {
  priorMean: number;
  priorSd: number;
  stdError: number;
}

/** What is known of a pilot before its result is in (the paper's Lemma 1). */
export class Forecast implements Pilot {
  /** The standard deviation of the pilot's estimate. */
  readonly predictiveSd: number;
  readonly posteriorSd: number;
  /** The standard deviation of the posterior mean. */
  readonly spread: number;

  constructor(
    readonly priorMean: number,
    readonly priorSd: number,
    readonly stdError: number,
  ) {
    this.predictiveSd = combinedSd(priorSd, stdError);
    const share = priorSd / this.predictiveSd;
    this.posteriorSd = stdError * share;
    this.spread = priorSd * share;
  }

  static of({ priorMean, priorSd, stdError }: Pilot): Forecast {
    return new Forecast(
      bounded("priorMean", priorMean, ANY_NUMBER),
      bounded("priorSd", priorSd, POSITIVE),
      bounded("stdError", stdError, POSITIVE),
    );
  }

  /** The pilot's share in the posterior mean. */
  get weight(): number {
    return this.spread / this.predictiveSd;
  }

  /** Names this forecast to `memoize`. */
  get key(): string {
    return `${this.priorMean} ${this.priorSd} ${this.stdError}`;
  }

  posteriorMean(estimate: number): number {
    // The prior's share is computed apart: one less the weight would lose its digits.
    return (this.stdError / this.predictiveSd) ** 2 * this.priorMean + this.weight * estimate;
  }

  /** The estimate that leads to this posterior mean. */
  estimateFor(posteriorMean: number): number {
    return posteriorMean + (posteriorMean - this.priorMean) * (this.stdError / this.priorSd) ** 2;
  }
}

export function standardError(noiseSd: number, treatedUnits: number, controlUnits: number): number {
  return noiseSd * Math.sqrt(1 / treatedUnits + 1 / controlUnits);
}
