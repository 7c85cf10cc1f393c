import type { NamedRange, WriteSheet } from "hucre";
import { writeXlsx } from "hucre/xlsx";
import type { Matrix } from "../../cells/cell";
import { reference } from "../../cells/area";
import type { SheetPlan } from "../plan";
import { addAddInParts } from "./add-in-parts";
import { cellsOf, DEFAULT_FONT } from "./cells";
import { chartOf } from "./charts";
import { formulaForFile } from "./file-formulas";
import { emptySheet, type FileCell, type FileSheet, type FileWorkbook } from "./file-workbook";
import { mend } from "./mend";
import { colourScaleOf, listOf, validationOf } from "./rules";
import { unzipped, zipped } from "./zip";

const MARGINS = { top: 0.5, right: 0.5, bottom: 0.5, left: 0.5, header: 0.3, footer: 0.3 };

/**
 * The plans as an .xlsx file. `values` holds each sheet's results from A1 on. They are stored
 * beside the formulas, for viewers that do not calculate.
 */
export function xlsxFile(plans: SheetPlan[], values: Matrix[] = []): Promise<Uint8Array> {
  return workbookFile({
    sheets: plans.map((plan, index) => ({
      ...emptySheet(plan.name),
      ...plan,
      cells: plannedCells(plan, values[index]),
    })),
    activeSheet: 0,
    names: plans.flatMap(({ name: sheet, names }) =>
      names.map(({ name, at }) => ({ name, formula: `=${reference({ ...at, sheet })}` })),
    ),
    settings: new Map(),
    bindings: new Map(),
  });
}

export async function workbookFile(workbook: FileWorkbook): Promise<Uint8Array> {
  const parts = await unzipped(
    await writeXlsx({
      sheets: workbook.sheets.map(sheetOf),
      activeSheet: workbook.activeSheet,
      namedRanges: namesOf(workbook),
      defaultFont: DEFAULT_FONT,
    }),
  );
  mend(parts);
  addAddInParts(parts, workbook);
  return zipped(parts);
}

function plannedCells({ blocks }: SheetPlan, values?: Matrix): FileCell[] {
  return blocks.flatMap((block) =>
    block.cells.flatMap((line, down) =>
      line.flatMap((content, across): FileCell | [] => {
        const [row, column] = [block.row + down, block.column + across];
        if (content === null) return [];
        if (typeof content !== "object") return { row, column, value: content };
        return { row, column, ...content, value: values && (values[row]?.[column] ?? "") };
      }),
    ),
  );
}

/** hucre's own `printArea` leaves a sheet's name unquoted, which breaks on a space. */
function namesOf({ names, sheets }: FileWorkbook): NamedRange[] {
  return [
    ...names.map(({ name, formula, sheet }) => ({
      name,
      range: formulaForFile(formula),
      scope: sheet,
    })),
    ...sheets.flatMap(({ name: sheet, print }) =>
      print
        ? { name: "_xlnm.Print_Area", range: reference({ ...print.at, sheet }), scope: sheet }
        : [],
    ),
  ];
}

function sheetOf(plan: FileSheet): WriteSheet {
  const { print } = plan;
  return {
    name: plan.name,
    hidden: plan.hidden,
    freezePane: plan.frozen,
    rows: [],
    cells: cellsOf(plan),
    columns: plan.columnWidths.map((width, index) => ({
      width,
      hidden: plan.hiddenColumns.includes(index),
    })),
    rowDefs: new Map<number, object>([
      ...plan.rowHeights.map(({ row, height }) => [row, { height }] as const),
      ...plan.hiddenRows.map((row) => [row, { hidden: true }] as const),
    ]),
    merges: plan.formats
      .filter(({ merge, at }) => merge && at.rows * at.columns > 1)
      .map(({ at }) => ({
        startRow: at.row,
        startCol: at.column,
        endRow: at.row + at.rows - 1,
        endCol: at.column + at.columns - 1,
      })),
    dataValidations: [...plan.validations.map(validationOf), ...plan.lists.map(listOf)],
    conditionalRules: plan.colourScales.map(colourScaleOf),
    charts: plan.charts.map((chart) => chartOf(chart, plan.name)),
    view: { showGridLines: plan.showGridlines },
    pageSetup: print && {
      orientation: print.landscape ? "landscape" : "portrait",
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 1,
      horizontalCentered: true,
      margins: MARGINS,
    },
  };
}
