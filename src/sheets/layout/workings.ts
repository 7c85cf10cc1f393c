import {
  ingredients,
  isStep,
  type Data,
  type Expression,
  type Step,
} from "../../formula/expression";
import type { Gate } from "./gate";
import { addStep, addWorking, finishRow } from "./rows";
import { addSharedCalls } from "./shared-calls";
import { contentOfCell, type SheetBuilder } from "./sheet-builder";
import { STYLES } from "./styles";
import { addHeader, addTable, type SheetTable } from "./table";

export interface Workings {
  /** A table, or a step in one, that nothing on the sheet needs is left out. */
  tables: SheetTable[];
  /** Headings for the steps, in order. A step comes under the first whose results need it. */
  groups?: { title: string; results: Expression[] }[];
  /** A step that spills a block of its own. */
  block?: { step: Step; rows: number; columns: number };
}

/** Under the page: a labelled cell for everything that the sheet needs and does not yet show. */
export function addWorkings(
  sheet: SheetBuilder,
  gate: Gate,
  { tables, block, groups = [] }: Workings,
): void {
  const needed = ingredients([gate.open, gate.problem, ...sheet.used]);
  const isNeeded = new Set(needed);
  const neededTables = tables
    .filter(({ columns }) => columns.some((part) => isNeeded.has(part)))
    .map((table) => ({
      ...table,
      columns: table.columns.filter((part) => part.kind === "data" || isNeeded.has(part)),
    }));
  const elsewhere = new Set([
    block?.step,
    gate.open,
    ...gate.rows.flatMap(({ passed, message }) => [passed, message]),
    ...neededTables.flatMap(({ columns }) => columns),
  ]);
  const steps = needed
    .filter(isStep)
    .filter((part) => !elsewhere.has(part) && !sheet.placeOf(part))
    // One that only repeats another under the same label needs no second cell.
    .filter(({ label, value }) => !isStep(value) || value.label !== label);

  if (gate.rows.length > 0) addChecks(sheet, gate);
  addSharedCalls(sheet, needed);
  const left = new Set<Expression>(steps);
  const rest = { title: groups.length > 0 ? "the rest" : "what the page needs", results: steps };
  for (const { title, results } of [...groups, rest]) {
    const group = ingredients(results)
      .filter(isStep)
      .filter((part) => left.delete(part));
    if (group.length > 0) sheet.heading(`Workings: ${title}`);
    for (const part of group) addWorking(sheet, gate, part);
  }
  for (const table of neededTables) addTable(sheet, gate, table);
  if (block && isNeeded.has(block.step)) {
    sheet.heading(block.step.label);
    const at = sheet.at(0, block.columns, block.rows);
    sheet.locate(block.step, at);
    sheet.show(at, gate.valueOf(block.step));
    sheet.row += block.rows;
  }
  addCarriedData(sheet);
}

function addChecks(sheet: SheetBuilder, gate: Gate): void {
  sheet.heading("Checks: the results are blank until each is TRUE");
  for (const { passed, message } of gate.rows) {
    sheet.locate(passed, sheet.at(1));
    sheet.locate(message, sheet.at(2));
    sheet.show(sheet.at(1), passed.value, { align: "right", verticalAlign: "center" });
    finishRow(
      sheet,
      passed.label,
      message.value,
      typeof message.value === "string" ? undefined : 130,
    );
  }
  addStep(sheet, gate, gate.open, { name: "inputsAreGood", bold: true });
}

/** Labels, and data that is in no cells of the workbook. They come last, where a paste harms nothing. */
function addCarriedData(sheet: SheetBuilder): void {
  const parts = ingredients(sheet.used).filter(
    (part): part is Data =>
      typeof part === "object" && part.kind === "data" && !part.range.area && !sheet.placeOf(part),
  );
  const carried = parts.filter(
    (part, index) => parts.findIndex(({ range }) => range === part.range) === index,
  );
  if (carried.length === 0) return;
  // The columns of one list stand together, with its longest text in the sheet's wide first column.
  const longestText = ({ range }: Data): number =>
    range.values.reduce(
      (most, [cell]) => Math.max(most, typeof cell === "string" ? cell.length : 0),
      0,
    );
  carried.sort(
    (left, right) =>
      right.range.values.length - left.range.values.length ||
      longestText(right) - longestText(left),
  );

  sheet.heading("Data held on this sheet");
  addHeader(
    sheet,
    carried.flatMap(({ label, range }) => range.values[0].map((_, index) => (index ? "" : label))),
  );
  let column = 0;
  for (const part of carried) {
    const { values } = part.range;
    const at = sheet.at(column, values[0].length, values.length);
    sheet.locate(part, at);
    sheet.fill(at, () => values.map((row) => row.map(contentOfCell)), {
      fontColour: STYLES.typed.fontColour,
      align: column === 0 ? "left" : "right",
    });
    column += at.columns;
  }
  sheet.row += carried[0].range.values.length;
}
