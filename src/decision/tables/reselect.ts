import { designNamed } from "../../pilot-data/designs";
import { labelKey, type LabelValue } from "../../pilot-data/labels";
import { findColumn, picksOf, rolesOf, type Table } from "../../pilot-data/table/table";
import {
  interpreted,
  proposePilot,
  withAnswers,
  withColumn,
  type PilotSetup,
} from "./pilot-choice";

/** A selection and how it is read. */
interface Taken {
  table: Table;
  setup: PilotSetup;
}

/**
 * For a pilot that is selected again, as with a week added: what was proposed for it, with those of
 * the user's earlier choices that still fit. What the table itself told is read afresh.
 */
export function withEarlierChoices({ table, setup }: Taken, earlier: Taken): PilotSetup {
  if (!holdsMostOf(table, earlier.table)) return setup;
  const design = designNamed(earlier.setup.design);
  if (design.id !== setup.design) setup = proposePilot(table, design);

  const proposed = design.propose(earlier.table);
  // The last column of a block is the very thing that a new week moves.
  for (const { key } of design.roles.filter((role) => role.key !== "last")) {
    const pick = earlier.setup.columns[key];
    const column = findColumn(table, pick);
    if (findColumn(earlier.table, pick) === proposed[key] || (pick && !column)) continue;
    const columns = picksOf(table, { ...rolesOf(table, setup.columns), [key]: column });
    setup = withColumn(table, setup, key, columns);
  }

  const keysOf = (labels: LabelValue[] = []): string => labels.map(labelKey).sort().join("\n");
  for (const { key, answer, evident } of interpreted(earlier.table, earlier.setup).questions) {
    const question = interpreted(table, setup).questions.find((asked) => asked.key === key);
    // That all the rows are from the pilot was said of other rows.
    const ofRows = answer[0] === true && ["start", "allRows"].includes(key);
    if (!question || ofRows || keysOf(answer) === keysOf(evident)) continue;
    const offered = new Set(question.options.map(({ value }) => labelKey(value)));
    if (!answer.every((label) => offered.has(labelKey(label)))) continue;
    // A list of stores may have given a start beside each, in its own order.
    const { starts } = earlier.setup.answers;
    const given = {
      [key]: earlier.setup.answers[key],
      ...(key === "stores" && starts && { starts }),
    };
    setup = withAnswers(table, setup, question, given);
  }
  return setup;
}

/** Another pilot may have the same headers, stores and weeks, but it has other figures. */
function holdsMostOf(table: Table, earlier: Table): boolean {
  const valuesIn = ({ columns }: Table): string[] =>
    columns.flatMap(({ labels }) => [...labels.keys()]);
  const [now, before] = [new Set(valuesIn(table)), valuesIn(earlier)];
  return before.filter((key) => now.has(key)).length > 0.75 * before.length;
}
