import { addName } from "../../src/sandbox/workbook/anchors";
import { areaAt } from "../support/cell-notation";
import { WORKBOOKS } from "../support/office-host/both-workbooks";

const CELL = areaAt("B2");

describe.each(WORKBOOKS)("the validation list of a cell on %s", (_, open) => {
  test("is read from typed items, a range or a name, and is null otherwise", async () => {
    const { workbook, write, spreadsheet, excel }: any = await open();
    await write("D1", [[24], [null], ["Pallet"], [24]]);
    await write("Bob's lists!A1", [["Kiosk", "Corner", false]]);
    addName(spreadsheet, "Formats", areaAt("Bob's lists!A1:B1"));
    const listOf = (source: string) => {
      const rule = { uid: source, type: "list", formula1: source, ranges: [] };
      const value = { list: { source, inCellDropDown: true } };
      if (excel) excel.sheet("Sheet1").marks.push({ at: CELL, path: "dataValidation.rule", value });
      else spreadsheet.range(CELL).setDataValidation({ rule });
      return workbook.validationList(CELL);
    };

    expect(await workbook.validationList(CELL)).toBeNull();
    expect(await listOf("Yes, No")).toEqual(["Yes", "No"]);
    expect(await listOf("12,24,5%,TRUE")).toEqual([12, 24, 0.05, true]);
    expect(await listOf("=$D$1:$D$4")).toEqual([24, "Pallet"]);
    expect(await listOf("=$D:$D")).toEqual([24, "Pallet"]);
    expect(await listOf("='Bob''s lists'!$A$1:$C$1")).toEqual(["Kiosk", "Corner", false]);
    expect(await listOf("=Formats")).toEqual(["Kiosk", "Corner"]);
    expect(await listOf("=Unknown")).toBeNull();
    expect(await listOf("=INDIRECT(A1)")).toBeNull();
    if (excel) expect(await listOf("1,5;2,5")).toEqual([1.5, 2.5]);
  });
});
