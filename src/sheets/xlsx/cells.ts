import type { Cell, CellStyle } from "hucre";
import { CellError, type Matrix } from "../../cells/cell";
import type { Style } from "../layout/styles";
import type { SheetPlan } from "../plan";

export const DEFAULT_FONT = { name: "Calibri", size: 11 };

/** A file must mark the functions that came after Excel 2007, or Excel shows #NAME? for them. */
const NEWER_FUNCTION =
  /"[^"]*"|'[^']*'|\b(AGGREGATE|BETA\.INV|NORM\.DIST|NORM\.S\.DIST|NORM\.S\.INV|VAR\.S|IFNA|SEQUENCE|TEXTJOIN|XLOOKUP)(?=\()/g;

/** Every cell that holds or shows anything, under the key `row,column`. */
export function cellsOf(plan: SheetPlan, values: Matrix | undefined): Map<string, Partial<Cell>> {
  const cells = new Map<string, Partial<Cell>>();
  for (const block of plan.blocks) {
    for (const [down, line] of block.cells.entries()) {
      for (const [across, content] of line.entries()) {
        if (content === null) continue;
        const [row, column] = [block.row + down, block.column + across];
        if (typeof content !== "object")
          cells.set(`${row},${column}`, { value: storedValue(content) });
        else {
          const result = values && (values[row]?.[column] ?? "");
          cells.set(`${row},${column}`, {
            formula: storedFormula(content.formula),
            formulaResult: result instanceof CellError ? undefined : storedValue(result),
          });
        }
      }
    }
  }
  for (const [key, style] of stylesOf(plan)) {
    cells.set(key, { ...cells.get(key), style: cellStyle(style) });
  }
  return cells;
}

export function rgb(colour: string): string {
  return colour.slice(1);
}

/** In a file `_x0041_` stands for "A", and hucre does not escape text that looks like that. */
function storedValue<Value>(value: Value): Value | string {
  return typeof value === "string" ? value.replace(/_(?=x[\dA-Fa-f]{4}_)/g, "_x005F_") : value;
}

function storedFormula(formula: string): string {
  return formula
    .slice(1)
    .replace(NEWER_FUNCTION, (match, name) => (name ? `_xlfn.${name}` : match));
}

function stylesOf({ formats }: SheetPlan): Map<string, Style> {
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
