import { prefixOf } from "../../cells/area";
import { uniqueSheetName } from "../../sheets/names";
import type { TakenNames } from "../../sheets/plan";
import type { FileWorkbook, Losses } from "../../sheets/xlsx/file-workbook";
import { isExternal, rewritten, sheetIn, type Token } from "../../sheets/xlsx/formula-tokens";

/**
 * Renames the sheets and names that are taken, in every formula too. Univer knows a name on all
 * sheets or none, so two sheets' own names of one spelling are set apart in the same way.
 */
export function freeNames(workbook: FileWorkbook, taken: TakenNames, losses: Losses): void {
  const newSheets = new Map<string, string>();
  const sheets = [...taken.sheets];
  for (const { name } of workbook.sheets) {
    const isTaken = sheets.some((other) => other.toLowerCase() === name.toLowerCase());
    const others = [...sheets, ...workbook.sheets.map((each) => each.name)];
    const free = isTaken ? uniqueSheetName(name, { ...taken, sheets: others }) : name;
    sheets.push(free);
    if (isTaken) newSheets.set(name.toLowerCase(), free);
  }

  const key = (name: string, sheet = ""): string => `${sheet}!${name}`.toLowerCase();
  const newNames = new Map<string, string>();
  const used = new Set(taken.ranges.map((name) => name.toLowerCase()));
  const inFile = new Set(workbook.names.map(({ name }) => name.toLowerCase()));
  // The workbook's own come first, and keep their spelling.
  for (const named of [...workbook.names].sort((a, b) => Number(!!a.sheet) - Number(!!b.sheet))) {
    let free = named.name;
    for (
      let copy = 2;
      used.has(free.toLowerCase()) || (copy > 2 && inFile.has(free.toLowerCase()));
      copy++
    )
      free = `${named.name}_${copy}`;
    used.add(free.toLowerCase());
    newNames.set(key(named.name, named.sheet), free);
    if (free !== named.name) losses.add("A name that was taken has a number added.", free);
    named.name = free;
  }

  function renamed(token: Token, sheet?: string): string | undefined {
    const { kind, prefix, body } = token;
    if (isExternal(token)) return undefined;
    const owner = prefix ? sheetIn(prefix) : sheet;
    const name = kind === "name" && (newNames.get(key(body, owner)) ?? newNames.get(key(body)));
    const moved = prefix && newSheets.get(owner!.toLowerCase());
    return name || (moved ? prefixOf(moved) + body : undefined);
  }
  const rename = (formula: string, sheet?: string): string =>
    rewritten(formula, (token) => renamed(token, sheet));
  const newSheet = (name: string): string => newSheets.get(name.toLowerCase()) ?? name;

  for (const named of workbook.names) named.formula = rename(named.formula, named.sheet);
  for (const area of workbook.bindings.values()) area.sheet = newSheet(area.sheet);
  for (const sheet of workbook.sheets) {
    const { name, cells, lists } = sheet;
    for (const cell of cells) cell.formula &&= rename(cell.formula, name);
    for (const list of lists)
      if (typeof list.source === "string") list.source = rename(list.source, name);
    sheet.name = newSheet(name);
    if (sheet.name !== name)
      losses.add("A sheet whose name was taken has a number added.", sheet.name);
  }
}
