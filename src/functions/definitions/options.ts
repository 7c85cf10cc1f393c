import { attempt } from "../../cells/broadcast";
import { type Cell, CellError, isBlank, type Matrix } from "../../cells/cell";
import { passedOn, refusal, shown } from "../../cells/errors";
import { list, rowsOf, single } from "../../cells/lists";
import { presetParameter } from "../../cells/models/model-argument";
import { isBlankOrZero, number, optional, type Parameter } from "../../cells/parameter";
import { ANY_NUMBER, POSITIVE } from "../../core/bounds";
import {
  CORRELATION,
  DEFAULT_CORRELATION,
  MAX_OPTIONS,
  NO_CHANGE,
  Options,
} from "../../core/choices/options";
import { Decision } from "../../core/decision";
import type { Label } from "../../core/models/model";
import { define, FIELD } from "../define";
import { actionCell } from "./payoffs";
import { forecastOf, PRIOR } from "./setting";

interface Named {
  options: Options;
  names: Label[];
}

const name: Parameter<Label> = {
  description: "A name for each option. Without them the options are numbered.",
  optional: false,
  reader: (argument) => (cell) => {
    if (cell instanceof CellError) return passedOn(argument, cell);
    return cell === null || isBlank(cell)
      ? refusal("every option needs a name, but this one is blank.")
      : cell;
  },
};

/** `best` gives a name, so no two may read alike. */
function distinct(names: Label[], count: number): Label[] {
  if (names.length !== count)
    throw refusal(`names must hold a name for each of the ${count} options, but it holds one.`);
  const keys = [NO_CHANGE, ...names].map((each) => String(each).trim().toLowerCase());
  const repeat = keys.findIndex((key, i) => keys.indexOf(key) < i);
  if (repeat < 0) return names;
  throw refusal(
    `names must differ from each other and from "${NO_CHANGE}", but row ${repeat} is ${shown(names[repeat - 1])}.`,
  );
}

const COLUMNS = {
  option: {
    description: "The option's name, or its number.",
    listed: true,
    of: ({ names }: Named, row: number) => names[row],
  },
  expectedGain: {
    description: "Its expected gain if rolled out, net of its rollout cost.",
    listed: true,
    of: ({ options }: Named, row: number) => options.decisions[row].verdict.expectedGain,
  },
  chanceOfLoss: {
    description: "The chance that it loses money, if rolled out with its planned action.",
    listed: true,
    of: ({ options }: Named, row: number) => options.decisions[row].risk.chanceOfLoss,
  },
  chanceBest: {
    description:
      "The chance that it earns more than each other option and than 0, to within 0.002.",
    listed: true,
    of: ({ options }: Named, row: number) => options.chanceBest[row],
  },
  action: {
    description: "What to stock, staff or charge, as DECIDE gives it for this option alone.",
    listed: true,
    of: ({ options }: Named, row: number) => actionCell(options.decisions[row].action),
  },
};

function table(named: Named): Matrix {
  const { options, names } = named;
  const noChange: Cell[] = [
    NO_CHANGE,
    0,
    0,
    attempt(() => options.chanceBest[names.length]),
    attempt(() => options.currentAction ?? "varies by option"),
  ];
  return [
    ["option", "expected_gain", "chance_of_loss", "chance_best", "action"],
    ...names.map((_, row) => Object.values(COLUMNS).map(({ of }) => attempt(() => of(named, row)))),
    noChange,
  ];
}

export const BEST_OPTION_FUNCTION = define({
  name: "BEST_OPTION",
  description:
    "Which of several options to roll out, if any, when all were tried against one control.",
  parameters: {
    models: list(
      presetParameter("A column with one preset model for each option, with its own costs."),
      MAX_OPTIONS,
    ),
    priorMean: list(PRIOR.priorMean, MAX_OPTIONS),
    priorSd: list(PRIOR.priorSd, MAX_OPTIONS),
    stdErrors: list(number("The standard error of each option's estimate.", POSITIVE), MAX_OPTIONS),
    estimates: list(
      number("The effect that the pilot measured for each option.", ANY_NUMBER),
      MAX_OPTIONS,
    ),
    field: FIELD,
    names: optional(list(name, MAX_OPTIONS), undefined, isBlankOrZero),
    correlation: single(
      optional(
        number(
          "How the options' errors go together, through the control that they share. Default 0.5.",
          CORRELATION,
        ),
        DEFAULT_CORRELATION,
      ),
    ),
  },
  solve({ models, priorMean, priorSd, stdErrors, estimates, names, correlation }): Named {
    const decisions = rowsOf({ models, priorMean, priorSd, stdErrors, estimates, names }).map(
      (row) =>
        new Decision(
          row.models.model,
          forecastOf({ ...row, stdError: row.stdErrors }),
          row.estimates,
        ),
    );
    return {
      options: new Options(decisions, correlation),
      names: names ? distinct(names, decisions.length) : decisions.map((_, i) => i + 1),
    };
  },
  rows: ({ names }) => names.length,
  fields: {
    ...COLUMNS,
    best: {
      description: `The name of the option with the highest expected gain, or "${NO_CHANGE}" if none gains.`,
      byName: true,
      of: ({ options: { best }, names }) => (best === null ? NO_CHANGE : names[best]),
    },
  },
  unnamed: { kind: "custom", spill: table },
  result:
    `A table with a header, a row for each option and a last one for "${NO_CHANGE}". A field gives its ` +
    "column for the options alone. Each option is judged as DECIDE would judge it. A column of inputs is " +
    "one list of up to 100 options, and one value stands for all.",
  examples: [
    {
      formula:
        '=PATRO.BEST_OPTION(PATRO.SALES_LIFT(30000, 0.3, 80, {9000; 24800}), 0.03, 0.035, 0.02, {0.05; 0.06}, "best", {"Signs"; "Refit"})',
      result: "Signs",
    },
  ],
});
