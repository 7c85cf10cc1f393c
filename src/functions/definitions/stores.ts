import { refusal } from "../../cells/errors";
import { list, rowsOf, single } from "../../cells/lists";
import { presetParameter } from "../../cells/models/model-argument";
import { isBlankOrZero, number, optional } from "../../cells/parameter";
import { ANY_NUMBER, NOT_NEGATIVE, POSITIVE } from "../../core/bounds";
import { RolloutList } from "../../core/choices/rollout-list";
import { MAX_SEGMENTS, pooledEffects } from "../../core/choices/segments";
import { MAX_MEMBERS } from "../../core/models/chain";
import { define, FIELD } from "../define";
import { actionCell } from "./payoffs";
import { PRIOR } from "./setting";

const segmentEffects = define({
  name: "SEGMENT_EFFECTS",
  description:
    "The effect in each segment of stores, pooled with the others so that noise is not taken for a difference.",
  parameters: {
    priorMean: single(PRIOR.priorMean),
    priorSd: single(PRIOR.priorSd),
    stdErrors: list(
      optional(
        number(
          "The standard error of each segment's estimate. Blank or 0 for one that had no pilot store.",
          NOT_NEGATIVE,
        ),
        0,
      ),
      MAX_SEGMENTS,
    ),
    estimates: list(
      optional(
        number("The effect that the pilot measured in each segment.", ANY_NUMBER),
        undefined,
      ),
      MAX_SEGMENTS,
    ),
    field: FIELD,
  },
  solve({ stdErrors, estimates, ...prior }) {
    const results = rowsOf({ stdErrors, estimates }).map(
      ({ stdErrors: stdError, estimates: estimate }, i) => {
        if (stdError === 0) return null;
        if (estimate !== undefined) return { estimate, stdError };
        throw refusal(
          `estimates must be a number where std_errors has one, but row ${i + 1} is blank.`,
        );
      },
    );
    // Otherwise a reference to the wrong column would give the prior back, as if it were the result.
    if (results.every((result) => !result) && estimates.some(Boolean))
      throw refusal("std_errors must hold a number above 0 for at least one of the estimates.");
    return pooledEffects(prior, results);
  },
  rows: (effects) => effects.length,
  fields: {
    mean: {
      description: "The best guess of the segment's effect.",
      listed: true,
      of: (effects, row) => effects[row].mean,
    },
    sd: {
      description: "How unsure that guess is, as a standard deviation.",
      listed: true,
      of: (effects, row) => effects[row].sd,
    },
  },
  unnamed: { kind: "row" },
  result:
    "mean and sd side by side, with a row for each of up to 1,000 segments. The prior is about the average " +
    "of the segments, so one segment alone gives POSTERIOR's answer.",
  examples: [
    {
      formula: "=PATRO.SEGMENT_EFFECTS(0.02, 0.03, {0.012; 0.015}, {0.0634; -0.00526})",
      result: "0.058, 0.012; 0.001, 0.015",
    },
  ],
});

const rolloutList = define({
  name: "ROLLOUT_LIST",
  description:
    "Which stores to roll out to, and in what order: those that gain most within a budget.",
  parameters: {
    models: list(
      presetParameter("A column with one preset model for each store, with its own rollout cost."),
      MAX_MEMBERS,
    ),
    effectMean: list(
      number(
        "The best guess of each store's effect, from POSTERIOR or SEGMENT_EFFECTS.",
        ANY_NUMBER,
      ),
      MAX_MEMBERS,
    ),
    effectSd: list(
      number("How unsure each guess is, as a standard deviation.", POSITIVE),
      MAX_MEMBERS,
    ),
    field: FIELD,
    sharedCost: single(
      optional(
        number(
          "A cost that is paid once if any store is chosen, outside the budget. Default 0.",
          NOT_NEGATIVE,
        ),
        0,
      ),
    ),
    budget: single(
      optional(
        number(
          "The most that the chosen stores' outlays may add up to. Default: no limit.",
          POSITIVE,
        ),
        undefined,
        isBlankOrZero,
      ),
    ),
    outlays: optional(
      list(
        number("What each store takes of the budget. Default: its rollout cost.", NOT_NEGATIVE),
        MAX_MEMBERS,
      ),
      undefined,
      isBlankOrZero,
    ),
  },
  solve({ models, effectMean, effectSd, outlays, sharedCost, budget }) {
    const stores = rowsOf({ models, effectMean, effectSd, outlays }).map((row) => ({
      model: row.models.model,
      effect: { mean: row.effectMean, sd: row.effectSd },
      outlay: row.outlays ?? row.models.values.rolloutCost,
    }));
    return new RolloutList(stores, { sharedCost, budget });
  },
  rows: (it) => it.verdicts.length,
  fields: {
    rollOut: {
      description: "TRUE for each store that is chosen.",
      listed: true,
      of: (it, row) => it.verdicts[row].rollOut,
    },
    expectedGain: {
      description:
        "The store's expected gain if rolled out, on its own best plan and net of its own cost.",
      listed: true,
      of: (it, row) => it.verdicts[row].expectedGain,
    },
    action: {
      description: "What the store should stock, staff or charge: today's, when it is not chosen.",
      listed: true,
      of: (it, row) => actionCell(it.verdicts[row].action),
    },
    rank: {
      description: "The store's place by gain for each unit of outlay, from 1.",
      listed: true,
      of: (it, row) => it.verdicts[row].rank,
    },
    stores: { description: "How many stores are chosen.", byName: true, of: (it) => it.stores },
    totalGain: {
      description: "Their expected gain, net of the shared cost.",
      byName: true,
      of: (it) => it.totalGain,
    },
    totalOutlay: {
      description: "The sum of their outlays.",
      byName: true,
      of: (it) => it.totalOutlay,
    },
    chanceOfLoss: {
      description:
        "The chance that the total is a loss, with every store's effect at the same percentile.",
      byName: true,
      of: (it) => it.chanceOfLoss,
    },
    gainLow: {
      description: "A bad outcome: the total has a 5% chance of being lower.",
      byName: true,
      of: (it) => it.gainLow,
    },
    gainHigh: {
      description: "A good outcome: the total has a 5% chance of being higher.",
      byName: true,
      of: (it) => it.gainHigh,
    },
  },
  unnamed: { kind: "row" },
  result:
    "roll_out, expected_gain, action and rank side by side, with a row for each of up to 20,000 stores in " +
    "the order given. One value stands for a whole list. The chosen stores have the highest total gain that " +
    "fits the budget, to within 1%. None is chosen unless that total exceeds shared_cost.",
  examples: [
    {
      formula:
        '=PATRO.ROLLOUT_LIST(PATRO.SALES_LIFT({1400; 2200; 2200}, 1, 1, {30; 50; 50}), 0.05, 0.01, {"stores", "total_gain"}, 0, 100)',
      result: "2, 120",
    },
  ],
});

export const STORE_FUNCTIONS = [segmentEffects, rolloutList];
