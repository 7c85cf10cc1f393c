import { calculatePlans } from "../../../src/sandbox/workbook/calculate-plans";
import { sensitivityOf } from "../../../src/scenario/analysis/sensitivity";
import { decisionSheet } from "../../../src/sheets/decision-sheet";
import { emptyPlan } from "../../../src/sheets/plan";
import { storePlanSheet } from "../../../src/sheets/store-plan-sheet";
import { whatIfSheet } from "../../../src/sheets/what-if-sheet";
import { analysisOf } from "../../scenario/scenarios";
import { calculateInLibreOffice, describeWithLibreOffice } from "./libre-office";

/** Runs a group of tests once for each spreadsheet engine. */
export function inBothEngines(group: (calculate: typeof calculatePlans) => void) {
  describe("in Univer", () => group(calculatePlans));
  describeWithLibreOffice("in LibreOffice", () => group(calculateInLibreOffice));
}

/** A planned sheet, and after `Book.calculate` its values. */
export class Sheet {
  values: any[][] = [];

  constructor(
    readonly plan,
    readonly analysis?,
  ) {}

  /** By the end of a defined name: `verdict` finds `Decision2_verdict`. */
  place(key: string) {
    const found = this.plan.names.find(({ name }) => name.slice(name.indexOf("_") + 1) === key);
    if (!found) throw new Error(`${this.plan.name} has no name that ends in ${key}.`);
    return found.at;
  }

  /** Empty text and an empty cell are both "". */
  cells({ row, column, rows, columns }): any[][] {
    return Array.from({ length: rows }, (_, down) =>
      Array.from(
        { length: columns },
        (_, across) => this.values[row + down]?.[column + across] ?? "",
      ),
    );
  }

  range(key: string) {
    return this.cells(this.place(key));
  }

  value(key: string) {
    return this.range(key)[0][0];
  }

  /** The cells under the row that starts with `header`. */
  tableUnder(header: string, rows: number, columns: number) {
    const row = this.values.findIndex((cells) => cells[0] === header) + 1;
    if (row === 0) throw new Error(`${this.plan.name} has no row that starts with ${header}.`);
    return this.cells({ row, column: 0, rows, columns });
  }

  /** As if the user had typed over a cell. */
  type(where: string | { row: number; column: number }, content: unknown): this {
    const { row, column } = typeof where === "string" ? this.place(where) : where;
    for (const block of this.plan.blocks) {
      const line = block.cells[row - block.row];
      if (line && column - block.column in line) line[column - block.column] = content;
    }
    return this;
  }

  formulas(): string[] {
    return this.plan.blocks.flatMap(({ cells }) =>
      cells.flat().flatMap((cell) => cell?.formula ?? []),
    );
  }
}

/** Sheets planned one after another for one workbook, and calculated together. */
export class Book {
  readonly sheets: Sheet[] = [];

  get taken() {
    return {
      sheets: this.sheets.map(({ plan }) => plan.name),
      ranges: this.sheets.flatMap(({ plan }) => plan.names.map(({ name }) => name)),
    };
  }

  add(plan, analysis?): Sheet {
    this.sheets.push(new Sheet(plan, analysis));
    return this.sheets.at(-1);
  }

  /** A sheet of the user's own. `column(n)` is a range of it, as a scenario holds one. */
  data(name: string, rows: any[][]) {
    const blocks = [{ row: 0, column: 0, cells: rows.map((row) => [...row]) }];
    const sheet = this.add({ ...emptyPlan(name), blocks });
    const column = (index: number) => ({
      values: rows.map((row) => [row[index]]),
      area: { sheet: name, row: 0, column: index, rows: rows.length, columns: 1 },
    });
    return Object.assign(sheet, { column });
  }

  async decision(scenario, formulas: "live" | "plain", { withTurning = false } = {}) {
    const analysis = await analysisOf(scenario);
    const sensitivity = withTurning ? await sensitivityOf(scenario, analysis) : undefined;
    const options = { formulas, taken: this.taken, sensitivity };
    return this.add(decisionSheet(scenario, analysis, options), analysis);
  }

  async whatIf(scenario, request, formulas: "live" | "plain") {
    const analysis = await analysisOf(scenario);
    return this.add(
      whatIfSheet(scenario, analysis, request, { formulas, taken: this.taken }),
      analysis,
    );
  }

  async storePlan(scenario) {
    const analysis = await analysisOf(scenario);
    return this.add(storePlanSheet(scenario, analysis, this.taken), analysis);
  }

  async calculate(engine = calculatePlans) {
    const values = await engine(this.sheets.map(({ plan }) => plan));
    this.sheets.forEach((sheet, index) => (sheet.values = values[index]));
  }
}
