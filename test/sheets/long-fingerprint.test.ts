import { differs } from "../../src/sheets/forms/fingerprint";
import { formulaText } from "../../src/sheets/layout/formula-text";
import { areaAt } from "../support/cell-notation";
import { headlessWorkbook } from "../support/univer";

const area = areaAt("A3:A20003");

test.each([
  ["labels", (row: number) => (row % 7 ? "Before" : null), ["During", "Bafore", 5, null]],
  ["amounts", (row: number) => (row % 7 ? 1000 + row / 8 : null), [1000.13, "1000.125", null]],
])("an edit of one cell among 20,001 %s is noticed", async (_, cellAt, edits) => {
  const { write, value } = headlessWorkbook();
  const values = Array.from({ length: area.rows }, (_, row) => [cellAt(row)]);
  await write("A3", values);
  await write("C1", [
    [`=${formulaText(differs({ area, values }, true), { placeOf: () => undefined })}`],
  ]);
  expect(await value("C1")).toBe(false);
  for (const edit of edits) {
    await write("A4", [[edit]]);
    expect(await value("C1")).toBe(true);
  }
});
