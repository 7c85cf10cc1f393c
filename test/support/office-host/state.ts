import type { Matrix } from "../../../src/cells/cell";
import { holds, type Area } from "../../../src/cells/area";
import type { Content, Place } from "../../../src/sheets/plan";
import { areaAt } from "../cell-notation";
import { headlessWorkbook } from "../univer";
import type { ChartRecord } from "./charts";
import { ExcelError } from "./refusals";

const UNFORMATTED = {
  numberFormat: "General",
  "format.protection.locked": true,
  "format.columnWidth": 48,
};

/** All of a sheet but its cells' contents. */
export class SheetState {
  protected = false;
  filtered = false;
  /** Formats and rules in the order in which they were set. */
  marks: { at: Place; path: string; value: unknown }[] = [];
  charts: ChartRecord[] = [];
  settings: Record<string, any> = {};
  names: string[] = [];

  mark(at: Pick<Place, "row" | "column">, path: string): any {
    const last = this.marks.findLast((mark) => mark.path === path && holds(mark.at, at));
    return last ? last.value : UNFORMATTED[path];
  }
}

/** The open workbook. Univer holds and calculates its cells; a test sets the other fields freely. */
export class ExcelState {
  readonly engine = headlessWorkbook();
  structureProtected = false;
  readOnly = false;
  autoSave = false;
  datesFrom1904 = false;
  separators = { useSystem: true, system: [".", ","], own: [".", ","] };
  /** Errors as Excel shows them, by their English spelling: `{ "#N/A": "#NV" }`. */
  errorSpellings: Record<string, string> = {};
  /** Empty while a chart is selected. */
  selection: Area[] = [areaAt("A1")];
  tables: { name: string; area: Area; showTotals: boolean }[] = [];
  readonly settings = new Map<string, unknown>();
  /** By binding id, the engine's anchor. */
  readonly bindings = new Map<string, string>();

  private readonly sheets = new Map<string, SheetState>();
  /** Under manual calculation: what each cell showed before the first change that is yet to count. */
  private stale: Map<string, Matrix[0][0]> | null = null;
  private manual = false;

  get spreadsheet() {
    return this.engine.spreadsheet;
  }

  sheet(name: string): SheetState {
    const id = this.spreadsheet.sheet(name).getSheetId();
    if (!this.sheets.has(id)) this.sheets.set(id, new SheetState());
    return this.sheets.get(id)!;
  }

  get manualCalculation() {
    return this.manual;
  }

  set manualCalculation(manual: boolean) {
    this.manual = manual;
    this.stale = null;
  }

  calculate(sheet?: string) {
    if (!sheet) this.stale = null;
    for (const key of this.stale?.keys() ?? [])
      if (key.startsWith(`${sheet}:`)) this.stale!.delete(key);
  }

  async values(area: Area): Promise<Matrix> {
    await this.engine.workbook.calculate();
    return this.spreadsheet.values(area).map((row, r) =>
      row.map((value, c) => {
        const key = keyOf(area, r, c);
        return this.stale?.has(key) ? this.stale.get(key)! : value;
      }),
    );
  }

  /** `undefined` leaves a cell as it is. */
  async write(area: Area, cells: (Content | undefined)[][]) {
    if (this.manual) await this.holdValues();
    cells.forEach((row, r) =>
      row.forEach((content, c) => {
        if (content === undefined) return;
        this.requireEditable({ ...area, row: area.row + r, column: area.column + c });
        this.stale?.delete(keyOf(area, r, c));
      }),
    );
    const [[first]] = cells;
    if (area.rows * area.columns === 1 && typeof first === "number") {
      // The engine's quickest way to calculate after one change, of which sampling makes thousands.
      await this.engine.workbook.probe([area], [[first]], area);
      return;
    }
    const kept = this.spreadsheet.contents(area);
    this.spreadsheet.write(
      area,
      cells.map((row, r) =>
        row.map((content, c) => (content === undefined ? kept[r][c] : content)),
      ),
    );
  }

  requireEditable(cell: Area) {
    const sheet = this.sheet(cell.sheet);
    if (this.readOnly || (sheet.protected && sheet.mark(cell, "format.protection.locked"))) {
      throw new ExcelError("AccessDenied", "You cannot perform the requested operation.");
    }
  }

  requireStructureEditable() {
    if (this.readOnly || this.structureProtected) {
      throw new ExcelError("AccessDenied", "You cannot perform the requested operation.");
    }
  }

  private async holdValues() {
    if (this.stale) return;
    await this.engine.workbook.calculate();
    const stale = new Map();
    for (const sheet of this.spreadsheet.book.getSheets()) {
      const used = this.spreadsheet.usedArea(sheet.getSheetName());
      if (!used) continue;
      this.spreadsheet
        .values(used)
        .forEach((row, r) => row.forEach((value, c) => stale.set(keyOf(used, r, c), value)));
    }
    this.stale = stale;
  }
}

function keyOf(area: Area, row: number, column: number): string {
  return `${area.sheet}:${area.row + row}:${area.column + column}`;
}
