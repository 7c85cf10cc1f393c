import { currencyOf } from "../../src/cells/currency";
import { holds } from "../../src/cells/area";
import { PRESETS } from "../../src/scenario/presets";
import { decisionSheet } from "../../src/sheets/decision-sheet";
import { plainStorePlanSheet, storePlanSheet } from "../../src/sheets/store-plan-sheet";
import { analysisOf, storeList, withInputs } from "../scenario/scenarios";
import { Book } from "./support/book";
import { HEADER, rowsOf, START, TREATED, WEEKS } from "../decision/weekly";
import { takePilot } from "../pilot-data/pilots";

const taken = { sheets: [], ranges: [] };
const LIFT = PRESETS.salesLift.example;
const textOf = (plan) => JSON.stringify(plan.blocks);
const sheetOf = async (scenario, formulas) =>
  decisionSheet(scenario, await analysisOf(scenario), { formulas, taken });
const formatOf = (plan, key: string) => {
  const { at } = plan.names.find(({ name }) => name === `Decision_${key}`);
  return plan.formats.findLast((format) => format.numberFormat && holds(format.at, at))
    ?.numberFormat;
};

test.each([
  [1e6, "Rp 500,000,000,000"],
  [1e8, "Rp 50,000,000,000,000"],
])("sums %s times as large keep a format, and room for it", async (factor, cost) => {
  const scenario = withInputs(LIFT, { sales: 24_000 * factor, rolloutCost: 500_000 * factor });
  const plan = await sheetOf({ ...scenario, currency: currencyOf("Rp", false) }, "plain");
  expect([formatOf(plan, "expected_gain"), formatOf(plan, "rollout_cost")]).toEqual([
    '"Rp "#,##0',
    '"Rp "#,##0',
  ]);
  expect(plan.columnWidths[1]).toBeGreaterThan(cost.length);
});

test("a plain Sales lift sheet speaks of no order", async () => {
  expect(textOf(await sheetOf(LIFT, "plain"))).toMatch(/The level of sales is negative/);
  expect(textOf(await sheetOf(LIFT, "plain"))).not.toMatch(/the order/);
});

test("a plain plan for each store holds the live one's figures, without the add-in, and prints every column", async () => {
  const analysis = await analysisOf(storeList);
  const [live, plain] = [
    storePlanSheet(storeList, analysis, taken),
    await plainStorePlanSheet(storeList, analysis, taken),
  ];
  expect(textOf(plain)).not.toMatch(/PATRO\.[A-Z]|left out/);
  const book = new Book();
  const sheets = [
    await book.storePlan(storeList),
    book.add({ ...plain, name: "Plain", names: [] }, analysis),
  ];
  await book.calculate();
  const tables = [live, plain].map((plan, index) => {
    const header = plan.blocks.find(({ cells }) => cells[0].includes("If rolled out"));
    expect(plan.print.at.columns).toBeGreaterThanOrEqual(header.cells[0].length);
    return sheets[index].cells({
      row: header.row,
      column: 0,
      rows: 4,
      columns: header.cells[0].length,
    });
  });
  expect(tables[1]).toEqual(
    tables[0].map((row) =>
      row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 8) : cell)),
    ),
  );
});

describe("a live sheet on stores over time", () => {
  const on = (rows, stores = TREATED) => {
    const { call } = takePilot([HEADER, ...rows], { stores, start: [START] });
    return { ...LIFT, evidence: { kind: "data", call } };
  };

  test("sends the data once for the estimate and once for the chart", async () => {
    const scenario = withInputs(on(rowsOf(1, WEEKS)), { extensionCost: 100, extensionDelay: 4 });
    const calls = textOf(await sheetOf(scenario, "live")).match(/PATRO\.(ESTIMATE|LIFT)\w*/g);
    expect(calls.sort()).toEqual(["PATRO.ESTIMATE_LIFT", "PATRO.LIFT_DETAIL"]);
  });

  test("holds fixed values, and says why, where Excel could not pass the data", async () => {
    // The names go twice, as the stores and as the groups: 2 x 128 x 20,000 bytes.
    const long = (store: string) => store.padEnd(20_000, "x");
    const scenario = on(
      rowsOf(1, WEEKS).map(([store, ...rest]) => [long(store), ...rest]),
      TREATED.map(long),
    );
    const book = new Book();
    const sheet = await book.decision(scenario, "live");
    await book.calculate();
    expect(textOf(sheet.plan)).not.toMatch(/PATRO\.(ESTIMATE|LIFT)/);
    expect(sheet.value("caveats")).toMatch(/Fixed values: .* about 5 MB/);
    expect(sheet.value("expected_gain")).toBeCloseTo(
      (await analysisOf(on(rowsOf(1, WEEKS)))).figures.expectedGain,
      3,
    );
  });
});
