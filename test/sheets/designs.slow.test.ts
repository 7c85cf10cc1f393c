import { PRESETS } from "../../src/scenario/presets";
import { pilotCells, takePilot } from "../pilot-data/pilots";
import { DAILY_COUNTS, PILOTS, REPORTS, withTwins } from "../pilot-data/reports";
import { withInputs } from "../scenario/scenarios";
import { Book } from "./support/book";

const WIDE_PRIOR = withInputs(PRESETS.linearPricing.example, { priorLow: -2000, priorHigh: 2000 });
const START = ["2026-03-30"];

/** A live sheet on a table, of which `change` may alter the cells after the sheet is planned. */
async function sheetOn(cells, answers) {
  const { call } = takePilot(cells, answers);
  const book = new Book();
  book.data("Data", cells);
  const sheet = await book.decision({ ...WIDE_PRIOR, evidence: { kind: "data", call } }, "live");
  await book.calculate();
  return sheet;
}

const flagged = ([, ...rows]) => [
  ["Store", "Week", "Live", "Sales"],
  ...rows.map(([store, live, week, sales]) => [
    store,
    week,
    Number(live !== null && week >= live),
    sales,
  ]),
];
const inYears = ([, ...rows]) => [
  ["Year", "Week", "Pilot", "Sales", "Store"],
  ...rows.flatMap(([week, pilot, control]) =>
    [pilot, control].map((sales, i) => [
      week < 8 ? 2025 : 2026,
      ((week + 44) % 52) + 1,
      i ? "Control" : "Test",
      sales,
      i ? "York" : "Hull",
    ]),
  ),
];
const withRates = ([header, ...rows]) =>
  [header, ...rows].map(([arm, visitors, , rate]) => [arm, visitors, rate]);
const withGap = (rows) =>
  rows.map((row, r) => row.map((cell, c) => (r === 4 && c === 5 ? null : cell)));

test.each<[string, object, ((cells: any) => any[][])?]>([
  ["weekly_rows", { start: START, end: ["2026-05-04"] }],
  ["weeks_across", { start: START }],
  ["weeks_across", { start: [true] }, withGap],
  ["stores_across", { stores: PILOTS, start: ["30/03/2026"] }],
  ["two_series", { start: [true] }],
  ["two_series", { start: [13] }],
  ["two_series", { start: ["2026 week 6"] }, inYears],
  ["staggered", {}],
  ["staggered", {}, flagged],
  ["pairs", {}],
  ["on_and_off", {}],
  ["counts_across", {}],
  ["counts_down", {}, withRates],
  ["summary", {}],
])(
  "a live sheet on %s, given %j, has the pane's estimate (%#)",
  async (...[name, answers, rewrite]) => {
    const cells = await pilotCells(name);
    const sheet = await sheetOn(rewrite?.(cells) ?? cells, answers);
    expect(sheet.value("estimate")).toBeCloseTo(sheet.analysis.evidence.estimate, 8);
  },
);

test.each<(typeof REPORTS)[0]>([
  // Only these need formulas to make the function's arguments.
  ...REPORTS.filter(([name]) => /first row|year|each measure/.test(name)),
  ["counts by day", async () => DAILY_COUNTS, { allRows: [true] }],
  ["twins", () => withTwins(false), {}],
])("a live sheet on a report with %s has the pane's estimate", async (_, cells, answers) => {
  const sheet = await sheetOn(await cells(), answers);
  expect(sheet.value("estimate")).toBeCloseTo(sheet.analysis.evidence.estimate, 8);
});
