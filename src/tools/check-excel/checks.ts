import { CellError, type Cell } from "../../cells/cell";
import { localAddress } from "../../cells/area";
import type { PlacedCells, Content } from "../../sheets/plan";

/** `undefined` stands for a cell that is not compared. */
export type Expected = (Cell | undefined)[][];

export interface Check {
  title: string;
  /** Entered in the sheet's result column. */
  contents: Content[][];
  /** Each can be worked out by hand from the inputs. */
  expected: Expected;
  /** For what some builds of Excel are known to do otherwise: what that means for the user. */
  otherwise?: string;
  /** Its cell is merged with the next. */
  merged?: boolean;
}

/** The inputs stand side by side, each under its heading, to the right of the results. */
const FIRST_INPUT = { row: 4, column: 8 };
const LONG_RANGE = 10_001;

const formula = (text: string): Content => ({ formula: `=${text}` });
const down = (...cells: Content[]): Content[][] => cells.map((cell) => [cell]);

export const INPUT_BLOCKS: PlacedCells[] = [];

/** Adds the cells to the sheet's inputs, and gives their address. */
function input(heading: string, cells: Content[][]): string {
  const previous = INPUT_BLOCKS.at(-1);
  const column = previous ? previous.column + previous.cells[1].length : FIRST_INPUT.column;
  const headings = cells[0].map((_, index) => (index === 0 ? heading : null));
  INPUT_BLOCKS.push({ row: FIRST_INPUT.row - 1, column, cells: [headings, ...cells] });
  return localAddress({ ...FIRST_INPUT, column, rows: cells.length, columns: cells[0].length });
}

const BLANK = input("Blank", [[null]]);
const TEXT_TWO = input("Text", [["2"]]);
const TRUTH = input("Logical", [[true]]);
const ERROR = input("Error", [[formula("1/0")]]);
const NOISES = input("Row", [[2, 4]]);
const ONE_BAD = input("One bad", [[2, -1]]);
const ARMS = input("Column", down(8, 2));
const CONTROL = input("Control", down(1, 2, 4));
const WITH_BLANK = input("Gap", down(3, null, 5, 10));
const WITH_EMPTY_TEXT = input("Empty text", down(3, formula('""'), 5, 10));
const WITH_NOT_AVAILABLE = input("Missing", down(3, formula("NA()"), 5, 10));
const MODEL = input("Model", [[formula("PATRO.INVENTORY(10,5,5,100,20)")]]);
const SPILL = input("Spill", down(formula(`${ARMS}*1`), null)).split(":")[0];
const LONG = input("Long", down(...Array.from({ length: LONG_RANGE }, (_, i) => 1 + (i % 7))));

const LOOK_ALIKES = [["=1+1", "@x", "-1", "007"]];
const invalid = new CellError("#VALUE!");

function check(title: string, text: string, expected: Expected, otherwise?: string): Check {
  return { title, contents: [[formula(text)]], expected, otherwise };
}

const countOf = (range: string): string => `PATRO.ESTIMATE(${range},${CONTROL},"n_treated")`;

export const CHECKS: Check[] = [
  check("A function answers", "PATRO.STD_ERROR(2,8,8)", [[1]]),
  check("A model passes from cell to cell", `PATRO.ACTION(${MODEL},10)`, [[110]]),
  check("A pair of results spills", "PATRO.DUAL(PATRO.CAPACITY(10,1,1),0,1,1)", [[0.25, 0.25]]),
  check("A labelled table spills", "PATRO.POSTERIOR(0,3,4,25)", [
    [undefined, 9],
    [undefined, 2.4],
    ...Array.from({ length: 5 }, () => [undefined, undefined]),
  ]),
  check("A row against a column gives a grid", `PATRO.STD_ERROR(${NOISES},${ARMS},${ARMS})`, [
    [1, 2],
    [2, 4],
  ]),
  check("A row of fields gives a row", 'PATRO.POSTERIOR(0,3,4,25,{"mean","sd"})', [[9, 2.4]]),
  check("A grid works inside IF", `IF(${NOISES}>2,PATRO.STD_ERROR(${NOISES},8,8),"low")`, [
    ["low", 2],
  ]),
  check("Bad input gives an error", "PATRO.STD_ERROR(-1,8,8)", [[invalid]]),
  check("One bad input spoils one cell", `PATRO.STD_ERROR(${ONE_BAD},8,8)`, [[1, invalid]]),
  check("An error in an input passes through", `PATRO.STD_ERROR(${ERROR},8,8)`, [
    [new CellError("#DIV/0!")],
  ]),
  check("A number stored as text is read", `PATRO.STD_ERROR(${TEXT_TWO},8,8)`, [[1]]),
  check("TRUE is not taken for 1", `PATRO.STD_ERROR(${TRUTH},8,8)`, [[invalid]]),
  check("An argument can be skipped", "PATRO.ACTION(PATRO.INVENTORY(10,5,5,100,20,,0),10)", [
    [110],
  ]),
  check(
    "A blank optional argument takes its default",
    `PATRO.ACTION(PATRO.INVENTORY(10,5,5,100,20,${BLANK}),10)`,
    [[110]],
    "This Excel passes a blank cell as 0. Leave an argument out rather than point it at a blank.",
  ),
  check(
    "A blank among data is left out",
    countOf(WITH_BLANK),
    [[3]],
    "This Excel passes blank cells as 0, which changes an estimate. In formulas that you write " +
      'yourself, use IF(ISBLANK(range),"",range) for a range that has gaps.',
  ),
  check(
    "A blank made empty text is left out",
    countOf(`IF(ISBLANK(${WITH_BLANK}),"",${WITH_BLANK})`),
    [[3]],
  ),
  check("Empty text among data is left out", countOf(WITH_EMPTY_TEXT), [[3]]),
  check("#N/A among data is left out", countOf(WITH_NOT_AVAILABLE), [[3]]),
  check(
    "A range of over 10,000 cells arrives",
    countOf(LONG),
    [[LONG_RANGE]],
    "This Excel limits the size of a function's range. Use plain Excel formulas for long data.",
  ),
  check(
    "A spill can be an argument",
    `PATRO.STD_ERROR(2,${SPILL}#,${SPILL}#)`,
    [[1], [2]],
    "Refer to the spill's cells, as in A1:A9, rather than to A1#.",
  ),
  check(
    "A function works inside LET",
    "LET(size,8,PATRO.STD_ERROR(2,size,size))",
    [[1]],
    "Call PATRO's functions directly rather than inside LET.",
  ),
  {
    ...check(
      "A single result fits a merged cell",
      "PATRO.STD_ERROR(2,8,8)",
      [[1]],
      "In a merged cell or a Table, put @ before a PATRO function.",
    ),
    merged: true,
  },
  {
    title: "Text that looks like a formula stays text",
    contents: LOOK_ALIKES,
    expected: LOOK_ALIKES,
  },
];
