import { holds, type Area } from "../../cells/area";
import { isBlank } from "../../cells/cell";
import type { DataRange } from "../../cells/data-range";
import { error, request, warning, type Diagnostic } from "../../core/diagnostic";
import { memoize } from "../../core/memoize";
import {
  findColumn,
  rolesOf,
  tableOf,
  type Column,
  type Table,
} from "../../pilot-data/table/table";
import type { SourceTable } from "../../scenario/inputs/source-table";
import { hiddenRowsDiagnostics } from "../tables/hidden-rows";
import type { Readings } from "../tables/readings";
import type { TableChoice } from "../record/record";
import { columnsNow, interpreted, type PilotSetup } from "../tables/pilot-choice";
import { alsoUsing, sourceTable } from "./source-table";
import { answersInDoubt, growthOf } from "./table-changes";

/** Stands in for a range that is not chosen yet. A diagnostic is always reported with it. */
export const NO_RANGE: DataRange = { values: [] };

/** Reads the parts of the entries. One that cannot be used as it is throws its `Diagnostic`. */
export class Composer {
  readonly diagnostics: Diagnostic[] = [];
  readonly tables: SourceTable[] = [];

  constructor(readonly readings: Readings) {}

  report(about: string, ...found: Diagnostic[]): void {
    this.diagnostics.push(...found.map((diagnostic) => ({ ...diagnostic, about })));
  }

  /** What `build` gives or, once what it threw is reported, the placeholder. */
  part<Part>(about: string, placeholder: Part, build: () => Part): Part {
    try {
      return build();
    } catch (thrown) {
      if (thrown instanceof Error) throw thrown;
      this.report(about, thrown as Diagnostic);
      return placeholder;
    }
  }

  /**
   * The answer rests on these columns of the tables already read, though they may have no role.
   * A sheet holds what was `copied` from a table as fixed values, so it cannot follow that table.
   */
  restsOn(areas: Area[], copied = false): void {
    this.tables.forEach((table, index) => {
      if (areas.some((area) => area.sheet === table.body.sheet && holds(table.body, area)))
        this.tables[index] = { ...alsoUsing(table, areas), copied: copied || table.copied };
    });
  }

  /** A chosen table as it is now. `what` names it in a message. */
  table(
    about: string,
    choice: TableChoice | (TableChoice & PilotSetup),
    what: string,
  ): ChosenTable {
    const reading = this.readings.get(choice.anchor);
    if (!reading)
      throw error("table-deleted", `The cells that held ${what} were deleted. Select them again.`);
    this.report("answer", ...growthOf(reading, choice, what));
    this.report(about, ...hiddenRowsDiagnostics(reading, choice, what));
    const table = tableOf(reading);
    if (table.rows === 0 || reading.values.every((row) => row.every(isBlank))) {
      throw error("table-empty", `The cells chosen for ${what} hold no rows of data.`);
    }
    const picks = "design" in choice ? columnsNow(table, choice) : choice.columns;
    const optional = (role: string): Column | undefined => {
      const pick = picks[role];
      const column = findColumn(table, pick);
      if (column || !pick) return column;
      const name = pick.header ? `The column “${pick.header}”` : "A column that was in use";
      throw error("column-gone", `${name} is no longer there. Choose it again.`);
    };
    const used = Object.keys(picks).map(optional);
    const twice = used.find((column, index) => used.indexOf(column) !== index);
    if (twice)
      throw error(
        "column-twice",
        `“${twice.name}” is chosen twice. Each needs a column of its own.`,
      );
    const counted = countedSummary(
      table,
      used.filter((column) => column !== undefined),
    );
    if (counted) this.report(about, warning("summary-counted", counted));
    this.report(about, ...used.flatMap((column) => column?.note ?? []));
    if ("design" in choice) this.report("answer", ...answersInDoubt(table, choice));
    const read = "design" in choice ? interpreted(table, choice) : undefined;
    this.tables.push(
      memoize(read ?? table, JSON.stringify([what, picks]), () =>
        sourceTable(what, reading, table, rolesOf(table, picks), read),
      ),
    );
    const required = (role: string, question: string): Column => {
      const column = optional(role);
      if (!column) throw request("choose-column", question);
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
  required(role: string, question: string): Column;
}
