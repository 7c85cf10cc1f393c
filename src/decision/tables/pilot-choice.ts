import { memoize } from "../../core/memoize";
import { designFor, designNamed, interpret, type Interpretation } from "../../pilot-data/designs";
import { LEAVES_OUT_HIDDEN } from "../../pilot-data/designs/call";
import type { Answers, Asked, Question } from "../../pilot-data/designs/interview";
import { labelKey, type LabelValue } from "../../pilot-data/labels";
import {
  findColumn,
  picksOf,
  rolesOf,
  type Column,
  type Table,
} from "../../pilot-data/table/table";
import type { PilotChoice } from "../record/record";
import { leavesOutHidden } from "./hidden-rows";

/** How a table is read. Its `answers` are the user's alone: the table's own are read each time. */
export type PilotSetup = Pick<PilotChoice, "design" | "columns" | "answers" | "chosen" | "planned">;

/** The questions whose answers a plan gives, and a table's own columns may. */
export const WHO_AND_WHEN = ["stores", "start", "end"];

const latest = new WeakMap<Table, { key: string; interpretation: Interpretation }>();

/** Worked out once for each setup: every keystroke in the pane asks again. */
export function interpreted(table: Table, setup: PilotSetup): Interpretation {
  const key = JSON.stringify([
    setup.design,
    setup.columns,
    setup.answers,
    setup.chosen,
    setup.planned,
  ]);
  if (latest.get(table)?.key !== key)
    latest.set(table, { key, interpretation: read(table, setup) });
  return latest.get(table)!.interpretation;
}

function read(table: Table, setup: PilotSetup): Interpretation {
  const [design, roles] = [designNamed(setup.design), rolesOf(table, columnsNow(table, setup))];
  let { answers } = setup;
  let found = interpret(design, table, roles, answers);
  // Each of the plan's answers may bring the next question up.
  for (const key of setup.planned ? WHO_AND_WHEN : []) {
    const question = found.questions.find((asked) => asked.key === key);
    if (!question || question.answer.length > 0 || key in answers) continue;
    answers = { ...answers, [key]: plannedAnswer(question, setup.planned!) };
    found = interpret(design, table, roles, answers);
  }
  if (leavesOutHidden(table))
    for (const { call } of found.contrasts ?? []) call[LEAVES_OUT_HIDDEN] = true;
  return found;
}

function plannedAnswer(
  { key, options }: Asked,
  plan: NonNullable<PilotSetup["planned"]>,
): LabelValue[] {
  if (key === "stores") return plan.stores;
  const wanted = key === "start" ? plan.first : plan.last;
  return options.filter(({ time }) => time === wanted).map(({ value }) => value);
}

/** The ends of a block of columns move out as it grows, unless the user chose them. */
export function columnsNow(
  table: Table,
  { design, columns, chosen }: PilotSetup,
): PilotSetup["columns"] {
  if (!chosen || !columns.last) return columns;
  const proposed = memoize(table, design, () => designNamed(design).propose(table));
  const ends = Object.entries({ first: -1, last: 1 }).flatMap(([end, outwards]) => {
    const [was, now] = [findColumn(table, columns[end]), proposed[end]];
    const moves = now && !chosen.includes(end) && (!was || outwards * (now.index - was.index) > 0);
    return moves ? [[end, now] as const] : [];
  });
  return { ...columns, ...picksOf(table, Object.fromEntries(ends)) };
}

export function proposePilot(table: Table, design = designFor(table)): PilotSetup {
  return {
    design: design.id,
    columns: picksOf(table, design.propose(table)),
    answers: {},
    chosen: [],
  };
}

export function withDesign(table: Table, id: string): PilotSetup {
  return { ...proposePilot(table, designNamed(id)), chosen: ["design"] };
}

/** A column that is given a role gives up any other. */
export function withColumn(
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
  const chosen = setup.chosen && [...new Set([...setup.chosen, ...changed.map(({ key }) => key)])];
  return { ...setup, columns: without(picks, displaced), answers, chosen };
}

/** As `withColumn`, and the roles that the user has not filled follow the new column. */
export function withRival(
  table: Table,
  setup: PilotSetup,
  role: string,
  column?: Column,
): PilotSetup {
  const next = withColumn(
    setup,
    role,
    picksOf(table, { ...rolesOf(table, setup.columns), [role]: column }),
  );
  const roles = rolesOf(table, next.columns);
  const following = Object.entries(
    designNamed(next.design).follow?.(table, roles, role) ?? {},
  ).filter(
    ([key, found]) =>
      !next.chosen?.includes(key) && !(found && Object.values(roles).includes(found)),
  );
  return { ...next, columns: picksOf(table, { ...roles, ...Object.fromEntries(following) }) };
}

/** To agree with the table is to go on following it. */
export function withAnswers(
  setup: PilotSetup,
  { key, evident = [], decides = [] }: Question,
  given: Answers,
): PilotSetup {
  const agrees = evident.length > 0 && sameLabels(given[key], evident) && !given.starts?.length;
  const answers = { ...without(setup.answers, decides), ...given };
  return { ...setup, answers: agrees ? without(answers, [key]) : answers };
}

export function sameLabels(first: LabelValue[] = [], second: LabelValue[] = []): boolean {
  const [a, b] = [first, second].map((labels) => labels.map(labelKey).sort().join("\n"));
  return a === b;
}

function without<Value>(record: Record<string, Value>, keys: string[]): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));
}
