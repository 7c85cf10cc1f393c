import {
  BooleanNumber,
  ColorKit,
  DataValidationOperator,
  DataValidationType,
  WrapStrategy,
  type IColorStyle,
  type IRange,
  type IStyleData,
  type Nullable,
} from "@univerjs/core";
import { deserializeListOptions } from "@univerjs/sheets";
import { CFRuleType, CFValueType } from "@univerjs/sheets-conditional-formatting";
import type { FWorksheet } from "@univerjs/sheets/facade";
import type { Style } from "../../sheets/layout/styles";
import type { FileSheet, Losses } from "../../sheets/xlsx/file-workbook";
import { areaOf, type Spreadsheet } from "../engine/spreadsheet";
import {
  ALIGN,
  charactersFromPixels,
  PIXELS_PER_INDENT,
  pointsFromPixels,
  VERTICAL_ALIGN,
} from "../workbook/plan-layout";

/** Notes in `file` how the sheet looks: the reverse of `planLayout`. */
export function noteLook({ book }: Spreadsheet, sheet: FWorksheet, file: FileSheet): void {
  const worksheet = sheet.getSheet();
  const { rowData, columnData, mergeData, freeze, showGridlines } = worksheet.getConfig();
  const styles = book.getWorkbook().getStyles();
  worksheet.getCellMatrix().forValue((row, column, cell) => {
    const style = styles.getStyleByCell(cell);
    if (style) file.formats.push({ at: { row, column, rows: 1, columns: 1 }, ...styleOf(style) });
  });
  for (const range of mergeData) file.formats.push({ at: areaOf(file.name, range), merge: true });

  const sized = Object.keys(columnData).map(Number);
  const last = file.cells.reduce((most, { column }) => Math.max(most, column), sized.at(-1) ?? -1);
  for (let column = 0; column <= last; column++) {
    file.columnWidths.push(charactersFromPixels(worksheet.getColumnWidth(column)));
    if (columnData[column]?.hd) file.hiddenColumns.push(column);
  }
  for (const row of Object.keys(rowData).map(Number)) {
    const { hd, h, ia } = rowData[row] ?? {};
    if (hd) file.hiddenRows.push(row);
    else if (h && ia !== BooleanNumber.TRUE)
      file.rowHeights.push({ row, height: pointsFromPixels(h) });
  }
  if (freeze.ySplit > 0 || freeze.xSplit > 0)
    file.frozen = { rows: freeze.ySplit, columns: freeze.xSplit };
  file.showGridlines = Boolean(showGridlines);
  file.hidden = sheet.isSheetHidden();
}

/** Notes in `file` the sheet's validations and colour scales. */
export function noteRules(sheet: FWorksheet, file: FileSheet, losses: Losses): void {
  for (const { rule } of sheet.getDataValidations()) {
    const {
      type,
      operator,
      formula1 = "",
      formula2,
      errorTitle: title = "",
      error: message = "",
    } = rule;
    // Univer's way to say that there is no bound is the largest number.
    const [minimum, maximum] = [formula1, formula2]
      .map(Number)
      .map((n) => (Math.abs(n) < 1e307 ? n : undefined));
    const exclusive = operator === DataValidationOperator.GREATER_THAN;
    const isBound = exclusive || operator === DataValidationOperator.BETWEEN;
    const source = formula1.startsWith("=") ? formula1 : deserializeListOptions(formula1);
    // Excel takes typed items as one text, of 255 characters at most, with commas between them.
    const fits =
      !Array.isArray(source) || (source.join().length <= 255 && !source.join("").includes(","));
    for (const at of rule.ranges.map((range: IRange) => areaOf(file.name, range))) {
      if (type === DataValidationType.LIST && fits) file.lists.push({ at, source });
      else if (type === DataValidationType.DECIMAL && isBound && !formula1.startsWith("="))
        file.validations.push({ at, minimum, maximum, exclusive, title, message });
      else
        losses.add(
          "Validation is saved only for short lists and for bounds on a number.",
          file.name,
        );
    }
  }
  for (const { rule, ranges } of sheet.getConditionalFormattingRules()) {
    if (rule.type !== CFRuleType.colorScale || rule.config.length !== 3) {
      losses.add(
        "Conditional formats are not saved, apart from scales of three colours.",
        file.name,
      );
      continue;
    }
    const [low, middle, high] = rule.config.map(({ color }) => hex({ rgb: color })!);
    const centredOnZero = rule.config[1].value.type === CFValueType.num;
    for (const range of ranges)
      file.colourScales.push({ at: areaOf(file.name, range), low, middle, high, centredOnZero });
  }
}

function styleOf({ n, bl, it, fs, cl, bg, ht, vt, pd, tb, bd }: IStyleData): Style {
  const keyOf = <Key extends string>(
    table: Record<Key, unknown>,
    value: unknown,
  ): Key | undefined => (Object.keys(table) as Key[]).find((key) => table[key] === value);
  return {
    numberFormat: n?.pattern,
    bold: Boolean(bl),
    italic: Boolean(it),
    fontSize: fs,
    fontColour: hex(cl),
    fill: hex(bg),
    align: keyOf(ALIGN, ht),
    verticalAlign: keyOf(VERTICAL_ALIGN, vt),
    indent: Math.floor((pd?.l ?? 0) / PIXELS_PER_INDENT) || undefined,
    wrap: tb === WrapStrategy.WRAP,
    border: bd?.b
      ? { sides: bd.t && bd.l && bd.r ? "all" : "bottom", colour: hex(bd.b.cl) ?? "#000000" }
      : undefined,
  };
}

function hex(colour: Nullable<IColorStyle>): string | undefined {
  return colour?.rgb ? new ColorKit(colour.rgb).toHexString().slice(0, 7).toUpperCase() : undefined;
}
