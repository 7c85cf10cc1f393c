import { designFor, designNamed, interpret, type Interpretation } from "../../pilot-data/designs";
import type { Answers, Question } from "../../pilot-data/designs/interview";
import { picksOf, rolesOf, type Table } from "../../pilot-data/table/table";
import type { PilotChoice } from "../record/record";

export type PilotSetup = Pick<PilotChoice, "design" | "columns" | "answers">;

const latest = new WeakMap<Table, { key: string; interpretation: Interpretation }>();

/** Worked out once for each setup: every keystroke in the pane asks again. */
export function interpreted(
  table: Table,
  { design, columns, answers }: PilotSetup,
): Interpretation {
  const key = JSON.stringify([design, columns, answers]);
  if (latest.get(table)?.key !== key) {
    const interpretation = interpret(designNamed(design), table, rolesOf(table, columns), answers);
    latest.set(table, { key, interpretation });
  }
  return latest.get(table)!.interpretation;
}

export function proposePilot(table: Table, design = designFor(table)): PilotSetup {
  const columns = picksOf(table, design.propose(table));
  return settled(table, { design: design.id, columns, answers: {} });
}

/** A column that is given a role gives up any other. */
export function withColumn(
  table: Table,
  setup: PilotSetup,
  role: string,
  picks: PilotSetup["columns"],
): PilotSetup {
  const displaced = Object.keys(picks).filter(
    (key) => key !== role && picks[key].index === picks[role]?.index,
  );
  const changed = designNamed(setup.design).roles.filter(
    ({ key }) => key === role || displaced.includes(key),
  );
  const answers = without(
    setup.answers,
    changed.flatMap(({ decides = [] }) => decides),
  );
  return settled(table, { ...setup, columns: without(picks, displaced), answers });
}

export function withAnswers(
  table: Table,
  setup: PilotSetup,
  { decides = [] }: Question,
  given: Answers,
): PilotSetup {
  return settled(table, { ...setup, answers: { ...without(setup.answers, decides), ...given } });
}

/** Keeps the answers that the table gives, because a later release might guess otherwise. */
function settled(table: Table, setup: PilotSetup): PilotSetup {
  const answers = { ...setup.answers };
  for (const { key, answer } of interpreted(table, setup).questions) {
    if (answer.length > 0) answers[key] ??= answer;
  }
  return { ...setup, answers };
}

function without<Value>(record: Record<string, Value>, keys: string[]): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));
}
