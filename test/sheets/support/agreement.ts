import { asShown } from "../../scenario/scenarios";

const OF_AN_ACTION = /action$|_shift$|_effect$|plug_in|improvement/;

/** What the pane shows, under the ends of the names that a decision sheet gives the same figures. */
export function figuresOf(analysis): Record<string, any> {
  const shown = (effect) => asShown(analysis.scale, effect);
  const { kind, figures, comparison } = analysis;
  const [verdict, pilot] = [kind === "decided" && figures, kind === "sized" && figures];
  const all = {
    ...(verdict && {
      verdict: verdict.decision,
      action: verdict.action,
      expected_gain: verdict.expectedGain,
      chance_above_break_even: verdict.chanceAboveBreakEven,
      chance_of_loss: analysis.figures.chanceOfLoss,
      gain_low: analysis.figures.gainLow,
      gain_high: analysis.figures.gainHigh,
      value_of_certainty: analysis.figures.valueOfCertainty,
      gain_on_pilot_alone: analysis.figures.gainOnPilotAlone,
      posterior_mean: shown(verdict.posteriorMean),
      posterior_sd: verdict.posteriorSd,
      break_even: shown(verdict.breakEven),
      required_estimate: shown(verdict.requiredEstimate),
      rollout_effect: shown(verdict.rolloutEffect),
      planning_effect: shown(verdict.planningEffect),
    }),
    ...(pilot && {
      decision: figures.decision,
      expected_gain: figures.expectedGain,
      stores_per_arm: pilot.storesPerArm,
      pilot_value: pilot.pilotValue,
      pilot_cost: pilot.pilotCost,
      pilot_net_value: pilot.pilotNetValue,
    }),
    current_action: analysis.currentAction,
    rollout_shift: shown(analysis.figures.rolloutShift),
    operational_shift: shown(analysis.figures.operationalShift),
    interaction: analysis.figures.interaction,
    significance_regret: comparison.significance.regret,
    plug_in_regret: comparison.plug_in.regret,
    patro_regret: comparison.patro.regret,
    improvement: comparison.patro.improvement,
  };
  const isShown = ([key]) => analysis.currentAction !== "none" || !OF_AN_ACTION.test(key);
  return Object.fromEntries(Object.entries(all).filter(isShown as any));
}

/**
 * The figures that differ by more than 1e-8 of their size. A figure near zero is a difference of
 * larger numbers, so `floor` gives the least size against which each is judged.
 */
export function disagreements(
  read: (key: string) => any,
  expected: Record<string, any>,
  floor: (key: string) => number = () => 1e-4,
  relative = 1e-8,
) {
  return Object.entries(expected).flatMap(([key, wanted]) => {
    const found = read(key);
    const agrees =
      typeof wanted === "number"
        ? typeof found === "number" &&
          Math.abs(found - wanted) <= relative * Math.max(Math.abs(wanted), floor(key))
        : found === wanted;
    return agrees ? [] : [{ key, found, wanted }];
  });
}
