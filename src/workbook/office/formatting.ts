import { SHEET_COLUMNS } from "../../cells/area";
import type { ColourScale, Format, SheetPlan, Validation } from "../../sheets/plan";
import { rangeOn } from "./ranges";

const HORIZONTAL = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL = { top: "Top", center: "Center", bottom: "Bottom" } as const;

/** The margin that Excel adds to a column, in characters. */
const COLUMN_PADDING = 5 / 7;

/** A rule needs a bound, and no number that can be typed lies below this one. */
const LOWEST_NUMBER = -9.99e307;

export async function setSizes(sheet: Excel.Worksheet, plan: SheetPlan): Promise<void> {
  const cell = (row: number, column: number): Excel.RangeFormat =>
    rangeOn(sheet, { row, column, rows: 1, columns: 1 }).format;

  // Widths are set in points, and a character's points depend on the platform and the workbook's
  // font. A column that no plan sizes is known in both units.
  const standard = cell(0, SHEET_COLUMNS - 1).load("columnWidth");
  sheet.load("standardWidth");
  await sheet.context.sync();
  const pointsPerCharacter = standard.columnWidth / (sheet.standardWidth + COLUMN_PADDING);

  plan.columnWidths.forEach((characters, column) => {
    cell(0, column).columnWidth = (characters + COLUMN_PADDING) * pointsPerCharacter;
  });
  for (const { row, height } of plan.rowHeights) cell(row, 0).rowHeight = height;
}

export function applyFormat(sheet: Excel.Worksheet, wanted: Format): void {
  const range = rangeOn(sheet, wanted.at);
  const { format } = range;
  if (wanted.merge) range.merge(false);
  // One value fills the whole range. The typings know only the form with a value for each cell.
  if (wanted.numberFormat) range.numberFormat = wanted.numberFormat as unknown as string[][];
  if (wanted.bold !== undefined) format.font.bold = wanted.bold;
  if (wanted.italic !== undefined) format.font.italic = wanted.italic;
  if (wanted.fontSize) format.font.size = wanted.fontSize;
  if (wanted.fontColour) format.font.color = wanted.fontColour;
  if (wanted.fill) format.fill.color = wanted.fill;
  if (wanted.align) format.horizontalAlignment = HORIZONTAL[wanted.align];
  if (wanted.verticalAlign) format.verticalAlignment = VERTICAL[wanted.verticalAlign];
  if (wanted.indent !== undefined) format.indentLevel = wanted.indent;
  if (wanted.wrap !== undefined) format.wrapText = wanted.wrap;
  if (!wanted.border) return;

  const edges: `${Excel.BorderIndex}`[] = ["EdgeBottom"];
  if (wanted.border.sides === "all") {
    edges.push("EdgeTop", "EdgeLeft", "EdgeRight");
    if (wanted.at.rows > 1) edges.push("InsideHorizontal");
    if (wanted.at.columns > 1) edges.push("InsideVertical");
  }
  for (const edge of edges) {
    const border = format.borders.getItem(edge);
    border.style = "Continuous";
    border.weight = "Thin";
    border.color = wanted.border.colour;
  }
}

export function addValidation(sheet: Excel.Worksheet, validation: Validation): void {
  const { dataValidation } = rangeOn(sheet, validation.at);
  const { title, message } = validation;
  dataValidation.rule = { decimal: bounds(validation) };
  dataValidation.errorAlert = { title, message, showAlert: true, style: "Stop" };
}

function bounds({ minimum, exclusive, maximum }: Validation): Excel.BasicDataValidation {
  if (maximum === undefined) {
    const operator = exclusive ? "GreaterThan" : "GreaterThanOrEqualTo";
    return { operator, formula1: minimum ?? LOWEST_NUMBER };
  }
  if (minimum === undefined) return { operator: "LessThanOrEqualTo", formula1: maximum };
  return { operator: "Between", formula1: minimum, formula2: maximum };
}

export function addColourScale(sheet: Excel.Worksheet, scale: ColourScale): void {
  rangeOn(sheet, scale.at).conditionalFormats.add("ColorScale").colorScale.criteria = {
    minimum: { type: "LowestValue", color: scale.low },
    midpoint: scale.centredOnZero
      ? { type: "Number", formula: "0", color: scale.middle }
      : { type: "Percentile", formula: "50", color: scale.middle },
    maximum: { type: "HighestValue", color: scale.high },
  };
}
