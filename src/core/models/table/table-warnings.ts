import { type Diagnostic, warning } from "../../diagnostic";
import { brief } from "../../errors";
import type { Forecast } from "../../forecast";
import { type Model, payoff } from "../model";
import type { Grid } from "./grid";

export const TURN_THE_SIGN =
  "Make a higher effect the better one: turn the sign of the table's effects, of the prior and " +
  'of the estimate (the scale "reduction" does the last).';

/** What looks wrong among the effects that the prior finds plausible. */
export function tableWarnings(
  model: Model,
  { choices, labels }: Grid,
  samples: number[],
  { priorMean, priorSd }: Forecast,
): Diagnostic[] {
  const [from, to] = [priorMean - 3 * priorSd, priorMean + 3 * priorSd];
  const effects = [from, ...samples.filter((effect) => effect > from && effect < to), to].filter(
    (effect) => effect >= samples[0] && effect <= samples[samples.length - 1],
  );
  const warnings: Diagnostic[] = [];

  const gains = effects.map((effect) => payoff(model, effect, effect));
  // Between two rows the best profit may dip a little, which says nothing of the model.
  const noticeable = 0.05 * (Math.max(...gains) - Math.min(...gains));
  let peak = 0;
  const fallen = gains.findIndex((gain, i) => {
    if (gain > gains[peak]) peak = i;
    return gain < gains[peak] - noticeable - 1e-9 * Math.abs(gain);
  });
  if (fallen >= 0) {
    const overall = gains[gains.length - 1] < gains[0];
    const message =
      `The table's profit falls as the effect rises beyond ${brief(effects[peak])}. ` +
      (overall ? TURN_THE_SIGN : "PATRO assumes that a higher effect is never worse.");
    warnings.push(warning("profit-falls", message));
  }

  if (labels) return warnings;
  for (const [edge, side] of [
    [choices[0], "lower"],
    [choices[choices.length - 1], "higher"],
  ] as const) {
    if (!effects.some((effect) => model.action(effect) === edge)) continue;
    const message =
      `The best choice lies on the table's edge, at ${brief(edge)}. ` +
      `Unless that is a real limit, add ${side} choices.`;
    warnings.push(warning("choice-on-edge", message, { side }));
  }
  return warnings;
}
