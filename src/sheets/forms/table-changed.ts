import { holds, type Area } from "../../cells/area";
import type { Cell } from "../../cells/cell";
import type { PlacedRange } from "../../cells/data-range";
import { warning, type Diagnostic } from "../../core/diagnostic";
import { cellUnder, excel, joined } from "../../formula/excel";
import {
  data,
  ingredients,
  step,
  type Data,
  type Expression,
  type Step,
} from "../../formula/expression";
import { measuredColumns } from "../../scenario/inputs/ranges";
import type { SourceTable } from "../../scenario/inputs/source-table";
import type { Scenario } from "../../scenario/scenario";
import { differs } from "./fingerprint";
import type { Form } from "./form";

/**
 * The one test of whether a table has changed in a way that a sheet does not follow: it has grown or
 * shrunk, or cells have changed that the answer depends on and that the sheet's formulas do not read.
 * A sheet with no `form` reads none of them.
 */
export function tableChangedWarnings(scenario: Scenario, form?: Form): Diagnostic<Expression>[] {
  const read = ingredients(Object.values(form?.figures ?? {})).filter(
    (part): part is Data => typeof part === "object" && part.kind === "data",
  );
  const changed = (scenario.tables ?? []).map((table) => {
    const { what, used, names, copied } = table;
    const isFollowed = ({ area }: PlacedRange): boolean =>
      !copied && read.some(({ range }) => range.area && overlap(range.area, area));
    const tests = [
      ...resized(table),
      ...used.filter((range) => !isFollowed(range)).map((range) => differs(range, true)),
      ...(names && isFollowed(names) ? [differs(names, false)] : []),
    ];
    const text = `There are changes to ${what} that this sheet may not follow. Update it in PATRO's pane, or insert a new one. `;
    return warned(`Changes to ${what}`, tests, text);
  });

  // A sheet that stands alone holds its data at its foot, where rows may be pasted too.
  const lastRows = Object.values(measuredColumns(scenario)).flatMap((ranges) =>
    ranges.map(({ values }) => values.at(-1)),
  );
  const held = read.filter(
    ({ range }) =>
      !range.area && range.values[0].length === 1 && lastRows.includes(range.values.at(-1)),
  );
  const pasted = [...new Map(held.map((part) => [part.range, part])).values()].map(
    (part) => excel`COUNTA(${cellUnder(part)})>0`,
  );
  const text = "There are more rows under the data on this sheet, which it does not read. ";
  return pasted.length > 0 ? [...changed, warned("Rows under the data", pasted, text)] : changed;
}

function warned(label: string, tests: Expression[], text: string): Diagnostic<Expression> {
  const found = tests.map((test, index): Step => ({
    ...step(
      `${label}, test ${index + 1}`,
      "count",
      excel`IFERROR(IF(${test},1,0),1)`,
      "1 if there are any",
    ),
    ungated: true,
  }));
  return warning("table-changed", excel`IF(${joined("+", found)}>0,${text},"")`);
}

/** A reference to the table with its margins stretches over what is inserted, and holds what is appended. */
function resized({ cells: parts, body, used }: SourceTable): Expression[] {
  const [{ area }] = parts;
  const frame = {
    ...area,
    rows: Math.max(...parts.map((part) => part.area.row + part.area.rows)) - area.row,
    columns: Math.max(...parts.map((part) => part.area.column + part.area.columns)) - area.column,
  };
  const cellsAt = (at: Area): Data => data("Cells", { values: [], area: at });
  // A block's own columns, since a period may also be typed into an empty one beside them.
  const inner = used.find((range) => range.area.rows > 1 && range.area.columns > 1)?.area ?? body;
  const [whole, rows] = [frame, inner].map(cellsAt);
  const outside = parts.flatMap((part) =>
    part.values.flatMap((line, i) =>
      line.filter(
        (_, j) => !holds(inner, { row: part.area.row + i, column: part.area.column + j }),
      ),
    ),
  );
  // A number counts twice, so that a lone one is enough and a lone note is not.
  const filled = (part: Data): Expression => excel`COUNTA(${part})+COUNT(${part})`;
  const count = (cell: Cell): number => Number(cell !== null) + Number(typeof cell === "number");
  const added = excel`${filled(whole)}-${filled(rows)}-${outside.reduce<number>((sum, cell) => sum + count(cell), 0)}`;

  const end = body.row + body.rows;
  const under = { ...area, row: end, rows: frame.row + frame.rows - end };
  const footers = [...parts[0].values.slice(end - area.row), ...(parts[1]?.values ?? [])];
  const sizes = excel`ROWS(${whole})<>${frame.rows}`;
  const tests = [
    frame.columns > area.columns ? excel`OR(${sizes},COLUMNS(${whole})<>${frame.columns})` : sizes,
  ];
  if (footers.flat().some((cell) => cell !== null))
    return [...tests, excel`${added}>1`, differs({ area: under, values: footers }, false, false)];
  // A row of totals that the user adds is no new data.
  const amounts = [...used]
    .reverse()
    .find(
      ({ area, values }) =>
        area.columns === 1 && values.length > 2 && typeof values[0][0] === "number",
    );
  if (!amounts) return [...tests, excel`${added}>1`];
  const column = data("Cells", amounts);
  const isTotal = excel`COUNTIF(${cellsAt(under)},SUM(${column}))*(SUM(${column})>MAX(${column}))>0`;
  return [...tests, excel`${added}>IF(IFERROR(${isTotal},FALSE),${2 * area.columns},1)`];
}

function overlap(first: Area, second: Area): boolean {
  const corner = {
    row: Math.max(first.row, second.row),
    column: Math.max(first.column, second.column),
  };
  return first.sheet === second.sheet && holds(first, corner) && holds(second, corner);
}
