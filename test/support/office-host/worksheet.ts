import { SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../../src/cells/area";
import { chartCollection } from "./charts";
import { Look, storeIn } from "./look";
import { Range } from "./range";
import { found, requireSheetName, requireUnused } from "./refusals";
import type { ExcelState } from "./state";

export class Worksheet extends Look {
  readonly standardWidth = 8.43;

  constructor(
    readonly excel: ExcelState,
    readonly id: string,
  ) {
    super("Worksheet", {
      get: (path) => this.state.settings[path],
      set: (path, value) => void (this.state.settings[path] = value),
    });
  }

  get name(): string {
    return this.cells.getSheetName();
  }

  setName(name: string) {
    requireNewSheetName(this.excel, name);
    this.cells.setName(name);
  }

  get state() {
    return this.excel.sheet(this.name);
  }

  get protection() {
    return { kind: "WorksheetProtection", protected: this.state.protected };
  }

  get autoFilter() {
    return { kind: "AutoFilter", isDataFiltered: this.state.filtered };
  }

  get names() {
    const items = this.state.names.map((name) => ({ kind: "NamedItem", name }));
    return { kind: "NamedItemCollection", items };
  }

  get charts() {
    return chartCollection(this.state.charts);
  }

  get tables() {
    return this.tablesWhere(() => true);
  }

  get pageLayout() {
    const { settings } = this.state;
    const printArea = () =>
      settings.printArea && {
        kind: "RangeAreas",
        areaCount: 1,
        areas: { kind: "RangeCollection", getItemAt: () => new Range(this, settings.printArea) },
      };
    return Object.assign(new Look("PageLayout", storeIn(settings)), {
      setPrintArea: (range: Range) => void (settings.printArea = range.area),
      getPrintArea: () => found(printArea()),
      getPrintAreaOrNullObject: () => printArea() ?? null,
    });
  }

  tablesWhere(wanted: (area: Area) => boolean) {
    const here = this.excel.tables.filter(({ area }) => area.sheet === this.name && wanted(area));
    return tableCollection(this.excel, here);
  }

  getRangeByIndexes(row: number, column: number, rows: number, columns: number) {
    return new Range(this, { row, column, rows, columns });
  }

  getUsedRangeOrNullObject() {
    return this.getRangeByIndexes(0, 0, SHEET_ROWS, SHEET_COLUMNS).getUsedRangeOrNullObject();
  }

  activate() {
    this.cells.activate();
  }

  calculate() {
    this.excel.calculate(this.name);
  }

  delete() {
    this.excel.requireStructureEditable();
    this.excel.spreadsheet.book.deleteSheet(this.cells);
  }

  copy() {
    const copy = worksheetCollection(this.excel).add(`${this.name.slice(0, 27)} (2)`);
    const used = this.excel.spreadsheet.usedArea(this.name);
    const { spreadsheet } = this.excel;
    if (used) spreadsheet.write({ ...used, sheet: copy.name }, spreadsheet.contents(used));
    Object.assign(copy.state, JSON.parse(JSON.stringify(this.state)));
    return copy;
  }

  insertRows(row: number, count: number) {
    this.cells.insertRowsBefore(row, count);
    const { marks, settings } = this.state;
    for (const place of [...marks.map(({ at }) => at), settings.printArea]) {
      if (place?.row >= row) place.row += count;
    }
  }

  private get cells() {
    return found(this.excel.spreadsheet.book.getSheetBySheetId(this.id));
  }
}

export function worksheetCollection(excel: ExcelState) {
  const { book } = excel.spreadsheet;
  const all = () => book.getSheets().map((sheet) => new Worksheet(excel, sheet.getSheetId()));
  const find = (key: string) =>
    all().find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase()) ?? null;
  return {
    kind: "WorksheetCollection",
    get items() {
      return all();
    },
    getItem: (key: string) => found(find(key)),
    getItemOrNullObject: find,
    getActiveWorksheet: () => new Worksheet(excel, book.getActiveSheet().getSheetId()),
    add(name: string) {
      requireNewSheetName(excel, name);
      const shown = book.getActiveSheet();
      const id = book.insertSheet(name).getSheetId();
      shown.activate();
      return new Worksheet(excel, id);
    },
  };
}

export function rangeAt(excel: ExcelState, area: Area): Range {
  return new Range(worksheetCollection(excel).getItem(area.sheet), { ...area });
}

export function tableCollection(excel: ExcelState, tables: ExcelState["tables"]) {
  const items = tables.map(({ name, area, showTotals }) => ({
    kind: "Table",
    name,
    showTotals,
    autoFilter: { kind: "AutoFilter", isDataFiltered: false },
    getRange: () => rangeAt(excel, area),
  }));
  const getItem = (name: string) => found(items.find((table) => table.name === name));
  return { kind: "TableCollection", items, getItem, getItemAt: (index: number) => items[index] };
}

function requireNewSheetName(excel: ExcelState, name: string) {
  excel.requireStructureEditable();
  requireSheetName(name);
  requireUnused(
    name,
    excel.spreadsheet.book.getSheets().map((sheet) => sheet.getSheetName()),
  );
}
