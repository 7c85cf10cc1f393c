import type { Area } from "../../cells/area";
import { checksum } from "../../numerics/checksum";
import type { Content, Place, SheetPlan } from "../../sheets/plan";
import { rewritten } from "../../sheets/xlsx/formula-tokens";
import type { Workbook } from "../../workbook/workbook";
import type { WrittenSheet } from "../record/record";

/** Enough for the page and its workings. Long tables follow, of which one checksum does. */
export const ROWS_BY_CELL = 250;

/** Excel rewrites a reference to another sheet as rows are inserted there, so those do not count. */
export function markOf(content: Content | undefined): string {
  if (content === null || content === undefined || content === "") return "";
  const text =
    typeof content === "object"
      ? rewritten(content.formula, ({ prefix, kind }) =>
          prefix || kind === "error" ? "" : undefined,
        )
      : JSON.stringify(content);
  return (checksum(text) >>> 0).toString(36);
}

export function markOfRest(contents: Content[][]): string {
  const marks = contents
    .slice(ROWS_BY_CELL)
    .flatMap((cells, row) =>
      cells.flatMap((content, column) => (markOf(content) ? [row, column, markOf(content)] : [])),
    );
  return markOf(marks.join());
}

/** What was entered on a sheet, from A1 on. */
export async function contentsOf(workbook: Workbook, sheet: string): Promise<Content[][]> {
  const used = await workbook.usedArea(sheet);
  return used ? workbook.readContents(fromCorner(used)) : [];
}

function fromCorner({ sheet, row, column, rows, columns }: Area): Area {
  return { sheet, row: 0, column: 0, rows: row + rows, columns: column + columns };
}

export function contentAt(
  { blocks }: SheetPlan,
  { row, column }: Pick<Place, "row" | "column">,
): Content {
  const given = blocks.map(
    (block) => block.cells[row - block.row]?.[column - block.column] ?? null,
  );
  return given.filter((content) => content !== null).at(-1) ?? null;
}

/** Every place that a plan writes or formats. */
export function placesOf({ blocks, formats }: SheetPlan): Place[] {
  const written = blocks.map(({ row, column, cells }) => ({
    row,
    column,
    rows: cells.length,
    columns: cells[0]?.length ?? 0,
  }));
  return [...written, ...formats.map(({ at }) => at)];
}

/** The page, and then all that lies under it. What the user keeps beside the page is in neither. */
export function extentOf(plan: SheetPlan): Place[] {
  const places = placesOf(plan);
  const end = places.reduce((last, { row, rows }) => Math.max(last, row + rows), 0);
  const split = Math.min(plan.print?.at.rows ?? 0, end);
  return [
    [0, split],
    [split, end],
  ]
    .map(([from, to]) => {
      const within = places.filter(({ row, rows }) => row < to && row + rows > from);
      const columns = within.reduce((most, at) => Math.max(most, at.column + at.columns), 0);
      return { row: from, column: 0, rows: to - from, columns };
    })
    .filter(({ rows, columns }) => rows > 0 && columns > 0);
}

/** The cells that are there to be typed in are those with a validation. */
export function inputsOf({ names, validations }: SheetPlan): SheetPlan["names"] {
  return names.filter(({ at }) =>
    validations.some((rule) => rule.at.row === at.row && rule.at.column === at.column),
  );
}

/** `contents` are as the workbook gives them back, since it may spell a formula in its own way. */
export function writtenFrom(
  plan: SheetPlan,
  contents: Content[][],
  typed: Place[],
): Omit<WrittenSheet, "anchor" | "basis"> {
  const marks = contents.slice(0, ROWS_BY_CELL).map((cells) => cells.map(markOf));
  for (const at of typed) if (marks[at.row]) marks[at.row][at.column] = markOf(contentAt(plan, at));
  return {
    names: Object.fromEntries(plan.names.map(({ name, at }) => [name, [at.row, at.column]])),
    inputs: Object.fromEntries(
      inputsOf(plan).map(({ name, at }) => [name, markOf(contentAt(plan, at))]),
    ),
    extent: extentOf(plan),
    rows: marks.map((row) => row.join().replace(/,+$/, "")),
    rest: markOfRest(contents),
  };
}
