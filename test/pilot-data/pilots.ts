import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Evaluator } from "../../src/functions/evaluator";
import { readText } from "../../src/sandbox/paste/read-text";
import { pilotSteps } from "../../src/scenario/calculation/evidence";
import { interpreted, proposePilot, withAnswers } from "../../src/decision/tables/pilot-choice";
import { tableFrom } from "../decision/tables";

export const pilotText = (name: string) =>
  readFileSync(join(__dirname, `pilots/${name}.csv`), "utf8");

export const pilotCells = (name: string): Promise<any[][]> =>
  readText(pilotText(name), async ({ text }) => {
    throw new Error(`It asked: ${text}`);
  }).then(({ cells }) => cells);

/**
 * Takes a table as the pane does, and answers each question that stands in the way, if it can.
 * An answer may be a function of the question.
 */
export function takePilot(values, answers: Record<string, any> = {}) {
  const table = tableFrom(values);
  let setup = proposePilot(table);
  const asked: string[] = [];
  for (;;) {
    const reading = interpreted(table, setup);
    const question = reading.questions.find(
      ({ key, request, answer }) =>
        !asked.includes(key) && answer.length === 0 && (request || key in answers),
    );
    const columns = Object.fromEntries(
      Object.entries(setup.columns).map(([role, { header }]) => [role, header]),
    );
    if (!question)
      return {
        ...reading,
        call: reading.contrasts[0]?.call,
        design: setup.design,
        columns,
        asked,
        codes: reading.diagnostics.map(({ code }) => code),
      };
    asked.push(question.key);
    const given = answers[question.key];
    if (given === undefined) continue;
    setup = withAnswers(
      setup,
      question,
      typeof given === "function" ? given(question) : { [question.key]: given },
    );
  }
}

/** The estimate and its standard error, as the function gives them. */
export async function measure({ call, diagnostics }: any, scale = "difference") {
  if (!call) throw new Error(diagnostics.map(({ message }) => message).join(" "));
  const { measured } = pilotSteps({
    evidence: { kind: "data", call },
    economics: { kind: "table", grid: { values: [[null]] }, scale },
    inputs: {},
  } as any);
  const values = new Evaluator({});
  const field = (name: string) =>
    values.need(measured(name)).catch(({ message }) => Promise.reject(new Error(message)));
  return [await field("estimate"), await field("std_error")];
}

export const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
