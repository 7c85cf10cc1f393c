import { reference } from "../../cells/area";
import type { Place, PlacedCells, SheetPlan } from "../../sheets/plan";
import { refusal } from "../refusals";
import { addCharts, CHART_NAME } from "./charts";
import { addColourScale, addValidation, applyFormat, setSizes } from "./formatting";
import { addWholeSheet } from "./new-sheet";
import { rangeOn } from "./ranges";
import { runNow } from "./run";
import { asTyped } from "./writing";

/** At three bytes a character, still well within the 5 MB of a request on the web. */
const CHARACTERS_PER_REQUEST = 1_000_000;
/** In points, as plans take it. */
const STANDARD_HEIGHT = 15;
const FORMATS_PER_REQUEST = 500;

export function insertSheet(plan: SheetPlan): Promise<void> {
  return addWholeSheet({
    name: plan.name,
    rangeNames: plan.names.map(({ name }) => name),
    create: (sheets) => sheets.add(plan.name),
    fill: async (sheet) => {
      await setSizes(sheet, plan);
      for (const { name, at } of plan.names) {
        sheet.context.workbook.names.add(name, rangeOn(sheet, at));
      }
      await fill(sheet, plan);
    },
  });
}

export function rewriteSheet(plan: SheetPlan, cleared: Place[], dropped: string[]): Promise<void> {
  return runNow(async (context) => {
    const { names, worksheets, application } = context.workbook;
    const sheet = worksheets.getItem(plan.name).load("protection/protected");
    const charts = sheet.charts.load("items/name");
    names.load("items/name");
    application.load("calculationMode");
    await context.sync();
    if (sheet.protection.protected) throw refusal("protected");

    for (const place of cleared) rangeOn(sheet, place).format.rowHeight = STANDARD_HEIGHT;
    await setSizes(sheet, plan);
    for (const { name } of charts.items)
      if (name.startsWith(CHART_NAME)) sheet.charts.getItem(name).delete();
    for (const place of cleared) {
      const range = rangeOn(sheet, place);
      range.unmerge();
      range.dataValidation.clear();
      range.conditionalFormats.clearAll();
      range.clear("All");
    }
    const existing = names.items.map(({ name }) => name);
    for (const name of dropped) if (existing.includes(name)) names.getItem(name).delete();
    for (const { name, at } of plan.names) {
      if (!existing.includes(name)) names.add(name, rangeOn(sheet, at));
      else names.getItem(name).formula = `=${reference({ ...at, sheet: plan.name })}`;
    }
    await fill(sheet, plan);
    if (application.calculationMode === "Manual") sheet.calculate(true);
    sheet.activate();
    await context.sync();
  });
}

async function fill(sheet: Excel.Worksheet, plan: SheetPlan): Promise<void> {
  // Contents go before formats: in a cell formatted as text, a formula would stay text.
  await writeBlocks(sheet, plan.blocks);
  for (const [index, format] of plan.formats.entries()) {
    if (index % FORMATS_PER_REQUEST === 0) await sheet.context.sync();
    applyFormat(sheet, format);
  }
  for (const validation of plan.validations) addValidation(sheet, validation);
  for (const scale of plan.colourScales) addColourScale(sheet, scale);
  await addCharts(sheet, plan.charts);
  sheet.showGridlines = plan.showGridlines;
  if (plan.print) {
    sheet.pageLayout.setPrintArea(rangeOn(sheet, plan.print.at));
    sheet.pageLayout.orientation = plan.print.landscape ? "Landscape" : "Portrait";
    sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 1 };
  }
}

async function writeBlocks(sheet: Excel.Worksheet, blocks: PlacedCells[]): Promise<void> {
  let queued = 0;
  for (const { row, column, cells } of blocks) {
    let band: unknown[][] = [];
    for (const [index, line] of cells.entries()) {
      // A null leaves its cell untouched, and so free for a spill.
      const typed = line.map((content) => (content === null ? null : asTyped(content)));
      band.push(typed);
      queued += JSON.stringify(typed).length;
      const full = queued > CHARACTERS_PER_REQUEST;
      if (full || index === cells.length - 1) {
        const top = row + index + 1 - band.length;
        const place = { row: top, column, rows: band.length, columns: line.length };
        rangeOn(sheet, place).formulas = band;
        band = [];
      }
      if (full) {
        await sheet.context.sync();
        queued = 0;
      }
    }
  }
}
