import { type Diagnostic, warning } from "../../diagnostic";
import { brief } from "../../errors";
import type { Forecast } from "../../forecast";
import type { Interval } from "../model";
import type { FinerGrid } from "./finer-grid";
import { gainInDoubt, REACH } from "./gain-in-doubt";
import type { Grid } from "./grid";

/** The share of the attainable gain that may be in doubt without a warning. */
const LIMIT = 0.1;

/** The facts of a `coarse-table` warning. A range runs between two of the table's own values. */
export type Coarseness = {
  axis: "choices" | "effects" | "both";
  choices?: Interval;
  effects?: Interval;
  /** Roughly the share of the gain that is in doubt. */
  share: number;
};

/** `cost` is the rollout's, for one unit in one period. `read` says that the model uses `finer`. */
export function coarsenessWarnings(
  grid: Grid,
  finer: FinerGrid,
  read: boolean,
  cost: number,
  forecast: Forecast,
): Diagnostic[] {
  const { shares, chosen } = gainInDoubt(grid, finer, read, cost, forecast);
  const share = shares.choices + shares.effects;
  if (!(share > LIMIT)) return [];

  const reach = REACH * forecast.priorSd;
  const needed = {
    choices: chosen,
    effects: [0, forecast.priorMean - reach, forecast.priorMean + reach],
  };
  const axes = (["choices", "effects"] as const).filter((axis) => shares[axis] > share / 4);
  const facts: Coarseness = { axis: axes.length > 1 ? "both" : axes[0], share };
  const advice = axes.map((axis) => {
    const [from, to] = (facts[axis] = around(grid[axis], needed[axis]));
    return `${axis} between ${brief(from)} and ${brief(to)}`;
  });
  const why = read
    ? "much of the gain is inferred from between its values"
    : "a finer one might well change the gain by a tenth or more";
  const message = `The table may be too coarse: ${why}. Add ${advice.join(", and ")}.`;
  return [warning("coarse-table", message, facts)];
}

/** The axis's nearest values beyond these on either side, or its ends. */
function around(axis: number[], values: number[]): Interval {
  const [lowest, highest] = [Math.min(...values), Math.max(...values)];
  return [
    Math.max(axis[0], ...axis.filter((value) => value < lowest)),
    Math.min(axis[axis.length - 1], ...axis.filter((value) => value > highest)),
  ];
}
