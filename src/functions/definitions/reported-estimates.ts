import { number } from "../../cells/parameter";
import {
  COUNT_BOUNDS,
  effectFromCounts,
  effectFromSummaries,
  fewCountsWarnings,
  SUMMARY_BOUNDS,
} from "../../core/evidence/from-summaries";
import { define, FIELD } from "../define";
import { ESTIMATE_FIELDS } from "./estimate-fields";
import { scaleParameter } from "./scale";

const scale = scaleParameter("difference");

const fromSummary = define({
  name: "ESTIMATE_FROM_SUMMARY",
  description:
    "A pilot's effect and its standard error, from each arm's mean, standard deviation and number of stores.",
  parameters: {
    treatedMean: number("The pilot stores' mean outcome.", SUMMARY_BOUNDS.mean),
    treatedSd: number(
      "The standard deviation between those stores, as STDEV.S gives it. It is not the standard error.",
      SUMMARY_BOUNDS.sd,
    ),
    treatedN: number("The number of pilot stores.", SUMMARY_BOUNDS.n),
    controlMean: number("The control stores' mean outcome.", SUMMARY_BOUNDS.mean),
    controlSd: number("The standard deviation between those stores.", SUMMARY_BOUNDS.sd),
    controlN: number("The number of control stores.", SUMMARY_BOUNDS.n),
    field: FIELD,
    scale,
  },
  solve(given) {
    const arms = [
      { mean: given.treatedMean, sd: given.treatedSd, n: given.treatedN },
      { mean: given.controlMean, sd: given.controlSd, n: given.controlN },
    ];
    return { ...effectFromSummaries(arms, given.scale), notes: [] };
  },
  fields: ESTIMATE_FIELDS,
  result:
    "A table of 10 labelled rows, or the one field named, by Welch's method. A log scale takes the log of the ratio of the means.",
  examples: [
    {
      formula: '=PATRO.ESTIMATE_FROM_SUMMARY(54, 9, 9, 50, 8, 4, {"estimate", "std_error"})',
      result: "4, 5",
    },
  ],
});

const fromCounts = define({
  name: "ESTIMATE_FROM_COUNTS",
  description:
    "A pilot's effect on a rate, such as conversion, and its standard error, from each arm's successes and trials.",
  parameters: {
    treatedSuccesses: number(
      "How many in the pilot arm bought, clicked or otherwise succeeded.",
      COUNT_BOUNDS.successes,
    ),
    treatedTrials: number("How many were in the pilot arm, such as visitors.", COUNT_BOUNDS.trials),
    controlSuccesses: number("How many in the control arm succeeded.", COUNT_BOUNDS.successes),
    controlTrials: number("How many were in the control arm.", COUNT_BOUNDS.trials),
    field: FIELD,
    scale,
  },
  solve(given) {
    const arms = [
      { successes: given.treatedSuccesses, trials: given.treatedTrials },
      { successes: given.controlSuccesses, trials: given.controlTrials },
    ];
    return { ...effectFromCounts(arms, given.scale), notes: fewCountsWarnings(arms) };
  },
  fields: ESTIMATE_FIELDS,
  result:
    "A table of 10 labelled rows, or the one field named, as for that many rows of 1s and 0s.",
  examples: [
    {
      formula: '=PATRO.ESTIMATE_FROM_COUNTS(120, 1000, 100, 1000, {"estimate", "std_error"})',
      result: "0.02, 0.0140",
    },
  ],
});

export const REPORTED_ESTIMATE_FUNCTIONS = [fromSummary, fromCounts];
