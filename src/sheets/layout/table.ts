import type { Matrix } from "../../cells/cell";
import {
  ingredients,
  type Data,
  type Expression,
  type Quantity,
  type Step,
} from "../../formula/expression";
import { DATE_FORMAT, type Content, type Place } from "../plan";
import { columnOf, excel, type BlockColumn } from "../../formula/excel";
import type { Gate } from "./gate";
import { exactFormat } from "./number-formats";
import { contentOfCell, type SheetBuilder } from "./sheet-builder";
import { STYLES, type Style } from "./styles";

/** The same steps for many cases, one case to a row. */
export interface SheetTable {
  title: string;
  note?: string;
  rows: number;
  /** Data is a column of constants. */
  columns: (Data | Step)[];
  /** Each step is one formula that spills down its column, and not a formula in each row. */
  spills?: boolean;
  /** A column that is TRUE where its row's inputs are good. It stands in for the sheet's gate. */
  rowIsGood?: Step;
  /** How to show columns of constants. */
  quantities?: Map<Data, Quantity>;
  /** The columns that hold dates. */
  dates?: (Data | Step)[];
  /** For each column, the values that it holds in place of formulas. */
  fixed?: Matrix[];
}

export function addTable(sheet: SheetBuilder, gate: Gate, table: SheetTable): void {
  const { title, note, rows, columns, spills, rowIsGood, dates } = table;
  sheet.heading(title);
  if (note) sheet.line(note, STYLES.note);
  addHeader(
    sheet,
    columns.map((part) => (part.kind === "step" ? sheet.labelOf(part) : part.label)),
  );

  const unguarded = new Set(ingredients([rowIsGood]));
  const valueOf = (part: Step): Expression => {
    if (!rowIsGood) return gate.valueOf(part);
    return unguarded.has(part) ? part.value : excel`IF(${rowIsGood},${part.value},"")`;
  };
  const all = new Set<Expression>(columns);
  columns.forEach((part, column) => {
    const at = sheet.at(column, 1, rows);
    sheet.locate(part, at);
    const align = column === 0 ? "left" : "right";
    if (part.kind === "data") {
      const quantity = table.quantities?.get(part);
      const numberFormat = quantity && exactFormat(quantity, sheet.layout);
      sheet.fill(at, () => part.range.values.map((row) => row.map(contentOfCell)), {
        align,
        numberFormat,
      });
      return;
    }
    const value = valueOf(part);
    const last = column === columns.length - 1;
    const style =
      part.quantity === "text" && last
        ? {}
        : ({ numberFormat: exactFormat(part.quantity, sheet.layout), align } as const);
    const fixed = table.fixed?.[column];
    if (fixed) return sheet.fill(at, () => fixed.map((row) => row.map(contentOfCell)), style);
    if (spills && blockOf(part)) return addBlockColumn(sheet, columns, column, at, style);
    if (spills) return sheet.show(at, value, style);
    const cell = (index: number): Content => sheet.contentOf(value, { columns: all, index });
    sheet.used.push(value);
    sheet.fill(at, () => Array.from({ length: rows }, (_, index) => [cell(index)]), style);
  });
  columns.forEach((part, column) => {
    if (dates?.includes(part))
      sheet.format(sheet.at(column, 1, rows), { numberFormat: DATE_FORMAT });
  });
  sheet.row += rows;
}

function blockOf(part: Data | Step | undefined): BlockColumn | undefined {
  const value = part?.kind === "step" && part.value;
  return typeof value === "object" && "blockColumns" in value ? (value as BlockColumn) : undefined;
}

/** The first of a block's neighbouring columns spills them all. Like a shared call, it has no gate. */
function addBlockColumn(
  sheet: SheetBuilder,
  columns: SheetTable["columns"],
  column: number,
  at: Place,
  style: Style,
): void {
  const [block, counter] = blockOf(columns[column])!.operands;
  const belongs = (index: number): boolean => blockOf(columns[index])?.operands[0] === block;
  if (belongs(column - 1)) return sheet.format(at, style);
  const picked: number[] = [];
  for (let next = column; belongs(next); next++)
    picked.push(...blockOf(columns[next])!.blockColumns);
  sheet.show(at, columnOf(block, counter, ...picked), style);
}

export function addHeader(sheet: SheetBuilder, labels: string[]): void {
  sheet.fill(sheet.at(0, labels.length), () => [labels], { ...STYLES.header, align: "right" });
  sheet.format(sheet.at(0), { align: "left" });
  // A narrow column loses more of each line to the breaks between words.
  labels.forEach((label, column) =>
    sheet.fitRow(sheet.at(column), 1.2 * label.length, STYLES.header),
  );
  sheet.row++;
}

/** The steps behind `results` that differ from row to row because `sources` do, in order. */
export function stepsVaryingWith(sources: Expression[], results: Expression[]): Step[] {
  const varying = new Set(sources);
  const steps: Step[] = [];
  for (const part of ingredients(results)) {
    if (typeof part !== "object" || (part.kind !== "step" && part.kind !== "formula")) continue;
    const operands = part.kind === "step" ? [part.value] : part.operands;
    if (varying.has(part) || !operands.some((operand) => varying.has(operand))) continue;
    varying.add(part);
    if (part.kind === "step") steps.push(part);
  }
  return steps;
}
