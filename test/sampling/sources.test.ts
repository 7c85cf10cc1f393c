import { addressOf } from "../../src/cells/area";
import { sourcesOf } from "../../src/sampling/sources";
import { addName } from "../../src/sandbox/workbook/anchors";
import { areaAt } from "../support/cell-notation";
import { headlessWorkbook } from "../support/univer";

test.each([
  ["=B1*2", ["Plan!B1:B3"]],
  ["=IF(TRUE,B2,0)", ["Plan!B2:B3", "Costs!A2:C2"]],
  ["=LET(x,Rent,x*x)", ["Plan!B3", "Costs!C2"]],
  ["=SUM(Costs!A:A)", ["Plan!B3", "Costs!A1:C12"]],
  ['=INDIRECT("B1")', ["Plan!B1:B3", "Costs!A1:C2", "Other!A1"]],
])("the cells that %s leads back to lie within %j", async (formula, within) => {
  const { workbook, spreadsheet, write } = headlessWorkbook();
  await write("Plan!B1", [[1]]);
  await write("Costs!A1", [
    [1, 2, 3],
    ["=C2", 5, 6],
  ]);
  await write("Other!A1", [[7]]);
  addName(spreadsheet, "Rent", areaAt("Costs!C2"));
  await write("Plan!B2", [["=Costs!A2"], [formula]]);
  expect((await sourcesOf(workbook, areaAt("Plan!B3"))).map(addressOf)).toEqual(within);
});
