import { formulaFromFile } from "../file-formulas";
import { MOST_CELLS, type FileWorkbook, type Losses } from "../file-workbook";
import { rangeNames, withIntersections } from "../implicit-intersection";
import { readAddIn } from "./add-in";
import type { Shared } from "./cells";
import { fixRanges, readTable } from "./fixed-ranges";
import { asUnreadable, Package, Unreadable } from "./package";
import { readSheet } from "./sheet";
import { readStyles } from "./styles";
import { parsed, richText, unescaped, type Element } from "./xml";

/** By the parts that hold them. */
const CALCULATIONS_NOT_KEPT: [RegExp, string][] = [
  [/vbaProject|macrosheets/i, "Macros are not kept."],
  [/pivotTables\//i, "Pivot tables became fixed numbers."],
  [/connections\.xml/i, "Queries and data connections are not kept. Their last results are."],
];
const NOT_KEPT: [RegExp, string][] = [
  [/\/media\//i, "Pictures are not kept."],
  [/comments?\d*\.xml/i, "Comments and notes are not kept."],
  [/ctrlProps|activeX|slicers/i, "Buttons, slicers and other controls are not kept."],
];
const SHAPE = /<(\w+:)?(sp|cxnSp)[ >]/;

/**
 * Reads an .xlsx file, or throws an error for the user. `charts` counts those that it holds.
 * hucre's reader would not do: it rounds dates, and passes over Data Tables and lists on other sheets.
 */
export async function readWorkbook(
  bytes: Uint8Array,
  losses: Losses,
): Promise<FileWorkbook & { charts: number }> {
  try {
    const file = await Package.open(bytes);
    const paths = Object.keys(file.parts);
    const has = (pattern: RegExp): boolean => paths.some((path) => pattern.test(path));
    for (const [pattern, kind] of CALCULATIONS_NOT_KEPT) if (has(pattern)) losses.warn(kind);
    for (const [pattern, kind] of NOT_KEPT) if (has(pattern)) losses.add(kind);
    if (paths.some((path) => /\/drawings\//i.test(path) && SHAPE.test(file.parts[path])))
      losses.add("Text boxes and shapes are not kept.");
    const charts = paths.filter((path) => /\/charts\/chart(Ex)?\d*\.xml$/i.test(path)).length;
    return { ...workbookIn(file, losses), charts };
  } catch (error) {
    throw asUnreadable(error);
  }
}

function workbookIn(file: Package, losses: Losses): FileWorkbook {
  const root = parsed(file.text(file.workbookPath));
  const links = file.linked(file.workbookPath, "worksheet");
  const listed = root.all("sheet").map(({ attributes }) => {
    const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
    const path = links.find((link) => link.id === id)?.path;
    return { name: unescaped(attributes.name ?? ""), state: attributes.state ?? "visible", path };
  });
  // The others are sheets of one chart, of macros or of a dialog.
  const worksheets = listed.flatMap(({ path, ...rest }) => (path ? { path, ...rest } : []));
  if (worksheets.length === 0) throw new Unreadable("It has no sheet with cells.");
  for (const { name, path } of listed)
    if (!path) losses.add("Sheets without cells are not kept.", name);
  requireFewCells(worksheets.map(({ path }) => file.text(path)));

  const shared = readShared(file, root, losses);
  const read = worksheets.map(({ name, path }) => readSheet(name, file.text(path), shared));
  const active = listed[Number(root.all("workbookView")[0]?.attributes.activeTab ?? 0)];
  const workbook: FileWorkbook = {
    sheets: read.map(({ sheet }, index) => ({
      ...sheet,
      hidden: worksheets[index].state !== "visible",
    })),
    activeSheet: Math.max(
      worksheets.findIndex(({ name }) => name === active?.name),
      0,
    ),
    names: root
      .all("definedName")
      // Excel's own, such as a print area or a filter.
      .filter(({ attributes, text }) => !/^_xl/i.test(attributes.name ?? "_xl") && text.trim())
      .map(({ attributes, text }) => ({
        name: attributes.name!,
        formula: formulaFromFile(text),
        sheet: listed[Number(attributes.localSheetId)]?.name,
      })),
    ...readAddIn(
      file,
      read.map(({ root }) => root),
    ),
  };
  const tables = worksheets.flatMap(({ name, path }) =>
    file.linked(path, "table").map((table) => readTable(parsed(file.text(table.path)), name)),
  );
  fixRanges(workbook, tables, losses);
  const ranges = rangeNames(workbook.names);
  for (const cell of workbook.sheets.flatMap(({ cells }) => cells))
    if (cell.formula && !cell.fills) cell.formula = withIntersections(cell.formula, ranges);
  dropUncalculatedResults(workbook, root);
  return workbook;
}

function requireFewCells(sheets: string[]): void {
  let count = 0;
  for (const xml of sheets) for (const end = /<\/(?:\w+:)?c>/g; end.test(xml);) count++;
  if (count <= MOST_CELLS) return;
  const [has, most] = [count, MOST_CELLS].map((each) => each.toLocaleString("en-US"));
  throw new Unreadable(`It has ${has} cells, and the sandbox takes ${most} at most.`);
}

function readShared(file: Package, root: Element, losses: Losses): Shared {
  const part = (type: string, taken?: Parameters<typeof parsed>[1]): Element | undefined =>
    file.linked(file.workbookPath, type).map(({ path }) => parsed(file.text(path), taken))[0];
  const strings: string[] = [];
  part("sharedStrings", { si: (item) => strings.push(richText(item)) });
  const [styles, theme] = [part("styles"), part("theme")?.all("clrScheme")[0]];
  const from1904 = root.child("workbookPr")?.has("date1904") ?? false;
  if (from1904)
    losses.add("Its dates count from 1904. They now count from 1900, and show the same days.");
  if (root.child("calcPr")?.has("iterate"))
    losses.warn("It allows circular formulas, which the sandbox does not calculate as Excel does.");
  if (/^(0|false)$/.test(root.child("calcPr")?.attributes.fullPrecision ?? ""))
    losses.warn("It rounds each result to the digits shown. The sandbox keeps every digit.");
  return {
    strings,
    styles: styles ? readStyles(styles, theme) : [],
    theme,
    from1904,
    losses,
    spareCells: 200_000,
  };
}

/** Programs that cannot calculate store 0 for every formula, and ask Excel to calculate on opening. */
function dropUncalculatedResults({ sheets }: FileWorkbook, root: Element): void {
  const results = sheets.flatMap(({ cells }) =>
    cells.filter((cell) => cell.formula ?? cell.spilled),
  );
  if (root.child("calcPr")?.has("fullCalcOnLoad") && results.every(({ value }) => !value))
    for (const cell of results) cell.value = undefined;
}
