import { addressOf } from "../cells/area";
import { uniqueSheetName } from "../sheets/names";
import type { Content, Place, SheetPlan, TakenNames } from "../sheets/plan";
import { workingSheet } from "../sheets/working-sheet";
import { today } from "../workbook/wording";
import type { OwnModel } from "./model";
import type { PayoffGrid } from "./purpose";

const LISTED = `Only these rows can be chosen: in a formula, give PAYOFF_TABLE the choices "listed".`;
const AXIS = { bold: true, fill: "#E8EEF4" };

/** The sheet that keeps a sampled payoff table, and where on it the table lies. */
export function payoffSheet(
  model: OwnModel,
  { grid, listed, notes }: PayoffGrid & { notes: string[] },
  taken: TakenNames,
): { plan: SheetPlan; table: Place } {
  const meaning = model.effectCellHolds === "level" ? "as a change to" : "entered in";
  const about = [
    `Profit (${addressOf(model.profit)}) by true effect and decision`,
    `Across: the effect, ${meaning} ${addressOf(model.effect)}.` +
      (model.decision ? ` Down: the decision, entered in ${addressOf(model.decision)}.` : ""),
    `Sampled on ${today()}. These are values: after a change to the model, sample it again.`,
    ...(listed && model.decision ? [LISTED] : []),
    ...notes,
  ];
  const table = { row: about.length + 1, column: 0, rows: grid.length, columns: grid[0].length };
  const profits = {
    row: table.row + 1,
    column: 1,
    rows: table.rows - 1,
    columns: table.columns - 1,
  };
  const largest = Math.max(
    ...grid.slice(1).flatMap((row) => row.slice(1).map(Number).map(Math.abs)),
  );
  const digits = Math.ceil(Math.log10(largest));
  const decimals = Math.min(Math.max(5 - digits, 0), 12);
  // Room for the sign and the separators too.
  const profitWidth = Math.max(11, Math.ceil(digits * 1.4) + 3, decimals + 5);
  const labels = grid.map(([label]) => (typeof label === "string" ? label.length + 2 : 11));
  const labelWidth = Math.min(Math.max(...labels), 60);

  const plan = workingSheet(uniqueSheetName("Payoff table", taken), {
    blocks: [
      { row: 0, column: 0, cells: about.map((line) => [line]) },
      { row: table.row, column: 0, cells: grid as Content[][] },
    ],
    formats: [
      { at: { ...table, rows: 1 }, ...AXIS },
      { at: { ...table, columns: 1 }, ...AXIS },
      { at: profits, numberFormat: decimals > 0 ? `#,##0.${"0".repeat(decimals)}` : "#,##0" },
    ],
    columnWidths: grid[0].map((_, column) => (column === 0 ? labelWidth : profitWidth)),
  });
  return { plan, table };
}
