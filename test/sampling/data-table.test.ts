import { columnsOf } from "../../src/numerics/vectors";
import { findDataTable } from "../../src/sampling/data-table";
import { areaAt } from "../support/cell-notation";
import { excelWorkbook } from "../support/office-host/in-node";

const tableOf = (across: number[], down: number[]) => [
  [999, ...across],
  ...down.map((side) => [side, ...across.map((top) => 100 * side + top)]),
];

async function bookWith(table: unknown[][]) {
  const book = await excelWorkbook();
  await book.write("C2", [["Uplift"]]);
  await book.write("A4", [["Price"]]);
  await book.write("B3", table);
  return book;
}

describe("an existing Data Table", () => {
  const table = tableOf([-2, -1, 0, 1, 2], [0, 10, 20, 30]);

  test.each(["D5", "A2:G7", "B3:G7"])(
    "is found from %s, without the labels around it",
    async (address) => {
      const { workbook } = await bookWith(table);
      expect(await findDataTable(workbook, areaAt(address))).toEqual({
        area: areaAt("B3:G7"),
        effectsRun: "across",
      });
    },
  );

  test("has its effects down the side that reaches both ways from 0", async () => {
    const { workbook } = await bookWith(tableOf([0, 10, 20, 30], [-2, -1, 0, 1]));
    expect(await findDataTable(workbook, areaAt("D5"))).toEqual({
      area: areaAt("B3:F7"),
      effectsRun: "down",
    });
  });

  const named = [
    ["Format", -2, -1, 0, 1, 2],
    ["Kiosk", 1, 2, 3, 4, 5],
    ["Aisle", 0, 2, 4, 6, 8],
  ];
  test.each([
    ["named choices", named, "C3:H5", "across"],
    ["named choices along the top", columnsOf(named), "C3:E8", "down"],
    ["one row, for a model with no decision", named.slice(0, 2), "C3:H4", "across"],
    ["yes or no as 1 and 0", tableOf([-2, -1, 0, 1, 2], [0, 1]), "C3:H5", "across"],
  ])("may have %s", async (_, cells, address, effectsRun) => {
    const { workbook, write } = await excelWorkbook();
    await write("C2", [["Profit by format"]]);
    await write("C3", cells);
    expect(await findDataTable(workbook, areaAt("D4"))).toEqual({
      area: areaAt(address),
      effectsRun,
    });
  });

  test("does not take words beside its own decisions for choices", async () => {
    const { workbook, write } = await bookWith(table);
    await write("A4", [["Free"], ["Low"], ["Usual"], ["High"]]);
    expect((await findDataTable(workbook, areaAt("D5"))).area).toEqual(areaAt("B3:G7"));
  });

  test("is calculated before it is read", async () => {
    const { workbook, write, value, excel } = await bookWith(table);
    await write("C4", [["=Z1"]]);
    excel.manualCalculation = true;
    await write("Z1", [[7]]);
    await findDataTable(workbook, areaAt("D5"));
    expect(await value("C4")).toBe(7);
  });

  test.each([
    [
      "levels in place of effects",
      tableOf([80, 90, 100, 110], [1, 2, 3, 4]),
      "D5",
      /changes from today/,
    ],
    ["too few cells", tableOf([-1, 0, 1], [1, 2, 3]), "D5", /at least 4 effects/],
    ["no cells", table, "K20", /not a payoff table/],
    ["too many cells", table, "A1:G500", /at most 201 x 201/],
  ])("is refused with %s", async (_, cells, address, words) => {
    const { workbook } = await bookWith(cells);
    await expect(findDataTable(workbook, areaAt(address))).rejects.toThrow(words);
  });
});
