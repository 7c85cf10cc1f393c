import { generateRandomId } from "@univerjs/core";
import { Losses, type FileWorkbook } from "../../sheets/xlsx/file-workbook";
import { tokensOf } from "../../sheets/xlsx/formula-tokens";
import { readWorkbook } from "../../sheets/xlsx/read/workbook";
import { nameInSandbox } from "../engine/exclamation-marks";
import type { Spreadsheet } from "../engine/spreadsheet";
import { addAnchor, allNames, defineName, removeName, takenNames } from "../workbook/anchors";
import { forgetUndoSteps } from "../workbook/insert-plan";
import { chartsOf } from "../workbook/placed-charts";
import { compareResults } from "./compare";
import { freeNames } from "./free-names";
import { addEmptySheet, fillSheet } from "./place-sheet";
import { renameSheets } from "./rename-sheets";
import { SHEET_EXTRAS } from "./save";
import { StoredResults } from "./stored-results";
import { keepUnknownResults } from "./unknown-formulas";

/** An .xlsx file that has been read whole, while the spreadsheet is still as it was. */
export interface OpenedFile {
  /** Puts it in place of the workbook, or beside its sheets. Gives what the user should know. */
  place(spreadsheet: Spreadsheet, how: "replace" | "add"): Promise<string[]>;
  sheets: number;
}

/** Throws an error for the user if the file cannot be opened. */
export async function openFile(bytes: Uint8Array): Promise<OpenedFile> {
  const losses = new Losses();
  const { charts, ...workbook } = await readWorkbook(bytes, losses);

  async function place(spreadsheet: Spreadsheet, how: "replace" | "add"): Promise<string[]> {
    const { injector, calculation, book } = spreadsheet;
    await calculation.settled();
    const fileNames = workbook.sheets.map(({ name }) => name);
    renameSheets(workbook, nameInSandbox);
    freeNames(
      workbook,
      how === "add" ? takenNames(spreadsheet) : { sheets: [], ranges: [] },
      losses,
    );
    keepUnknownResults(workbook, injector, losses);

    const stored = StoredResults.of(injector);
    const placeholder = how === "replace" ? emptied(spreadsheet) : undefined;
    try {
      stored.learning = true;
      for (const sheet of workbook.sheets) addEmptySheet(spreadsheet, sheet);
      for (const { name, formula } of workbook.names)
        defineName(spreadsheet, name, meaningOf(formula));
      for (const sheet of workbook.sheets) fillSheet(spreadsheet, sheet);
      if (placeholder) book.deleteSheet(placeholder);
      show(spreadsheet, workbook);
      await calculation.settled();
    } finally {
      stored.learning = false;
      forgetUndoSteps(spreadsheet);
    }

    const settings = reanchored(spreadsheet, workbook);
    const drawn = restoreExtras(spreadsheet, workbook, fileNames, settings.get(SHEET_EXTRAS));
    settings.delete(SHEET_EXTRAS);
    if (drawn < charts)
      losses.add("Charts are not kept, apart from PATRO's own in a file that the sandbox saved.");
    if (how === "replace") spreadsheet.deployment = workbook.deployment;
    if (how === "replace") for (const [key, text] of settings) spreadsheet.settings.set(key, text);
    else if (settings.size > 0)
      losses.add("The pane keeps its entries, and not those in the file.");
    compareResults(spreadsheet, workbook, losses);
    return losses.sentences();
  }
  return { place, sheets: workbook.sheets.length };
}

/** A workbook must have a sheet at all times, so this gives the one that is left. */
function emptied(spreadsheet: Spreadsheet): ReturnType<Spreadsheet["addSheet"]> {
  const { book, settings } = spreadsheet;
  const old = book.getSheets();
  const placeholder = spreadsheet.addSheet(generateRandomId(20));
  for (const { name } of allNames(spreadsheet)) removeName(spreadsheet, name);
  for (const sheet of old) book.deleteSheet(sheet);
  settings.clear();
  return placeholder;
}

/** Univer takes a range without the `=`. */
function meaningOf(formula: string): string {
  const [, first, ...rest] = tokensOf(formula);
  return first?.kind === "reference" && rest.length === 0 ? formula.slice(1) : formula;
}

function show(spreadsheet: Spreadsheet, { sheets, activeSheet }: FileWorkbook): void {
  const front = [sheets[activeSheet], ...sheets].find(({ hidden }) => !hidden) ?? sheets[0];
  for (const sheet of sheets)
    if (sheet.hidden && sheet !== front) spreadsheet.sheet(sheet.name).hideSheet();
  spreadsheet.sheet(front.name).activate();
}

/** The file's settings, with an anchor in place of each binding that they name. */
function reanchored(
  spreadsheet: Spreadsheet,
  { settings, bindings }: FileWorkbook,
): Map<string, string> {
  const anchors = new Map<string, string>();
  for (const [id, area] of bindings)
    if (spreadsheet.book.getSheetByName(area.sheet)) anchors.set(id, addAnchor(spreadsheet, area));
  const moved = (text: string): string =>
    text.replace(/[\w-]+/g, (word) => anchors.get(word) ?? word);
  return new Map([...settings].map(([key, text]) => [key, moved(text)]));
}

/** Gives how many charts came back. Extras that cannot be read leave a sheet without them. */
function restoreExtras(
  spreadsheet: Spreadsheet,
  { sheets }: FileWorkbook,
  fileNames: string[],
  text = "[]",
): number {
  let charts = 0;
  sheets.forEach(({ name }, index) => {
    const sheet = spreadsheet.sheet(name);
    try {
      sheet
        .getSheet()
        .setCustomMetadata(new Map<string, object>(JSON.parse(text)).get(fileNames[index]));
      charts += chartsOf(spreadsheet, sheet).length;
    } catch {
      sheet.getSheet().setCustomMetadata({});
    }
  });
  return charts;
}
