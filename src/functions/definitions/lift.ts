import { showable } from "../../cells/broadcast";
import { type Cell, CellError, type Matrix } from "../../cells/cell";
import { noAnswer, passedOn } from "../../cells/errors";
import {
  choice,
  data,
  isBlankOrZero,
  number,
  optional,
  type Parameter,
} from "../../cells/parameter";
import { WHOLE_COUNT } from "../../core/bounds";
import { isWarning } from "../../core/diagnostic";
import { fadeOf } from "../../core/evidence/fade";
import { type Lift, liftOf } from "../../core/evidence/lift/lift";
import type { Trial } from "../../core/evidence/lift/trial";
import { liftOnScale } from "../../core/evidence/lift/on-scale";
import { errorDecay, plannedError } from "../../core/evidence/lift/planned-error";
import { liftShape, liftTrend } from "../../core/evidence/lift/shape";
import { memoize } from "../../core/memoize";
import { readHistory } from "../../pilot-data/panel/history";
import type { Combine } from "../../pilot-data/panel/tabulate";
import { liftNotes } from "../../pilot-data/panel/lift-notes";
import { pictureOf } from "../../pilot-data/panel/picture";
import {
  type AssignedHistory,
  type NamedTrial,
  readTrial,
  trialOf,
} from "../../pilot-data/panel/trial";
import type { Compared } from "../../pilot-data/picture";
import { define, FIELD } from "../define";
import { ESTIMATE_FIELDS } from "./estimate-fields";
import { scaleParameter } from "./scale";

const outcomes = data(
  "The outcomes, such as sales: a column, or a block of stores by periods with the other ranges along its edges.",
);
const unitIds = data("The store of each outcome.");
const periods = data(
  'The period of each outcome: dates, numbers, or text such as "2026-W07" or "Jan 2026".',
);

const TRIAL = {
  outcomes,
  groups: data(
    "The arm of each store. With no such column, give the store ids, and list the pilot stores in treated_label.",
  ),
  unitIds,
  periods,
  start: data(
    "The first period of the pilot. Or a range like groups, with each pilot store's own.",
  ),
};

const onePeriod: Parameter<Cell> = {
  description: "The last period of the pilot. Default: the last in the data.",
  optional: false,
  reader: (name) => (cell) => (cell instanceof CellError ? passedOn(name, cell) : cell),
};

const OPTIONS = {
  end: optional(onePeriod, undefined, isBlankOrZero),
  treatedLabel: optional(
    data(
      "The label of the pilot arm, or the list of pilot stores. Not needed for Test and Control, and the like.",
    ),
    undefined,
  ),
  controlLabel: optional(
    data("The label, or labels, of the control arm. Default: all the rest."),
    undefined,
  ),
};

const combine = optional(
  choice<Combine>('"sum" or "average", where a store has several rows in one period.', [
    { name: "sum", description: "Add the rows up, as for transactions.", value: "sum" },
    { name: "average", description: "Take their mean, as for service times.", value: "average" },
  ]),
  undefined,
  isBlankOrZero,
);
const per = optional(
  data(
    "A denominator for each outcome, such as visitors for purchases. The lift is that of the ratio of the totals.",
  ),
  undefined,
  isBlankOrZero,
);
const blocks = optional(
  data(
    "Like groups, each store's pair or region. Where each holds one arm only, they are the units.",
  ),
  undefined,
  isBlankOrZero,
);
const scale = scaleParameter("relative");

function measured(
  values: { end?: Cell; combine?: Combine },
  assigned: AssignedHistory,
): { named: NamedTrial; trial: Trial; lift: Lift } {
  const named = trialOf(assigned, values.end, values.combine);
  const { trial } = named;
  return { named, trial, lift: memoize(trial, "lift", () => liftOf(trial)) };
}

/** Ten weeks of one pilot store and one control. */
const EXAMPLE =
  '{102, 98, 105, 110, 104, 99, 101, 107, 118, 121; 200, 198, 207, 222, 206, 201, 203, 211, 214, 219}, {"Pilot"; "Control"}, {"Leeds"; "York"}, {1, 2, 3, 4, 5, 6, 7, 8, 9, 10}, 9';

const estimateLift = define({
  name: "ESTIMATE_LIFT",
  description:
    "A pilot's lift, from stores over time: what the pilot stores did, against what their past and the controls predict.",
  parameters: { ...TRIAL, field: FIELD, ...OPTIONS, scale, combine, per, blocks },
  gather: readTrial,
  solve(values, assigned) {
    const { named, trial, lift } = measured(values, assigned);
    return {
      ...liftOnScale(lift, values.scale),
      before: lift.start,
      during: trial.end - lift.start,
      decay: () => errorDecay(trial, lift),
      trend: () => liftTrend(trial, lift, values.scale),
      fade: () => fadeOf(liftShape(trial, lift)),
      picture: () => pictureOf(named, lift),
      // Only when they are asked for: they take a second fit.
      get notes() {
        return liftNotes(named, lift);
      },
    };
  },
  fields: {
    ...ESTIMATE_FIELDS,
    treatedMean: {
      description: "The pilot stores' actual outcome, for each store and period of the pilot.",
      of: (it) => it.treatedMean,
    },
    controlMean: {
      description: "What they were expected to do without the change, likewise.",
      of: (it) => it.controlMean,
    },
    noiseSd: {
      description: "The noise of one store over the whole pilot, once its past is allowed for.",
      of: (it) => it.noiseSd,
    },
    periodsBefore: {
      description: "The number of periods before the earliest start.",
      byName: true,
      of: (it) => it.before,
    },
    periodsDuring: {
      description: "The number of periods from then to the end.",
      byName: true,
      of: (it) => it.during,
    },
    errorDecay: {
      description:
        "From the earlier periods: k times the length would divide the error by k to this power, from 0 to 0.5.",
      byName: true,
      of: (it) => it.decay(),
    },
    trend: {
      description: "The straight-line change in the lift from one period of its age to the next.",
      byName: true,
      of: (it) => it.trend().trend,
    },
    trendStdError: {
      description: "The standard error of that trend.",
      byName: true,
      of: (it) => it.trend().stdError,
    },
    halfLife: {
      description:
        "For HORIZON: the periods in which the fading part of the lift halves. 0 if no fade is evident.",
      byName: true,
      of: (it) => it.fade().halfLife,
    },
    lastingShare: {
      description:
        "For HORIZON: the share of the first period's lift that lasts. 1 if no fade is evident.",
      byName: true,
      of: (it) => it.fade().lastingShare,
    },
    otherWarnings: {
      description: "The warnings but for that of a fade, for a sheet that allows for one.",
      byName: true,
      of: (it) => it.notes.filter((each) => isWarning(each) && each.code !== "fading"),
    },
  },
  result:
    "A table of 10 labelled rows, or the one field named. One pilot store is enough. With under five " +
    "controls, there must be eight periods before the start.",
  examples: [
    {
      formula: `=PATRO.ESTIMATE_LIFT(${EXAMPLE}, {"estimate", "std_error"})`,
      result: "0.100, 0.014",
    },
  ],
});

const NO_OUTCOME = noAnswer("The pilot stores, or the controls, have no outcome in this period.");

const liftDetail = define({
  name: "LIFT_DETAIL",
  description:
    "What ESTIMATE_LIFT rests on: the pilot stores' actual and expected outcomes, by period, by store or by age.",
  parameters: {
    ...TRIAL,
    by: choice(
      '"period" for every period, "unit" for each pilot store, or "age" for the periods from each store\'s own start.',
      [
        { name: "period", description: "A row for each period.", value: "period" },
        { name: "unit", description: "A row for each pilot store.", value: "unit" },
        { name: "age", description: "A row for each period of the pilot, from 1.", value: "age" },
      ],
    ),
    ...OPTIONS,
    combine,
    per,
    blocks,
  },
  gather: readTrial,
  block: true,
  solve(values, assigned): Matrix {
    const { named, lift } = measured(values, assigned);
    const { periods, stores, ages } = pictureOf(named, lift);
    const row = ({ name, actual, expected }: Compared): Cell[] => {
      if (Number.isNaN(actual)) return [name, NO_OUTCOME, NO_OUTCOME, NO_OUTCOME];
      const gain = (actual - expected) / (lift.aroundZero ? 1 : Math.abs(expected));
      const noShare = (): Cell => noAnswer("Nothing was expected, so there is no lift as a share.");
      return [
        name,
        showable(actual),
        showable(expected),
        Number.isFinite(gain) ? gain + 0 : noShare(),
      ];
    };
    return [
      [values.by, "actual", "expected", lift.aroundZero ? "difference" : "lift"],
      ...(values.by === "period" ? periods : values.by === "age" ? ages : stores).map(row),
    ];
  },
  result:
    "Four columns under a header row: the period, store or age, actual, expected, and the lift as a share of " +
    "expected. For outcomes around zero the last is the difference, and is headed so.",
  examples: [
    {
      formula: `=PATRO.LIFT_DETAIL(${EXAMPLE}, "unit")`,
      result: "unit, actual, expected, lift; Leeds, 119.5, 108.6, 0.10",
    },
  ],
});

const pilotStdError = define({
  name: "PILOT_STD_ERROR",
  description:
    "The error to expect of ESTIMATE_LIFT in a pilot of so many stores and periods, measured on the stores' history.",
  parameters: {
    outcomes,
    unitIds,
    periods,
    nTreated: number(
      "The number of pilot stores, drawn at random. All the others are controls.",
      WHOLE_COUNT,
    ),
    length: number(
      "The number of periods that the pilot runs: at most half of the history.",
      WHOLE_COUNT,
    ),
    scale,
    combine,
  },
  gather: readHistory,
  solve: ({ nTreated, length, scale, combine }, history) =>
    plannedError(history.panel(combine), { nTreated, length }, scale, history.calendar.days),
  result:
    "The root mean square error, from dummy pilots in the later half of the history. A column of sizes " +
    "against a row of lengths gives a grid, which PILOT_VALUE turns into money.",
  examples: [
    {
      formula:
        '=PATRO.PILOT_STD_ERROR({102, 98, 105, 110, 104, 99, 101, 107, 108, 111, 103, 100; 200, 198, 207, 222, 206, 201, 203, 211, 214, 219, 210, 197}, {"Leeds"; "York"}, {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}, 1, {1, 2})',
      result: "0.016, 0.008",
    },
  ],
});

export const LIFT_FUNCTIONS = [estimateLift, liftDetail, pilotStdError];
