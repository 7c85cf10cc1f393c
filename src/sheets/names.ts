import { snakeCase } from "../cells/names";
import type { TakenNames } from "./plan";

const LONGEST_SHEET_NAME = 31;

/** A name that Excel accepts for a new sheet, as near to `wanted` as it can be. */
export function uniqueSheetName(wanted: string, taken: TakenNames): string {
  const clean = wanted.replace(/[[\]:*?/\\\p{Cc}]/gu, " ");
  // Excel keeps "History" for itself.
  const used = lowerCased([...taken.sheets, "History"]);
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` ${copy}`;
    const stem = clean
      .replace(/^['\s]+/, "")
      .slice(0, LONGEST_SHEET_NAME - suffix.length)
      .replace(/(['\s]|\p{Cs})+$/u, "");
    const name = (stem || "Sheet") + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}

/**
 * A defined name for each key: `unitCost` becomes `Decision_unit_cost`, or `Decision2_unit_cost` and
 * so on for all the keys at once, so that one sheet's names sort together. With its underscore, no
 * such name can be mistaken for a cell's address.
 */
export function uniqueRangeNames(stem: string, keys: string[], taken: TakenNames): string[] {
  const used = lowerCased(taken.ranges);
  const endings = keys.map(snakeCase);
  for (let copy = 1; ; copy++) {
    const names = endings.map((ending) => `${stem}${copy === 1 ? "" : copy}_${ending}`);
    if (!names.some((name) => used.has(name.toLowerCase()))) return names;
  }
}

function lowerCased(names: string[]): Set<string> {
  return new Set(names.map((name) => name.toLowerCase()));
}
