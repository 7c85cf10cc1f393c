import {
  BooleanNumber,
  BorderStyleTypes,
  HorizontalAlign,
  ObjectMatrix,
  VerticalAlign,
  WrapStrategy,
  type ICellData,
  type IStyleData,
  type IWorksheetData,
} from "@univerjs/core";
import type { Format, SheetPlan } from "../../sheets/plan";
import { mapCells, rangeOf, SPARE_COLUMNS, SPARE_ROWS } from "../engine/spreadsheet";

/** Excel's own conversions, for its default font at 100%. */
const pixelsFromCharacters = (characters: number): number => Math.round(characters * 7 + 5);
export const pixelsFromPoints = (points: number): number => Math.round((points * 4) / 3);
export const charactersFromPixels = (pixels: number): number => (pixels - 5) / 7;
export const pointsFromPixels = (pixels: number): number => (pixels * 3) / 4;
export const PIXELS_PER_INDENT = 9;

export const ALIGN = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
export const VERTICAL_ALIGN = {
  top: VerticalAlign.TOP,
  center: VerticalAlign.MIDDLE,
  bottom: VerticalAlign.BOTTOM,
};

/** The planned sheet's size and look, with nothing in its cells yet. */
export function planLayout(plan: SheetPlan): Partial<IWorksheetData> {
  const cells = new ObjectMatrix<ICellData>();
  for (const format of plan.formats) {
    const style = styleOf(format);
    mapCells(format.at, (row, column) => {
      const earlier = cells.getValue(row, column)?.s as IStyleData | undefined;
      const border = bordersOf(format, row);
      const borders = border && { bd: { ...earlier?.bd, ...border } };
      cells.setValue(row, column, { s: { ...earlier, ...style, ...borders } });
    });
  }
  const ends = [...plan.formats, ...plan.colourScales, ...plan.charts].map(({ at }) => rangeOf(at));
  return {
    rowCount: ends.reduce((last, end) => Math.max(last, end.endRow), 0) + SPARE_ROWS,
    columnCount: ends.reduce((last, end) => Math.max(last, end.endColumn), 0) + SPARE_COLUMNS,
    defaultColumnWidth: pixelsFromCharacters(8.43),
    defaultRowHeight: pixelsFromPoints(15),
    // Plans size their columns for Excel's Calibri 11, which is narrower than Univer's Arial 11.
    defaultStyle: { fs: 10 },
    cellData: cells.getMatrix(),
    mergeData: plan.formats.filter(({ merge }) => merge).map(({ at }) => rangeOf(at)),
    columnData: { ...plan.columnWidths.map((width) => ({ w: pixelsFromCharacters(width) })) },
    rowData: Object.fromEntries(
      plan.rowHeights.map(({ row, height }) => [
        row,
        { h: pixelsFromPoints(height), ia: BooleanNumber.FALSE },
      ]),
    ),
    showGridlines: flag(plan.showGridlines),
  };
}

function styleOf(format: Format): IStyleData {
  const style: IStyleData = {};
  if (format.numberFormat !== undefined) style.n = { pattern: format.numberFormat };
  if (format.bold !== undefined) style.bl = flag(format.bold);
  if (format.italic !== undefined) style.it = flag(format.italic);
  if (format.fontSize) style.fs = format.fontSize;
  if (format.fontColour) style.cl = { rgb: format.fontColour };
  if (format.fill) style.bg = { rgb: format.fill };
  if (format.align) style.ht = ALIGN[format.align];
  if (format.indent !== undefined) style.pd = { l: 2 + format.indent * PIXELS_PER_INDENT };
  if (format.verticalAlign) style.vt = VERTICAL_ALIGN[format.verticalAlign];
  if (format.wrap !== undefined) style.tb = format.wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW;
  return style;
}

function bordersOf({ border, at }: Format, row: number): IStyleData["bd"] {
  if (!border) return undefined;
  const line = { s: BorderStyleTypes.THIN, cl: { rgb: border.colour } };
  if (border.sides === "all") return { t: line, b: line, l: line, r: line };
  return row === rangeOf(at).endRow ? { b: line } : undefined;
}

function flag(value: boolean): BooleanNumber {
  return value ? BooleanNumber.TRUE : BooleanNumber.FALSE;
}
