import { addressOf, columnLetters } from "../../cells/area";
import { counted, listed } from "../../cells/errors";
import { note, warning, type Diagnostic } from "../../core/diagnostic";
import { labelKey } from "../../pilot-data/labels";
import type { Table } from "../../pilot-data/table/table";
import type { TableChoice } from "../record/record";
import { interpreted, sameLabels, WHO_AND_WHEN, type PilotSetup } from "../tables/pilot-choice";
import type { Reading } from "../tables/readings";

/** What was added to a table since it was selected. `what` names it. */
export function growthOf(
  { area, doubted, doubtedColumn }: Reading,
  { size }: TableChoice,
  what: string,
): Diagnostic[] {
  const added = [
    size && area.rows > size.rows && counted(area.rows - size.rows, "row"),
    size && area.columns > size.columns && counted(area.columns - size.columns, "column"),
  ].filter(Boolean);
  const taken = `Added to ${what} since you selected it, and included: ${added.join(" and ")}. It is now ${addressOf(area)}.`;
  const left = `Row ${doubted! + 1}, under ${what}, may be more of it but is not included. Select all the rows that you mean.`;
  const beside = (column: number): string =>
    `Column ${columnLetters(column)}, beside ${what}, may be more of it but is not included. Select all the columns that you mean.`;
  return [
    ...(added.length > 0 ? [note("table-grown", taken)] : []),
    ...(doubted === undefined ? [] : [warning("rows-added", left)]),
    ...(doubtedColumn === undefined ? [] : [warning("columns-added", beside(doubtedColumn))]),
  ];
}

/** The user's answers that the table has since left behind. */
export function answersInDoubt(table: Table, setup: PilotSetup): Diagnostic[] {
  const { questions, history } = interpreted(table, setup);
  return questions.flatMap(({ key, title, answer, evident = [], request }) => {
    const given = setup.answers[key];
    // A history that has grown past its start moves it on, and an open question speaks for itself.
    if (!given || (history && key === "start") || (request && answer.length === 0)) return [];
    const found = new Set(answer.map(labelKey));
    const gone = given.filter((label) => !found.has(labelKey(label)));
    if (gone.length > 0) {
      const message = `Your answer to “${title}” included ${listed(gone)}, which the table no longer offers. Answer it again.`;
      return warning("answer-gone", message, { question: key });
    }
    // Formats 1 and 2 do not tell the user's answer from one that the table once gave.
    const mayBeRead = !setup.chosen && WHO_AND_WHEN.includes(key) && evident.length > 0;
    if (!mayBeRead || sameLabels(given, evident)) return [];
    const message = `The saved answer to “${title}” is not the table's own. Select the table again to go by the table.`;
    return warning("answer-differs", message, { question: key });
  });
}
