import { countDatesFrom, mondayOf, serialOf, shortDate } from "../../src/cells/dates";
import { excelWorkbook } from "../support/office-host/in-node";
import { pilotCells, takePilot } from "../pilot-data/pilots";

afterEach(() => countDatesFrom(1900));

// 30 March 2026 is day 46,111 in the usual system, and the Monday of week 14.
const MONDAY = 46_111 - 1462;

test("in a workbook that counts from 1904, a pilot of 2026 is of 2026, and a typed start is found", async () => {
  const { workbook, excel } = await excelWorkbook();
  excel.datesFrom1904 = true;
  await workbook.describe();
  expect([serialOf(2026, 3, 30), mondayOf(2026, 14), shortDate(MONDAY)]).toEqual([
    MONDAY,
    MONDAY,
    "30 Mar 2026",
  ]);

  const [header, ...rows] = await pilotCells("weekly_rows");
  const serial = (text: string) =>
    MONDAY + (Date.parse(text) - Date.parse("2026-03-30")) / 86_400_000;
  const cells = [header, ...rows.map(([week, ...rest]) => [serial(week), ...rest])];
  expect(takePilot(cells, { start: [serialOf(2026, 3, 30)] }).summary).toMatch(
    /30 Mar 2026|2026-03-30/,
  );
});
