import type { ConditionalRule, DataValidation, NamedRange, WriteSheet } from "hucre";
import { writeXlsx } from "hucre/xlsx";
import type { Matrix } from "../../cells/cell";
import { localAddress, reference } from "../../cells/area";
import type { ColourScale, SheetPlan, Validation } from "../plan";
import { cellsOf, DEFAULT_FONT, rgb } from "./cells";
import { chartOf } from "./charts";
import { finishedFile } from "./parts";

const MARGINS = { top: 0.5, right: 0.5, bottom: 0.5, left: 0.5, header: 0.3, footer: 0.3 };

/**
 * The plans as an .xlsx file. `values` holds each sheet's results from A1 on. They are stored
 * beside the formulas, for viewers that do not calculate.
 */
export async function xlsxFile(plans: SheetPlan[], values: Matrix[] = []): Promise<Uint8Array> {
  const file = await writeXlsx({
    sheets: plans.map((plan, index) => sheetOf(plan, values[index])),
    namedRanges: plans.flatMap(namesOf),
    defaultFont: DEFAULT_FONT,
  });
  return finishedFile(file);
}

/** hucre's own `printArea` leaves a sheet's name unquoted, which breaks on a space. */
function namesOf({ name: sheet, names, print }: SheetPlan): NamedRange[] {
  const printed = print ? [{ name: "_xlnm.Print_Area", at: print.at, scope: sheet }] : [];
  return [...names, ...printed].map(({ at, ...name }) => ({
    ...name,
    range: reference({ ...at, sheet }),
  }));
}

function sheetOf(plan: SheetPlan, values: Matrix | undefined): WriteSheet {
  const { print } = plan;
  return {
    name: plan.name,
    rows: [],
    cells: cellsOf(plan, values),
    columns: plan.columnWidths.map((width) => ({ width })),
    rowDefs: new Map(plan.rowHeights.map(({ row, height }) => [row, { height }])),
    merges: plan.formats
      .filter(({ merge, at }) => merge && at.rows * at.columns > 1)
      .map(({ at }) => ({
        startRow: at.row,
        startCol: at.column,
        endRow: at.row + at.rows - 1,
        endCol: at.column + at.columns - 1,
      })),
    dataValidations: plan.validations.map(validationOf),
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

function validationOf({
  at,
  minimum = -1e307,
  exclusive,
  maximum,
  title,
  message,
}: Validation): DataValidation {
  const above = exclusive ? "greaterThan" : "greaterThanOrEqual";
  return {
    range: localAddress(at),
    type: "decimal",
    operator: maximum === undefined ? above : "between",
    formula1: String(minimum).toUpperCase(),
    formula2: maximum?.toString().toUpperCase(),
    allowBlank: true,
    showErrorMessage: true,
    errorTitle: title,
    errorMessage: message,
  };
}

function colourScaleOf(
  { at, low, middle, high, centredOnZero }: ColourScale,
  index: number,
): ConditionalRule {
  return {
    type: "colorScale",
    priority: index + 1,
    range: localAddress(at),
    colorScale: {
      cfvo: [
        { type: "min" },
        centredOnZero ? { type: "num", value: "0" } : { type: "percentile", value: "50" },
        { type: "max" },
      ],
      colors: [low, middle, high].map((colour) => `FF${rgb(colour)}`),
    },
  };
}
