import { measuredColumns } from "../../scenario/inputs/ranges";
import type { DataRange } from "../../cells/data-range";
import type { Scenario } from "../../scenario/scenario";
import type { Answer } from "./answer";

const WORDS: Record<string, string> = {
  "Use prior_sd, not between_sd, as the spread.": "The range allows for that.",
  "With df,": "With a small pilot,",
  prior_sd: "the expected range",
  "a realistic prior_sd": "a realistic expected range",
};

/** By the argument that a message opens with. */
const COLUMNS = new Map([
  ["outcomes", "The outcome column"],
  ["groups", "The group column"],
  ["unit_ids", "The store column"],
  ["before", "The column for before the pilot"],
  ["treated", "The column of stores that got the change"],
  ["control", "The column of control stores"],
  ["estimates", "The column of estimates"],
  ["std_errors", "The column of standard errors"],
]);

/** Text in quotes is the user's own: it is matched so that it stays as it is. */
const TO_REWORD = new RegExp(
  [/"[^"]*"|\b(?:its )?row (\d+(?:,\d{3})*)(?: of \w+)?/.source, ...Object.keys(WORDS)].join("|"),
  "g",
);

/**
 * The functions name their arguments, and count rows from the top of their range. In the pane the
 * user sees no arguments, and looks for the sheet's row numbers.
 */
export function inPaneWords(answer: Answer, scenario: Scenario): Answer {
  const { pilot, history } = measuredColumns(scenario);
  const ranges: Record<string, DataRange | undefined> = { evidence: pilot[0], prior: history[0] };
  const reworded = (text: string, key: string): string => {
    const top = ranges[key]?.area?.row;
    const named = text.replace(/^\w+/, (word) => COLUMNS.get(word) ?? word);
    return named.replace(TO_REWORD, (whole, row?: string) =>
      row && top !== undefined
        ? `sheet row ${top + Number(row.replaceAll(",", ""))}`
        : (WORDS[whole] ?? whole),
    );
  };
  const data = answer.evidence?.data;
  return {
    ...answer,
    analysis: answer.analysis && {
      ...answer.analysis,
      warnings: reworded(answer.analysis.warnings, "answer"),
    },
    problems: answer.problems.map((problem) => {
      const message = reworded(problem.message, problem.key);
      return message === problem.message ? problem : { ...problem, message };
    }),
    evidence: data
      ? { ...answer.evidence!, data: { ...data, note: reworded(data.note, "evidence") } }
      : answer.evidence,
    prior: answer.prior && { ...answer.prior, note: reworded(answer.prior.note, "prior") },
  };
}
