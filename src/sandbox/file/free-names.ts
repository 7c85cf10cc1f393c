import { uniqueSheetName } from "../../sheets/names";
import type { TakenNames } from "../../sheets/plan";
import type { FileWorkbook, Losses } from "../../sheets/xlsx/file-workbook";
import { isExternal, rewritten, sheetIn, type Token } from "../../sheets/xlsx/formula-tokens";
import { renameSheets, rewriteFormulas } from "./rename-sheets";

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
    return name || undefined;
  }
  rewriteFormulas(workbook, (formula, sheet) =>
    rewritten(formula, (token) => renamed(token, sheet)),
  );
  renameSheets(workbook, (name) => newSheets.get(name.toLowerCase()) ?? name);
  for (const name of newSheets.values())
    losses.add("A sheet whose name was taken has a number added.", name);
}
