import type { PlacedCells, SheetPlan } from "../../sheets/plan";
import { addCharts } from "./charts";
import { addColourScale, addValidation, applyFormat, setSizes } from "./formatting";
import { addWholeSheet } from "./new-sheet";
import { rangeOn } from "./ranges";
import { asTyped } from "./writing";

/** At three bytes a character, still well within the 5 MB of a request on the web. */
const CHARACTERS_PER_REQUEST = 1_000_000;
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
    },
  });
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
