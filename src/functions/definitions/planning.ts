import { isBlankOrZero, number, optional } from "../../cells/parameter";
import { atLeast, NOT_NEGATIVE } from "../../core/bounds";
import { standardError } from "../../core/forecast";
import { bestPilotSize, type PilotSize, SMALLEST_ARM, valueOfPilot } from "../../core/pilot-size";
import { define, FIELD } from "../define";
import { forecastOf, model, noiseSd, PRIOR, SETTING } from "./setting";

const stdError = define({
  name: "STD_ERROR",
  description: "The standard error that a pilot of a given size will have.",
  parameters: {
    noiseSd,
    nTreated: number("The number of pilot stores.", atLeast(1)),
    nControl: number("The number of control stores.", atLeast(1)),
  },
  solve: (values) => standardError(values.noiseSd, values.nTreated, values.nControl),
  result: "noise_sd × √(1/n_treated + 1/n_control).",
  examples: [{ formula: "=PATRO.STD_ERROR(1, 5, 5)", result: "0.6325" }],
});

const pilotValue = define({
  name: "PILOT_VALUE",
  description:
    "What a pilot is worth before its cost: the expected gain with it, less that of deciding on the prior alone.",
  parameters: SETTING,
  solve: (values) => valueOfPilot(values.model.model, forecastOf(values)),
  result: "The value in money, for all units and periods.",
  examples: [
    {
      formula: "=PATRO.PILOT_VALUE(PATRO.CAPACITY(20, 1, 0.5, 30, 900), 0.1, 0.1, 0.08)",
      result: "299.47",
    },
  ],
});

const pilotSize = define({
  name: "PILOT_SIZE",
  description:
    "How many stores to put in each arm of a pilot, for the highest value net of its cost.",
  parameters: {
    model,
    ...PRIOR,
    noiseSd,
    costPerUnit: number("What each store in the pilot costs, in either arm.", NOT_NEGATIVE),
    field: FIELD,
    maxUnits: optional(
      number(
        "The most stores in both arms together. Default: the model's units if above 1, else 1,000,000.",
        atLeast(2 * SMALLEST_ARM),
      ),
      undefined,
      isBlankOrZero,
    ),
  },
  solve: (values) => {
    const { model } = values.model;
    const sizes: PilotSize[] = [];
    return (effective: boolean): PilotSize =>
      (sizes[Number(effective)] ??= bestPilotSize(model, { ...values, effective }));
  },
  fields: {
    unitsPerArm: {
      description: "The best number of stores in each arm: at least 2, or 0 if no pilot pays.",
      of: (best) => best(false).unitsPerArm,
    },
    pilotValue: {
      description: "What that pilot is worth, as PILOT_VALUE gives it.",
      of: (best) => best(false).pilotValue,
    },
    pilotCost: { description: "What it costs.", of: (best) => best(false).pilotCost },
    netValue: { description: "Its value less its cost.", of: (best) => best(false).netValue },
    effectiveUnitsPerArm: {
      description: "The best number once a pilot must measure its own noise. Go by this one.",
      byName: true,
      of: (best) => best(true).unitsPerArm,
    },
    effectivePilotValue: {
      description: "What that pilot is worth, at its effective standard error.",
      byName: true,
      of: (best) => best(true).pilotValue,
    },
    effectivePilotCost: {
      description: "What it costs.",
      byName: true,
      of: (best) => best(true).pilotCost,
    },
    effectiveNetValue: {
      description: "Its value less its cost.",
      byName: true,
      of: (best) => best(true).netValue,
    },
  },
  result:
    "A table of 4 labelled rows, or the one field named. The table takes the standard error as known, " +
    "which flatters a very small pilot. The effective fields do not.",
  examples: [
    {
      formula:
        '=PATRO.PILOT_SIZE(PATRO.INVENTORY(4, 4, 1.5, 120, 25, 400, 2000), 2, 6, 12, 25, {"units_per_arm", "net_value"})',
      result: "13, 2208.99",
    },
  ],
});

export const PLANNING_FUNCTIONS = [stdError, pilotValue, pilotSize];
