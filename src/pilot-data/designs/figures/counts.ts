import { numberReader } from "../../../cells/numbers";
import { mentions, type Topic } from "../../table/header-words";
import { controlsInWords } from "../../labels";
import { labelsOf } from "../../table/profile";
import { calculated } from "../derived";
import type { Design } from "../design";
import { askFigures, likelyFigures, NAMES_ROLE, proposeNames } from "./figures";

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
    const { compared, ask } = askFigures(pilot, TOPICS);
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
    if (trials.cells.length !== 2 || successes.cells.length !== 2) return undefined;

    const isShare = successes.cells.every(({ values }) => {
      const value = numberReader(values)(values[0][0]);
      return typeof value === "number" && value < 1;
    });
    const [treated, control] = [0, 1].map((arm) => {
      const both = { Successes: successes.cells[arm], Trials: trials.cells[arm] };
      if (FAILURES.test(trials.name)) {
        return {
          ...both,
          Trials: calculated(
            both,
            (a, b) => `${a}+${b}`,
            (a, b) => a + b,
          ),
        };
      }
      if (!isShare) return both;
      return {
        ...both,
        Successes: calculated(
          both,
          (a, b) => `ROUND(${a}*${b},0)`,
          (a, b) => Math.round(a * b),
        ),
      };
    });
    return {
      name: "ESTIMATE_FROM_COUNTS",
      treatedSuccesses: treated.Successes,
      treatedTrials: treated.Trials,
      controlSuccesses: control.Successes,
      controlTrials: control.Trials,
    };
  },
};
