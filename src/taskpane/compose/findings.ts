import { isBlank } from "../../cells/cell";
import type { Problem } from "../../scenario/inputs/checks";
import type { DataRange } from "../../cells/data-range";
import { findColumn, tableOf, type Column, type Table } from "../columns/table";
import type { Readings } from "../state/readings";
import type { TableChoice } from "../state/state";

/** Stands in for a range that is not chosen yet. A problem is always noted with it. */
export const NO_RANGE: DataRange = { values: [] };

/** Thrown by a part of the entries that cannot be used as it is. The message is for the user. */
export class Gap extends Error {}

/** What stands in the way of an answer, and what should give the user pause, by `Problem` key. */
export class Findings {
  readonly problems: Problem[] = [];
  readonly cautions: Problem[] = [];

  constructor(readonly readings: Readings) {}

  /** What `build` gives or, once its gap is noted, the placeholder. */
  part<Part>(key: string, placeholder: Part, build: () => Part): Part {
    try {
      return build();
    } catch (error) {
      if (!(error instanceof Gap)) throw error;
      this.problems.push({ key, message: error.message });
      return placeholder;
    }
  }

  /** A chosen table as it is now. `what` names it in a message. */
  table(key: string, choice: TableChoice, what: string): ChosenTable {
    const reading = this.readings.get(choice.anchor);
    if (!reading) throw new Gap(`The cells that held ${what} were deleted. Select them again.`);
    if (choice.endedInBlank && !reading.endsInBlank) {
      const message = `Rows were added under ${what}, and are not included. Select it all again.`;
      this.cautions.push({ key, message });
    }
    const table = tableOf(reading);
    if (table.rows === 0 || reading.values.every((row) => row.every(isBlank))) {
      throw new Gap(`The cells chosen for ${what} hold no rows of data.`);
    }
    const optional = (role: string): Column | undefined => {
      const pick = choice.columns[role];
      const column = findColumn(table, pick);
      if (column || !pick) return column;
      const name = pick.header ? `The column “${pick.header}”` : "A column that was in use";
      throw new Gap(`${name} is no longer there. Choose it again.`);
    };
    const used = Object.keys(choice.columns).map(optional);
    const twice = used.find((column, index) => used.indexOf(column) !== index);
    if (twice) throw new Gap(`“${twice.name}” is chosen twice. Each needs a column of its own.`);
    const counted = countedSummary(
      table,
      used.filter((column) => column !== undefined),
    );
    if (counted) this.cautions.push({ key, message: counted });
    const required = (role: string, request: string): Column => {
      const column = optional(role);
      if (!column) throw new Gap(request);
      return column;
    };
    return { table, optional, required };
  }
}

/** The functions see only the columns in use, so a label in another one would not stop them. */
function countedSummary({ columns }: Table, used: Column[]): string | undefined {
  for (const { summaryRows, range } of columns.filter((column) => !used.includes(column))) {
    const row = summaryRows.find((each) => used.every(({ keys }) => keys[each] !== undefined));
    if (row === undefined || used.length === 0) continue;
    return (
      `Sheet row ${range.area.row + row + 1} is labelled “${range.values[row][0]}”, but counts as data. ` +
      "If it sums up other rows, move it under the table."
    );
  }
  return undefined;
}

export interface ChosenTable {
  table: Table;
  optional(role: string): Column | undefined;
  required(role: string, request: string): Column;
}
