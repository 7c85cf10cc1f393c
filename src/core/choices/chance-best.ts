import { clamp } from "../../numerics/axis";
import type { Curve } from "../../numerics/chebyshev";
import { normalQuantile } from "../../numerics/normal";
import { finite } from "../../numerics/numerical-error";
import { memoize } from "../memoize";

/** Gains are tabulated at this many normal scores, out to `REACH` on each side. */
const SCORES = 1024;
const REACH = 6;
const STRATA = 8192;
const POINTS_AT_A_TIME = 8192;

let strata: Float64Array | undefined;

/**
 * The chance that each option earns more than the others and than 0, and last the chance that none
 * earns anything. `gains` are functions of normal scores that have one `correlation`.
 *
 * A gain may rise and fall, and the correlation may be negative, so no short integral serves. The
 * points are Richtmyer's: multiples of the square roots of primes. With many options they are no
 * better than random ones, and are then so many that an error of 0.002 is four standard errors.
 */
export function chancesOfBest(gains: readonly Curve[], correlation: number): number[] {
  const tables = gains.map((gain, k) =>
    memoize(gains, `table ${k}`, () =>
      Float64Array.from({ length: SCORES + 1 }, (_, i) =>
        finite(gain(REACH * ((2 * i) / SCORES - 1))),
      ),
    ),
  );
  const points = Math.min(2 ** 20, 2 ** (15 + gains.length));
  const chances = new Array<number>(gains.length + 1).fill(0);
  for (let from = 0; from < points; from += POINTS_AT_A_TIME) {
    const wins = memoize(gains, `${correlation} ${from}`, () =>
      winsFrom(from, tables, correlation),
    );
    wins.forEach((count, k) => (chances[k] += count / points));
  }
  return chances;
}

function winsFrom(from: number, tables: Float64Array[], correlation: number): Float64Array {
  const count = tables.length;
  const quantiles = (strata ??= Float64Array.from({ length: STRATA }, (_, i) =>
    normalQuantile((i + 0.5) / STRATA),
  ));
  const steps = primes(count).map(Math.sqrt);
  // The symmetric square root of the correlation matrix.
  const own = Math.sqrt(1 - correlation);
  const shared = (Math.sqrt(Math.max(0, 1 + (count - 1) * correlation)) - own) / count;
  const [draws, earned] = [new Float64Array(count), new Float64Array(count)];
  const wins = new Float64Array(count + 1);

  for (let point = from + 0.5; point < from + POINTS_AT_A_TIME; point++) {
    let sum = 0;
    for (let k = 0; k < count; k++) {
      const turns = point * steps[k];
      sum += draws[k] = quantiles[Math.floor((turns - Math.floor(turns)) * STRATA)];
    }
    let most = 0;
    let tied = 0;
    for (let k = 0; k < count; k++) {
      const gain = (earned[k] = interpolated(tables[k], own * draws[k] + shared * sum));
      if (gain > most) tied = 0;
      if (gain >= most) tied++;
      most = Math.max(most, gain);
    }
    if (most === 0) wins[count]++;
    else for (let k = 0; k < count; k++) if (earned[k] === most) wins[k] += 1 / tied;
  }
  return wins;
}

function interpolated(table: Float64Array, score: number): number {
  const at = clamp(((score / REACH + 1) * SCORES) / 2, 0, SCORES - 1e-9);
  const below = Math.floor(at);
  return table[below] + (at - below) * (table[below + 1] - table[below]);
}

function primes(count: number): number[] {
  const found: number[] = [];
  for (let n = 2; found.length < count; n++) if (found.every((prime) => n % prime)) found.push(n);
  return found;
}
