import { data } from "../../cells/parameter";
import { priorNotes, readHistory } from "../../pilot-data/ranges/history";
import { priorFromHistory } from "../../core/evidence/prior";
import { Posterior, posteriorOf } from "../../core/posterior";
import { define, FIELD } from "../define";
import { NOTE_PARTS } from "./estimate-fields";
import { df, estimate, forecastOf, PILOT } from "./setting";

const prior = define({
  name: "PRIOR",
  description: "What to expect of the next change, from three or more of your past experiments.",
  parameters: {
    estimates: data(
      "The effect that each past experiment measured, failures included, in one column or one row.",
    ),
    stdErrors: data("The standard error of each."),
    field: FIELD,
  },
  gather: ({ estimates, stdErrors }, scheduler) => readHistory(estimates, stdErrors, scheduler),
  solve(_, history) {
    const found = priorFromHistory(history);
    return { ...found, notes: [...history.notes, ...priorNotes(history, found)] };
  },
  fields: {
    priorMean: {
      description: "The mean of the past true effects, by restricted maximum likelihood (REML).",
      of: (it) => it.priorMean,
    },
    priorSd: {
      description:
        "The spread to use for the next effect. It allows for how little a few experiments tell.",
      of: (it) => it.priorSd,
    },
    betweenSd: {
      description:
        "The spread of the past true effects, by REML. It can be 0, so do not use it as a prior.",
      of: (it) => it.betweenSd,
    },
    experiments: { description: "How many experiments were used.", of: (it) => it.experiments },
    note: {
      description: "What was left out, and what should make you careful.",
      of: (it) => it.notes,
    },
    ...NOTE_PARTS,
  },
  result: "A table of 5 labelled rows, or the one field named.",
  examples: [
    {
      formula: '=PATRO.PRIOR({1; 1.1; 0.9}, {1; 1; 1}, {"prior_mean", "prior_sd", "between_sd"})',
      result: "1, 3.528, 0",
    },
  ],
});

const posterior = define({
  name: "POSTERIOR",
  description: "What to believe about the effect, from the prior and the pilot together.",
  parameters: { ...PILOT, estimate, field: FIELD, df },
  solve: (values) => new Posterior(posteriorOf(forecastOf(values), values.estimate, values.df)),
  fields: {
    mean: { description: "The best guess of the effect.", of: (it) => it.mean },
    sd: { description: "How unsure that guess is, as a standard deviation.", of: (it) => it.sd },
    lower: {
      description: "The low end of the range that holds the effect with a chance of 95%.",
      of: (it) => it.lower,
    },
    upper: { description: "The high end of that range.", of: (it) => it.upper },
    chancePositive: {
      description: "The chance that the effect is above 0.",
      of: (it) => it.chancePositive,
    },
    lossIfRolledOut: {
      description:
        "The expected harm of rolling out, in units of effect: the mean of max(−effect, 0).",
      of: (it) => it.lossIfRolledOut,
    },
    lossIfNotRolledOut: {
      description: "The expected effect forgone by not rolling out: the mean of max(effect, 0).",
      of: (it) => it.lossIfNotRolledOut,
    },
  },
  result: "A table of 7 labelled rows, or the one field named.",
  examples: [{ formula: '=PATRO.POSTERIOR(0, 4, 3, 10, {"mean", "sd"})', result: "6.4, 2.4" }],
});

export const PRIOR_FUNCTIONS = [prior, posterior];
