import {
  type Functional,
  interpolate,
  measure,
  type PiecewiseCubic,
  slopeAt,
  valueAt,
} from "../../../numerics/piecewise-cubic";
import { coversInterval, splineSolver } from "../../../numerics/spline";
import type { Grid } from "./grid";
import { smoothChoices } from "./smooth-choices";

/** A choice of the decision: `share` of the way from `row` to the next. */
export interface Choice {
  row: number;
  share: number;
  /** It is the top of a smooth hump, and moves with the effect. Otherwise it sits on its row. */
  free: boolean;
}

/**
 * Profit between the grid's points: a bicubic spline where the grid is smooth. Across a kink or a
 * step it is straight, so that the best choice there is one of the rows, never an overshoot.
 */
export class Surface {
  /** Each row's profit, and the second derivative by the choice, as curves over the effect. */
  private readonly profits: PiecewiseCubic[];
  private readonly bends: PiecewiseCubic[];
  private readonly smooth: boolean[];
  private readonly rows: Choice[];
  /** Profits closer than this are equal: the difference is rounding. */
  readonly tie: number;
  /** The best choice with no effect. */
  readonly today: Choice;

  constructor(readonly grid: Grid) {
    const { choices, effects, profits } = grid;
    this.profits = profits.map((row) => interpolate(effects, row));
    this.rows = choices.map((_, row) => ({ row, share: 0, free: false }));
    const runs = smoothChoices(grid);
    this.smooth = choices.map((_, row) => coversInterval(runs, row));
    this.bends = this.profits.map((curve) => new Float64Array(curve.length));
    const solve = splineSolver(choices, runs);
    for (let i = 0; i < this.profits[0].length; i++) {
      const bends = solve(this.profits.map((curve) => curve[i]));
      for (let row = 0; row < bends.length; row++) this.bends[row][i] = bends[row];
    }
    const best = effects.map((_, i) => Math.abs(Math.max(...profits.map((row) => row[i]))));
    this.tie = 1e-12 * Math.max(...best);
    this.today = this.best(0);
  }

  /** The choice in the user's own units. */
  position({ row, share }: Choice): number {
    return this.grid.choices[row] + (share === 0 ? 0 : share * this.width(row));
  }

  /** Profit at a choice, measured along the effect by a value at a point or an expectation. */
  profit({ row, share }: Choice, along: Functional): number {
    if (share === 0) return measure(this.profits[row], along);
    const { a, b, c, d } = this.cubic(row, along);
    return a + share * (b + share * (c + share * d));
  }

  /** The derivative of `profit` by a free choice's share. */
  slope({ row, share }: Choice, along: Functional): number {
    const { b, c, d } = this.cubic(row, along);
    return b + share * (2 * c + 3 * share * d);
  }

  /** How fast the best choice's share moves with the effect, by the implicit function theorem. */
  drift(choice: Choice, effect: number): number {
    const { c, d } = this.cubic(choice.row, valueAt(this.grid.effects, effect));
    return -this.slope(choice, slopeAt(this.grid.effects, effect)) / (2 * c + 6 * choice.share * d);
  }

  /** The row of highest value: of equally good ones today's, or else the user's middle one. */
  bestRow(valueOf: (choice: Choice) => number): Choice {
    const values = this.rows.map(valueOf);
    const highest = Math.max(...values);
    const tied = this.rows.filter((_, row) => !(values[row] < highest - this.tie));
    if (tied.length === 1) return tied[0];
    if (tied.includes(this.today)) return this.today;
    const given = tied.filter(({ row }) => this.grid.given?.includes(this.grid.choices[row]));
    const candidates = given.length > 0 ? given : tied;
    return candidates[candidates.length >> 1];
  }

  best(effect: number): Choice {
    const along = valueAt(this.grid.effects, effect);
    const { profits } = this;
    let best = this.rows[0];
    let highest = -Infinity;
    // This is the solver's innermost loop, so the rows' cubics are evaluated in place.
    const at = along.start;
    const x = along.weights[1];
    let before = -Infinity;
    let here = -Infinity;
    for (let row = -1; row < profits.length; row++) {
      let next = -Infinity;
      if (row + 1 < profits.length) {
        const curve = profits[row + 1];
        next = curve[at] + x * (curve[at + 1] + x * (curve[at + 2] + x * curve[at + 3]));
      }
      if (row >= 0 && here >= before && here >= next) {
        const choice = this.hump(row - 1, along) ?? this.hump(row, along) ?? this.rows[row];
        const value = this.profit(choice, along);
        if (value > highest + this.tie) {
          best = choice;
          highest = value;
        }
      }
      before = here;
      here = next;
    }
    return best.free ? best : this.bestRow((choice) => this.profit(choice, along));
  }

  /** The top of the spline between a row and the next, if it has one there. */
  private hump(row: number, along: Functional): Choice | undefined {
    if (row < 0 || !this.smooth[row]) return undefined;
    const { b, c, d } = this.cubic(row, along);
    const sharpness = Math.sqrt(c * c - 3 * b * d);
    if (!(sharpness > 100 * this.tie)) return undefined;
    const share = c < 0 ? b / (sharpness - c) : -(c + sharpness) / (3 * d);
    if (!(share >= -1e-9 && share <= 1 + 1e-9)) return undefined;
    const rise = share * (b + share * (c + share * d));
    if (rise < Math.max(0, b + c + d) - this.tie) return undefined;
    return { row, share: Math.min(1, Math.max(0, share)), free: true };
  }

  /** Profit between a row and the next, in ascending powers of the share. */
  private cubic(
    row: number,
    { start, weights }: Functional,
  ): Record<"a" | "b" | "c" | "d", number> {
    const lower = this.profits[row];
    const upper = this.profits[row + 1];
    const lowerBend = this.bends[row];
    const upperBend = this.bends[row + 1];
    let a = 0;
    let end = 0;
    let left = 0;
    let right = 0;
    for (let i = 0; i < weights.length; i++) {
      const weight = weights[i];
      a += weight * lower[start + i];
      end += weight * upper[start + i];
      left += weight * lowerBend[start + i];
      right += weight * upperBend[start + i];
    }
    const scale = this.width(row) ** 2 / 6;
    return {
      a,
      b: end - a - scale * (2 * left + right),
      c: 3 * scale * left,
      d: scale * (right - left),
    };
  }

  private width(row: number): number {
    return this.grid.choices[row + 1] - this.grid.choices[row];
  }
}
