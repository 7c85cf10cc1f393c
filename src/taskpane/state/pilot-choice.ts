import { designFor, designNamed, interpret, type Interpretation } from "../../pilot-data/designs";
import { picksOf, rolesOf, type Table } from "../../pilot-data/table/table";
import type { PilotChoice } from "./state";

export type PilotSetup = Pick<PilotChoice, "design" | "columns" | "answers">;

export function interpreted(
  table: Table,
  { design, columns, answers }: PilotSetup,
): Interpretation {
  return interpret(designNamed(design), table, rolesOf(table, columns), answers);
}

export function proposePilot(table: Table, design = designFor(table)): PilotSetup {
  const columns = picksOf(table, design.propose(table));
  return settled(table, { design: design.id, columns, answers: {} });
}

/**
 * Drops the answers that are `outdated`, and keeps those that the table gives: a later release
 * might guess otherwise.
 */
export function settled(table: Table, setup: PilotSetup, outdated: string[] = []): PilotSetup {
  const kept = Object.entries(setup.answers).filter(([key]) => !outdated.includes(key));
  const answers = Object.fromEntries(kept);
  for (const { key, answer } of interpreted(table, { ...setup, answers }).questions) {
    if (answer.length > 0) answers[key] ??= answer;
  }
  return { ...setup, answers };
}
