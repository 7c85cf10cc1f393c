import { evenlySpaced } from "../../../numerics/axis";
import { normalDensity, normalProbability } from "../../../numerics/normal";
import type { Forecast } from "../../forecast";
import type { FinerGrid } from "./finer-grid";
import { type Grid, roundingOf } from "./grid";
import { smoothChoices } from "./smooth-choices";

/** The pilot's results that count, in predictive standard deviations. */
export const REACH = 2.5;

/**
 * How much each kind of doubt counts, as set on generated models (docs/accuracy.md). An error in
 * today's profit only moves the break-even, and errors along the effect partly average out, so both
 * cost less than a worse choice does.
 */
const WEIGHTS = { choices: 5 / 4, today: 1 / 3, effects: 1 / 2 };
/**
 * What lies between the rows counts far less where it has been read than where it is missed. Skipped
 * counts come between: whole staff or vans often step in time with the table, which then looks straight.
 */
const BETWEEN = {
  missed: { next: 2, today: 2 / 5 },
  counts: { next: 1 / 2, today: 1 / 15 },
  read: { next: 1 / 6, today: 1 / 30 },
};
/** Whole numbers that span no more than this are counts of something large. */
const FEW = 50;

type Highest = Record<"best" | "choice" | "shown" | "choices" | "effects", number>;

/**
 * Takes the best decision on the finer table for each result of the pilot, and adds up its doubts as
 * shares of the attainable gain. `chosen` are the choices that those decisions and today's come to.
 */
export function gainInDoubt(
  grid: Grid,
  { choices, effects, profits, doubts }: FinerGrid,
  read: boolean,
  cost: number,
  { priorMean, spread, posteriorSd }: Forecast,
): { shares: Record<"choices" | "effects", number>; chosen: number[] } {
  const runs = smoothChoices(grid).map((run) => run.map((row) => grid.choices[row]));
  const shown = choices.map(
    (choice) =>
      grid.choices.includes(choice) || runs.some(([from, to]) => choice > from && choice < to),
  );
  /** The highest value of any row, of any that is shown, and if a doubt were to come true. */
  const highest = (valueOf: (row: number[]) => number): Highest => {
    const values = profits.map(valueOf);
    const best = Math.max(...values);
    const raised = (doubt: number[][]): number =>
      Math.max(best, ...doubt.map((row, i) => values[i] + valueOf(row)));
    return {
      best,
      choice: choices[values.indexOf(best)],
      shown: Math.max(...values.filter((_, i) => shown[i])),
      choices: raised(doubts.choices),
      effects: raised(doubts.effects),
    };
  };

  const zero = effects.indexOf(0);
  const today = highest((row) => row[zero]);
  const gain = (profit: number): number => Math.max(0, profit - today.best - cost);
  const counts = grid.choices.every(Number.isInteger) && choices.at(-1)! - choices[0] <= FEW;
  const between = BETWEEN[!read ? "missed" : counts ? "counts" : "read"];
  const ends = [-Infinity, ...effects.slice(1).map((to, i) => (effects[i] + to) / 2), Infinity];
  const chosen = [today.choice];
  // Rounding alone must not look like a large share of no gain at all.
  let [attainable, inChoices, inEffects] = [roundingOf(grid), 0, 0];
  for (const z of evenlySpaced(-REACH, REACH, 11)) {
    const chances = effects.map((_, i) =>
      normalProbability(priorMean + z * spread, posteriorSd, ends[i], ends[i + 1]),
    );
    const next = highest((row) => row.reduce((sum, value, i) => sum + value * chances[i], 0));
    const [weight, best] = [normalDensity(z), gain(next.best)];
    attainable += weight * best;
    inChoices += weight * WEIGHTS.choices * (gain(next.choices) - best);
    inChoices += weight * between.next * (best - gain(next.shown));
    inEffects += weight * WEIGHTS.effects * (gain(next.effects) - best);
    // Today's profit matters only to a result that leads to a rollout.
    if (best === 0 && (read || next.shown - today.shown <= cost)) continue;
    inChoices += weight * WEIGHTS.choices * WEIGHTS.today * (today.choices - today.best);
    inChoices += weight * between.today * (today.best - today.shown);
    inEffects += weight * WEIGHTS.today * (today.effects - today.best);
    chosen.push(next.choice);
  }
  return { shares: { choices: inChoices / attainable, effects: inEffects / attainable }, chosen };
}
