import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CellError } from "../../src/cells/cell";
import { openFile } from "../../src/sandbox/file/open";
import { savedFile } from "../../src/sandbox/file/save";
import { calculatedFile } from "../../src/sandbox/workbook/calculated-file";
import { chartsOf } from "../../src/sandbox/workbook/placed-charts";
import { exampleWorkbook, workedExample } from "../../src/sheets/examples";
import { ADD_IN_ID } from "../../src/sheets/xlsx/add-in-parts";
import { xlsxFile } from "../../src/sheets/xlsx/write";
import { unzipped, zipped } from "../../src/sheets/xlsx/zip";
import { converted, describeWithLibreOffice } from "../sheets/support/libre-office";
import { ROOT } from "../support/build-folder";
import { areaAt } from "../support/cell-notation";
import { everything } from "../support/office-host/both-workbooks";
import { openXmlFaults } from "../support/open-xml";
import { headlessWorkbook } from "../support/univer";

async function opened(bytes: Uint8Array) {
  const user = headlessWorkbook();
  return { ...user, notes: await (await openFile(bytes)).place(user.spreadsheet, "replace") };
}

/** A model with a cell of each kind. */
async function model() {
  const user = headlessWorkbook();
  await user.write("Ann's plan!A1", [
    [1, 2, "=SUM(A1:A3*B1:B3)", "=A1:A3*2", "=1/0", '=""', "=A1>0", "=_x0041_"],
    [3, 4, "=NORM.S.DIST(A1,TRUE)", null, "#N/A", "a\n_x0041_ <&>", false, "007"],
    [5, 0.1 + 0.2, "=MAX(IF(A1:A3<5,B1:B3,0))", null, new CellError("#N/A"), 46027, null, null],
  ]);
  const range = (address: string) => user.spreadsheet.range(areaAt(address, "Ann's plan"));
  range("F3").setValue({ v: 46027, s: { n: { pattern: "d mmm yyyy" }, bg: { rgb: "#FFF9DB" } } });
  const list = user.spreadsheet.api.newDataValidation().requireValueInList(["Aisle", 'The "end"']);
  range("A9").setDataValidation(list.build());
  user.spreadsheet.sheet("Sheet1").hideSheet();
  user.spreadsheet.sheet("Ann's plan").hideRows(1).setFrozenRows(1);
  return user;
}

test("a saved workbook is valid Open XML, and reopens with the same contents and look", async () => {
  const user = await model();
  const { bytes, notes } = await savedFile(user.spreadsheet);
  expect([notes, openXmlFaults(bytes)]).toEqual([[], []]);
  const again = await opened(bytes);
  expect(again.notes).toEqual([expect.stringMatching(/^Hidden or filtered rows/)]);
  expect(await everything(again)).toEqual(await everything(user));
  const sheet = again.spreadsheet.sheet("Ann's plan");
  expect(sheet.getRange("F3").getCellStyleData()).toMatchObject({
    n: { pattern: "d mmm yyyy" },
    bg: { rgb: "#FFF9DB" },
  });
  expect([sheet.getFrozenRows(), sheet.getSheet().getRowVisible(1)]).toEqual([1, false]);
  expect(again.spreadsheet.sheet("Sheet1").isSheetHidden()).toBe(true);
  expect(await again.workbook.validationList(areaAt("Ann's plan!A9"))).toEqual([
    "Aisle",
    'The "end"',
  ]);
  expect(Object.keys(await unzipped(bytes)).join()).not.toMatch(/webextension/);
});

test("PATRO's formulas, charts and entries are saved as Excel saves them, and come back", async () => {
  const user = headlessWorkbook();
  for (const plan of await workedExample()) await user.workbook.insertSheet(plan);
  await user.write("B2", [["=PATRO.DUAL(PATRO.CAPACITY(10,1,1),0,1,1)"]]);
  const entries = (anchor: string) => JSON.stringify({ anchor, label: '<"&\n>' });
  await user.workbook.saveSetting(
    "patro.pane",
    entries(await user.workbook.anchor(areaAt("B2:C2"))),
  );
  const { bytes } = await savedFile(user.spreadsheet);
  expect(openXmlFaults(bytes)).toEqual([]);

  const parts = await unzipped(bytes);
  expect(parts["xl/worksheets/sheet1.xml"]).toMatch(
    /<c r="B2"[^>]* cm="1"><f t="array" ref="B2:C2">_xldudf_PATRO_DUAL\(_xldudf_PATRO_CAPACITY\(10,1,1\),0,1,1\)<\/f><v>0.2\d+<\/v><\/c><c r="C2"[^>]*><v>0.2\d+</,
  );
  expect(parts["xl/metadata.xml"]).toContain("XLDAPR");
  expect(parts["xl/workbook.xml"]).not.toMatch(/fullCalcOnLoad|_PATRO_anchor/);
  expect(parts["xl/webextensions/webextension1.xml"]).toContain(
    "<we:customFunctionIds>_xldudf_PATRO_DUAL<",
  );
  expect(readFileSync(join(ROOT, "manifest.xml"), "utf8")).toContain(`<Id>${ADD_IN_ID}</Id>`);

  const again = await opened(bytes);
  expect(again.notes).toEqual([]);
  expect(await everything(again)).toEqual(await everything(user));
  const text = await again.workbook.loadSetting("patro.pane");
  const { anchor } = JSON.parse(text);
  expect([text, await again.workbook.locate(anchor)]).toEqual([entries(anchor), areaAt("B2:C2")]);
  const [before, after] = [user, again].map(({ spreadsheet }) =>
    chartsOf(spreadsheet, spreadsheet.sheet("Decision")),
  );
  expect(after).toEqual(before);
  expect(after.length).toBeGreaterThan(0);
});

test("a cell that stands in the way of a spill is saved as the user's own", async () => {
  const user = headlessWorkbook();
  await user.write("A1", [
    [1, "=A1:A3*3"],
    [2, "mine"],
    [3, null],
  ]);
  const again = await opened((await savedFile(user.spreadsheet)).bytes);
  expect(await again.read("B1:B3")).toMatchObject([[{ code: "#SPILL!" }], ["mine"], [null]]);
  expect(again.notes).toEqual([]);
});

test.each<[string, (user) => unknown]>([
  ["shrunk to one cell", (user) => user.write("A1", [[1]])],
  ["become an error", (user) => user.write("A1", [["x"]])],
  ["been replaced by a plain formula", (user) => user.write("B1", [["=A1"]])],
  ["moved down", (user) => user.spreadsheet.sheet("Sheet1").insertRowsBefore(0, 3)],
  ["been typed over", () => {}],
])("where a spill has %s, what is typed in its old place is saved", async (_, change) => {
  const user = headlessWorkbook();
  await user.write("A1", [[3, "=SEQUENCE(A1)"]]);
  await change(user);
  await user.write("B3", [["mine"]]);
  const again = await opened((await savedFile(user.spreadsheet)).bytes);
  expect(await again.value("B3")).toBe("mine");
  expect(await again.read("A1:B6")).toEqual(await user.read("A1:B6"));
});

test("an example workbook opens with every result that it stores", async () => {
  const { notes } = await opened(await calculatedFile(await exampleWorkbook("inventory")));
  expect(notes).toEqual([expect.stringMatching(/^Charts are not kept/)]);
});

describeWithLibreOffice("what LibreOffice has calculated and written", () => {
  test("opens with the same values", async () => {
    const user = await model();
    const saved = await unzipped((await savedFile(user.spreadsheet)).bytes);
    // Without the stored results, every one in the converted file is LibreOffice's own.
    const path = "xl/worksheets/sheet2.xml";
    const bare = { ...saved, [path]: saved[path].replace(/(<\/f>)<v>[^<]*<\/v>/g, "$1") };
    const example = await xlsxFile(await exampleWorkbook("capacity"));
    const [own, decision] = converted([await zipped(bare), example], "xlsx");

    const again = await opened(own);
    expect(again.notes).toEqual([expect.stringMatching(/^Hidden or filtered rows/)]);
    const near = (cell) => (typeof cell === "number" ? expect.closeTo(cell, 12) : cell);
    expect(await again.read("Ann's plan!A1:G3")).toEqual(
      (await user.read("Ann's plan!A1:G3")).map((row) => row.map(near)),
    );
    expect(await again.value("Ann's plan!C1")).toBeCloseTo(15.5, 12);
    expect((await opened(decision)).notes).toEqual([expect.stringMatching(/^Charts are not kept/)]);
  });
});
