import { generateRandomId } from "@univerjs/core";
import {
  deserializeRangeWithSheet,
  IDefinedNamesService,
  RemoveDefinedNameMutation,
  SetDefinedNameMutation,
  type IDefinedNamesServiceParam,
} from "@univerjs/engine-formula";
import { reference, type Area } from "../../cells/area";
import type { TakenNames } from "../../sheets/plan";
import { areaOf, type Spreadsheet } from "../engine/spreadsheet";

const PREFIX = "_PATRO_anchor_";

/** An anchor is a hidden name, which Univer keeps right as rows, columns and sheets change. */
export function addAnchor(spreadsheet: Spreadsheet, area: Area): string {
  spreadsheet.sheet(area.sheet);
  const name = PREFIX + generateRandomId(12, "0123456789abcdef");
  addName(spreadsheet, name, area, true);
  return name;
}

export function addName(spreadsheet: Spreadsheet, name: string, area: Area, hidden = false): void {
  defineName(spreadsheet, name, reference(area), hidden);
}

/** `meaning` is a range's address, or a formula with its `=`. */
export function defineName(
  spreadsheet: Spreadsheet,
  name: string,
  meaning: string,
  hidden = false,
): void {
  spreadsheet.api.syncExecuteCommand(SetDefinedNameMutation.id, {
    unitId: spreadsheet.book.getId(),
    id: generateRandomId(),
    name,
    formulaOrRefString: meaning,
    hidden,
  });
}

export function removeName(spreadsheet: Spreadsheet, name: string): void {
  const entry = findName(spreadsheet, name);
  if (!entry) return;
  const unitId = spreadsheet.book.getId();
  spreadsheet.api.syncExecuteCommand(RemoveDefinedNameMutation.id, { ...entry, unitId });
}

export function locateName(spreadsheet: Spreadsheet, name: string): Area | null {
  const text = findName(spreadsheet, name)?.formulaOrRefString;
  if (!text || text.endsWith("#REF!")) return null;
  const { sheetName, range } = deserializeRangeWithSheet(text.replace(/^=/, ""));
  return spreadsheet.book.getSheetByName(sheetName) ? areaOf(sheetName, range) : null;
}

export function userNames(spreadsheet: Spreadsheet): string[] {
  return allNames(spreadsheet)
    .map(({ name }) => name)
    .filter((name) => !isAnchor(name));
}

export function isAnchor(name: string): boolean {
  return name.startsWith(PREFIX);
}

export function takenNames(spreadsheet: Spreadsheet): TakenNames {
  const sheets = spreadsheet.book.getSheets().map((sheet) => sheet.getSheetName());
  return { sheets, ranges: userNames(spreadsheet) };
}

function findName(spreadsheet: Spreadsheet, name: string): IDefinedNamesServiceParam | undefined {
  return allNames(spreadsheet).find((entry) => entry.name === name);
}

export function allNames({ injector, book }: Spreadsheet): IDefinedNamesServiceParam[] {
  return Object.values(injector.get(IDefinedNamesService).getDefinedNameMap(book.getId()) ?? {});
}
