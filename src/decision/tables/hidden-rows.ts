import { isBlank } from "../../cells/cell";
import type { PlacedRange } from "../../cells/data-range";
import { counted } from "../../cells/errors";
import { note, request, warning, type Diagnostic } from "../../core/diagnostic";
import { isDerived } from "../../pilot-data/designs/derived";
import { tableOf, type Table } from "../../pilot-data/table/table";
import type { TableChoice } from "../record/record";
import type { Reading } from "./reading";

/** `hidden` counts from the first row of the reading. */
export function withHiddenRows(
  reading: Reading,
  hidden: number[],
  said: TableChoice["hiddenRows"],
): Reading {
  if (hidden.length === 0) return reading;
  const { area, values } = reading;
  const { columns, above, rows } = tableOf(reading);
  const isData = (row: number): boolean =>
    row >= above.length && row < above.length + rows && !values[row].every(isBlank);
  const own = new Set(hidden.filter(isData));
  if (own.size === 0) return reading;
  const ofSheet = [...own].map((row) => area.row + row);
  // Another filter than the one that the user spoke of is asked about afresh.
  if (typeof said !== "object" || said.leaveOut !== own.size)
    return { ...reading, hidden: { rows: ofSheet } };
  // A label that the rows under it take over must stay, or they would take the one before it.
  const stays = columns.map(({ range }) => isDerived(range));
  const shown = {
    ...reading,
    values: values.map((cells, row) =>
      own.has(row) ? cells.map((cell, i) => (stays[i] ? cell : null)) : cells,
    ),
    hidden: { rows: ofSheet, whole: values },
  };
  partial.add(tableOf(shown));
  return shown;
}

const partial = new WeakSet<Table>();

export function leavesOutHidden(table: Table): boolean {
  return partial.has(table);
}

/** What the user and a sheet's reader must know of them. Only a pilot's table can leave them out. */
export function hiddenRowsDiagnostics(
  { hidden }: Reading,
  choice: TableChoice,
  what: string,
): Diagnostic[] {
  if (!hidden) return [];
  const { length, 0: first } = hidden.rows;
  const rows = `${counted(length, "hidden row")} of ${what}, ${length > 1 ? "from " : ""}sheet row ${first + 1}`;
  if (hidden.whole) return [note("hidden-rows", `Left out: ${rows}.`)];
  if (choice.hiddenRows === "count") return [note("hidden-rows", `Counted: ${rows}.`)];
  if ("design" in choice) return [request("unanswered", "Say whether the hidden rows count.")];
  return [
    warning(
      "hidden-rows",
      `Counted: ${rows}. To leave them out, copy the others to a new sheet and select those.`,
    ),
  ];
}

/** A range of the table, as its cells have it. */
export function asInCells({ area, hidden }: Reading, range: PlacedRange): PlacedRange {
  if (!hidden?.whole) return range;
  const [top, left] = [range.area.row - area.row, range.area.column - area.column];
  const values = hidden.whole
    .slice(top, top + range.area.rows)
    .map((cells) => cells.slice(left, left + range.area.columns));
  return { ...range, values };
}
