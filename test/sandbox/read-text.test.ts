import fc from "fast-check";
import Papa from "papaparse";
import { CellError } from "../../src/cells/cell";
import { decodeFile } from "../../src/sandbox/paste/decode-file";
import { readDates } from "../../src/sandbox/paste/read-dates";
import { readText } from "../../src/sandbox/paste/read-text";

const cellsOf = async (text: string, ask) => (await readText(text, ask)).cells;
const read = (text: string) =>
  cellsOf(text, async (question) => {
    throw new Error(`It asked: ${question.text}`);
  });
const readChoosing = (text: string, label: string) =>
  cellsOf(text, async ({ choices }) => choices.find((each) => each.label === label)!.answers);

test.each([
  ["tabs", "Store\tSales\nA\t1234.5\nB\t\nC\t-3"],
  ["commas", "Store,Sales\nA,1234.5\nB,\nC,-3\n"],
  [
    "a byte-order mark and Windows line ends",
    "\uFEFFStore,Sales\r\nA,1234.5\r\nB,\r\nC,-3\r\n\r\n",
  ],
  ["quoted fields", '"Store","Sales"\n"A","1,234.50"\n"B",""\n"C","-3"'],
  ["a space after each comma", "Store, Sales\nA, 1234.5\nB, \nC, -3"],
  ["semicolons and decimal commas", "Store;Sales\nA;1.234,5\nB;\nC;-3,0"],
  ["a line that states the delimiter", "sep=;\nStore;Sales\nA;1234,5\nB;\nC;-3"],
  ["accounting formats and a short row", "Store\tSales\nA\t$1,234.50\nB\nC\t(3.00)"],
])("a table with %s reads the same, with its blank kept", async (_, text) => {
  expect(await read(text)).toEqual([
    ["Store", "Sales"],
    ["A", 1234.5],
    ["B", null],
    ["C", -3],
  ]);
});

test("one column of decimal commas under a header is not cut in two", async () => {
  expect(await read("Sales\n12,5\n13,25")).toEqual([["Sales"], [12.5], [13.25]]);
});

test("blank rows keep their places", async () => {
  expect(await read("\n1\n\n3")).toEqual([[null], [1], [null], [3]]);
});

test("the rest of a column settles what a comma means", async () => {
  expect(await read("1,234\t1,234\n5.5\t5,5")).toEqual([
    [1234, 1.234],
    [5.5, 5.5],
  ]);
});

test("the point of a currency's name is no separator", async () => {
  expect(await read("Rs. 999.50\tA\nRs. 1,200\tB")).toEqual([
    [999.5, "A"],
    [1200, "B"],
  ]);
});

test("a date in another column does not settle it", async () => {
  await expect(read("1.2.2026\t1,234\n2.2.2026\t2,345")).rejects.toThrow(/It asked/);
});

test("where nothing settles it, the user is asked", async () => {
  const text = "A\t1,234\nB\t987";
  expect(await readChoosing(text, "The comma separates thousands")).toEqual([
    ["A", 1234],
    ["B", 987],
  ]);
  expect(await readChoosing(text, "The comma is a decimal mark")).toEqual([
    ["A", 1.234],
    ["B", 987],
  ]);
  expect(await readChoosing("1,5\n2,6", "One number")).toEqual([[1.5], [2.6]]);
  expect(await readChoosing("1,5\n2,6", "Several columns")).toEqual([
    [1, 5],
    [2, 6],
  ]);
  expect(await readText(text, async () => undefined)).toBeUndefined();
});

test("codes, dates and labels stay text", async () => {
  const fields = ["007", "12E4", "12345678901234567890", "2026-01-05", "=A1", "+ve", "@home", "NA"];
  expect(await read(fields.join("\t"))).toEqual([fields]);
});

test("truth values, errors and PATRO formulas are what they say", async () => {
  expect(await read("TRUE\nfalse\n#N/A\n=PATRO.STD_ERROR(1, 5, 5)")).toEqual([
    [true],
    [false],
    [new CellError("#N/A")],
    [{ formula: "=PATRO.STD_ERROR(1, 5, 5)" }],
  ]);
});

test.each([
  [" \n", /no text/],
  ['a,b\n1,2\n3,4\n5,"6\n', /Row 4 has a quotation mark/],
  ["1\t2\n".repeat(500_001), /1,000,000 cells at most/],
  [`${"\t".repeat(100_000)}1${"\n1".repeat(100_000)}`, /1,000,000 cells at most/],
])("text that cannot be read is refused (case %#)", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test("any table of numbers comes back exactly, whatever its delimiter", async () => {
  const number = fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((value) => value + 0);
  const rows = fc.array(fc.tuple(number, fc.option(number), number), { minLength: 1 });
  const answerPoint = async () => ({ decimalSeparator: "." as const });
  const property = fc.asyncProperty(
    rows,
    fc.constantFrom("\t", ",", ";"),
    async (data, delimiter) => {
      const table = [["a", "b", "c"], ...data];
      expect(await cellsOf(Papa.unparse(table, { delimiter }), answerPoint)).toEqual(table);
    },
  );
  await fc.assert(property, { seed: 7 });
});

test("a file is decoded by its byte-order mark, and a guess is owned up to", () => {
  const marked = Buffer.from("\uFEFFZürich", "utf16le");
  expect(decodeFile(marked)).toEqual({ text: "Zürich" });
  expect(decodeFile(Buffer.from(marked).swap16())).toEqual({ text: "Zürich" });
  expect(decodeFile(Buffer.from("\uFEFFZürich"))).toEqual({ text: "Zürich" });
  expect(decodeFile(Buffer.from("Zürich", "latin1"))).toEqual({
    text: "Zürich",
    guessed: "Western European",
  });
  expect(() => decodeFile(Buffer.from("PK\x03\x04\x14\x00"))).toThrow(/not a text file/);
});

describe("a column of dates", () => {
  const datesIn = (...texts: string[]) => {
    const { serials, unsettled } = readDates([["When"], ...texts.map((text) => [text])]);
    return unsettled.length > 0
      ? "unsettled"
      : texts.map((text) => serials.get(0)?.get(text) ?? text);
  };

  // In Excel, 5 January 2026 is 46027.
  test.each([
    [
      ["2026-01-05", "2026-01-12", "Total"],
      [46027, 46034, "Total"],
    ],
    [
      ["05/01/2026", "13/01/2026"],
      [46027, 46035],
    ],
    [
      ["1/5/2026", "1/13/2026"],
      [46027, 46035],
    ],
    [
      ["5.1.26", "12.1.26", "19.1.26"],
      [46027, 46034, 46041],
    ],
    [
      ["Monday, 5 January 2026", "12, Jan, 26"],
      [46027, 46034],
    ],
    [
      ["North 5 Jan 2026", "South 5 Jan 2026"],
      ["North 5 Jan 2026", "South 5 Jan 2026"],
    ],
    [["05/01/2026", "06/02/2026"], "unsettled"],
    [["03/01/2026", "09/01/2026"], "unsettled"],
    [["10.11.12", "10.11.13", "10.11.14"], "unsettled"],
    [["13/01/2026", "01/14/2026"], "unsettled"],
  ])("such as %j becomes %j", (texts, expected) => {
    expect(datesIn(...texts)).toEqual(expected);
  });

  test.each([
    "Jan 2026",
    "2026-W02",
    "2026-01-05 14:30",
    "2026-01-05 to 2026-01-11",
    "Wk 7",
    "S-10-2",
    "2026-W02-1",
    "Depot 6 Jan 2026",
  ])("leaves %s as text", (text) => expect(datesIn(text, text)).toEqual([text, text]));

  test("that leaves the order open follows the table's other columns, if those agree", () => {
    const first = (...row: string[]) => readDates([row]).serials.get(0)?.get(row[0]);
    expect(first("01/05/2026", "01/13/2026")).toBe(46027);
    expect(first("05/01/2026", "13/01/2026")).toBe(46027);
    expect(first("05/01/2026", "13/01/2026", "01/13/2026")).toBeUndefined();
    expect(first("05/01/2026", "2026-01-13")).toBeUndefined();
  });
});
