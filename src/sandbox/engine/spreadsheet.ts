import { LocaleType, type IRange, type Injector, type Univer } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import { FormulaDataModel } from "@univerjs/engine-formula";
import type { FRange, FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import type { Cell, Matrix } from "../../cells/cell";
import type { Area } from "../../cells/area";
import type { Content, Place } from "../../sheets/plan";
import type { Deployment } from "../../sheets/xlsx/deployment";
import { refusal } from "../../workbook/refusals";
import { Calculation } from "./calculation";
import { followChainedSpills } from "./chained-spills";
import { containFailures } from "./contain-failures";
import { keepMarksOutOfNames, nameInSandbox } from "./exclamation-marks";
import { findNamesByIndex } from "./find-names";
import { keepQuotes } from "./keep-quotes";
import { shareRangesWithIsBlank } from "./long-blanks";
import { addUpLongRanges } from "./long-sums";
import { registerPatroFunctions } from "./patro-functions";
import { cellFromData, dataFromContent } from "./values";

/** A Univer sheet has a size. It grows to fit what is written; these leave room for spills. */
export const SPARE_ROWS = 1000;
export const SPARE_COLUMNS = 60;
/** Its columns are wide enough for the labels that PATRO's functions spill. */
const EMPTY_SHEET = { rowCount: SPARE_ROWS, columnCount: SPARE_COLUMNS, defaultColumnWidth: 112 };

/** One Univer workbook with the PATRO functions, addressed in this project's terms. */
export class Spreadsheet {
  readonly injector: Injector;
  readonly book: FWorkbook;
  readonly calculation: Calculation;
  /** What the pane keeps in the workbook. */
  readonly settings = new Map<string, string>();
  /** The copy of the add-in that the opened file names. */
  deployment?: Deployment;

  constructor(
    private readonly univer: Univer,
    readonly api: FUniver,
  ) {
    this.injector = univer.__getInjector();
    const sheet = { id: "first", name: "Sheet1", ...EMPTY_SHEET };
    this.book = api.createWorkbook({
      name: "PATRO sandbox",
      // A workbook's own default is Chinese, in which it would name the months of a date.
      locale: LocaleType.EN_US,
      sheets: { first: sheet },
      sheetOrder: ["first"],
    });
    registerPatroFunctions(this.injector);
    containFailures(this.injector);
    addUpLongRanges(this.injector);
    shareRangesWithIsBlank(this.injector);
    keepQuotes(this.injector);
    findNamesByIndex(this.injector);
    keepMarksOutOfNames(this.injector);
    followChainedSpills(this.injector, this.book.getId());
    this.calculation = new Calculation(this.injector);
  }

  sheet(name: string): FWorksheet {
    const wanted = nameInSandbox(name).toLowerCase();
    const sheet = this.book
      .getSheets()
      .find((each) => each.getSheetName().toLowerCase() === wanted);
    if (!sheet) throw refusal("missingSheet");
    return sheet;
  }

  /** Adds an empty sheet and shows it. */
  addSheet(name: string): FWorksheet {
    return this.book.insertSheet(name, { sheet: { ...EMPTY_SHEET } });
  }

  /** Grows the sheet if the area reaches past its end. */
  range(area: Area): FRange {
    const sheet = this.sheet(area.sheet);
    const { endRow, endColumn } = rangeOf(area);
    if (endRow >= sheet.getMaxRows()) sheet.setRowCount(endRow + SPARE_ROWS);
    if (endColumn >= sheet.getMaxColumns()) sheet.setColumnCount(endColumn + SPARE_COLUMNS);
    return sheet.getRange(rangeOf(area));
  }

  values(area: Area): Matrix {
    return mapCells(area, this.reader(area.sheet));
  }

  /** Every digit, spilled cells included: the facade's readers round the one and miss the other. */
  reader(name: string): (row: number, column: number) => Cell {
    const sheet = this.sheet(name).getSheet();
    const spilled = this.spilledCells(name);
    return (row, column) => cellFromData(spilled[row]?.[column] ?? sheet.getCellRaw(row, column));
  }

  contents(area: Area): Content[][] {
    const sheet = this.sheet(area.sheet).getSheet();
    const formulas = this.injector.get(FormulaDataModel);
    return mapCells(area, (row, column) => {
      const data = sheet.getCellRaw(row, column);
      if (data?.f || data?.si) {
        const formula = formulas.getFormulaStringByCell(
          row,
          column,
          sheet.getSheetId(),
          this.book.getId(),
        );
        if (formula) return { formula };
      }
      const cell = cellFromData(data);
      return typeof cell === "object" && cell !== null ? { formula: `=${cell.code}` } : cell;
    });
  }

  /** Writes a rectangle from a corner on, as one step that can be undone. */
  write(corner: Pick<Area, "sheet" | "row" | "column">, cells: (Content | Matrix[0][0])[][]): void {
    const area = { ...corner, rows: cells.length, columns: cells[0]?.length ?? 0 };
    if (cells.some((row) => row.length !== area.columns)) {
      throw new Error("The cells to write are not a rectangle.");
    }
    if (area.columns > 0) this.range(area).setValues(cells.map((row) => row.map(dataFromContent)));
  }

  /** The smallest area that holds every value and formula of `within`, or of the whole sheet. */
  usedArea(name: string, within?: Place): Area | null {
    const sheet = this.sheet(name);
    const bounds = within && rangeOf(within);
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const cells of [sheet.getSheet().getCellMatrix().getMatrix(), this.spilledCells(name)]) {
      for (const row of Object.keys(cells).map(Number)) {
        if (bounds && (row < bounds.startRow || row > bounds.endRow)) continue;
        for (const column of Object.keys(cells[row] ?? {}).map(Number)) {
          if (bounds && (column < bounds.startColumn || column > bounds.endColumn)) continue;
          const data = cells[row][column];
          if (!data?.f && !data?.si && cellFromData(data) === null) continue;
          [top, bottom] = [Math.min(top, row), Math.max(bottom, row)];
          [left, right] = [Math.min(left, column), Math.max(right, column)];
        }
      }
    }
    if (bottom < 0) return null;
    const used = { startRow: top, startColumn: left, endRow: bottom, endColumn: right };
    return areaOf(sheet.getSheetName(), used);
  }

  dispose(): void {
    this.univer.dispose();
  }

  private spilledCells(name: string) {
    const all = this.injector.get(FormulaDataModel).getArrayFormulaCellData();
    return all[this.book.getId()]?.[this.sheet(name).getSheetId()] ?? {};
  }
}

export function rangeOf({ row, column, rows, columns }: Place): IRange {
  return {
    startRow: row,
    startColumn: column,
    endRow: row + rows - 1,
    endColumn: column + columns - 1,
  };
}

export function areaOf(sheet: string, { startRow, startColumn, endRow, endColumn }: IRange): Area {
  const size = { rows: endRow - startRow + 1, columns: endColumn - startColumn + 1 };
  return { sheet, row: startRow, column: startColumn, ...size };
}

export function mapCells<Value>(
  place: Place,
  read: (row: number, column: number) => Value,
): Value[][] {
  return Array.from({ length: place.rows }, (_, row) =>
    Array.from({ length: place.columns }, (_, column) =>
      read(place.row + row, place.column + column),
    ),
  );
}
