import { warningsFor } from "../../core/check";
import { Decision } from "../../core/decision";
import { messageOf } from "../../core/diagnostic";
import { LIKELY_SWAP } from "../../core/warnings";
import { define, FIELD } from "../define";
import { actionCell } from "./payoffs";
import { df, estimate, forecastOf, SETTING } from "./setting";

const decide = define({
  name: "DECIDE",
  description:
    "Whether to roll a change out after a pilot, and what to stock, staff or charge if you do.",
  parameters: { ...SETTING, estimate, field: FIELD, df },
  solve: (values) =>
    new Decision(values.model.model, forecastOf(values), values.estimate, values.df),
  fields: {
    decision: {
      description: '"Roll out" or "Do not roll out".',
      of: ({ verdict }) => (verdict.rollOut ? "Roll out" : "Do not roll out"),
    },
    action: {
      description: "What to stock, staff or charge: today's, when not rolling out.",
      of: (it) => actionCell(it.action),
    },
    currentAction: {
      description: "The best action without the change.",
      of: (it) => actionCell(it.currentAction),
    },
    expectedGain: {
      description: "The expected gain if rolled out, net of the rollout cost.",
      of: ({ verdict }) => verdict.expectedGain,
    },
    chanceAboveBreakEven: {
      description: "The chance that the true effect beats break-even.",
      of: ({ verdict }) => verdict.chanceAboveBreakEven,
    },
    posteriorMean: {
      description: "The best guess of the effect, from the pilot and the prior together.",
      of: ({ verdict }) => verdict.posteriorMean,
    },
    posteriorSd: {
      description: "How unsure that guess is, as a standard deviation.",
      of: ({ verdict }) => verdict.posteriorSd,
    },
    breakEven: {
      description: "The effect that, if certain, would just pay for the rollout.",
      of: ({ verdict }) => verdict.breakEven,
    },
    rolloutEffect: {
      description:
        "The posterior mean plus the rollout shift. Roll out when it is above break_even.",
      of: ({ verdict }) => verdict.rolloutEffect,
    },
    planningEffect: {
      description: "The posterior mean plus the operational shift: the effect to plan for.",
      of: ({ verdict }) => verdict.planningEffect,
    },
    requiredEstimate: {
      description: "The pilot estimate at which the verdict turns.",
      of: ({ verdict }) => verdict.requiredEstimate,
    },
    estimate: {
      description: "The estimate as given, so that swapped arguments show.",
      of: (it) => it.estimate,
    },
    stdError: { description: "The standard error as given.", of: (it) => it.forecast.stdError },
    note: {
      description:
        "Empty, or CHECK's warnings and a warning that the estimate is far from the prior or looks swapped with std_error.",
      of: (it) => it.warnings,
    },
    warnings: {
      description:
        "The note without the check for swapped arguments, for a formula whose order is sure.",
      byName: true,
      of: (it) => it.warnings.filter(({ code }) => code !== LIKELY_SWAP.code),
    },
    rollOut: {
      description: "The decision as TRUE or FALSE.",
      byName: true,
      of: ({ verdict }) => verdict.rollOut,
    },
    chanceOfLoss: {
      description: "The chance of losing money, if rolled out with the planned action.",
      byName: true,
      of: ({ risk }) => risk.chanceOfLoss,
    },
    gainLow: {
      description: "A bad outcome: the gain if rolled out has a 5% chance of being lower.",
      byName: true,
      of: ({ risk }) => risk.gainLow,
    },
    gainHigh: {
      description: "A good outcome: the gain if rolled out has a 5% chance of being higher.",
      byName: true,
      of: ({ risk }) => risk.gainHigh,
    },
    valueOfCertainty: {
      description:
        "What knowing the true effect before deciding would add: the most that further testing can be worth.",
      byName: true,
      of: ({ risk }) => risk.valueOfCertainty,
    },
  },
  result:
    "A table of 14 labelled rows, or the one field named. With df, the decision is the exact Bayes decision " +
    "under a Student's t likelihood. Where no effect breaks even, or every effect does, the verdict still stands " +
    "and the fields that need a break-even are #N/A.",
  examples: [
    {
      formula:
        '=PATRO.DECIDE(PATRO.INVENTORY(10, 5, 25, 10, 1), 0, 1, 0.63, {0.1; 0.4}, "decision")',
      result: "Do not roll out; Roll out",
    },
    {
      formula:
        '=PATRO.DECIDE(PATRO.CAPACITY(20, 1, 0.5), 0, 0.2, 0.1, 0.05, {"posterior_mean", "planning_effect"})',
      result: "0.04, 0.044",
    },
    {
      formula:
        '=PATRO.DECIDE(PATRO.SALES_LIFT(50000, 0.4, 80, 32000), 0, 0.04, 0.03, 0.05, {"chance_of_loss", "gain_low", "gain_high"})',
      result: "0.309, -43962, 82362",
    },
  ],
});

const check = define({
  name: "CHECK",
  description: "OK, or in plain words what should worry you about a model, a prior and a pilot.",
  parameters: SETTING,
  solve: (values) => messageOf(warningsFor(values.model.model, forecastOf(values))) || "OK",
  result:
    '"OK", or one cell of warnings: demand or an order is negative with a chance above 1%; the pilot has under ' +
    "5% of the weight; the prior and std_error look like shares beside an effect in units; a queue is too idle or " +
    "too overloaded to believe; log-linear noise is above 3, as if given in units; a table's profit falls as the effect " +
    "rises, its best choice lies on its edge (unless the choices are listed), or it is so coarse that a finer " +
    "one might well change the gain by a tenth. That warning says where to add rows or columns.",
  examples: [
    { formula: "=PATRO.CHECK(PATRO.INVENTORY(4, 4, 1.5, 120, 15), 2, 6, 5)", result: "OK" },
  ],
});

export const DECISION_FUNCTIONS = [decide, check];
