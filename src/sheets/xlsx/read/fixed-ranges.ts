import { holds, localAddress, prefixOf, reference, type Area } from "../../../cells/area";
import type { Place } from "../../plan";
import type { FileCell, FileWorkbook, Losses } from "../file-workbook";
import { placeAt, rewritten, sheetIn, type Token } from "../formula-tokens";
import { unescaped, type Element } from "./xml";

export interface ExcelTable {
  name: string;
  /** With its header and its totals. */
  area: Area;
  headerRows: number;
  totalRows: number;
  columns: string[];
}

export function readTable(root: Element, sheet: string): ExcelTable {
  const { displayName = "", ref = "", headerRowCount = 1, totalsRowCount = 0 } = root.attributes;
  const place = placeAt(ref);
  if (!place) throw new Error(`the table ${displayName} has no place`);
  return {
    name: displayName.toLowerCase(),
    area: { ...place, sheet },
    headerRows: Number(headerRowCount),
    totalRows: Number(totalsRowCount),
    columns: root
      .all("tableColumn")
      .map(({ attributes }) => unescaped(attributes.name ?? "").toLowerCase()),
  };
}

/**
 * Univer has no tables and miscalculates `A1#`, so both become the ranges that they cover now. A
 * range across sheets becomes a list, each item of which can follow its own sheet.
 */
export function fixRanges(workbook: FileWorkbook, tables: ExcelTable[], losses: Losses): void {
  const key = (sheet: string, { row, column }: Place): string =>
    `${row},${column},${sheet.toLowerCase()}`;
  const spills = new Map(
    workbook.sheets.flatMap(({ name, cells }) =>
      cells.flatMap(({ fills }) => (fills ? [[key(name, fills), fills] as const] : [])),
    ),
  );

  function fixed(token: Token, sheet = "", cell?: FileCell): string | undefined {
    const { kind, prefix, body } = token;
    if (kind === "table" || kind === "name")
      return prefix ? undefined : inTable(body, tables, sheet, cell);
    if (kind === "reference" && sheetIn(prefix).includes(":")) {
      const listed = sheetsBetween(sheetIn(prefix), workbook);
      if (listed.length === 0) return undefined;
      losses.add("A range across sheets, such as Jan:Dec!A1, became a list of its sheets' ranges.");
      return listed.map((name) => prefixOf(name) + body).join();
    }
    const corner = kind === "reference" && body.endsWith("#") && placeAt(body.slice(0, -1));
    const spill = corner && spills.get(key(prefix ? sheetIn(prefix) : sheet, corner));
    if (!spill) return undefined;
    losses.add("A reference to a spill, such as A1#, became the range that it covers now.");
    return prefix + localAddress(spill, true);
  }
  const fix = (formula: string, sheet?: string, cell?: FileCell): string =>
    tables.length > 0 || /#|:[^!(),]*!|'!/.test(formula)
      ? rewritten(formula, (token) => fixed(token, sheet, cell))
      : formula;

  for (const { name, cells, lists } of workbook.sheets) {
    for (const cell of cells) cell.formula &&= fix(cell.formula, name, cell);
    for (const list of lists)
      if (typeof list.source === "string") list.source = fix(list.source, name);
  }
  for (const named of workbook.names) named.formula = fix(named.formula, named.sheet);
  if (tables.length > 0) losses.add("Tables became plain ranges, which do not grow by themselves.");
}

/** The sheets from one to another, as in `Jan:Dec`. None if either is missing. */
function sheetsBetween(span: string, { sheets }: FileWorkbook): string[] {
  const names = sheets.map(({ name }) => name);
  const ends = span
    .split(":")
    .map((end) => names.findIndex((name) => name.toLowerCase() === end.toLowerCase()));
  return ends.includes(-1) ? [] : names.slice(Math.min(...ends), Math.max(...ends) + 1);
}

/** Such as `Sales`, `Sales[Units]` or `Sales[[#This Row],[Units]:[Price]]`. */
function inTable(
  text: string,
  tables: ExcelTable[],
  sheet: string,
  cell?: FileCell,
): string | undefined {
  const [, name, inner = ""] = /^([^[]*)(?:\[(.*)\])?$/s.exec(
    text.toLowerCase().replace(/\[@\[?(.*?)\]?\]$/s, "[[#this row],[$1]]"),
  )!;
  // A formula inside a table may leave out the table's name.
  const table = tables.find((each) =>
    name ? each.name === name : cell && each.area.sheet === sheet && holds(each.area, cell),
  );
  if (!table) return undefined;
  const { area, headerRows, totalRows } = table;
  // In a list, a column whose name is one word may go without its brackets.
  const listed = inner.trim().startsWith("[") && inner.match(/\[(?:'.|[^\]'])*\]|[^\s,:[]+/gs);
  const parts = listed ? listed.map((part) => part.replace(/^\[(.*)\]$/s, "$1")) : [inner];
  const items = parts.filter((part) => part.startsWith("#"));
  const columns = parts
    .filter((part) => part && !items.includes(part))
    .map((part) => table.columns.indexOf(part.replace(/'(.)/gs, "$1")));

  const [top, end] = [area.row, area.row + area.rows];
  const bands: Record<string, number[] | undefined> = {
    "#all": [top, end],
    "#headers": [top, top + headerRows],
    "#data": [top + headerRows, end - totalRows],
    "#totals": [end - totalRows, end],
    "#this row": cell && [cell.row, cell.row + 1],
  };
  const edges = (items.length > 0 ? items : ["#data"]).flatMap((item) => bands[item] ?? NaN);
  const [row, rows] = [Math.min(...edges), Math.max(...edges) - Math.min(...edges)];
  if (!(rows > 0) || columns.includes(-1)) return undefined;
  const [first, last] =
    columns.length > 0 ? [Math.min(...columns), Math.max(...columns)] : [0, area.columns - 1];
  const address = reference({
    ...area,
    row,
    rows,
    column: area.column + first,
    columns: last - first + 1,
  });
  // Filled down, a formula on this row must move to the next.
  return items.includes("#this row") ? address.replace(/\$(\d+)(?=:[$A-Z\d]+$|$)/g, "$1") : address;
}
