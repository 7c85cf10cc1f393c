import { calculatePlans } from "../../src/sandbox/workbook/calculate-plans";
import { defaultAxis } from "../../src/scenario/inputs/what-if";
import { decisionSheet } from "../../src/sheets/decision-sheet";
import type { SheetPlan } from "../../src/sheets/plan";
import { sampleSheet } from "../../src/sheets/sample-sheet";
import { storePlanSheet } from "../../src/sheets/store-plan-sheet";
import { whatIfSheet } from "../../src/sheets/what-if-sheet";
import { analysisOf, EVERY_KIND, storeList } from "../scenario/scenarios";
import { excelWorkbook } from "../support/office-host/in-node";

const taken = { sheets: [], ranges: [] };
const KINDS = [
  "weekly rows for each store",
  "an earlier period",
  "a prior from history",
  "a pilot that is not run yet",
  "a store list",
  "a payoff table",
];

/** In Excel, writing empty text clears a cell. */
const asShown = (rows) => rows.map((row) => row.map((cell) => cell ?? ""));

/** The host refuses what Excel would. What it accepts must hold what the plan holds in the sandbox. */
async function expectSameThroughOfficeJs(...plans: SheetPlan[]) {
  const { workbook, excel } = await excelWorkbook();
  for (const plan of plans) await workbook.insertSheet(plan);
  for (const [index, expected] of (await calculatePlans(plans)).entries()) {
    const { name, charts } = plans[index];
    const area = {
      sheet: name,
      row: 0,
      column: 0,
      rows: expected.length,
      columns: expected[0].length,
    };
    expect(asShown(await workbook.read(area))).toEqual(asShown(expected));
    expect(excel.sheet(name).charts).toHaveLength(charts.length);
  }
}

describe.each(["live", "plain"] as const)("through office.js, with %s formulas,", (formulas) => {
  test.each(KINDS)("the decision sheet for %s arrives whole", async (kind) => {
    const scenario = EVERY_KIND[kind];
    await expectSameThroughOfficeJs(
      decisionSheet(scenario, await analysisOf(scenario), { formulas, taken }),
    );
  });

  test("a what-if table over a sheet of data arrives whole", async () => {
    const { plan, scenario } = sampleSheet("capacity", taken);
    const [down, across] = ["rolloutCost", "priorHigh"].map((key) => defaultAxis(scenario, key));
    const request = { output: "expectedGain", down, across } as const;
    await expectSameThroughOfficeJs(
      plan,
      whatIfSheet(scenario, await analysisOf(scenario), request, { formulas, taken }),
    );
  });
});

test("the plan for each store arrives whole through office.js", async () => {
  await expectSameThroughOfficeJs(
    storePlanSheet(storeList as any, await analysisOf(storeList), taken),
  );
});
