import { addressOf, type Area } from "../cells/area";
import { variablesIn } from "../sheets/xlsx/file-formulas";
import { isExternal, placeAt, sheetIn, tokensOf, type Token } from "../sheets/xlsx/formula-tokens";
import type { Content } from "../sheets/plan";
import type { Workbook } from "../workbook/workbook";

/** These read cells that their formulas do not name. */
const FINDS_CELLS = /^(INDIRECT|OFFSET)$/i;
const CONSTANT = /^(TRUE|FALSE)$/i;
/** A sheet with more is taken to be data, and its formulas are not followed. */
export const MOST_FOLLOWED_CELLS = 100_000;

const SPARE = 10;

interface SheetCells {
  used: Area;
  /** From A1 on. */
  contents: Content[][];
}

/**
 * On each sheet, a rectangle around all the cells that a formula leads back to. An edit outside them
 * cannot reach it, whatever its inputs are. Where a reference cannot be followed, every sheet counts.
 */
export async function sourcesOf(workbook: Workbook, formulaCell: Area): Promise<Area[]> {
  const sheets = new Map<string, Promise<SheetCells | null>>();
  const cellsOf = (name: string): Promise<SheetCells | null> => {
    const key = name.toLowerCase();
    if (!sheets.has(key)) sheets.set(key, readSheet(workbook, name));
    return sheets.get(key)!;
  };
  const names = new Map<string, Area | null>();
  /** `undefined` for what refers to no cells, and `null` for what cannot be followed. */
  async function target(token: Token, sheet: string): Promise<Area | null | undefined> {
    const { kind, prefix, body } = token;
    if (isExternal(token)) return undefined;
    if (kind === "table" || (kind === "call" && FINDS_CELLS.test(body))) return null;
    if (kind === "reference") {
      // A spill's values follow from its formula. A prefix with a colon spans several sheets.
      const place = prefix.includes(":") ? undefined : placeAt(body.replace("#", ""));
      return place ? { ...place, sheet: sheetIn(prefix) || sheet } : null;
    }
    if (kind !== "name" || CONSTANT.test(body)) return undefined;
    if (!names.has(body)) names.set(body, await workbook.named(body));
    return names.get(body);
  }

  const { taken } = await workbook.describe();
  const ownFunctions = new Set(taken.ranges.map((name) => name.toUpperCase()));
  const boxes = new Map<string, Area>();
  const seen = new Set<string>();
  const waiting = [formulaCell];
  for (const wanted of waiting) {
    const cells = await cellsOf(wanted.sheet);
    const area = cells && clipped(wanted, cells.used);
    if (!area) continue;
    boxes.set(area.sheet, around(area, boxes.get(area.sheet) ?? area));
    for (const formula of formulasIn(area, cells, seen)) {
      const variables = variablesIn(formula);
      for (const token of tokensOf(formula)) {
        const upper = token.body.toUpperCase();
        if (variables.has(upper)) continue;
        const isLambda = token.kind === "call" && ownFunctions.has(upper);
        const found = isLambda ? null : await target(token, area.sheet);
        if (found === null) return everySheet(workbook, taken.sheets);
        if (found && !seen.has(`to ${addressOf(found)}`)) waiting.push(found);
        if (found) seen.add(`to ${addressOf(found)}`);
      }
    }
  }
  return [...boxes.values()];
}

async function readSheet(workbook: Workbook, sheet: string): Promise<SheetCells | null> {
  const used = await workbook.usedArea(sheet);
  if (!used) return null;
  const isFollowed = (used.row + used.rows) * (used.column + used.columns) <= MOST_FOLLOWED_CELLS;
  const fromCorner = around(used, { ...used, row: 0, column: 0, rows: 1, columns: 1 });
  return { used, contents: isFollowed ? await workbook.readContents(fromCorner) : [] };
}

/** Those that are not yet among `seen`, which gains them. */
function formulasIn(area: Area, { contents }: SheetCells, seen: Set<string>): string[] {
  const [top, left] = [area.row, area.column];
  return contents.slice(top, top + area.rows).flatMap((line, down) =>
    line.slice(left, left + area.columns).flatMap((content, across) => {
      const key = `${area.sheet} ${top + down} ${left + across}`;
      if (content === null || typeof content !== "object" || seen.has(key)) return [];
      seen.add(key);
      return content.formula;
    }),
  );
}

/** A whole column is cut to the rows in use and a few more, where the next entry would go. */
function clipped(area: Area, used: Area): Area {
  const cut = (start: number, size: number, end: number): number =>
    size <= SPARE ? size : Math.max(1, Math.min(size, end + SPARE - start));
  return {
    ...area,
    sheet: used.sheet,
    rows: cut(area.row, area.rows, used.row + used.rows),
    columns: cut(area.column, area.columns, used.column + used.columns),
  };
}

function around(one: Area, other: Area): Area {
  const [row, column] = [Math.min(one.row, other.row), Math.min(one.column, other.column)];
  const rows = Math.max(one.row + one.rows, other.row + other.rows) - row;
  const columns = Math.max(one.column + one.columns, other.column + other.columns) - column;
  return { sheet: one.sheet, row, column, rows, columns };
}

async function everySheet(workbook: Workbook, sheets: string[]): Promise<Area[]> {
  const used = await Promise.all(sheets.map((sheet) => workbook.usedArea(sheet)));
  return used.filter((area) => area !== null);
}
