import { holds, type Area } from "../../cells/area";
import { designFor, designNamed } from "../../pilot-data/designs";
import type { Design } from "../../pilot-data/designs/design";
import { HISTORY_DESIGNS } from "../../pilot-data/designs/over-time/history";
import type { Answers } from "../../pilot-data/designs/interview";
import { findColumn, picksOf, rolesOf, type Table } from "../../pilot-data/table/table";
import { proposeFromPlan } from "../agreed-plan";
import type { Draft, TableChoice } from "../record/record";
import {
  interpreted,
  proposePilot,
  withColumn,
  withDesign,
  WHO_AND_WHEN,
  type PilotSetup,
} from "./pilot-choice";

/** A selection and how it is read. */
interface Taken {
  table: Table;
  setup: PilotSetup;
}

/** How to read a table that the user has selected. `lost` names the choices that could not be kept. */
interface Selected {
  setup: PilotSetup;
  lost: string[];
}

/** `inUse` is the table that the selection replaces. */
export function selectedPilot(table: Table, draft: Draft, inUse?: Table): Selected {
  const [setup, { pilot }] = [proposeFromPlan(table, draft), draft];
  if (!pilot || !inUse) return { setup, lost: [] };
  const kept = withEarlierChoices({ table, setup }, { table: inUse, setup: pilot });
  return pilot.generated ? { ...kept, lost: [] } : kept;
}

/** The pilot that the user clicked is kept for any history. */
export function selectedHistory(
  table: Table,
  { planning }: Draft,
  inUse?: Table,
): Selected & { setup: Pick<NonNullable<Draft["planning"]>, "shape"> } {
  const fresh = { table, setup: proposePilot(table, designFor(table, HISTORY_DESIGNS)) };
  const { setup, lost } =
    planning && inUse
      ? withEarlierChoices(fresh, { table: inUse, setup: planning }, HISTORY_DESIGNS)
      : { setup: fresh.setup, lost: [] };
  return { setup: { ...setup, shape: planning?.shape }, lost };
}

/** An answer that does not fit just now is kept too, so that a wrong selection costs nothing. */
function withEarlierChoices({ table, setup }: Taken, earlier: Taken, among?: Design[]): Selected {
  const { questions } = interpreted(earlier.table, earlier.setup);
  const { roles, id } = designNamed(earlier.setup.design);
  const chosen = earlier.setup.chosen ?? differencesFromProposal(earlier, among);
  const answers = ownAnswers(earlier);
  const answered = questions.filter(({ key }) => answers[key]?.length);
  const picked = roles.filter(({ key }) => chosen.includes(key));
  if (!isSameData(table, earlier.table))
    return {
      setup,
      lost: [...picked.map(({ label }) => label), ...answered.map(({ title }) => title)],
    };

  const sameLayout = designFor(table, among) === designFor(earlier.table, among);
  if (chosen.includes("design") && sameLayout) setup = { ...setup, ...withDesign(table, id) };
  const lost: string[] = [];
  for (const { key, label } of picked) {
    const pick = earlier.setup.columns[key];
    const column = findColumn(table, pick);
    // A selection that reaches further is meant to move the block's end.
    const widened = key === "last" && table.columns.length > earlier.table.columns.length;
    if (setup.design !== id || (pick && !column) || widened) lost.push(label);
    else
      setup = withColumn(
        setup,
        key,
        picksOf(table, { ...rolesOf(table, setup.columns), [key]: column }),
      );
  }

  // That all the rows are from the pilot was said of other rows.
  for (const { key, title } of answered) {
    if (!["start", "allRows"].includes(key) || answers[key][0] !== true) continue;
    if (table.rows * table.columns.length === earlier.table.rows * earlier.table.columns.length)
      continue;
    delete answers[key];
    lost.push(title);
  }
  setup = {
    ...setup,
    answers: { ...setup.answers, ...answers },
    planned: setup.planned ?? earlier.setup.planned,
  };
  for (const { key, title, options, answer } of answered.filter(({ key }) => answers[key])) {
    const now = interpreted(table, setup);
    const question = now.questions.find((asked) => asked.key === key);
    // Another layout may spell a period otherwise.
    const time = options.find(({ value }) => value === answer[0])?.time;
    const same = question?.options.find((option) => time !== undefined && option.time === time);
    if (same) setup = { ...setup, answers: { ...setup.answers, [key]: [same.value] } };
    else if (!question && (now.contrasts.length > 0 || now.history)) {
      // The table itself now says it.
      const gone = [key, ...(key === "stores" ? ["starts"] : [])];
      const kept = Object.entries(setup.answers).filter(([each]) => !gone.includes(each));
      setup = { ...setup, answers: Object.fromEntries(kept) };
      lost.push(title);
    }
  }
  return { setup, lost };
}

/** For a list that is selected again: what was proposed for it, with the columns as they were chosen. */
export function withEarlierColumns(
  table: Table,
  proposed: TableChoice["columns"],
  earlier: TableChoice["columns"] = {},
  earlierTable?: Table,
): TableChoice["columns"] {
  if (!earlierTable) return proposed;
  // A newer copy of a list has other figures under the same headers.
  const hasHeaders = earlierTable.columns.every(({ header }) =>
    table.columns.some((column) => header !== "" && column.header === header),
  );
  if (!hasHeaders && !isSameData(table, earlierTable)) return proposed;
  const kept = picksOf(table, rolesOf(table, earlier));
  // A column that was there before, and was not in use, was not wanted.
  const added = Object.entries(proposed).filter(([, pick]) => !findColumn(earlierTable, pick));
  return { ...Object.fromEntries(added), ...kept };
}

/** Rows or columns of the table in use, as are left selected after a paste. They are no new table. */
export function isPartOf(selected: Area, table: Table, area: Area, choice: TableChoice): boolean {
  const corner = {
    row: selected.row + selected.rows - 1,
    column: selected.column + selected.columns - 1,
  };
  if (selected.sheet !== area.sheet || !holds(area, selected) || !holds(area, corner)) return false;
  const { store, time, first } = rolesOf(table, choice.columns);
  const names = first && (store ?? time);
  return (
    (table.headerRow >= 0 && selected.row >= area.row + table.above.length) ||
    (names !== undefined && selected.column > area.column + names.index)
  );
}

/** Formats 1 and 2 stored what the table gave too, so there the table comes first. */
function ownAnswers({ table, setup }: Taken): Answers {
  const told = interpreted(table, setup).questions.filter(
    ({ key, evident }) => WHO_AND_WHEN.includes(key) && evident?.length,
  );
  const isOwn = (key: string): boolean => !!setup.chosen || told.every((each) => each.key !== key);
  return Object.fromEntries(Object.entries(setup.answers).filter(([key]) => isOwn(key)));
}

/** What the user must have chosen, where that was not stored. */
function differencesFromProposal({ table, setup }: Taken, among?: Design[]): string[] {
  const design = designNamed(setup.design);
  const [proposed, roles] = [design.propose(table), rolesOf(table, setup.columns)];
  const keys = design.roles.map(({ key }) => key).filter((key) => key !== "last");
  return [
    ...keys.filter((key) => roles[key] && roles[key] !== proposed[key]),
    ...(design === designFor(table, among) ? [] : ["design"]),
  ];
}

/** Another pilot may have the same headers, stores and weeks, but it has other figures. */
function isSameData(first: Table, second: Table): boolean {
  const [fewer, more] = [first, second]
    .map(({ columns }) => new Set(columns.flatMap(({ labels }) => [...labels.keys()])))
    .sort((a, b) => a.size - b.size);
  return [...fewer].filter((key) => more.has(key)).length > 0.75 * fewer.size;
}
