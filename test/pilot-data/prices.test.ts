import { pricesIn } from "../../src/pilot-data/designs/prices";
import { tableOf } from "../../src/pilot-data/table/table";

/** Pilot stores charged 12 and then 13. The control charges 9 throughout, and a unit costs 7. */
function found(headers: string[], cells: (price: number, units: number) => number[], start = 3) {
  const rows = ["A", "B", "C"].flatMap((store, size) =>
    [1, 2, 3, 4].map((week) => {
      const price = store === "C" ? 9 : week < 3 ? 12 : 13;
      return [
        store,
        week,
        store === "C" ? "Control" : "Pilot",
        ...cells(price, 100 + 50 * size + week),
      ];
    }),
  );
  const values = [["Store", "Week", "Group", ...headers], ...rows];
  const table = tableOf({
    values,
    area: { sheet: "Data", row: 0, column: 0, rows: 13, columns: values[0].length },
  });
  const [unitIds, periods, groups, outcomes] = table.columns.map(({ range }) => range);
  return pricesIn(table, {
    name: "ESTIMATE_LIFT",
    outcomes,
    groups,
    unitIds,
    periods,
    start: [start],
    treatedLabel: ["pilot"],
  });
}

test("the two prices are the pilot stores' own, from a price or from sales and units", () => {
  const prices = { price: 12, testPrice: 13 };
  expect(found(["Units", "Shelf price"], (price, units) => [units, price])).toEqual(prices);
  const money = (price, units) => [units, price * units, (price - 7) * units];
  expect(found(["Units", "Revenue", "Gross margin"], money)).toEqual({ ...prices, unitCost: 7 });
});

test("an export with no price, or one that did not change, gives none", () => {
  expect(found(["Units", "Cost price"], (price, units) => [units, price])).toBeUndefined();
  expect(found(["Units", "Price"], (_, units) => [units, 12])).toBeUndefined();
  expect(found(["Units", "Price"], (price, units) => [units, price], 1)).toBeUndefined();
});
