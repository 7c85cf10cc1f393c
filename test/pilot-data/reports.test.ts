import { measure, pilotCells, takePilot, transposed } from "./pilots";
import { DAILY_COUNTS, PILOTS, REPORTS, withTwins } from "./reports";

const START = ["2026-03-30"];
const near = (values: number[], digits = 10) => values.map((each) => expect.closeTo(each, digits));
const lift = (cells, answers = {}) => measure(takePilot(cells, answers), "relative");

test.each(REPORTS)("a report with %s gives the plain export's lift", async (_, cells, answers) => {
  const pilot = takePilot(await cells(), answers);
  expect([pilot.asked, pilot.codes]).toEqual([Object.keys(answers), []]);
  const right = await lift(await pilotCells("weekly_rows"), { start: START });
  expect(await measure(pilot, "relative")).toEqual(near(right));
});

test("an average is no control either where all the rows are from the pilot", async () => {
  const cells = await REPORTS.find(([name]) => /an average/.test(name))[1]();
  // Welch's test on the 16 stores' means, by scipy.stats.ttest_ind.
  expect(await measure(takePilot(cells, { stores: PILOTS, start: [true] }))).toEqual(
    near([528.221364, 87.551558], 5),
  );
});

test("two series may be named as averages, and may run across", async () => {
  const [, ...rows] = await pilotCells("two_series");
  const right = await lift([["Week", "Pilot", "Control"], ...rows], { start: [13] });
  const named = [["Week", "Test average", "Control average"], ...rows];
  for (const cells of [named, transposed([["Group", "Pilot", "Control"], ...rows])])
    expect(await lift(cells, { start: [13] })).toEqual(near(right));
});

test("parts are not offered for adding up beside their total", async () => {
  const rows = (await pilotCells("weekly_rows"))
    .slice(1)
    .flatMap(([week, store, group, sales]) =>
      Object.entries({ Tea: sales - 9, Cake: 9, Total: sales }).map((part) => [
        ...[week, store, group],
        ...part,
      ]),
    );
  const { questions } = takePilot([["Week", "Store", "Group", "Product", "Sales"], ...rows], {
    start: START,
  });
  expect(questions.find(({ key }) => key === "combine").options.map(({ text }) => text)).toEqual([
    "Only “Tea”",
    "Only “Cake”",
    "Only “Total”",
  ]);
});

test.each([
  [{ Food: 0.7, Drink: 0.3, "All departments": 1 }, false],
  [{ Food: 0.5, Drink: 0.3, "All departments": 1 }, false],
  [{ Shop: 1, Food: 0.7, Drink: 0.3 }, false],
  [{ Food: 0.4, Drink: 0.3, Grocery: 0.7, Fuel: 0.2 }, false],
  [{ Food: 0.6, Drink: 0.3, "All day breakfast": 0.1 }, true],
])("of the parts %j, that their sum is offered is %p", async (shares, offered) => {
  const rows = (await pilotCells("weekly_rows"))
    .slice(1)
    .flatMap(([week, store, group, sales]) =>
      Object.entries(shares).map(([part, share]) => [
        week,
        store,
        group,
        part,
        Math.round(share * sales),
      ]),
    );
  const { questions } = takePilot([["Week", "Store", "Group", "Dept", "Sales"], ...rows], {
    start: START,
  });
  const { options } = questions.find(({ key }) => key === "combine");
  expect(options.some(({ value }) => value === "sum")).toBe(offered);
});

test.each([
  ["Trial?", "Y", null],
  ["Trial?", null, "N"],
  ["Control?", null, "Y"],
  ["In pilot", "x", null],
])("under “%s”, %p marks the pilot stores and %p the controls", async (header, yes, no) => {
  const plain = await pilotCells("weekly_rows");
  const rows = plain.slice(1).map((row) => row.with(2, row[2] === "Pilot" ? yes : no));
  const pilot = takePilot([["Week", "Store", header, "Sales"], ...rows], { start: START });
  expect(pilot.asked).toEqual(["start"]);
  expect(await measure(pilot, "relative")).toEqual(near(await lift(plain, { start: START })));
});

test.each([
  ["Net Rev", "Txns"],
  ["Sales", "Sales YTD"],
])("“%s” is proposed over “%s”", async (outcome, other) => {
  const rows = (await pilotCells("weekly_rows")).slice(1).map((row) => [...row, row[3] / 12]);
  const { columns } = takePilot([["Week", "Store", "Group", outcome, other], ...rows]);
  expect(columns.outcome).toBe(outcome);
});

test("weeks over a year's end are refused where the stores disagree on their order", async () => {
  const [header, first, ...rows] = await REPORTS.find(([name]) => /week numbers/.test(name))[1]();
  expect(takePilot([header, ...rows, first], { inOrder: [true] }).codes).toEqual(["year-end"]);
});

test("beside a group column, dates that only the pilot stores have are their starts", async () => {
  const staggered = await pilotCells("staggered");
  const rows = staggered.slice(1).map((row) => [...row, row[1] ? "Pilot" : "Control"]);
  const pilot = takePilot([["Store", "Installed", "Week", "Sales", "Group"], ...rows]);
  expect(pilot.doubtful).toEqual(["start"]);
  expect(await measure(pilot, "relative")).toEqual(near(await lift(staggered)));
});

test("beside a group column, Baseline and Pilot are two times", () => {
  const rows = [1, 2, 3, 4, 5, 6].map((s) => [`S${s}`, s % 2 ? "Test" : "Control", s ** 2, s ** 3]);
  expect(takePilot([["Store", "Group", "Baseline", "Pilot"], ...rows]).columns).toMatchObject({
    outcome: "Pilot",
    before: "Baseline",
  });
});

test.each([true, false])("stores that name their twin are pairs (both ways: %p)", async (both) => {
  expect(await measure(takePilot(await withTwins(both)))).toEqual(near([12, 1]));
});

test("regions that hold both arms bring the stratum's menu into sight", async () => {
  const rows = (await withTwins(true)).map(([store, group, , sales], row) => [
    ...[store, group, sales],
    row === 0 ? "Region" : row < 7 ? "East" : "West",
  ]);
  expect(takePilot(rows).doubtful).toEqual(["block"]);
});

describe("the counts of counts_down.csv", () => {
  const RIGHT = near([0.00802, 0.00356], 5);
  const rates = (control, test) => [
    ["Variant", "Visitors", "Conversion %"],
    ["Control", 8000, control],
    ["Test", 8100, test],
  ];

  test("are added up over days, once all of those are said to be from the pilot", async () => {
    expect(takePilot(DAILY_COUNTS).call).toBeUndefined();
    expect(await measure(takePilot(DAILY_COUNTS, { allRows: [true] }))).toEqual(RIGHT);
  });

  test("are refused if a day has visitors and no conversions", () => {
    const rows = DAILY_COUNTS.map((row, r) => (r === 3 ? [...row.slice(0, 3), null] : row));
    expect(takePilot(rows, { allRows: [true] }).diagnostics[0].message).toMatch(/^Sheet row 4 /);
  });

  test("follow from rates in points, and from shares if the user says that they are", async () => {
    expect(await measure(takePilot(rates(5, 5.8)))).toEqual(RIGHT);
    expect(takePilot(rates(0.05, 0.058)).call).toBeUndefined();
    expect(await measure(takePilot(rates(0.05, 0.058), { per: [1] }))).toEqual(RIGHT);
  });
});

test("Excel's Descriptive Statistics are a summary", async () => {
  const rows = [
    ["", "Control", "Test"],
    ["Mean", 52.1, 55.4],
    ["Standard Error", 1.5, 1.57],
    ["Median", 52, 55],
    ["Standard Deviation", 9.5, 10.2],
    ["Sample Variance", 90.25, 104.04],
    ["Range", 40, 49],
    ["Sum", 2084, 2326.8],
    ["Count", 40, 42],
  ];
  expect(await measure(takePilot(rows))).toEqual(near([3.3, 2.176], 3));
});
