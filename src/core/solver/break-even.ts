import { risingRoot } from "../../numerics/roots";
import { type Interval, type Model, payoff } from "../models/model";
import { memoize } from "../memoize";

/** The effect that, if certain, would pay `gain`: Infinity if none would, -Infinity if all would. */
export function effectPaying(model: Model, gain: number): number {
  if (model.effectPaying) return model.effectPaying(gain);
  return memoize(model, `paying ${gain}`, () => {
    const effects = model.sampled?.effects;
    const span = effects ? effects[effects.length - 1] - effects[0] : undefined;
    return risingRoot((effect) => payoff(model, effect, effect) - gain, {
      start: model.flatBelow ?? 0,
      step: span ? span / 50 : 1,
      tolerance: 0,
      lowest: span ? -2 * span : model.lowestEffect,
      highest: span && 2 * span,
    });
  });
}

/** The effect above which rolling out pays: Infinity if it never does, -Infinity if it always does. */
export function breakEvenOf(model: Model): number {
  if (!model.sampled) return effectPaying(model, 0);
  // Steps in a table's costs can make it cross zero several times. The longest stretch stands.
  const { paying, effects } = model.sampled;
  const length = ([from, to]: Interval): number =>
    to === Infinity ? Infinity : to - Math.max(from, effects[0]);
  const longest = [...paying].sort((a, b) => length(b) - length(a))[0];
  return longest?.[0] ?? Infinity;
}

/** The true effects for which rolling out is right. */
export function payingEffects(model: Model): readonly Interval[] {
  return model.sampled?.paying ?? [[breakEvenOf(model), Infinity]];
}

/** The true effects for which rolling out is wrong. */
export function losingEffects(model: Model): Interval[] {
  const ends = [-Infinity, ...payingEffects(model).flat(), Infinity];
  return ends.flatMap((from, i): Interval[] =>
    i % 2 === 0 && from < ends[i + 1] ? [[from, ends[i + 1]]] : [],
  );
}
