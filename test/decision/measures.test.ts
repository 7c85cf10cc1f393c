import { levelsIn } from "../../src/scenario/analysis/levels";
import { decisionSheet } from "../../src/sheets/decision-sheet";
import { pilotCells } from "../pilot-data/pilots";
import { answerTo } from "./measured-pilot";

// The expected lifts are those that were planted in the files.

const START = { start: ["2026-03-30"] };
const SUMMED = { ...START, combine: ["sum"] };
const WIDE_PRIOR = { priorLow: -0.3, priorHigh: 0.3 };

const without = (cells, ...headers) =>
  cells.map((row) => row.filter((_, column) => !headers.includes(cells[0][column])));
const liftsOf = ({ evidence }) =>
  evidence.scorecard.map(({ name, lift }) => [name, 100 * lift.estimate]);

const near = (percent, within = 0.5) => ({
  asymmetricMatch: (value) => Math.abs(value - percent) <= within,
});
const said = ({ diagnostics }, code) => diagnostics.find((each) => each.code === code);

describe("a price rise from 10 to 10.80 on a cost of 7, which lost 5% of the units", () => {
  test("is judged on its margin, and the fall in units is pointed out", async () => {
    const answer = await answerTo(await pilotCells("price_rise"), START, { inputs: WIDE_PRIOR });
    expect(liftsOf(answer)).toEqual([
      ["Gross margin", near(100 * ((0.95 * 3.8) / 3 - 1), 1.5)],
      ["Revenue", near(100 * (0.95 * 1.08 - 1), 1.5)],
      ["Units", near(-5, 1.5)],
    ]);
    expect(answer.analysis.rollOut).toBe(true);
    expect(said(answer, "measures-disagree").facts.measures).toEqual(["Units"]);
  });

  test("takes its margin off only once, whichever columns the export has", async () => {
    const cells = await pilotCells("price_rise");
    const gains: number[] = [];
    for (const [table, margin] of [
      [cells, 0.3],
      [without(cells, "Units", "Revenue"), 1],
    ] as any) {
      const first = await answerTo(table, START);
      const levels = levelsIn(first.scenario, first);
      expect(levels.margin).toBeCloseTo(margin, 3);
      const answer = await answerTo(table, START, { inputs: { ...WIDE_PRIOR, ...levels } });
      expect(said(answer, "margin-twice")).toBeUndefined();
      const { posteriorMean, expectedGain } = answer.analysis.figures;
      const byHand = 80 * 52 * answer.evidence.data.controlMean * posteriorMean - 500_000;
      expect(expectedGain).toBeCloseTo(byHand, 2);
      gains.push(expectedGain);
    }
    expect(gains[1]).toBeCloseTo(gains[0], 2);
  });

  test("judged on units or on revenue, it warns that the margin says otherwise", async () => {
    const cells = await pilotCells("price_rise");
    const [onUnits, onRevenue] = await Promise.all(
      ["Units", "Revenue"].map((outcome) => answerTo(cells, START, { roles: { outcome } })),
    );
    expect(said(onUnits, "measures-disagree").facts.measures).toContain("Gross margin");
    expect(said(onRevenue, "better-measure").facts.measure).toBe("Gross margin");
    // Units are not money, so today's sales come from the revenue.
    expect(levelsIn(onUnits.scenario, onUnits).sales).toBeCloseTo(
      10 * onUnits.evidence.data.controlMean,
      -2,
    );
  });

  test("its sheet holds the scorecard and the warning", async () => {
    const { scenario, analysis } = await answerTo(await pilotCells("price_rise"), START);
    const taken = { sheets: [], ranges: [] };
    const cells = decisionSheet(scenario, analysis, { formulas: "live", taken }).blocks.flatMap(
      (block) => block.cells,
    );
    expect(cells.find(([name]) => name === "Units")?.[1]).toEqual(near(-0.05, 0.015));
    expect(JSON.stringify(cells)).toContain("The measures disagree");
  });
});

describe("a promotion of branded goods that took from own label", () => {
  const MARGINS = {
    "margin of branded": 0.2,
    "margin of own label": 0.45,
    "margin of drinks": 0.3,
  };

  test("is not rolled out at any cost, though sales rose", async () => {
    const inputs = { rolloutCost: 1 };
    const answer = await answerTo(await pilotCells("cannibalised"), SUMMED, { inputs });
    const [margin, ...rest] = liftsOf(answer);
    expect([margin, rest.pop()]).toEqual([
      ["Gross margin", near(-1.4)],
      ["Sales", near(2.4)],
    ]);
    expect(rest.map(([name]) => name)).toEqual(["Branded", "Own label", "Drinks"]);
    expect(answer.analysis.rollOut).toBe(false);
    expect(said(answer, "measures-disagree").facts.measures).toEqual(["Sales"]);
  });

  test("with only sales, the verdict waits for each category's margin, and then rests on them", async () => {
    const cells = await pilotCells("cannibalised");
    const sales = without(cells, "Gross margin");
    const waiting = await answerTo(sales, SUMMED);
    expect([waiting.analysis, said(waiting, "category-margins").severity]).toEqual([
      undefined,
      "request",
    ]);

    const some = await answerTo(sales, SUMMED, { inputs: { "margin of branded": 0.2 } });
    expect([some.analysis, said(some, "category-margin").message]).toEqual([
      undefined,
      expect.stringContaining("Own label"),
    ]);

    const answer = await answerTo(sales, SUMMED, { inputs: MARGINS });
    expect(answer.evidence.estimate).toBeCloseTo(
      (await answerTo(cells, SUMMED)).evidence.estimate,
      4,
    );
    expect(answer.analysis.rollOut).toBe(false);
  });

  test("judged on the promoted category alone, it warns of the one that fell", async () => {
    const sales = without(await pilotCells("cannibalised"), "Gross margin");
    const answer = await answerTo(sales, { ...START, combine: ["only Branded"] });
    expect(said(answer, "measures-disagree").facts.measures).toEqual(["Own label"]);
  });
});

test("conversion is the ratio of the totals, beside its two parts, and is no level of sales", async () => {
  const roles = { outcome: "Transactions", per: "Visitors" };
  const answer = await answerTo(await pilotCells("conversion"), START, { roles });
  expect(liftsOf(answer)).toEqual([
    ["Transactions per Visitors", near(3)],
    ["Transactions", near(9.2, 1.5)],
    ["Visitors", near(6, 1.5)],
  ]);
  expect(said(answer, "ratio-as-sales").severity).toBe("note");
  expect(levelsIn(answer.scenario, answer)).toEqual({});
});

test("a basket size alone is not taken for sales without a warning", async () => {
  const [, ...rows] = await pilotCells("weekly_rows");
  const [header] = await pilotCells("weekly_rows");
  const renamed = header.map((name) => (/sales/i.test(name) ? "Average basket" : name));
  const answer = await answerTo([renamed, ...rows], START);
  expect(said(answer, "ratio-as-sales").severity).toBe("warning");
  expect(levelsIn(answer.scenario, answer)).toEqual({});
});

test.each([
  ["Average basket", {}],
  ["Transactions", { product: ["yes"] }],
])(
  "with %s chosen, more but smaller baskets are judged on their product",
  async (outcome, answers) => {
    const [header, ...rows] = await pilotCells("conversion");
    const cells = rows.map(([store, week, group, , transactions], i) => {
      const basket = (10 + (i % 7) / 100) * (group === "Pilot" && i % 20 >= 12 ? 0.85 : 1);
      return [store, week, group, transactions, basket];
    });
    const table = [[...header.slice(0, 3), "Transactions", "Average basket"], ...cells];
    const answer = await answerTo(table, { ...START, ...answers }, { roles: { outcome } });
    expect(liftsOf(answer)[0]).toEqual([
      "Transactions × Average basket",
      near(100 * (1.092 * 0.85 - 1), 1),
    ]);
    expect(said(answer, "measures-disagree").facts.measures).toEqual(["Transactions"]);

    const alone = await answerTo(table, { ...START, product: [] }, { roles: { outcome } });
    expect(
      liftsOf(alone)
        .map(([name]) => name)
        .slice(0, 2),
    ).toEqual([outcome, "Transactions × Average basket"]);
    expect(said(alone, "measures-disagree").severity).toBe("warning");
  },
);

test.each([
  ["COGS", (units) => 7 * units],
  ["GP%", (_, price) => (100 * (price - 7)) / price],
  ["Margin", (_, price) => (price - 7) / price],
])("a price cut that raises sales is seen to lose margin, by way of %s", async (name, figure) => {
  // From 10 to 9 on a cost of 7, for 20% more units: sales rise 8%, and margin falls 20%.
  const [header, ...rows] = await pilotCells("conversion");
  const cells = rows.map(([store, week, group, visitors], i) => {
    const isCut = group === "Pilot" && i % 20 >= 12;
    const [units, price] = isCut ? [(1.2 * visitors) / 1.06, 9] : [visitors, 10 + (i % 7) / 1000];
    return [store, week, group, units * price, figure(units, price)];
  });
  const table = [[...header.slice(0, 3), "Revenue", name], ...cells];
  const onSales = await answerTo(table, START, { inputs: WIDE_PRIOR });
  expect(said(onSales, "measures-disagree").severity).toBe("warning");
  const onMargin = await answerTo(table, { ...START, margin: ["yes"] }, { inputs: WIDE_PRIOR });
  const lifts = liftsOf(onMargin).map(([, lift]) => lift);
  expect(lifts.slice(0, 2)).toEqual([near(-20, 1), near(8, 1)]);
  expect(onMargin.analysis.rollOut).toBe(false);
  expect(levelsIn(onMargin.scenario, onMargin).margin).toBeCloseTo(0.3, 2);
});

test("sales beside a column that is no measure have no scorecard and no doubts", async () => {
  const cells = (await pilotCells("weekly_rows")).map((row, i) => [
    ...row,
    i === 0 ? "Temperature" : 10 + ((i * 37) % 101) / 10,
  ]);
  const { evidence, diagnostics } = await answerTo(cells, START);
  expect(evidence.scorecard).toBeUndefined();
  expect(
    diagnostics.filter(({ about, severity }) => about === "evidence" && severity !== "note"),
  ).toEqual([]);
});
