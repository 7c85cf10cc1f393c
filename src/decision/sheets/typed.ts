import { holds, localAddress } from "../../cells/area";
import type { Content, Place, SheetPlan } from "../../sheets/plan";
import { placeAt, sheetIn, tokensOf } from "../../sheets/xlsx/formula-tokens";
import { bands } from "../../workbook/blocks";
import type { Workbook } from "../../workbook/workbook";
import type { WrittenSheet } from "../record/record";
import {
  contentAt,
  contentsOf,
  inputsOf,
  markOf,
  markOfRest,
  placesOf,
  ROWS_BY_CELL,
} from "./written";

/** Something that the user typed on a sheet, and its place in the sheet's new plan. */
export interface Typed {
  at: Place;
  content: Content;
  /** For an input: what it comes to, for a sheet on which its formula would mean something else. */
  value?: Content;
}

export interface Kept {
  inputs: Typed[];
  others: Typed[];
  /** Why the sheet cannot be rewritten where it is without harm. */
  obstacle?: string;
}

/** What the user has typed on a sheet since it was written. `plan` has the sheet's own names. */
export async function typedOn(
  workbook: Workbook,
  written: WrittenSheet,
  plan: SheetPlan,
): Promise<Kept> {
  const contents = await contentsOf(workbook, plan.name);
  const obstacles: string[] = [];
  const inputs: Typed[] = [];
  const inputCells: Place[] = [];
  for (const [name, mark] of Object.entries(written.inputs)) {
    const cell = await workbook.named(name);
    if (cell?.sheet !== plan.name) continue;
    inputCells.push(cell);
    const content = contents[cell.row]?.[cell.column] ?? null;
    if (markOf(content) === mark) continue;
    const at = inputsOf(plan).find((input) => input.name === name)?.at;
    const [[value]] = await workbook.read(cell);
    if (at) inputs.push({ at, content, value: typeof value === "object" ? null : value });
    else obstacles.push(`what you typed in ${localAddress(cell)} would have no place`);
  }

  const marks = written.rows.map((row) => row.split(","));
  const stays = rowsThatStay(written, plan, marks);
  const covered = placesOf(plan);
  const others: Typed[] = [];
  contents.slice(0, ROWS_BY_CELL).forEach((cells, row) =>
    cells.forEach((content, column) => {
      const [at, mark] = [{ row, column, rows: 1, columns: 1 }, marks[row]?.[column] ?? ""];
      if (
        !markOf(content) ||
        markOf(content) === mark ||
        inputCells.some((cell) => holds(cell, at))
      )
        return;
      // Words may replace words. A figure that was typed over would stay stale unnoticed.
      const fits = mark
        ? typeof content === "string" &&
          typeof contentAt(plan, at) === "string" &&
          !plan.names.some((name) => holds(name.at, at))
        : !covered.some((place) => holds(place, at));
      if (fits && stays(row)) others.push({ at, content });
      else obstacles.push(`what you typed in ${localAddress(at)} would have no place`);
    }),
  );
  if (markOfRest(contents) !== written.rest) obstacles.push("you have changed its workings");

  const own = [...inputs, ...others].flatMap(({ content }) =>
    referencesIn(content, plan.name, true),
  );
  const moved = [...own, ...(await referencesTo(workbook, plan.name))].find(
    ({ row, rows }) => !stays(row) || !stays(row + rows - 1),
  );
  if (moved)
    obstacles.push(`a formula of yours refers to ${localAddress(moved)}, which would move`);
  return { inputs, others, obstacle: obstacles[0] };
}

/** Whether a row of the sheet will hold what it holds now. */
function rowsThatStay(
  written: WrittenSheet,
  plan: SheetPlan,
  marks: string[][],
): (row: number) => boolean {
  const names = Object.entries(written.names).map(([name, [row]]) => ({
    row,
    stays: plan.names.some((each) => each.name === name && each.at.row === row),
  }));
  const firstMoved = Math.min(...names.filter(({ stays }) => !stays).map(({ row }) => row));
  const lastFixed = Math.max(...names.filter(({ row }) => row < firstMoved).map(({ row }) => row));
  const end = Math.max(
    ...[...written.extent, ...placesOf(plan)].map(({ row, rows }) => row + rows),
  );
  const labels = Array.from({ length: ROWS_BY_CELL }, (_, row) =>
    contentAt(plan, { row, column: 0 }),
  ).map((label) => (typeof label === "string" ? markOf(label) : ""));
  return (row) => {
    const label = marks[row]?.[0];
    // Rows may also change places between two names, as the turning values do.
    if (label && labels.includes(label)) return labels[row] === label;
    return row <= lastFixed || row >= end;
  };
}

/** The places on a sheet that the other sheets' formulas give by their address. */
async function referencesTo(workbook: Workbook, sheet: string): Promise<Place[]> {
  const found: Place[] = [];
  for (const other of (await workbook.describe()).taken.sheets) {
    const used = other === sheet ? null : await workbook.usedArea(other);
    for (const band of used ? bands(used) : []) {
      for (const content of (await workbook.readContents(band)).flat())
        found.push(...referencesIn(content, sheet, false));
    }
  }
  return found;
}

function referencesIn(content: Content, sheet: string, isOnIt: boolean): Place[] {
  if (typeof content !== "object" || content === null) return [];
  if (!isOnIt && !content.formula.includes("!")) return [];
  return tokensOf(content.formula)
    .filter(
      ({ kind, prefix }) =>
        kind === "reference" &&
        (prefix ? sheetIn(prefix).toLowerCase() === sheet.toLowerCase() : isOnIt),
    )
    .flatMap(({ body }) => placeAt(body.replace("#", "")) ?? []);
}
