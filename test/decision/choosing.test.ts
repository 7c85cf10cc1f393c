import { selectedRange } from "../../src/decision/tables/choosing";
import { areaAt } from "../support/cell-notation";
import { WORKBOOKS } from "../support/office-host/both-workbooks";
import { armOf, panel } from "./tables";

const TABLE = panel(["Store", "Group", "Units"], 6, 1, (store, _, units) => [
  `S${store}`,
  armOf(store),
  units,
]);
const [HEADER, ...ROWS] = TABLE;
const BLANK = [null, null, null];

describe.each(WORKBOOKS)("one cell stands for its table on %s", (_, open) => {
  async function chosen(rows, selected: string) {
    const { workbook, write, select } = await open();
    await write("Data!A1", rows);
    await select(`Data!${selected}`);
    return selectedRange(workbook);
  }

  test.each([
    ["below", [...TABLE, BLANK, ...ROWS], "B3", /ends the table at Data!A1:C7, but row 9/],
    ["above", [...TABLE, BLANK, ...ROWS], "B10", /but row 3 looks like/],
    [
      "under a subheading",
      [...TABLE, BLANK, BLANK, ["South", null, null], HEADER, ...ROWS],
      "B3",
      /row 12/,
    ],
  ])("unless it goes on past a blank row, %s", async (_, rows, cell, message) => {
    await expect(chosen(rows, cell)).rejects.toThrow(message);
  });

  test("a title, a total and a note beyond blank rows are not more of it", async () => {
    const rows = [
      ["Pilot", null, 2026],
      BLANK,
      ...TABLE,
      BLANK,
      ["Total", null, 700],
      ["Source: tills", null, null],
    ];
    expect(await chosen(rows, "B5")).toEqual(areaAt("Data!A3:C9"));
  });

  test("a range that was selected whole is taken as it is", async () => {
    expect(await chosen([...TABLE, BLANK, ...ROWS], "A1:C7")).toEqual(areaAt("Data!A1:C7"));
  });
});
