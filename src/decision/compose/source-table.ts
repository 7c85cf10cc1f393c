import { holds, type Area } from "../../cells/area";
import type { PlacedRange } from "../../cells/data-range";
import { ingredients } from "../../formula/expression";
import type { Interpretation } from "../../pilot-data/designs";
import type { Argument, Call } from "../../pilot-data/designs/call";
import { cellsOf as formulaFor, sourceOf } from "../../pilot-data/designs/derived";
import { mentions } from "../../pilot-data/table/header-words";
import { likelyPeriod } from "../../pilot-data/table/roles";
import type { Column, Roles, Table } from "../../pilot-data/table/table";
import type { SourceTable } from "../../scenario/inputs/source-table";
import { asInCells } from "../tables/hidden-rows";
import type { Reading } from "../tables/readings";

/** What a sheet needs in order to notice that a table has changed. */
export function sourceTable(
  what: string,
  reading: Reading,
  table: Table,
  roles: Roles,
  read?: Interpretation,
): SourceTable {
  const { area, values, margins = [] } = reading;
  const { first, last, outcome, ...others } = roles;
  // A store list's names decide nothing until they join it to a pilot's stores.
  delete others.names;
  const cellsOf = (column: Column): PlacedRange => sourceOf(column.range) as PlacedRange;
  const body = { ...table.columns[0].range.area, columns: area.columns };
  const columns = new Set([
    ...Object.values(others),
    ...(read ? datingColumns(table, roles, read) : []),
    outcome,
  ]);
  const used = [...columns].flatMap((column) => (column ? cellsOf(column) : []));
  // A table of figures is read cell by cell, and its columns have no roles.
  if (!first && !Object.values(roles).some((column) => column?.numeric))
    used.push(...table.columns.filter(({ numeric }) => numeric).map(cellsOf));
  let names = roles.store && cellsOf(roles.store);
  if (first && last) {
    const [from, to] = [first.index, last.index].sort((a, b) => a - b);
    const across = (row: number, rows: number): PlacedRange => ({
      area: {
        ...area,
        row: area.row + row,
        rows,
        column: area.column + from,
        columns: to - from + 1,
      },
      values: values.slice(row, row + rows).map((cells) => cells.slice(from, to + 1)),
    });
    const headers = across(Math.max(0, table.headerRow), 1);
    used.push(across(table.above.length, table.rows), headers);
    names ??= headers;
  }
  const actual = (range: PlacedRange): PlacedRange => asInCells(reading, range);
  const cells = [actual({ area, values }), ...margins];
  return { what, cells, body, used: used.map(actual), names: names && actual(names) };
}

/** The table with those of its columns in use too that are among `areas`. */
export function alsoUsing(table: SourceTable, areas: Area[]): SourceTable {
  const { body, cells, used } = table;
  const [{ area: whole, values }] = cells;
  const own = areas.filter((at) => at.sheet === body.sheet && at.columns === 1 && holds(body, at));
  const added = [...new Set(own.map(({ column }) => column))]
    .filter((column) => !used.some(({ area }) => holds(area, { row: body.row, column })))
    .map((column) => ({
      area: { ...body, column, columns: 1 },
      values: values
        .slice(body.row - whole.row, body.row - whole.row + body.rows)
        .map((row) => [row[column - whole.column]]),
    }));
  // The outcome stays last, where the test for a row of totals looks for it.
  return { ...table, used: [...added, ...used] };
}

/** All that a function is given, which includes columns without a role, such as a year beside a week. */
export function areasOf(call: Call): Area[] {
  const ranges = Object.values<Argument>(call).flatMap((given) =>
    typeof given === "object" && !Array.isArray(given) && "values" in given
      ? formulaFor("", given)
      : [],
  );
  return ingredients(ranges).flatMap((part) =>
    typeof part === "object" && part.kind === "data" ? (part.range.area ?? []) : [],
  );
}

/** Those that have no role, and yet may tell when the pilot began or ended. */
function datingColumns(
  table: Table,
  roles: Roles,
  { questions }: Interpretation,
): (Column | undefined)[] {
  if (!questions.some(({ key }) => key === "end")) return [];
  const phase = likelyPeriod(table, Object.values(roles));
  return [phase, ...table.columns.filter(({ header }) => mentions(header, "end") && !roles.first)];
}
