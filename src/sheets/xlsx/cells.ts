import type { Cell, CellStyle } from "hucre";
import { localAddress } from "../../cells/area";
import { CellError } from "../../cells/cell";
import type { Style } from "../layout/styles";
import { formulaForFile } from "./file-formulas";
import type { FileCell, FileSheet } from "./file-workbook";
import { ERROR_MARK } from "./mend";

export const DEFAULT_FONT = { name: "Calibri", size: 11 };

/** A file holds any later error, such as #SPILL!, as #VALUE!. */
const FILE_ERRORS = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;

/** Every cell that holds or shows anything, under the key `row,column`. */
export function cellsOf(sheet: FileSheet): Map<string, Partial<Cell>> {
  const cells = new Map(sheet.cells.map((cell) => [`${cell.row},${cell.column}`, cellOf(cell)]));
  for (const [key, style] of stylesOf(sheet)) {
    cells.set(key, { ...cells.get(key), style: cellStyle(style) });
  }
  return cells;
}

export function rgb(colour: string): string {
  return colour.slice(1);
}

function cellOf({ value, formula, fills }: FileCell): Partial<Cell> {
  const error =
    value instanceof CellError && (FILE_ERRORS.test(value.code) ? value.code : "#VALUE!");
  const plain =
    typeof value === "string" ? escaped(value) : (value as number | boolean | undefined);
  if (formula) {
    return {
      formula: escaped(formulaForFile(formula)),
      formulaResult: error ? ERROR_MARK + error : plain,
      ...(fills && { formulaType: "array", formulaDynamic: true, formulaRef: localAddress(fills) }),
    };
  }
  // hucre would take text such as "#N/A" for the error, unless it is given as a run.
  if (typeof plain === "string" && plain.startsWith("#")) return { richText: [{ text: plain }] };
  return { value: error || plain };
}

/** In a file `_x0041_` stands for "A", and hucre does not escape text that looks like that. */
function escaped(text: string): string {
  return text.replace(/_(?=x[\dA-Fa-f]{4}_)/g, "_x005F_");
}

function stylesOf({ formats }: FileSheet): Map<string, Style> {
  const styles = new Map<string, Style>();
  for (const { at, ...style } of formats) {
    for (let row = at.row; row < at.row + at.rows; row++) {
      const { border, ...rest } = style;
      const isBordered = border && (border.sides === "all" || row === at.row + at.rows - 1);
      for (let column = at.column; column < at.column + at.columns; column++) {
        const key = `${row},${column}`;
        styles.set(key, { ...styles.get(key), ...(isBordered ? style : rest) });
      }
    }
  }
  return styles;
}

function cellStyle(style: Style): CellStyle {
  const { fontColour, fill, border } = style;
  const line = border && { style: "thin" as const, color: { rgb: rgb(border.colour) } };
  return {
    numFmt: style.numberFormat,
    font: {
      name: DEFAULT_FONT.name,
      size: style.fontSize ?? DEFAULT_FONT.size,
      bold: style.bold,
      italic: style.italic,
      color: fontColour ? { rgb: rgb(fontColour) } : undefined,
    },
    fill: fill ? { type: "pattern", pattern: "solid", fgColor: { rgb: rgb(fill) } } : undefined,
    border:
      line &&
      (border.sides === "all"
        ? { top: line, right: line, bottom: line, left: line }
        : { bottom: line }),
    alignment: {
      horizontal: style.align,
      vertical: style.verticalAlign,
      wrapText: style.wrap,
      indent: style.indent,
    },
  };
}
