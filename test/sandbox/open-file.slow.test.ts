import { CellError } from "../../src/cells/cell";
import { openFile } from "../../src/sandbox/file/open";
import { savedFile } from "../../src/sandbox/file/save";
import { unzipped, zipped } from "../../src/sheets/xlsx/zip";
import { areaAt } from "../support/cell-notation";
import { headlessWorkbook } from "../support/univer";
import { definedNames, handWritten } from "../support/xlsx";

async function opened(file, user = headlessWorkbook(), how: "replace" | "add" = "replace") {
  const notes = await (await openFile(await file)).place(user.spreadsheet, how);
  const formula = async (address: string) =>
    ((await user.workbook.readContents(areaAt(address)))[0][0] as any)?.formula;
  const sheets = (await user.workbook.describe()).taken.sheets;
  return { ...user, notes, formula, sheets };
}
const about = (...patterns: RegExp[]) => patterns.map((each) => expect.stringMatching(each));

test("values arrive with every digit and their own type, and text stays text", async () => {
  const texts = ["007", "=A1", "#N/A", "5%", "2026-01-05", "TRUE", " a ", "<b>&"];
  const { read, notes, sheets } = await opened(
    handWritten(
      {
        "R&D's": {
          ...Object.fromEntries(texts.map((text, i) => [`A${i + 1}`, text])),
          B1: 0.1 + 0.2,
          B2: ' t="b"><v>0</v>',
          B3: ' t="e"><v>#DIV/0!</v>',
          B4: ' s="1"><v>46027.123456789012</v>',
          B5: ' t="d" s="1"><v>2026-01-05T12:00:00</v>',
          B6: ' s="2"><v>12</v>',
          B7: "a_x000A_b_x005F_x0041_",
          B8: -1e-300,
        },
      },
      { formats: ["d/m/yyyy", "@"] },
    ),
  );
  expect([sheets, notes]).toEqual([["R&D's"], []]);
  expect((await read("R&D's!A1:A8")).flat()).toEqual(texts);
  expect((await read("R&D's!B1:B8")).flat()).toEqual([
    ...[0.1 + 0.2, false, new CellError("#DIV/0!"), 46027.12345678901, 46027.5, 12],
    ...["a\nb_x0041_", -1e-300],
  ]);
});

test("shared, array and prefixed formulas calculate, also across sheets and names", async () => {
  const { read, write, formula, notes, value } = await opened(
    handWritten(
      {
        Model: {
          ...{ A1: 1, A2: 2, A3: 3 },
          B1: `><f t="shared" si="0" ref="B1:C3">A1*$A$3+LEN("A1")+'Q1 A1'!$A1</f><v>15</v>`,
          B2: '><f t="shared" si="0"/><v>28</v>',
          C2: '><f t="shared" si="0"/><v>106</v>',
          D1: ' cm="1"><f t="array" ref="D1:D3">A1:A3*Rate</f><v>10</v>',
          ...{ D2: 20, D3: 30 },
          E1: ["SUM(_xlfn.ANCHORARRAY(D1))", 60],
          E2: ["_xlfn.LET(_xlpm.x,A2,_xlfn.XLOOKUP(_xlpm.x,A1:A3,D1:D3))", 20],
          E3: ' cm="1"><f t="array" ref="E3">_xldudf_PATRO_STD_ERROR(A2,8,8)</f><v>1</v>',
          E4: ["Twice+1", 21],
        },
        "Q1 A1": { state: "veryHidden", A1: 10, A2: 20 },
      },
      { after: definedNames(["Rate", "'Q1 A1'!$A$1"], ["Twice", "Rate*2"]) },
    ),
  );
  expect(notes).toEqual(about(/spill/));
  expect(await formula("Model!C2")).toBe(`=B2*$A$3+LEN("A1")+'Q1 A1'!$A2`);
  await write("Model!A2", [[4]]);
  await write("Q1 A1!A1", [[100]]);
  expect(await value("Model!B2")).toBe(34);
  expect((await read("Model!E1:E4")).flat()).toEqual([800, 400, 2, 201]);
});

test("an ordinary formula takes from a range the cell in its own row or column, also once saved", async () => {
  const user = await opened(
    handWritten(
      {
        Years: {
          ...{ A1: 2, B1: 3, A2: 10, B2: 20 },
          ...{ A3: ["Price*Volume", 20], B3: ["Price*Volume", 60] },
          ...{ A4: ["-Price+MAX($A$2:$B$2-15,0)", -2], B4: ["-Price+MAX($A$2:$B$2-15,0)", 2] },
        },
      },
      { after: definedNames(["Price", "Years!$1:$1"], ["Volume", "Years!$A$2:$B$2"]) },
    ),
  );
  expect(user.notes).toEqual([]);
  await user.write("Years!B1", [[4]]);
  expect((await user.read("Years!A3:B4")).flat()).toEqual([20, 80, -2, 1]);
  const { bytes } = await savedFile(user.spreadsheet);
  expect((await unzipped(bytes))["xl/worksheets/sheet1.xml"]).toContain(
    '<c r="B3"><f>Price*Volume</f><v>80</v>',
  );
});

test("a sum across sheets follows each of them", async () => {
  const { write, value, notes } = await opened(
    handWritten({
      Year: { A1: ["SUM(Jan:Mar!A1)+SUM('Feb 26:Mar'!A1:A2)", 13] },
      ...{ Jan: { A1: 1 }, "Feb 26": { A1: 2 }, Mar: { A1: 4 }, Apr: { A1: 8 } },
    }),
  );
  expect(notes).toEqual(about(/across sheets/));
  await write("Feb 26!A1", [[100]]);
  expect(await value("Year!A1")).toBe(209);
});

test.each<[string, RegExp, object, object?]>([
  ["a pivot table", /Pivot/, {}, { parts: { "xl/pivotTables/pivotTable1.xml": "<a/>" } }],
  ["a text box", /Text boxes/, {}, { parts: { "xl/drawings/drawing1.xml": "<xdr:sp macro=''/>" } }],
  ["precision as displayed", /every digit/, {}, { after: '<calcPr fullPrecision="0"/>' }],
  ["protection", /protection/, { after: '<sheetProtection sheet="1"/>' }],
  ["a link", /Hyperlinks/, { after: '<hyperlinks><hyperlink ref="A1"/></hyperlinks>' }],
  ["a hidden row", /counts them unless you tell the pane otherwise. See S/, { hiddenRow: 1 }],
])("it tells of %s", async (_, note, sheet, extras = {}) => {
  const { notes } = await opened(handWritten({ S: { A1: 1, ...sheet } }, extras));
  expect(notes).toEqual(about(note));
});

test("a PATRO formula that was last calculated without the add-in has its result again", async () => {
  const A1 = ' t="e"><f>_xldudf_patro_std_error(2,8,8)</f><v>#NAME?</v>';
  const { value, notes } = await opened(handWritten({ S: { A1 } }));
  expect([await value("S!A1"), notes]).toEqual([1, []]);
});

test("dates from 1904 show the same days, and times and plain numbers stay", async () => {
  const { read, notes } = await opened(
    handWritten(
      {
        S: {
          A1: ' s="1"><v>44565</v>',
          A2: ' s="1"><f>A1+7</f><v>44572</v>',
          A3: ["YEAR(A1)*100+DAY(A1)", 202605],
          A4: ' s="2"><v>1.5</v>',
          A5: ' s="3"><v>44565</v>',
        },
      },
      {
        before: '<workbookPr date1904="1"/>',
        formats: ["d mmm yy", "[h]:mm", "0 &quot;days&quot;"],
      },
    ),
  );
  expect((await read("S!A1:A5")).flat()).toEqual([46027, 46034, 202605, 1.5, 44565]);
  expect(notes).toEqual(about(/1904/));
});

test("a table's references become ranges, and each sheet keeps its own name of one spelling", async () => {
  const table = `<table displayName="Sales" ref="A1:C4" totalsRowCount="1"><tableColumns><tableColumn name="Units"/><tableColumn name="Price [$]"/><tableColumn name="Value"/></tableColumns></table>`;
  const value = "Sales[[#This Row],Units]*Sales[[#This Row],[Price '[$']]]";
  const { formula, notes, read } = await opened(
    handWritten(
      {
        One: {
          table,
          A2: 2,
          B2: 5,
          C2: ["[@Units]*[[#This Row],[Price '[$']]]", 10],
          A3: 3,
          B3: 7,
          C3: [value, 21],
          C4: ["SUBTOTAL(109,Sales[Value])", 31],
          E1: ["Cost", 2],
        },
        Two: {
          A1: 9,
          B1: ["Cost+One!Cost", 11],
          B2: ["Sales[[#Totals],[Value]]+ROWS(Sales)+ROWS(Sales[#All])", 37],
        },
      },
      { after: definedNames(["Cost", "One!$A$2", 0], ["Cost", "Two!$A$1", 1]) },
    ),
  );
  expect(notes).toEqual(about(/Tables became/, /name that was taken.*Cost_2/));
  expect(await formula("One!C3")).toBe("='One'!$A3*'One'!$B3");
  expect((await read("Two!B1:B2")).flat()).toEqual([11, 37]);
});

test("lists arrive in both of the file's forms, also for a whole column or a hidden sheet", async () => {
  const { workbook, spreadsheet, notes } = await opened(
    handWritten({
      S: {
        A1: 1,
        after: `<dataValidations><dataValidation type="list" sqref="A1 C1:C1048576"><formula1>"Small, Large,3"</formula1></dataValidation></dataValidations><extLst><ext><x14:dataValidations xmlns:x14="a" xmlns:xm="b"><x14:dataValidation type="list"><x14:formula1><xm:f>Lists!$A$1:$A$2</xm:f></x14:formula1><xm:sqref>B1</xm:sqref></x14:dataValidation></x14:dataValidations></ext></extLst>`,
      },
      Lists: { state: "hidden", A1: "Aisle", A2: "End" },
    }),
  );
  const lists = ["A1", "C9", "B1"].map((cell) => workbook.validationList(areaAt(cell, "S")));
  expect(await Promise.all(lists)).toEqual([
    ["Small", "Large", 3],
    ["Small", "Large", 3],
    ["Aisle", "End"],
  ]);
  expect([spreadsheet.sheet("Lists").isSheetHidden(), notes]).toEqual([true, []]);
});

describe("a formula that the sandbox cannot calculate", () => {
  const file = () =>
    handWritten(
      {
        S: {
          A1: 2,
          B1: ['MYMACRO(A1,"a,""b""")+1', 7],
          B2: ["[1]Costs!$A$1*A1", 30],
          B3: ["[1]Costs!$A$2", 5],
          B4: ["Outside*2", 8],
          C1: ["B1*10", 70],
        },
      },
      { after: definedNames(["Outside", "[1]Costs!$B$1"]), parts: { "xl/vbaProject.bin": "x" } },
    );

  test("shows the file's result for the file's inputs only", async () => {
    const { read, value, write, notes } = await opened(file());
    expect(notes).toEqual(
      about(/Macros/, /function MYMACRO.*S!B1\.$/, /other workbooks.*S!B2 and 2 more/),
    );
    expect((await read("S!B1:B4")).flat()).toEqual([7, 30, 5, 8]);
    await write("S!A1", [[3]]);
    expect(await value("S!C1")).toMatchObject({ code: "#N/A" });
    await write("S!A1", [[2]]);
    expect(await value("S!C1")).toBe(70);
  });

  test("is saved as it was, unless it leads into another workbook", async () => {
    const { spreadsheet } = await opened(file());
    spreadsheet.sheet("S").insertRowsBefore(0, 1);
    const { bytes, notes } = await savedFile(spreadsheet);
    const xml = (await unzipped(bytes))["xl/worksheets/sheet1.xml"];
    expect(xml).toContain('<f>MYMACRO(A2,"a,""b""")+1</f><v>7</v>');
    expect(xml).toContain('<c r="B3"><v>30</v>');
    expect(notes).toEqual(about(/another workbook.*S!B3 and 2 more/));
  });
});

test("a Data Table keeps its numbers, and a result that differs from the file's is pointed out", async () => {
  const { read, notes } = await opened(
    handWritten({
      S: {
        A1: ["1+1", 3],
        B2: '><f t="dataTable" ref="B2:B3" dt2D="0" dtr="0" r1="A1"/><v>4</v>',
        B3: 5,
      },
    }),
  );
  expect(await read("S!B2:B3")).toEqual([[4], [5]]);
  expect(notes).toEqual(about(/Data Table.*S!B2:B3/, /differ.*S!A1 \(2 here, 3 in the file\)/));
});

test("what may make a number wrong is told first", async () => {
  const parts = { "xl/media/logo.png": "x" };
  const { notes } = await opened(handWritten({ S: { A1: ["1+1", 3] } }, { parts }));
  expect(notes).toEqual(about(/differ/, /Pictures/));
});

test("a file that no program has calculated is calculated, without a complaint", async () => {
  const sheets = { S: { A1: 4, B1: ["A1*2", 0], B2: ["B1+1"] } };
  const { read, notes } = await opened(
    handWritten(sheets, { after: '<calcPr fullCalcOnLoad="1"/>' }),
  );
  expect([await read("S!B1:B2"), notes]).toEqual([[[8], [9]], []]);
});

test("a second workbook can join the first or replace it, though its sheets and names are taken", async () => {
  const file = (rate: number) =>
    handWritten(
      { In: { A1: rate }, Out: { A1: ["Rate+In!A1", 2 * rate] } },
      { after: definedNames(["Rate", "In!$A$1"]) },
    );
  const first = await opened(file(1));
  const both = await opened(file(5), first, "add");
  expect(both.sheets).toEqual(["In", "Out", "In 2", "Out 2"]);
  expect([await both.value("Out!A1"), await both.value("Out 2!A1")]).toEqual([2, 10]);
  const last = await opened(file(7), first);
  expect([last.sheets, await last.value("Out!A1"), last.notes]).toEqual([["In", "Out"], 14, []]);
});

describe("a file is refused with its cause:", () => {
  const good = () => handWritten({ S: { A1: 1 } });
  const changed = async (change) => zipped({ ...(await unzipped(await good())), ...change });
  const compound = (name: string) =>
    Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(name, "utf16le")]);
  /** Writes over a field of the sheet's entry in the zip's directory. */
  const misstated = async (file, offset: number, value: number) => {
    const bytes = Buffer.from(await file);
    bytes.writeUInt32LE(value, bytes.lastIndexOf("xl/sheets/s0.xml") - 46 + offset);
    return bytes;
  };
  const sheet = (xml: string) => changed({ "xl/sheets/s0.xml": xml });

  test.each([
    ["encrypted", () => compound("EncryptedPackage"), /encrypted/],
    [".xls", () => compound("Workbook"), /old format/],
    [
      ".xlsb",
      async () =>
        changed({
          "_rels/.rels": (await unzipped(await good()))["_rels/.rels"].replace(".xml", ".bin"),
        }),
      /binary/,
    ],
    [".ods", () => zipped({ mimetype: "x" }), /OpenDocument/],
    ["another zip", () => zipped({ "a.txt": "x" }), /not an Excel workbook/],
    ["empty", () => new Uint8Array(), /not an Excel workbook/],
    ["cut short", async () => (await good()).slice(0, 900), /damaged/],
    ["a wrong checksum", () => misstated(good(), 16, 1), /damaged/],
    ["broken XML", () => sheet("<worksheet><sheetData><row>"), /damaged/],
    ["an entity", () => sheet('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), /damaged/],
    ["a missing text", () => handWritten({ S: { A1: ' t="s"><v>3</v>' } }), /damaged \(S!A1/],
    ["a cell off the sheet", () => handWritten({ S: { A1048577: 1 } }), /damaged/],
    ["huge when unpacked", () => misstated(good(), 24, 2e9), /over the limit of 150 MB/],
    [
      "larger than it says",
      () => misstated(sheet(`<a>${" ".repeat(1e6)}</a>`), 24, 100),
      /damaged/,
    ],
    ["too many cells", () => sheet(`<a>${"<c></c>".repeat(1_000_001)}</a>`), /1,000,001 cells/],
  ])("%s", async (_, file, cause) => {
    await expect(openFile(await file())).rejects.toThrow(cause);
  });
});
