import { clamp } from "./axis";
import { expectedExcess, type Normal, normalCdf, normalDensity, normalQuantile } from "./normal";
import { normalExpectation, type Region } from "./normal-expectation";
import { finite, NumericalError } from "./numerical-error";
import { integrate } from "./quadrature";
import { risingRoot } from "./roots";

export interface Component extends Normal {
  /** Up to a constant shared by all components. */
  logWeight: number;
}

/** A weighted sum of normal distributions. One component makes a plain normal. */
export class NormalMixture {
  readonly mean: number;
  readonly sd: number;
  private readonly parts: (Normal & { weight: number })[];

  constructor(components: Component[]) {
    const top = components.reduce((most, part) => Math.max(most, part.logWeight), -Infinity);
    const total = components.reduce((sum, part) => sum + Math.exp(part.logWeight - top), 0);
    this.parts = components
      .map(({ mean, sd, logWeight }) => ({ mean, sd, weight: Math.exp(logWeight - top) / total }))
      .filter((part) => part.weight > 0);
    if (this.parts.length === 0) throw new NumericalError("overflow");
    this.mean = this.average((mean) => mean);
    this.sd = this.isNormal
      ? this.parts[0].sd
      : Math.sqrt(this.average((mean, sd) => sd * sd + (mean - this.mean) ** 2));
  }

  static of({ mean, sd }: Normal): NormalMixture {
    return new NormalMixture([{ mean, sd, logWeight: 0 }]);
  }

  get isNormal(): boolean {
    return this.parts.length === 1;
  }

  /** The mixture's value of anything that is an expectation under each component. */
  average(expectation: (mean: number, sd: number) => number): number {
    let sum = 0;
    for (const { mean, sd, weight } of this.parts) sum += weight * expectation(mean, sd);
    return sum;
  }

  chanceAbove(x: number): number {
    const chance = this.average((mean, sd) => normalCdf((mean - x) / sd));
    return Math.min(1, chance);
  }

  chanceBelow(x: number): number {
    return this.average((mean, sd) => normalCdf((x - mean) / sd));
  }

  /** E[f(X); X in the region]. One integral serves all the components, since f may be slow. */
  expectation(f: (x: number) => number, region: Region): number {
    if (this.isNormal) return normalExpectation(f, this, region);
    const { from = -Infinity, to = Infinity, features = [] } = region;
    const widest = this.parts.reduce((a, b) => (b.sd > a.sd ? b : a));
    const marks = [
      ...[-7, -5.5, -4, -2, 0, 2, 4, 5.5, 7].map((z) => this.quantile(normalCdf(z))),
      // An exponential f has its mass far out in the widest component's tail.
      ...[-24, -12, -6, 6, 12, 24].map((z) => widest.mean + z * widest.sd),
      ...features.map(({ at }) => at),
    ];
    const edges = [...new Set(marks.map((x) => clamp(x, from, to)))].sort((a, b) => a - b);
    const weighted = (x: number): number =>
      f(x) * this.average((mean, sd) => normalDensity((x - mean) / sd) / sd);
    return edges.length > 1 ? integrate(weighted, edges, region) : 0;
  }

  /** E max(sign × X, 0). */
  expectedExcess(sign: 1 | -1): number {
    return this.average((mean, sd) => sd * expectedExcess((sign * mean) / sd));
  }

  quantile(probability: number): number {
    if (this.isNormal) return this.mean + this.sd * normalQuantile(probability);
    const step = this.parts.reduce((least, part) => Math.min(least, part.sd), Infinity);
    const heaviest = this.parts.reduce((a, b) => (b.weight > a.weight ? b : a));
    const search = { start: heaviest.mean, step, tolerance: 1e-13 * step };
    return finite(risingRoot((x) => 1 - probability - this.chanceAbove(x), search));
  }
}
