import type { DataRange } from "../../../cells/data-range";
import { numberReader } from "../../../cells/numbers";
import {
  over,
  plus,
  round,
  times,
  type Expression,
  type Formula,
} from "../../../formula/expression";
import { mentions, type Topic } from "../../table/header-words";
import { controlsInWords, type LabelValue } from "../../labels";
import { labelsOf } from "../../table/profile";
import { contrastsOf } from "../contrast";
import { calculated } from "../derived";
import type { Design } from "../design";
import type { Interview } from "../interview";
import { askFigures, likelyFigures, NAMES_ROLE, proposeNames, type Figure } from "./figures";
import { splitNotes } from "./split";

const TOPICS: Topic[] = ["trials", "successes"];
const FAILURES = /\b(?:no|non|not|didn|fail\w*)\b/i;
const isRate = (name: string): boolean => mentions(name, "rate") || name.includes("%");

/** How many were in each arm, and how many of them bought, clicked or came back. */
export const counts: Design = {
  id: "counts",
  title: "Counts, such as visitors and conversions",
  roles: [NAMES_ROLE],

  recognises(table) {
    const figures = likelyFigures(table, TOPICS);
    if (!figures || figures.names.length < 2 || figures.arms.labels.size < 2) return false;
    const { arms, names } = figures;
    const [{ rows }, { header }] = [table, proposeNames(table).names!];
    if (mentions(header, "store") || mentions(header, "block")) return false;
    const named = TOPICS.filter((topic) => names.some((name) => mentions(name, topic))).length;
    // Two rows of many figures are two series over time.
    if (named === 0 && names.length > 4) return false;
    const hasControl = controlsInWords(labelsOf(arms)).length === 1;
    const [down, few] = [arms.range.values.length > 1, rows < 4];
    // Two rows are hardly stores, and nor are rows of which each is an arm.
    return (
      rows === 2 ||
      (few && (named > 0 || (down && hasControl))) ||
      (named === 2 && (hasControl || !down))
    );
  },

  propose: proposeNames,

  read(pilot) {
    const { arms, controlLabel, compared, ask } = askFigures(pilot, TOPICS);
    const trials = ask({
      key: "trials",
      what: "the number of visitors or customers in each group",
      candidates: (names) =>
        names.filter(
          (name) =>
            !isRate(name) &&
            (FAILURES.test(name) || (mentions(name, "trials") && !mentions(name, "successes"))),
        ),
    });
    const successes = ask({
      key: "successes",
      what: "how many of them bought, or did what was hoped for",
      candidates(names) {
        const others = names.filter(
          (name) => name !== trials.name && (mentions(name, "successes") || isRate(name)),
        );
        return others.every(isRate) ? others : others.filter((name) => !isRate(name));
      },
    });
    pilot.summary = `Counts${successes.name && trials.name ? ` of ${successes.name} and ${trials.name}` : ""}${compared}.`;
    if (trials.cells.size === 0 || successes.cells.size === 0) return [];

    const per = askPer(pilot, successes);
    const countsOf = (arm: LabelValue): DataRange[] => {
      const both = { Successes: successes.cells.get(arm)!, Trials: trials.cells.get(arm)! };
      if (FAILURES.test(trials.name)) return [both.Successes, calculated(both, plus)];
      if (!per) return [both.Successes, both.Trials];
      const count = (rate: Expression, size: Expression): Formula =>
        round(per === 1 ? times(rate, size) : over(times(rate, size), per), 0);
      return [calculated(both, count), both.Trials];
    };
    const [controlSuccesses, controlTrials] = countsOf(controlLabel[0]);
    return contrastsOf(arms, [{ name: successes.name }], ({ labels }) => {
      const [treatedSuccesses, treatedTrials] = countsOf(labels[0]);
      const sizes = [treatedTrials, controlTrials].map(({ values }) =>
        Number(numberReader(values)(values[0][0])),
      );
      pilot.report(...splitNotes(sizes[0], sizes[1]));
      return {
        name: "ESTIMATE_FROM_COUNTS",
        treatedSuccesses,
        treatedTrials,
        controlSuccesses,
        controlTrials,
      };
    });
  },
};

/** What a rate is out of: 1 or 100. Nothing, if the figure is a count. */
function askPer(pilot: Interview, { name, cells }: Figure): number | undefined {
  const written = [...cells.values()].map(({ values }) => values[0][0]);
  const numbers = written.map(numberReader(written.map((cell) => [cell]))) as number[];
  if (numbers.some((value) => value >= 1)) return isRate(name) ? 100 : undefined;
  if (!/%|percent|pct/i.test(name) || written.some((cell) => String(cell).includes("%"))) return 1;
  // A cell that shows 5% holds 0.05, and so does one that means 0.05%.
  const percent = (per: number): string => `${Number(((100 * numbers[0]) / per).toPrecision(6))}%`;
  const [per] = pilot.ask({
    key: "per",
    title: "Which is the rate of the group that got the change?",
    request: `Say how to read the rates under “${name}”.`,
    options: [1, 100].map((value) => ({ value, text: percent(value) })),
  });
  return per as number | undefined;
}
