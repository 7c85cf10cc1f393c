import { callFunction } from "../functions/call";
import { clamp } from "../numerics/axis";
import type { ProfitTable } from "./profit-table";
import { beliefOf, modelOf, type Purpose } from "./purpose";
import type { Trials } from "./trials";

/** In standard deviations. They are uneven, so that no regular staircase can hide between them. */
const PRIOR_SCORES = [-1.73, -0.61, 0.83, 1.91];
const POSTERIOR_SCORES = [-0.87, 0.53];

/**
 * How far a spline through the table is from the model, at points that the table does not hold:
 * near the best decisions for likely effects, and for no effect.
 */
export async function splineError(
  trials: Trials,
  table: ProfitTable,
  purpose: Purpose,
): Promise<number> {
  const { prior } = purpose;
  const belief = beliefOf(purpose);
  const inside = (effect: number): number => clamp(effect, table.effects[0], table.effects.at(-1)!);
  const likely = [
    0,
    ...PRIOR_SCORES.map((z) => inside(prior.mean + z * prior.sd)),
    ...POSTERIOR_SCORES.map((z) => inside(belief.mean + z * belief.sd)),
  ];
  const model = await modelOf({ grid: table.grid, listed: false }, 0);
  const [actions] = await callFunction("ACTION", [model, [likely]]);
  const gains = await callFunction("PAYOFF", [model, likely.map((plan) => [plan]), [likely]]);
  if (![actions, ...gains].flat().every(Number.isFinite)) return Infinity;

  const profits = await trials.numbers(actions as number[], likely);
  const misses = profits.flatMap((row, plan) =>
    row.map((profit, effect) => Math.abs(profit - profits[0][0] - Number(gains[plan][effect]))),
  );
  // At a kink the spline's best decision is a row, where it is exact, and yet not the best.
  const rows = table.decisions as number[];
  const [lowest, highest] = [rows[0], rows[rows.length - 1]];
  const nudge = (highest - lowest) / rows.length / 7;
  const beside = await trials.at(
    likely.flatMap((effect, plan) =>
      [-nudge, nudge].map((move) => ({
        decision: clamp(Number(actions[plan]) + move, lowest, highest),
        effect,
      })),
    ),
  );
  const missed = beside.map((profit, i) => Number(profit) - profits[i >> 1][i >> 1]);
  return Math.max(...misses, ...missed.map((gain) => (Number.isNaN(gain) ? Infinity : gain)));
}
