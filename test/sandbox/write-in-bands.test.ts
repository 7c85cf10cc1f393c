import { dataFromContent } from "../../src/sandbox/engine/values";
import { writeInBands } from "../../src/sandbox/workbook/write-in-bands";
import { areaAt } from "../support/cell-notation";
import { headlessWorkbook } from "../support/univer";

const AREA = areaAt("B2:K6001");
const dataAt = (row: number, column: number) =>
  dataFromContent(row + column === 0 ? { formula: "=PATRO.STD_ERROR(K6001,8,8)" } : row + column);

test("a large table arrives whole, and its formulas and those that read it are calculated", async () => {
  const { spreadsheet, write, read } = headlessWorkbook();
  await write("A2", [["=C3+1"]]);
  await writeInBands(spreadsheet, AREA, dataAt);
  expect(await read("A2:C2")).toEqual([[3, 6008 / 2, 1]]);
});

test("it tells its progress, and stops at the next band once it is cancelled", async () => {
  const { spreadsheet, value } = headlessWorkbook();
  const controller = new AbortController();
  const report = (share: number) => share > 0 && controller.abort();
  await expect(
    writeInBands(spreadsheet, AREA, dataAt, { report, signal: controller.signal }),
  ).rejects.toThrow("Cancelled");
  expect([await value("C2"), await value("K6001")]).toEqual([1, null]);
});
