import { CellError } from "../../cells/cell";
import { passedOn, refusal, shown } from "../../cells/errors";
import { data, isBlankOrZero, isLone, optional, type Parameter } from "../../cells/parameter";
import { doubtsAbout } from "../../pilot-data/ranges/doubts";
import { readGrouped } from "../../pilot-data/ranges/grouped";
import { Line } from "../../pilot-data/ranges/line";
import { truthOf } from "../../pilot-data/ranges/number-line";
import { estimateFrom, pictureOf, type Sample } from "../../pilot-data/ranges/sample";
import {
  asArms,
  asPairs,
  readTwoRanges,
  requirePairable,
} from "../../pilot-data/ranges/two-ranges";
import type { EffectScale } from "../../core/models/effect-unit";
import { memoize } from "../../core/memoize";
import { define, FIELD } from "../define";
import { ESTIMATE_FIELDS, type NotedEstimate } from "./estimate-fields";
import { REPORTED_ESTIMATE_FUNCTIONS } from "./reported-estimates";
import { scaleParameter } from "./scale";

const scale = scaleParameter("difference");

/** `throughout` is false where a range of TRUE and FALSE asks for both analyses. */
const paired: Parameter<false | { throughout: boolean }> = {
  description:
    "TRUE if each row is a matched pair, as in T.TEST's type 1. The two ranges are then of one length.",
  optional: false,
  reader: (name, range) => (cell) => {
    if (cell instanceof CellError) return passedOn(name, cell);
    const truth = cell === 0 || cell === 1 ? cell === 1 : truthOf(cell);
    if (truth !== undefined) return truth && { throughout: isLone(range) };
    return refusal(`${name} must be TRUE or FALSE, but it is ${shown(cell)}.`);
  },
};

function estimated(values: { scale: EffectScale }, sample: Sample): NotedEstimate {
  const { power, sign, relative } = values.scale;
  const key = `${power} ${sign} ${relative}`;
  return memoize(sample, key, () => ({
    ...estimateFrom(sample, values.scale),
    picture: () => pictureOf(sample),
    // The doubts take longer than the estimate, and most formulas never ask for them.
    get notes() {
      const doubts = memoize(sample, `${key} doubts`, () => doubtsAbout(sample, values.scale));
      return [...sample.notes, ...doubts];
    },
  }));
}

const estimate = define({
  name: "ESTIMATE",
  description:
    "A pilot's effect and its standard error, from one range for each arm, as for T.TEST.",
  parameters: {
    treated: data(
      "One outcome for each pilot store, in one column or one row. A header and blanks do no harm.",
    ),
    control: data("One outcome for each control store, in one column or one row."),
    field: FIELD,
    scale,
    paired: optional(paired, false as const),
  },
  gather({ treated, control, paired }, scheduler) {
    // Thrown at once, this is one error for the whole call, as with any sizes that do not fit.
    if (paired && paired.throughout) requirePairable(treated.flat().length, control.flat().length);
    return readTwoRanges(treated, control, scheduler);
  },
  solve: (values, lines) =>
    estimated(
      values,
      memoize(lines, `${!values.paired}`, () => (values.paired ? asPairs(lines) : asArms(lines))),
    ),
  fields: ESTIMATE_FIELDS,
  result:
    "A table of 10 labelled rows, or the one field named. The standard error and df are Welch's, or with paired those of the paired t test.",
  examples: [
    {
      formula:
        '=PATRO.ESTIMATE({1312.5; 1250.25; 1410; 1288.75; 1365.5}, {1201.5; 1275.25; 1190; 1240.75; 1222.5}, {"estimate", "std_error", "df"})',
      result: "99.4, 31.995, 6.114",
    },
  ],
});

const estimateByGroup = define({
  name: "ESTIMATE_BY_GROUP",
  description:
    "A pilot's effect and its standard error, from a list with a group column and any earlier period or blocks.",
  parameters: {
    outcomes: data(
      "The column of outcomes, such as sales. A header, blanks and a Total row do no harm.",
    ),
    groups: data("The column that says which arm each row is in."),
    field: FIELD,
    treatedLabel: optional(
      data(
        "The label, or labels, of the pilot arm. Not needed for Test and Control, 1 and 0, and the like.",
      ),
      undefined,
    ),
    controlLabel: optional(
      data(
        "The label, or labels, of the control arm. With two labels in all, one implies the other.",
      ),
      undefined,
    ),
    unitIds: optional(
      data(
        "The column of store ids. Give it whenever a store has several rows: they are averaged first.",
      ),
      undefined,
      isBlankOrZero,
    ),
    before: optional(
      data(
        "Each row's outcome before the pilot; or TRUE on the rows that date from before it, with unit_ids.",
      ),
      undefined,
      isBlankOrZero,
    ),
    scale,
    blocks: optional(
      data(
        "The pair or region within which stores were assigned. For stores switched on and off, the store ids again.",
      ),
      undefined,
      isBlankOrZero,
    ),
    per: optional(
      data(
        "A denominator for each outcome, such as visitors for purchases. An arm's figure is the ratio of its totals.",
      ),
      undefined,
      isBlankOrZero,
    ),
  },
  gather(values, scheduler) {
    // Thrown at once, this is one error for the whole call, as with any sizes that do not fit.
    const per = values.per && new Line("per", values.per);
    if (per && !per.isBlank()) per.requireLengthOf(new Line("outcomes", values.outcomes));
    return readGrouped(values, scheduler);
  },
  solve: estimated,
  fields: ESTIMATE_FIELDS,
  result:
    "A table of 10 labelled rows, or the one field named. With before or blocks, the estimate is the group's coefficient " +
    "in a regression on group and those, with the HC2 standard error and Bell and McCaffrey's df.",
  examples: [
    {
      formula:
        '=PATRO.ESTIMATE_BY_GROUP({10; 14; 15; 17; 7; 9; 11; 13}, {"Test"; "Test"; "Test"; "Test"; "Control"; "Control"; "Control"; "Control"}, {"estimate", "std_error", "n_treated"}, , , {1; 1; 2; 2; 3; 3; 4; 4})',
      result: "4, 2.828, 2",
    },
  ],
});

export const ESTIMATE_FUNCTIONS = [estimate, estimateByGroup, ...REPORTED_ESTIMATE_FUNCTIONS];
