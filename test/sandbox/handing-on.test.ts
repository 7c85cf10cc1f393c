import { openFile } from "../../src/sandbox/file/open";
import { savedFile } from "../../src/sandbox/file/save";
import { chartsOf, printOf } from "../../src/sandbox/workbook/placed-charts";
import { emptyPlan } from "../../src/sheets/plan";
import { deploymentNamed } from "../../src/sheets/xlsx/deployment";
import { unzipped } from "../../src/sheets/xlsx/zip";
import { copyAsValues } from "../../src/tools/copy-as-values";
import { reference } from "../../src/cells/area";
import { areaAt } from "../support/cell-notation";
import { headlessWorkbook } from "../support/univer";
import { definedNames, handWritten } from "../support/xlsx";

async function opened(bytes: Uint8Array) {
  const user = headlessWorkbook();
  return { ...user, notes: await (await openFile(bytes)).place(user.spreadsheet, "replace") };
}
const saved = async (user, deployment?) =>
  unzipped((await savedFile(user.spreadsheet, deployment)).bytes);

test("a copy as values keeps the charts, on its own cells, and prints as the original does", async () => {
  const { workbook, spreadsheet } = headlessWorkbook();
  const place = (row, column, rows, columns) => ({ row, column, rows, columns });
  const series = [{ name: "Gain", colour: "#000000", x: place(0, 0, 2, 1), y: place(0, 1, 2, 1) }];
  await workbook.insertSheet({
    ...emptyPlan("Page"),
    blocks: [
      {
        row: 0,
        column: 0,
        cells: [
          [1, 2],
          [3, { formula: "=B1*2" }],
        ],
      },
    ],
    charts: [
      { kind: "scatterLine", title: "T", xTitle: "", yTitle: "", series, at: place(3, 0, 5, 2) },
    ],
    print: { at: place(0, 0, 8, 2), landscape: true },
  });
  const { sheet } = await copyAsValues(workbook);
  const copy = spreadsheet.sheet(sheet);
  expect(chartsOf(spreadsheet, copy)).toMatchObject([
    {
      at: areaAt(`${sheet}!A5:B9`),
      series: [{ x: areaAt(`${sheet}!A2:A3`), y: areaAt(`${sheet}!B2:B3`) }],
    },
  ]);
  expect(printOf(spreadsheet, copy)).toEqual({ at: areaAt(`${sheet}!A1:B9`), landscape: true });
});

test('a sheet with a "!" in its name can be referred to, and is saved under that name', async () => {
  const user = await opened(
    await handWritten(
      { "New! Q1": { A1: 4 }, Plan: { A1: ["'New! Q1'!A1*Rate", 16] } },
      { after: definedNames(["Rate", "'New! Q1'!$A$1"]) },
    ),
  );
  expect([user.notes, await user.value("Plan!A1")]).toEqual([[], 16]);
  const parts = await saved(user);
  expect(parts["xl/workbook.xml"]).toMatch(/<sheet name="New! Q1".*'New! Q1'!\$A\$1/);
  expect(parts["xl/worksheets/sheet2.xml"]).toContain("'New! Q1'!A1*Rate");
});

test('typing a "!" into a sheet\'s name leaves its anchors and formulas working', async () => {
  const { workbook, spreadsheet, write, value } = headlessWorkbook();
  await write("A1", [[4]]);
  const anchor = await workbook.anchor(areaAt("A1"));
  spreadsheet.sheet("Sheet1").setName("Sales!");
  await write("Plan!A1", [[`=2*${reference((await workbook.locate(anchor))!)}`]]);
  expect(await value("Plan!A1")).toBe(8);
});

test("formulas that are newer than the sandbox show the file's results, and are saved as they came", async () => {
  const lambda = "_xlfn.LAMBDA(_xlpm.x,_xlop.y,IF(_xlfn.ISOMITTED(_xlpm.y),_xlpm.x,_xlpm.y))";
  const formulas = ["SUM(_xlfn._TRO_TRAILING(A1:A9))", "Either(A1)", `${lambda}(A1)`];
  const [B1, B2, B3] = formulas.map((formula) => [formula, 4]);
  const user = await opened(
    await handWritten({ Plan: { A1: 4, B1, B2, B3 } }, { after: definedNames(["Either", lambda]) }),
  );
  expect(await user.read("Plan!B1:B3")).toEqual([[4], [4], [4]]);
  const parts = await saved(user);
  for (const formula of formulas)
    expect(parts["xl/worksheets/sheet1.xml"]).toContain(`>${formula}<`);
  expect(parts["xl/workbook.xml"]).toContain(lambda);
});

test("a drop-down whose items hold commas is opened whole", async () => {
  const after = `<dataValidations><dataValidation type="list" sqref="A1"><mc:AlternateContent xmlns:mc="m" xmlns:x12ac="x"><mc:Choice><x12ac:list>"Small, red",Large</x12ac:list></mc:Choice><mc:Fallback><formula1>"Small, red,Large"</formula1></mc:Fallback></mc:AlternateContent></dataValidation></dataValidations>`;
  const { workbook } = await opened(await handWritten({ Plan: { A1: "Large", after } }));
  expect(await workbook.validationList(areaAt("Plan!A1"))).toEqual(["Small, red", "Large"]);
});

test.each([
  ["", 'store="developer" storeType="Registry"'],
  ["admin", 'store="EXCatalog" storeType="EXCatalog"'],
  ["\\\\files\\R&D", 'store="\\\\files\\R&#38;D" storeType="FileSystem"'],
])(
  "a file saved for the deployment %j names that copy of the add-in, also when saved again",
  async (name, named) => {
    const user = headlessWorkbook();
    await user.workbook.saveSetting("patro.pane", "{}");
    const { bytes } = await savedFile(user.spreadsheet, deploymentNamed(name));
    for (const parts of [await unzipped(bytes), await saved(await opened(bytes))])
      expect(parts["xl/webextensions/webextension1.xml"]).toContain(named);
  },
);
