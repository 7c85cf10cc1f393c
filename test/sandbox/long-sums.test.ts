import { BaseReferenceObject } from "@univerjs/engine-formula";
import { headlessWorkbook } from "../support/univer";

const N = 3000;
const TRIANGLE = (N * (N + 1)) / 2;
const [A, B, BOTH] = [`A1:A${N}`, `B1:B${N}`, `A1:B${N}`];
let book;

beforeEach(async () => {
  book = headlessWorkbook();
  const others = ["7", true, null];
  await book.write(
    "A1",
    Array.from({ length: N }, (_, row) => [row + 1, row < 3 ? others[row] : "ab"]),
  );
});
afterEach(() => jest.restoreAllMocks());

async function result(formula: string) {
  await book.write("D1", [[`=${formula}`]]);
  return book.value("D1");
}

test.each([
  [`SUM(${BOTH})`, TRIANGLE],
  [`COUNT(${BOTH})`, N],
  [`COUNTA(${BOTH})`, 2 * N - 1],
  [`ROWS(${BOTH})*10+COLUMNS(${BOTH})`, 10 * N + 2],
  [`SUMPRODUCT(${A},ROW(${A})-(ROW(A1)-1))`, (TRIANGLE * (2 * N + 1)) / 3],
  [`SUMPRODUCT(ISNUMBER(${BOTH})*(ROW(${BOTH})+COLUMN(${BOTH})/4))`, TRIANGLE + N / 4],
  [`SUMPRODUCT(ISTEXT(${B})*LEN(${B}))`, 1 + 2 * (N - 3)],
  // "7", the E of TRUE, a space, and then each b.
  [`SUMPRODUCT(UNICODE(RIGHT(REPT(" ",2)&${B},1)))`, 55 + 69 + 32 + 98 * (N - 3)],
])("%s is added up without an array of the cells", async (formula, expected) => {
  const arrays = jest.spyOn(BaseReferenceObject.prototype, "toArrayValueObject");
  expect(await result(formula)).toBe(expected);
  expect(arrays).not.toHaveBeenCalled();
});

test.each([
  [`SUMPRODUCT((${A}>10)*1)`, N - 10],
  [`SUMPRODUCT(${A}*"2")`, 2 * TRIANGLE],
  [`SUM(${A},5)`, TRIANGLE + 5],
  [`SUMPRODUCT(${A}*${B})`, { code: "#VALUE!" }],
  [`SUMPRODUCT(${A},A1:A${N - 1})`, { code: "#VALUE!" }],
  [`SUMPRODUCT(1/(${A}-5))`, { code: "#DIV/0!" }],
])("%s keeps its meaning", async (formula, expected) => {
  expect({ found: await result(formula) }).toMatchObject({ found: expected });
});

test("a long sum follows a cell that is calculated in the same round", async () => {
  await book.write("F1", [[1, "=F1*2"]]);
  await book.write(`G${N}`, [[5]]);
  expect(await result(`SUM(G1:G${N})`)).toBe(7);
  await book.write("F1", [[10]]);
  expect(await book.value("D1")).toBe(25);
});

test("a long sum follows spilled cells", async () => {
  await book.write("F1", [[2, "=SEQUENCE(F1)"]]);
  await book.write(`G${N}`, [[100]]);
  expect(await result(`SUM(G1:G${N})`)).toBe(103);
  for (const [length, sum] of [
    [4, 110],
    [1, 101],
  ]) {
    await book.write("F1", [[length]]);
    expect(await book.value("D1")).toBe(sum);
  }
});

test("ISBLANK shares the copy of its range, and follows an edit", async () => {
  const arrays = jest.spyOn(BaseReferenceObject.prototype, "toArrayValueObject");
  expect(await result(`SUMPRODUCT(ISBLANK(${B})*${A})`)).toBe(3);
  expect(arrays).not.toHaveBeenCalledWith(false);
  await book.write("B2", [[null], ["x"]]);
  expect(await book.value("D1")).toBe(2);
});
