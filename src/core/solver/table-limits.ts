import { normalExpectation } from "../../numerics/normal-expectation";
import { NoAnswerError } from "../errors";
import type { Forecast } from "../forecast";
import { type Interval, type Model, payoff } from "../models/model";
import { TURN_THE_SIGN } from "../models/table/table-warnings";
import { memoize } from "../memoize";
import { breakEvenOf, losingEffects, payingEffects } from "./break-even";

/** A table must reach 4 standard deviations each side of what is believed of the effect. */
export function requireCover(model: Model, mean: number, sd: number): void {
  model.sampled?.requireRange(mean - 4 * sd, mean + 4 * sd);
}

/**
 * A table must cover the prior, and "roll out above the break-even" must be the right rule for
 * nearly all that is at stake under it.
 */
export function requireUsableTable(model: Model, { priorMean, priorSd }: Forecast): void {
  if (!model.sampled) return;
  requireCover(model, priorMean, priorSd);
  const breakEven = breakEvenOf(model);
  const misplaced = [
    ...payingEffects(model).filter(([from]) => from < breakEven),
    ...losingEffects(model).filter(([from]) => from > breakEven),
  ];
  if (misplaced.length === 0) return;

  const stake = ([from, to]: Interval): number =>
    normalExpectation(
      (effect) => Math.abs(payoff(model, effect, effect)),
      { mean: priorMean, sd: priorSd },
      { from, to, relative: 1e-3 },
    );
  const share = memoize(model, `misplaced ${priorMean} ${priorSd}`, () => {
    return misplaced.reduce((sum, range) => sum + stake(range), 0) / stake([-Infinity, Infinity]);
  });
  if (share > 0.05) {
    throw new NoAnswerError(
      `The table's profit falls as the effect rises. ${TURN_THE_SIGN}`,
      "profit-falls",
    );
  }
}
