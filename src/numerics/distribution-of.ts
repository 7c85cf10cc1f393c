import { normalCdf } from "./normal";
import type { NormalMixture } from "./normal-mixture";
import { finite } from "./numerical-error";
import { peakBetween, rootBetween } from "./roots";

type Point = [x: number, y: number];

/** Samples lie a quarter of a standard deviation apart, and leave out a chance of 1e-12 a side. */
const SCORES = Array.from({ length: 57 }, (_, i) => i / 4 - 7);

/** The distribution of f(X), where f may rise and fall. `knots` are places where it may turn. */
export class DistributionOf {
  /** Ascending, with f monotone between neighbours. */
  private readonly points: Point[];

  constructor(
    private readonly f: (x: number) => number,
    private readonly x: NormalMixture,
    knots: readonly number[] = [],
  ) {
    const spread = SCORES.map((z) => x.quantile(normalCdf(z)));
    const inside = knots.filter((at) => at > spread[0] && at < spread[spread.length - 1]);
    const point = (at: number): Point => [at, finite(f(at))];
    const samples = [...new Set([...spread, ...inside])].sort((a, b) => a - b).map(point);
    const turns = samples.slice(2).flatMap(([to, after], i) => {
      const [[from, before], [, middle]] = samples.slice(i, i + 2);
      const sign = Math.sign(middle - before);
      if (sign * (middle - after) <= 0) return [];
      return [point(peakBetween((at) => sign * f(at), from, to, 1e-6 * (to - from)))];
    });
    this.points = [...samples, ...turns].sort(([a], [b]) => a - b);
  }

  chanceBelow(level: number): number {
    const { f, x, points } = this;
    // A stretch that lies exactly at the level is not below it.
    const excess = (y: number): number => y - level || Number.MIN_VALUE;
    let chance = points[points.length - 1][1] < level ? 1 : 0;
    for (let i = 1; i < points.length; i++) {
      const [[from, first], [to, second]] = [points[i - 1], points[i]];
      if (first < level === second < level) continue;
      const crossing = rootBetween(
        (at) => excess(f(at)),
        [from, excess(first)],
        [to, excess(second)],
        1e-12 * (to - from),
      );
      chance += (first < level ? 1 : -1) * x.chanceBelow(crossing);
    }
    return Math.min(1, Math.max(0, chance));
  }

  quantile(probability: number): number {
    const levels = this.points.map(([, y]) => y).sort((a, b) => a - b);
    const surplus = (level: number): number => this.chanceBelow(level) - probability;
    let [low, high] = [0, levels.length - 1];
    if (surplus(levels[high]) <= 0) return levels[high];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (surplus(levels[middle]) > 0) high = middle;
      else low = middle;
    }
    const [from, to] = [levels[low], levels[high]];
    const tolerance = 1e-11 * (to - from);
    const level = rootBetween(surplus, [from, surplus(from)], [to, surplus(to)], tolerance);
    // Where f is flat, its value there is the quantile, and should show as that.
    return level - from <= 2 * tolerance ? from : level;
  }
}
