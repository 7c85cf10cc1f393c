import { uniqueSheetName } from "../../sheets/names";
import type { PlacedCells, Place, SheetPlan, TakenNames } from "../../sheets/plan";
import { workingSheet } from "../../sheets/working-sheet";
import { shown } from "../../workbook/wording";
import { CHECKS, INPUT_BLOCKS, type Check, type Expected } from "./checks";

const HEADER_ROW = 3;
const RESULT_COLUMN = 2;

/** Each check with the cells that its result fills, one under the other. */
export const PLACED: (Check & { at: Place })[] = CHECKS.map((check, index) => ({
  ...check,
  at: {
    row: CHECKS.slice(0, index).reduce((row, above) => row + above.expected.length, HEADER_ROW + 1),
    column: RESULT_COLUMN,
    rows: check.expected.length,
    columns: check.expected[0].length,
  },
}));

/** The rectangle that holds every result. */
export const RESULTS: Place = {
  ...PLACED[0].at,
  rows: PLACED.reduce((rows, { at }) => rows + at.rows, 0),
  columns: Math.max(...PLACED.map(({ at }) => at.columns)),
};

/** Cells along a row with commas between them, and rows with semicolons. */
export function listed(cells: Expected): string {
  const rows = cells.map((row) => row.flatMap((cell) => (cell === undefined ? [] : shown(cell))));
  return rows.flatMap((row) => (row.length > 0 ? row.join(", ") : [])).join("; ");
}

export function checkSheet(taken: TakenNames): SheetPlan {
  const introduction = [
    ["Check this Excel"],
    ["PATRO formulas with known answers. Some are errors on purpose. You can delete this sheet."],
  ];
  const blocks: PlacedCells[] = [
    { row: 0, column: 0, cells: introduction },
    { row: HEADER_ROW, column: 0, cells: [["Check", "Expected", "Result"]] },
    ...INPUT_BLOCKS,
    ...PLACED.flatMap(({ title, expected, contents, at }) => [
      { row: at.row, column: 0, cells: [[title, listed(expected)]] },
      { row: at.row, column: at.column, cells: contents },
    ]),
  ];
  const columns = Math.max(...INPUT_BLOCKS.map((block) => block.column + block.cells[0].length));
  return workingSheet(uniqueSheetName("PATRO check", taken), {
    blocks,
    formats: [
      { at: { row: HEADER_ROW, column: 0, rows: 1, columns }, bold: true },
      { at: RESULTS, align: "left" },
      ...PLACED.flatMap(({ merged, at }) =>
        merged ? { at: { ...at, columns: 2 }, merge: true } : [],
      ),
    ],
    columnWidths: [42, 26, 22, 12],
  });
}
