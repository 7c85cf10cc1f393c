import { CellError } from "../../src/cells/cell";
import { callFunction } from "../../src/functions/call";
import { headlessWorkbook } from "../support/univer";

jest.mock("../../src/functions/call", () => {
  const actual = jest.requireActual("../../src/functions/call");
  return { ...actual, callFunction: jest.fn(actual.callFunction) };
});

/** Writes the rows from A1 on, and gives the value of `formula` in a cell far from them. */
async function evaluate(formula: string, rows: unknown[][] = [[null]]) {
  const { write, value } = headlessWorkbook();
  await write("A1", rows);
  await write("Z100", [[formula]]);
  return value("Z100");
}

test("a result keeps all its digits, also inside and around Univer's own functions", async () => {
  expect(await evaluate("=PATRO.STD_ERROR(1,5,5)")).toBeCloseTo(Math.sqrt(0.4), 15);
  expect(await evaluate("=IF(TRUE,2*patro.std_error(SUM(1,2),2,2),0)")).toBeCloseTo(6, 14);
  expect(await evaluate("=PATRO.STD_ERROR(PATRO.STD_ERROR(3,2,2),8,8)")).toBeCloseTo(1.5, 14);
});

test("a blank cell is no zero, and a zero is no blank", async () => {
  const rows = [
    [4, 1],
    [null, 2],
    [0, 3],
    [8, null],
  ];
  expect(await evaluate('=PATRO.ESTIMATE(A1:A4,B1:B4,"n_treated")', rows)).toBe(3);
  expect(await evaluate('=PATRO.ESTIMATE(A1:A4,B1:B4,"estimate")', rows)).toBeCloseTo(2, 12);
  expect(await evaluate('=PATRO.ESTIMATE(A:A,B:B,"estimate")', rows)).toBeCloseTo(2, 12);
  expect(await evaluate('=PATRO.POSTERIOR(C1,1,1,2,"mean")', rows)).toMatchObject({
    code: "#VALUE!",
    message: expect.stringContaining("prior_mean"),
  });
});

test("a skipped argument takes its default", async () => {
  const skipped = await evaluate("=PATRO.INVENTORY(10,5,25,10,1,,7)");
  expect(skipped).toBe(await evaluate("=PATRO.INVENTORY(10,5,25,10,1,1,7)"));
  expect(typeof skipped).toBe("string");
});

test("TRUE reaches a function as TRUE, not as 1", async () => {
  expect(await evaluate("=PATRO.STD_ERROR(A1,2,2)", [[true]])).toBeInstanceOf(CellError);
});

test("a spill follows its inputs, with an error's message in the one cell that it spoils", async () => {
  const { write, read } = headlessWorkbook();
  await write("A1", [
    [1, "=PATRO.STD_ERROR(A1:A3,2,2)", "=SUM(B1:B3)"],
    [-2, null, null],
    [3, null, null],
  ]);
  expect((await read("B1:B3")).flat()).toEqual([
    1,
    { code: "#VALUE!", message: expect.stringContaining("noise_sd") },
    3,
  ]);
  await write("A2", [[2]]);
  expect(await read("B1:C3")).toEqual([
    [1, 6],
    [2, null],
    [3, null],
  ]);
});

test("a spill does not overwrite a cell in its way", async () => {
  const { write, read } = headlessWorkbook();
  await write("A1", [["=PATRO.STD_ERROR({1;2},2,2)"], ["mine"]]);
  expect((await read("A1:A2")).flat()).toEqual([new CellError("#SPILL!"), "mine"]);
});

test("an error's message passes to the formulas that use it, and goes with the error", async () => {
  const { write, value } = headlessWorkbook();
  await write("A1", [[-1, "=PATRO.STD_ERROR(A1,2,2)", "=PATRO.STD_ERROR(B1,2,2)"]]);
  expect((await value("C1")).message).toMatch(/noise_sd.*-1/);
  await write("A1", [["=1/0"]]);
  expect((await value("C1")).code).toBe("#DIV/0!");
  expect((await value("C1")).message).not.toMatch(/-1/);
});

test("a formula that Univer cannot run gives an error, and later ones still calculate", async () => {
  const { write, value } = headlessWorkbook();
  await write("A1", [
    ["=MAP({1,2},LAMBDA(x,PATRO.STD_ERROR(x,2,2)))", "=PATRO.STD_ERROR()", "=PATRO.NOTHING(1)"],
  ]);
  for (const cell of ["A1", "B1", "C1"]) expect(await value(cell)).toBeInstanceOf(CellError);
  await write("A2", [["=PATRO.STD_ERROR(3,2,2)"]]);
  expect(await value("A2")).toBe(3);
});

test("a chain of spills over two sheets is up to date after every change", async () => {
  const { write, read } = headlessWorkbook();
  // Each column drops the first cell of the one before it, and doubles the rest.
  const doubled = (cells: string) => `=PATRO.STD_ERROR(${cells},2,2)*2`;
  await write("Other sheet!A1", [[1], [2], [3], [4], [5]]);
  await write("Other sheet!B1", [[doubled("A2:A5"), "=B2:B4*2", doubled("C2:C3")]]);
  await write("A1", [[doubled("'Other sheet'!D2"), "='Other sheet'!D2"]]);
  expect(await read("A1:B1")).toEqual([[80, 40]]);
  await write("Other sheet!A5", [[7]]);
  expect(await read("A1:B1")).toEqual([[112, 56]]);
});

test("when a chain of spills shrinks and grows back, nothing keeps an old value", async () => {
  const { write, value } = headlessWorkbook();
  const spills = ["=SEQUENCE(A1)", "=SEQUENCE(MAX(1,B3))", "=SEQUENCE(MAX(1,C3))", "=D3*10"];
  await write("A1", [[3, ...spills]]);
  for (const [size, expected] of [
    [1, 0],
    [3, 30],
    [2, 0],
    [4, 30],
  ]) {
    await write("A1", [[size]]);
    expect(await value("E1")).toBe(expected);
  }
});

test("following a spill does not call the function again", async () => {
  const { write } = headlessWorkbook();
  await write("A1", [
    [1, "=PATRO.STD_ERROR(A1:A3,2,2)", "=B3*2"],
    [2, null, null],
    [3, null, null],
  ]);
  jest.mocked(callFunction).mockClear();
  await write("A3", [[4]]);
  expect(callFunction).toHaveBeenCalledTimes(1);
});

test("a spill of random numbers does not keep the workbook calculating", async () => {
  expect(await evaluate("=COUNT(A1:A3)", [["=RANDARRAY(3)"]])).toBe(3);
});

test("LET can hold a PATRO call", async () => {
  expect(await evaluate("=LET(noise,3,PATRO.STD_ERROR(noise,2,2))")).toBe(3);
});

test("a quotation mark in a formula's text survives an inserted row", async () => {
  const { spreadsheet, write, read } = headlessWorkbook();
  await write("A1", [[5, '=A1&""""', '=CONCAT("a,""b",A1,"")']]);
  spreadsheet.sheet("Sheet1").insertRowsBefore(0, 1);
  expect(await read("B2:C2")).toEqual([['5"', 'a,"b5']]);
});
