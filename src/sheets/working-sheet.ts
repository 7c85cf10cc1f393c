import { emptyPlan, type SheetPlan } from "./plan";

/** The plan of a working sheet: cells under a title in A1, and no names, rules or charts. */
export function workingSheet(
  name: string,
  { blocks, formats, columnWidths }: Pick<SheetPlan, "blocks" | "formats" | "columnWidths">,
): SheetPlan {
  const title = { at: { row: 0, column: 0, rows: 1, columns: 1 }, bold: true, fontSize: 14 };
  return { ...emptyPlan(name), blocks, formats: [title, ...formats], columnWidths };
}
