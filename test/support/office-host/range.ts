import { numfmt } from "@univerjs/core";
import { CellError, type Cell } from "../../../src/cells/cell";
import { holds, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../../src/cells/area";
import type { Place } from "../../../src/sheets/plan";
import { Look } from "./look";
import { ExcelError, requireValid } from "./refusals";
import { asExcelTakesIt } from "./typing";
import type { Worksheet } from "./worksheet";

const VALUE_TYPES = { number: "Double", string: "String", boolean: "Boolean" };

export class Range extends Look {
  readonly rowIndex: number;
  readonly columnIndex: number;
  readonly rowCount: number;
  readonly columnCount: number;

  constructor(
    readonly worksheet: Worksheet,
    private readonly place: Place,
  ) {
    super("Range", {
      get: (path) => worksheet.state.mark(place, path),
      set(path, value) {
        if (worksheet.state.protected) throw new ExcelError("AccessDenied");
        worksheet.state.marks.push({ at: place, path, value });
      },
    });
    const { row, column, rows, columns } = place;
    const onSheet = row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
    const whole = [row, column, rows - 1, columns - 1].every((n) => Number.isInteger(n) && n >= 0);
    requireValid(onSheet && whole, `the range ${JSON.stringify(place)}`);
    [this.rowIndex, this.columnIndex, this.rowCount, this.columnCount] = [
      row,
      column,
      rows,
      columns,
    ];
  }

  get area(): Area {
    const { row, column, rows, columns } = this.place;
    return { sheet: this.worksheet.name, row, column, rows, columns };
  }

  get values() {
    return this.eachValue((cell) => this.shown(cell));
  }

  get text() {
    const formats = this.numberFormat;
    return this.values.then((rows) =>
      rows.map((row, r) => row.map((value, c) => numfmt.format(formats[r][c], value))),
    );
  }

  get valueTypes() {
    return this.eachValue((cell) =>
      cell === null ? "Empty" : cell instanceof CellError ? "Error" : VALUE_TYPES[typeof cell],
    );
  }

  /** Text comes back without the apostrophe that it was entered with. */
  get formulas() {
    return this.excel.spreadsheet
      .contents(this.area)
      .map((row) => row.map((content: any) => content?.formula ?? content ?? ""));
  }

  async setFormulas(assigned: unknown) {
    const formats = this.numberFormat;
    const cells = this.fitted(assigned).map((row, r) =>
      row.map((cell, c) => (cell === null ? undefined : asExcelTakesIt(cell, formats[r][c]))),
    );
    await this.excel.write(this.area, cells);
  }

  get numberFormat() {
    return this.eachCell((cell) => this.worksheet.state.mark(cell, "numberFormat"));
  }

  setNumberFormat(assigned: unknown) {
    const formats = new Set(this.fitted(assigned).flat());
    if (formats.size > 1) throw new Error("The test host takes one number format at a time.");
    this.setOther("numberFormat", [...formats][0]);
  }

  /** Null where only some of the rows are. */
  get rowHidden() {
    const states = new Set(this.getRowProperties().map(({ rowHidden }) => rowHidden));
    return states.size > 1 ? null : states.has(true);
  }

  getRowProperties() {
    const sheet = this.excel.spreadsheet.sheet(this.worksheet.name).getSheet();
    return Array.from({ length: this.rowCount }, (_, row) => ({
      rowHidden: !sheet.getRowRawVisible(this.rowIndex + row),
    }));
  }

  get conditionalFormats() {
    return {
      kind: "ConditionalFormatCollection",
      add: () => new Look("ConditionalFormat", this.store),
      clearAll: () => this.store.set("colorScale.criteria", undefined),
    };
  }

  /** Excel keeps only the top-left cell's contents. */
  async merge() {
    const cells = this.eachCell(() => null);
    cells[0][0] = undefined;
    const contents = this.excel.spreadsheet.contents(this.area).flat();
    if (contents.slice(1).some((content) => content !== null))
      await this.excel.write(this.area, cells);
    this.store.set("merged", true);
  }

  async copyFrom(source: Range, what: string) {
    requireValid(what === "Values", `the test host copies only values, not ${what}`);
    await this.excel.write(this.area, (await this.excel.values(source.area)) as any);
  }

  insert() {
    if (this.columnCount !== SHEET_COLUMNS)
      throw new Error("The test host inserts only whole rows.");
    this.worksheet.insertRows(this.rowIndex, this.rowCount);
    return this;
  }

  unmerge() {
    this.store.set("merged", undefined);
  }

  async clear(what: string) {
    if (what === "All")
      await this.excel.write(
        this.area,
        this.eachCell(() => null),
      );
    for (const path of new Set(this.worksheet.state.marks.map((mark) => mark.path))) {
      this.store.set(path, path === "numberFormat" ? "General" : undefined);
    }
  }

  validateArraySize(rows: number, columns: number) {
    const fits = rows === this.rowCount && columns === this.columnCount;
    requireValid(fits, "the array's size does not match the range's");
  }

  getCell(row: number, column: number) {
    return this.at({
      row: this.rowIndex + row,
      column: this.columnIndex + column,
      rows: 1,
      columns: 1,
    });
  }

  getLastCell() {
    return this.getCell(this.rowCount - 1, this.columnCount - 1);
  }

  getRow(row: number) {
    return this.at({ ...this.place, row: this.rowIndex + row, rows: 1 });
  }

  getEntireRow() {
    return this.at({ ...this.place, column: 0, columns: SHEET_COLUMNS });
  }

  getBoundingRect(other: Range) {
    const row = Math.min(this.rowIndex, other.rowIndex);
    const column = Math.min(this.columnIndex, other.columnIndex);
    const ends = [this, other].map((range) => range.getLastCell());
    const rows = Math.max(...ends.map((end) => end.rowIndex)) - row + 1;
    const columns = Math.max(...ends.map((end) => end.columnIndex)) - column + 1;
    return this.at({ row, column, rows, columns });
  }

  async getUsedRangeOrNullObject() {
    await this.excel.engine.workbook.calculate();
    const used = this.excel.spreadsheet.usedArea(this.worksheet.name, this.place);
    return used && this.at(used);
  }

  async getSurroundingRegion() {
    return this.at(await this.excel.engine.workbook.surroundings(this.area));
  }

  /** A cell that shows a value and holds nothing is filled from the nearest formula up and left. */
  async getSpillParentOrNullObject() {
    requireValid(this.rowCount * this.columnCount === 1, "several cells");
    const [[value]] = await this.excel.values(this.area);
    if (value === null || this.formulas[0][0] !== "") return null;
    const corner = this.at({ row: 0, column: 0, rows: 1, columns: 1 });
    const isFormula = (entered) => String(entered).startsWith("=");
    const above = this.getBoundingRect(corner).formulas;
    const row = above.findLastIndex((line) => line.some(isFormula));
    return corner.getCell(row, above[row].findLastIndex(isFormula));
  }

  getTables() {
    return this.worksheet.tablesWhere((area) => holds(area, this.place));
  }

  private get excel() {
    return this.worksheet.excel;
  }

  private at(place: Place) {
    return new Range(this.worksheet, place);
  }

  private shown(cell: Cell) {
    return cell instanceof CellError
      ? (this.excel.errorSpellings[cell.code] ?? cell.code)
      : (cell ?? "");
  }

  /** Whole rows and columns read as null. */
  private async eachValue(convert: (cell: Cell) => unknown) {
    if (this.rowCount === SHEET_ROWS || this.columnCount === SHEET_COLUMNS) return null;
    return (await this.excel.values(this.area)).map((row) => row.map(convert));
  }

  private eachCell(read: (cell: { row: number; column: number }) => any): any[][] {
    return Array.from({ length: this.rowCount }, (_, r) =>
      Array.from({ length: this.columnCount }, (_, c) =>
        read({ row: this.rowIndex + r, column: this.columnIndex + c }),
      ),
    );
  }

  /** One value stands for every cell. An array must have the range's size. */
  private fitted(assigned: unknown): unknown[][] {
    if (!Array.isArray(assigned)) return this.eachCell(() => assigned);
    for (const row of assigned) this.validateArraySize(assigned.length, row?.length);
    this.validateArraySize(assigned.length, this.columnCount);
    return assigned;
  }
}
