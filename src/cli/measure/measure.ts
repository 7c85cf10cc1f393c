import { blocksAnswer, isWarning } from "../../core/diagnostic";
import { answerOf } from "../../decision/answer";
import { numbersFor } from "../../decision/numbers";
import { freshDraft } from "../../decision/record/drafts";
import { interpreted } from "../../decision/tables/pilot-choice";
import type { Interpretation } from "../../pilot-data/designs";
import { optionsOf } from "../../pilot-data/designs/contrast";
import { tableOf } from "../../pilot-data/table/table";
import { UserError } from "../user-error";
import { flagFor, setupFrom, type ReadingFlags } from "./apply-flags";
import { OpenQuestion, openTable, type FileFlags } from "./open-table";

export type MeasureFlags = ReadingFlags & FileFlags & { json?: boolean };

/** Users' scripts read these fields. */
export interface Measured {
  summary: string;
  questions: string[];
  warnings: string[];
  notes: string[];
  estimate: number | null;
  std_error: number | null;
  n_treated: number | null;
}

const NOTHING: Measured = {
  summary: "",
  questions: [],
  warnings: [],
  notes: [],
  estimate: null,
  std_error: null,
  n_treated: null,
};
const MOST_OPTIONS = 24;

/** Prints the reading, and gives the exit code: 0 with an answer, 2 with a question, and 1 for a refusal. */
export async function printMeasured(path: string, flags: MeasureFlags): Promise<number> {
  const found = await measure(path, flags);
  console.log(flags.json ? JSON.stringify(found) : inWords(found));
  return found.estimate !== null ? 0 : found.questions.length > 0 ? 2 : 1;
}

/** A file's pilot, as the pane reads it for a Sales lift. */
export async function measure(path: string, flags: MeasureFlags): Promise<Measured> {
  try {
    const reading = await openTable(path, flags);
    const table = tableOf(reading);
    if (table.rows === 0 || table.columns.length < 2)
      throw new UserError(
        `${path} must hold a table of two or more columns, with rows under its headers.`,
      );
    const setup = setupFrom(table, flags);
    const read = interpreted(table, setup);
    const pilot = { ...setup, anchor: path, endedInBlank: true, generated: false };
    const { evidence, diagnostics } = await answerOf(
      { kind: "salesLift", draft: { ...freshDraft("salesLift"), evidence: "data", pilot } },
      new Map([[path, reading]]),
      numbersFor({ decimalSeparator: ".", groupSeparator: "," }),
    );
    const questions = openQuestions(read);
    const found = diagnostics.filter(
      ({ about, code }) => about === "evidence" && !ASKED.includes(code),
    );
    const isGrave = (each: (typeof found)[number]): boolean =>
      isWarning(each) || blocksAnswer(each);
    const answer = questions.length === 0 ? evidence : undefined;
    const skipped = [...table.titles, ...table.footers].map((line) => `Left out “${line}”.`);
    return {
      summary: read.summary,
      questions,
      warnings: found.filter(isGrave).map(({ message }) => message),
      notes: [...skipped, ...found.filter((each) => !isGrave(each)).map(({ message }) => message)],
      estimate: answer?.estimate ?? null,
      std_error: answer?.stdError ?? null,
      n_treated: answer?.data?.treatedCount ?? null,
    };
  } catch (error) {
    if (error instanceof OpenQuestion) return { ...NOTHING, questions: [error.message] };
    if (error instanceof UserError) return { ...NOTHING, warnings: [error.message] };
    throw error;
  }
}

/** The requests that `openQuestions` puts with their options. */
const ASKED = ["unanswered", "no-column"];

function openQuestions({ questions, openRoles, contrasts }: Interpretation): string[] {
  const asked = (key: string, title: string, options: string[]): string => {
    const more = options.length > MOST_OPTIONS ? ` and ${options.length - MOST_OPTIONS} more` : "";
    return `${title} Use ${flagFor(key)}. Options: ${options.slice(0, MOST_OPTIONS).join("; ")}${more}.`;
  };
  const roles = openRoles.map(({ key, title, options }) =>
    asked(
      key,
      title,
      options.map(({ text }) => text),
    ),
  );
  const arms = optionsOf(contrasts).map(({ arm }) => arm.labels.join(", "));
  if (arms.length > 1) return [asked("treated", "Which option is to be measured?", arms)];
  const open = questions
    .filter(({ request, answer }) => request && answer.length === 0)
    .map(({ key, title, options }) =>
      asked(
        key,
        title,
        options.map(({ value, text, time }) => {
          const typed =
            value === true && flagFor(key).startsWith("--start") ? "all" : String(value);
          return time !== undefined || text.toLowerCase().startsWith(typed.toLowerCase())
            ? text
            : `${typed} (${text})`;
        }),
      ),
    );
  return [...roles, ...open];
}

function inWords({ summary, questions, warnings, notes, estimate, std_error }: Measured): string {
  const percent = (share: number): string => `${Number((100 * share).toPrecision(3))}%`;
  return [
    summary,
    estimate !== null &&
      `Lift: ${percent(estimate)}, with a standard error of ${percent(std_error!)}.`,
    ...questions.map((question) => `Question: ${question}`),
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...notes.map((note) => `Note: ${note}`),
  ]
    .filter(Boolean)
    .join("\n");
}
