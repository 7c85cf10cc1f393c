import { businessCaseSheet } from "../../src/sheets/business-case-sheet";
import { decisionSheet } from "../../src/sheets/decision-sheet";
import { headlessWorkbook } from "../support/univer";
import { headlessPane } from "./headless-pane";
import { FLAGGED_HEADER, flaggedRow, rowsOf, WEEKS } from "./weekly";

const ROWS = rowsOf(1, WEEKS).map((row) => flaggedRow(row));

async function paneOn(rows, hidden?: string) {
  const user = headlessWorkbook();
  await user.write("Data!A1", [FLAGGED_HEADER, ...rows]);
  const hide = (store) =>
    rows.forEach(([name], i) => name === store && user.spreadsheet.sheet("Data").hideRows(i + 1));
  hide(hidden);
  const pane = await headlessPane(user.workbook);
  await pane.selectPilot("Data");
  const say = (hiddenRows) => pane.change({ pilot: { ...pane.record().draft.pilot, hiddenRows } });
  const estimate = async () => (await pane.answer()).analysis?.evidence.estimate;
  async function sheet(formulas) {
    const { scenario, analysis } = await pane.answer();
    const plan = decisionSheet(scenario, analysis, {
      formulas,
      taken: (await user.workbook.describe()).taken,
    });
    await user.workbook.insertSheet(plan);
    const named = async (key) => {
      const { at } = plan.names.find(({ name }) => /^Decision\d*_(.*)/.exec(name)[1] === key);
      return (await user.workbook.read({ ...at, sheet: plan.name }))[0][0];
    };
    return {
      named,
      page: async () => (await user.workbook.read({ ...plan.print.at, sheet: plan.name })).join(),
    };
  }
  return { ...user, hide, say, estimate, sheet, answer: pane.answer };
}

test("a filtered table has no verdict until the user says which rows they mean", async () => {
  const [all, without] = [
    await paneOn(ROWS),
    await paneOn(ROWS.filter(([store]) => store !== "York")),
  ];
  const pane = await paneOn(ROWS, "York");
  expect(await pane.estimate()).toBeUndefined();
  await pane.say("count");
  expect(await pane.estimate()).toBe(await all.estimate());
  expect(await (await pane.sheet("live")).page()).toMatch(
    /Counted: 16 hidden rows of the pilot's data, from sheet row 3/,
  );
  await pane.say({ leaveOut: WEEKS });
  expect(await pane.estimate()).toBeCloseTo(await without.estimate(), 12);
  expect(await without.estimate()).not.toBeCloseTo(await all.estimate(), 4);
  pane.hide("Hull");
  expect(await pane.estimate()).toBeUndefined();
});

test.each(["live", "plain"])(
  "a %s sheet leaves them out too, says so, and warns once the data changes",
  async (formulas) => {
    const pane = await paneOn(ROWS, "York");
    await pane.say({ leaveOut: WEEKS });
    const { named, page } = await pane.sheet(formulas);
    expect(await named("estimate")).toBeCloseTo(await pane.estimate(), 12);
    expect(await page()).toMatch(/Left out: 16 hidden rows/);
    expect(await named("warnings")).not.toMatch(/changes to/);
    await pane.write("Data!C2", [[1]]);
    expect(await named("warnings")).toMatch(/changes to/);
  },
);

test("the business case says which rows were meant", async () => {
  const pane = await paneOn(ROWS, "York");
  await pane.say({ leaveOut: WEEKS });
  const { scenario, analysis } = await pane.answer();
  const { taken } = await pane.workbook.describe();
  const options = { by: "year", start: 46_000, periodsPerYear: 52, taken } as const;
  const { blocks } = businessCaseSheet(scenario, analysis, options);
  expect(JSON.stringify(blocks)).toMatch(/Left out: 16 hidden rows/);
});
