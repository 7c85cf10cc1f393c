import type { PlacedRange } from "../../../cells/data-range";
import { request } from "../../../core/diagnostic";
import { mayLabelSummary } from "../../labels";
import type { Column, Table } from "../../table/table";
import { sourceOf } from "../derived";
import type { Role } from "../design";
import type { Interview } from "../interview";

/** Neighbouring columns of outcomes. */
export interface OutcomeColumns {
  columns: Column[];
  outcomes: PlacedRange;
  /** What they are, where a PivotTable says so. */
  measure: string;
  headers: PlacedRange;
  /** The other rows above the outcomes. */
  above: PlacedRange[];
}

export function blockRoles(noun: string, decides: string[]): Role[] {
  return ["first", "last"].map((key) => ({
    key,
    label: `Column of the ${key} ${noun}`,
    request: `Choose the column of the ${key} ${noun}.`,
    decides,
  }));
}

export function blockOf(pilot: Interview): OutcomeColumns {
  const { table } = pilot;
  const [from, to] = ["first", "last"]
    .map((role) => pilot.column(role).index)
    .sort((a, b) => a - b);
  const columns = table.columns.slice(from, to + 1);
  const area = { ...columns[0].range.area, columns: columns.length };
  const values = Array.from({ length: table.rows }, (_, row) =>
    columns.map(({ range }) => sourceOf(range).values[row][0]),
  );
  const above = table.above.map((cells, row): PlacedRange => ({
    values: [cells.slice(from, to + 1)],
    area: { ...area, row: area.row - table.above.length + row, rows: 1 },
  }));
  if (table.headerRow < 0)
    pilot.report(request("no-headers", "Select the table with its row of headers."));
  const headers = above[table.headerRow] ?? { area, values: [columns.map(() => null)] };
  return {
    columns,
    outcomes: table.withoutHeaders({
      values,
      area,
    }),
    measure: pivotMeasure(table),
    headers,
    above: above.filter((row) => row !== headers),
  };
}

/**
 * The most neighbouring columns that are of one kind. The first, of several such runs. An empty
 * column or a subtotal does not end a run.
 */
export function longestRun(
  columns: Column[],
  kindOf: (column: Column) => string | undefined,
): Column[] {
  let [longest, run]: Column[][] = [[], []];
  let before: string | undefined;
  for (const column of columns) {
    const kind = column.header || column.filled > 0 ? kindOf(column) : undefined;
    const { header, filled } = column;
    if (kind === undefined && (header ? mayLabelSummary(header) : filled === 0)) continue;
    if (kind !== before) run = [];
    before = kind;
    if (kind === undefined) continue;
    run.push(column);
    if (run.length > longest.length) longest = run;
  }
  return longest;
}

/** What a PivotTable says that it sums, or nothing. */
export function pivotMeasure({ titles }: Table): string {
  const named = titles.map(
    (title) => /^(?:sum|average) of (.+?)(?: column labels)?$/i.exec(title)?.[1],
  );
  return named.find(Boolean) ?? "";
}
