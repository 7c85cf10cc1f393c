import type { Matrix } from "../cells/cell";
import type { Label } from "../core/models/model";
import type { Normal } from "../numerics/normal";
import { averageOf, type Average } from "./curve";
import type { Trials } from "./trials";

/** Profits by decision (down) and effect (across), every one of them tried on the workbook. */
export class ProfitTable {
  /** Ascending, unless they are the user's own list. */
  decisions: Label[] = [];
  effects: number[] = [];
  profits: number[][] = [];

  constructor(
    private readonly trials: Trials,
    private readonly ordered: boolean,
  ) {}

  /** A table that was sampled earlier, as `grid` gave it. */
  static of(trials: Trials, [[, ...effects], ...rows]: Matrix): ProfitTable {
    return Object.assign(new ProfitTable(trials, false), {
      decisions: rows.map(([decision]) => decision),
      effects,
      profits: rows.map((row) => row.slice(1)),
    });
  }

  /** Adds rows and columns, and tries the model where they cross the others. */
  async add(decisions: Label[], effects: number[] = []): Promise<this> {
    const rows = [...new Set([...this.decisions, ...decisions])];
    if (this.ordered) rows.sort((one, other) => Number(one) - Number(other));
    const columns = [...new Set([...this.effects, ...effects])].sort((one, other) => one - other);
    this.profits = await this.trials.numbers(rows, columns);
    [this.decisions, this.effects] = [rows, columns];
    return this;
  }

  get size(): number {
    return this.decisions.length * this.effects.length;
  }

  /**
   * As PAYOFF_TABLE takes it. That cannot know the user's decision, so where others tie with it at
   * no effect, its profit is raised in the eleventh digit to make it the table's "today".
   */
  get grid(): Matrix {
    const rows = this.profits.map((row) => [...row]);
    const [today, zero] = [
      this.decisions.indexOf(this.trials.present.decision!),
      this.effects.indexOf(0),
    ];
    const hair = 1e-11 * Math.max(...rows.map((row) => Math.max(...row.map(Math.abs))));
    const best = Math.max(...rows.map((row) => row[zero]));
    const tied = rows.filter((row) => row[zero] >= best - hair);
    if (tied.length > 1 && tied.includes(rows[today])) rows[today][zero] = best + hair;
    return [[null, ...this.effects], ...rows.map((row, index) => [this.decisions[index], ...row])];
  }

  /** Each row's expected profit. A belief with no spread must be at one of the effects. */
  averages(belief: Normal): Average[] {
    return this.profits.map((row) => averageOf(this.effects, row, belief));
  }

  best(belief: Normal): { decision: Label; profit: number } {
    const values = this.averages(belief).map(({ value }) => value);
    const profit = Math.max(...values);
    return { decision: this.decisions[values.indexOf(profit)], profit };
  }
}

export function certain(effect: number): Normal {
  return { mean: effect, sd: 0 };
}
