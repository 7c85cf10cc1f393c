import { isBlankOrZero, number, optional } from "../../cells/parameter";
import { horizon, HORIZON_BOUNDS as BOUNDS } from "../../core/horizon";
import { define, FIELD } from "../define";

export const HORIZON_FUNCTION = define({
  name: "HORIZON",
  description:
    "What to give a model as its periods: how many periods of the pilot's gain the horizon is worth.",
  parameters: {
    periods: number("How many periods the rollout has to pay back in.", BOUNDS.periods),
    discountRate: optional(
      number(
        "The discount rate for one period, and not for a year. Default 0.",
        BOUNDS.discountRate,
      ),
      0,
    ),
    halfLife: optional(
      number(
        "The periods in which the part of the gain that fades is halved. Without it nothing fades.",
        BOUNDS.halfLife,
      ),
      0,
    ),
    lastingShare: optional(
      number(
        "The share of the first period's gain that never fades. Default 0.",
        BOUNDS.lastingShare,
      ),
      0,
    ),
    pilotLength: optional(
      number("How many periods the pilot measured the gain over. Default 1.", BOUNDS.pilotLength),
      1,
      isBlankOrZero,
    ),
    rolloutLength: optional(
      number(
        "Over how many periods the stores go live, in equal waves. Default 1: all at once.",
        BOUNDS.rolloutLength,
      ),
      1,
      isBlankOrZero,
    ),
    field: FIELD,
  },
  solve: (values) => horizon(values),
  fields: {
    gain: {
      description: "What one period of the pilot's gain is worth over the horizon.",
      of: (it) => it.gain,
    },
    runningCost: {
      description: "The same without the fade, for a cost that is paid in every period.",
      of: (it) => it.runningCost,
    },
    rolloutCost: {
      description: "The factor for one-off costs that are paid as the stores go live.",
      of: (it) => it.rolloutCost,
    },
  },
  unnamed: { kind: "field", field: "gain" },
  result:
    "One number. A wave goes live and pays its one-off cost at the start of a period. Gains and running " +
    "costs count at the end of each. The pilot is taken to have measured the mean gain of its own periods.",
  examples: [
    { formula: "=PATRO.HORIZON(156, 0.002)", result: "133.9" },
    {
      formula: '=PATRO.HORIZON(156, 0.00117, 4, 0, 13, 1, {"gain", "running_cost"})',
      result: "14.42, 142.52",
    },
  ],
});
