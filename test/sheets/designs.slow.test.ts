import { PRESETS } from "../../src/scenario/presets";
import { pilotCells, takePilot } from "../pilot-data/pilots";
import { DAILY_COUNTS, PILOTS, REPORTS, withTwins } from "../pilot-data/reports";
import { withInputs } from "../scenario/scenarios";
import { armName, chain, plain, sales, weekDate } from "../pilot-data/chains";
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
  ["staggered", { settling: [2] }],
  ["weeks_across", { start: START, settling: [2] }],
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

const FROM = { start: [weekDate(10)] };
const counts = (row: (date: number, arm: number) => number[]) => [
  ["Date", "Variant", "Visitors", "Conversions"],
  ...Array.from({ length: 16 }, (_, i) => [
    weekDate(i >> 1),
    i % 2 ? "Test" : "Control",
    ...row(i >> 1, i % 2),
  ]),
];

test.each<[string, any[][], object]>([
  ["a repeated header", [...plain().slice(0, 50), plain()[0], ...plain().slice(50)], FROM],
  ["logs", chain(["Group", "ln sales"], (s, w) => [armName(s), Math.log(sales(s, w))]), FROM],
  [
    "own ends",
    chain(["Live", "Sales"], (s, w) => [Number(s < 4 && w >= 10 && w < 12 + s), sales(s, w)]),
    {},
  ],
  [
    "own ends in a block",
    [
      ["Store", "Start", "End", ...Array.from({ length: 16 }, (_, w) => weekDate(w))],
      ...Array.from({ length: 12 }, (_, s) => [
        `Shop ${s}`,
        ...(s < 4 ? [weekDate(10), weekDate(11 + s)] : [null, null]),
        ...Array.from({ length: 16 }, (_, w) => sales(s, w)),
      ]),
    ],
    {},
  ],
  [
    "a compact PivotTable",
    [
      ["Row Labels", "Sum of Sales"],
      ...plain()
        .slice(1)
        .flatMap(([store, week, , amount], row) => [
          ...(row % 16 ? [] : [[store, null]]),
          [week, amount],
        ]),
    ],
    { ...FROM, stores: ["Shop 0", "Shop 1"] },
  ],
  [
    "slips left out",
    plain(),
    {
      start: () => ({
        ...FROM,
        leftOut: ['[["Shop 1"],[]]', `[["Shop 2"],[${weekDate(12)}]]`, `[[],[${weekDate(3)}]]`],
      }),
    },
  ],
  [
    "a split that changed",
    counts((date, arm) => [date < 3 && arm ? 1000 : 5000, 90 + date * arm - date]),
    { allRows: [true] },
  ],
  [
    "running totals",
    counts((date, arm) => [500 * (date + 1), (25 + arm) * (date + 1)]),
    { allRows: [true] },
  ],
])("a live sheet on a table with %s has the pane's estimate", async (_, cells, answers) => {
  const sheet = await sheetOn(cells, answers);
  expect(sheet.value("estimate")).toBeCloseTo(sheet.analysis.evidence.estimate, 8);
});

test("a live sheet pools past percentages in logs, as the pane does", async () => {
  const column = (...cells: any[]) => ({ values: cells.map((cell) => [cell]) });
  const prior = {
    kind: "history",
    estimates: column(-0.2, 0.1, null, 0.3, 0.05),
    stdErrors: column(0.04, 0.06, null, 0.07, 0.05),
  };
  const book = new Book();
  const sheet = await book.decision({ ...PRESETS.salesLift.example, prior } as any, "live");
  await book.calculate();
  expect(sheet.value("expected_gain") / (sheet.analysis.figures as any).expectedGain).toBeCloseTo(
    1,
    8,
  );
});
