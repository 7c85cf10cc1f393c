import type { Place } from "../../plan";
import { formulaFromFile } from "../file-formulas";
import { emptySheet, type FileSheet } from "../file-workbook";
import { placeAt } from "../formula-tokens";
import { RowReader, type Shared } from "./cells";
import { colourOf } from "./styles";
import { parsed, unescaped, type Element } from "./xml";

/** A width is often set for every column to the sheet's end. */
const COLUMNS_WITH_WIDTHS = 500;

/** By the elements that hold them. */
const NOT_KEPT = [
  ["hyperlink", "Hyperlinks became plain text."],
  ["sparkline", "Sparklines are not kept."],
  ["scenario", "The scenarios of the Scenario Manager are not kept."],
];

/** `root` is what remains of the sheet's XML once its rows are read. */
export function readSheet(
  name: string,
  xml: string,
  shared: Shared,
): { sheet: FileSheet; root: Element } {
  const sheet = emptySheet(name);
  const rows = new RowReader(sheet, shared);
  const root = parsed(xml, { row: (row) => rows.read(row) });
  readColumns(root, sheet);
  readView(root.all("sheetView")[0], sheet);
  for (const at of root.all("mergeCell").flatMap(({ attributes }) => placesIn(attributes.ref))) {
    if (at.rows * at.columns > shared.spareCells) continue;
    shared.spareCells -= at.rows * at.columns;
    sheet.formats.push({ at, merge: true });
  }
  for (const rule of root.all("dataValidation")) {
    if (!readValidation(rule, sheet))
      shared.losses.add("Validation is kept only for lists and for bounds on a number.");
  }
  for (const group of root.all("conditionalFormatting")) {
    if (!group.all("cfRule").every((rule) => readColourScale(rule, group, sheet, shared)))
      shared.losses.add("Conditional formats are not kept, apart from scales of three colours.");
  }
  for (const [element, kind] of NOT_KEPT)
    if (root.all(element).length > 0) shared.losses.add(kind, name);
  if (root.child("sheetProtection")?.has("sheet"))
    shared.losses.add("A sheet's protection is not kept.", name);
  const hidden = new Set(sheet.hiddenRows);
  if (sheet.cells.some(({ row }) => hidden.has(row)))
    shared.losses.warn(
      "Hidden or filtered rows stay hidden, but PATRO counts them unless you tell the pane otherwise.",
      name,
    );
  return { sheet, root };
}

function placesIn(addresses = ""): Place[] {
  return addresses.split(/\s+/).flatMap((address) => placeAt(address) ?? []);
}

function readColumns(root: Element, { columnWidths, hiddenColumns }: FileSheet): void {
  const usual = Number(root.child("sheetFormatPr")?.attributes.defaultColWidth) || 8.43;
  for (const group of root.all("col")) {
    const { min, max, width } = group.attributes;
    const end = Math.min(Number(max), COLUMNS_WITH_WIDTHS);
    for (let column = Math.max(Number(min) - 1, 0); column < end; column++) {
      while (columnWidths.length < column) columnWidths.push(usual);
      columnWidths[column] = Number(width) || usual;
      if (group.has("hidden")) hiddenColumns.push(column);
    }
  }
}

function readView(view: Element | undefined, sheet: FileSheet): void {
  sheet.showGridlines = view?.attributes.showGridLines === undefined || view.has("showGridLines");
  const { state, ySplit = 0, xSplit = 0 } = view?.child("pane")?.attributes ?? {};
  if (state?.startsWith("frozen")) sheet.frozen = { rows: Number(ySplit), columns: Number(xSplit) };
}

/** A list on another sheet comes in a later form, with its formula and its cells as elements. */
function readValidation(rule: Element, sheet: FileSheet): boolean {
  const {
    type = "none",
    operator = "between",
    sqref,
    errorTitle = "",
    error = "",
  } = rule.attributes;
  const places = placesIn(sqref ?? rule.child("sqref")?.text);
  // Items that hold a comma are in quotes here, and have lost them in `formula1`.
  const withCommas = rule.all("list")[0]?.text.matchAll(/"((?:[^"]|"")*)"|([^,]+)/g);
  if (type === "list" && withCommas) {
    const source = Array.from(
      withCommas,
      ([, quoted, bare]) => bare ?? quoted.replaceAll('""', '"'),
    );
    for (const at of places) sheet.lists.push({ at, source });
    return true;
  }
  const [first, second] = ["formula1", "formula2"]
    .map((name) => rule.child(name))
    .map((formula) => unescaped((formula?.child("f") ?? formula)?.text ?? "").trim());
  if (type === "list" && first) {
    const items = /^"(.*)"$/s.exec(first)?.[1].replaceAll('""', '"').split(",");
    const source = items?.map((item) => item.trim()) ?? formulaFromFile(first);
    for (const at of places) sheet.lists.push({ at, source });
    return true;
  }
  const [minimum, maximum] = [first, second].map((text) => (text ? Number(text) : NaN));
  const bounds = {
    between: !Number.isNaN(maximum) && { minimum, maximum },
    greaterThanOrEqual: { minimum },
    greaterThan: { minimum, exclusive: true },
  }[operator];
  if (type !== "decimal" || !bounds || Number.isNaN(minimum)) return type === "none";
  for (const at of places)
    sheet.validations.push({ at, ...bounds, title: errorTitle, message: error });
  return true;
}

function readColourScale(
  rule: Element,
  group: Element,
  sheet: FileSheet,
  { theme }: Shared,
): boolean {
  const colours = rule.child("colorScale")?.all("color") ?? [];
  const [low, middle, high] = colours.map((colour) => colourOf(colour, theme));
  if (!low || !middle || !high) return false;
  const centredOnZero = rule.all("cfvo")[1]?.attributes.val === "0";
  for (const at of placesIn(group.attributes.sqref))
    sheet.colourScales.push({ at, low, middle, high, centredOnZero });
  return true;
}
