import { risingRoot } from "../../numerics/roots";
import type { Model } from "../models/model";

/** The posterior mean nearest to `start` at which a gain turns positive. */
export function turningPoint(
  model: Model,
  gainAt: (mean: number) => number,
  start: number,
  posteriorSd: number,
): number {
  const effects = model.sampled?.effects;
  const turn = risingRoot(paysAt(model, gainAt), {
    start,
    step: posteriorSd / 4,
    tolerance: 1e-3 * model.precision * posteriorSd,
    lowest: effects ? effects[0] - 4 * posteriorSd : model.lowestEffect,
    highest: effects && effects[effects.length - 1] + 4 * posteriorSd,
  });
  return Math.abs(turn - start) <= model.precision * posteriorSd ? start : turn;
}

/** Where a table is flat, rolling out gains exactly nothing, and that is no reason to do it. */
export function paysAt(
  { sampled }: Model,
  gainAt: (mean: number) => number,
): (mean: number) => number {
  return sampled ? (mean) => gainAt(mean) || -sampled.rounding : gainAt;
}
