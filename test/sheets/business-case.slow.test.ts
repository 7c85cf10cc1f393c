import { answerOf } from "../../src/decision/answer";
import { proposePilot } from "../../src/decision/tables/pilot-choice";
import { tableOf } from "../../src/pilot-data/table/table";
import { wholeRollout } from "../../src/scenario/analysis/rollout";
import { PRESETS } from "../../src/scenario/presets";
import { businessCaseSheet } from "../../src/sheets/business-case-sheet";
import { NUMBERS } from "../decision/headless-pane";
import { readingOf } from "../decision/tables";
import { pilotCells } from "../pilot-data/pilots";
import { cashFlows, everyTerm, presentValue, TERMS } from "../scenario/horizon-cases";
import {
  analysisOf,
  column,
  handWorkedLift,
  payoffTable,
  storeList,
  withInputs,
} from "../scenario/scenarios";
import { expectClose } from "../support/calls";
import { fieldsOf } from "../support/planning";
import { Book, inBothEngines } from "./support/book";

/** 1 January 2027. */
const START = 46_388;
const dayOf = (date) => (typeof date === "number" ? date : 25_569 + date / 86_400_000);

const MONTHS = { ...TERMS, periodsPerYear: 12 };
const monthly = withInputs(everyTerm, MONTHS);
const stores = { ...storeList.economics.stores, allOrNone: true };
const everyStore = { ...storeList, economics: { ...storeList.economics, stores } };

async function add(book: Book, scenario, options = {}) {
  const analysis = await analysisOf(scenario);
  const all = {
    by: "year",
    start: START,
    periodsPerYear: 52,
    taken: book.taken,
    ...options,
  } as const;
  return book.add(businessCaseSheet(scenario, analysis, all), analysis);
}

inBothEngines((engine) => {
  const book = new Book();
  const sheets: Record<string, any> = {};
  const MODELS = {
    "every term": everyTerm,
    "a last part of a month": withInputs(everyTerm, { ...MONTHS, years: 1.3 }),
    "an order to plan": withInputs(PRESETS.inventory.example, MONTHS),
    "a store list": withInputs(everyStore, MONTHS),
    "a payoff table": payoffTable,
    "a roster to plan": withInputs(PRESETS.staffing.example, { ...MONTHS, periods: 20 }),
    "stores that are chosen": withInputs(
      {
        ...monthly,
        economics: {
          ...monthly.economics,
          stores: { columns: { sales: column(2000, 30_000, 90_000) } },
        },
      },
      { rolloutCost: 1000, storeCost: 4000 },
    ),
  };
  beforeAll(async () => {
    for (const [name, scenario] of Object.entries(MODELS)) sheets[name] = await add(book, scenario);
    sheets.quarters = await add(book, handWorkedLift, { by: "quarter" });
    sheets.changed = (await add(book, monthly)).type("years", 2).type("rollout_length", 3);
    sheets.tooLong = (await add(book, monthly)).type("years", 4);
    const whole = wholeRollout(handWorkedLift, await analysisOf(handWorkedLift));
    const rollout = { ...whole, stores: 10, about: "the largest", gains: { expected: -40_000 } };
    sheets.some = await add(book, handWorkedLift, { rollout });
    const later = { extensionCost: 100, extensionDelay: 4 };
    sheets.plain = await book.decision(withInputs(everyTerm, later), "plain");
    sheets.unpaid = (await book.decision(everyTerm, "plain")).type("discount_rate", 0);
    await book.calculate(engine);
  });

  test.each(Object.keys(MODELS))("with %s, the three cases are the pane's", (name) => {
    const sheet = sheets[name];
    const { expectedGain, gainLow, gainHigh } = sheet.analysis.figures;
    expectClose(sheet.value("npv"), expectedGain, 1e-8);
    expectClose(sheet.value("npv_low"), gainLow, 1e-8);
    expectClose(sheet.value("npv_high"), gainHigh, 1e-8);
    expect(sheet.formulas().join()).not.toContain("PATRO");
  });

  test("each year holds the cash of its weeks", () => {
    const cash = cashFlows(120, 50, 130);
    const sum = (from, to) => cash.slice(from, to + 1).reduce((a, b) => a + b);
    const years = [cash[0], sum(1, 52), sum(53, 104), sum(105, 130)];
    const sheet = sheets["every term"];
    expect(sheet.range("net_cash")).toEqual([years.map((it) => expect.closeTo(it, 4))]);
    expect(sheet.range("stores_live")).toEqual([[0, 50, 50, 50]]);
    const weeks = cash.findIndex((_, week) => sum(0, week) >= 0);
    expect(dayOf(sheet.value("payback_date"))).toBe(START + 7 * weeks);
  });

  test("by quarter, 6,000 a week repays 240,000 in the fourth, and in a bad case never", () => {
    const { quarters } = sheets;
    const cumulative = [-240_000, -162_000, -84_000, -6000, 60_000];
    expect(quarters.range("cumulative_cash")).toEqual([
      cumulative.map((it) => expect.closeTo(it, 4)),
    ]);
    expect(dayOf(quarters.value("payback_date"))).toBe(START + 7 * 40);
    expect(quarters.value("payback_date_low")).toBe("not in the horizon");
  });

  test("it follows its inputs, and is blank beyond its schedule", () => {
    const cash = cashFlows(120, 50, 24, { ...MONTHS, rolloutLength: 3 });
    expectClose(sheets.changed.value("npv"), presentValue(cash, MONTHS), 1e-8);
    expect(sheets.tooLong.value("npv")).toBe("");
    expect(sheets.tooLong.value("summary")).toMatch(/runs past the end/);
  });

  test("it follows a rollout to some of the stores", () => {
    expect(sheets["stores that are chosen"].range("stores_live")).toEqual([[0, 2, 2, 2]]);
    expectClose(sheets.some.value("npv"), -40_000, 1e-9);
    expect(sheets.some.value("summary")).toMatch(/10 stores \(the largest\)/);
  });

  test("a plain decision sheet has the same horizon, with a discount rate of 0 too", () => {
    const { plain, unpaid } = sheets;
    const cash = cashFlows(120, 50, 130);
    expectClose(plain.value("expected_gain"), presentValue(cash), 1e-8);
    expectClose(plain.value("must_last"), plain.analysis.figures.mustLast, 1e-8);
    expectClose(plain.value("extension_forgone"), plain.analysis.figures.extensionForgone, 1e-6);
    expectClose(
      unpaid.value("expected_gain"),
      cash.reduce((a, b) => a + b),
      1e-8,
    );
    expect(unpaid.value("test_longer")).toMatch(/pays only if \d+% of the gain lasts/);
  });
});

test("a live decision sheet has the same horizon, for a store list too", async () => {
  const book = new Book();
  const sheets = [
    await book.decision(withInputs(everyTerm, { extensionCost: 100, extensionDelay: 4 }), "live"),
    await book.decision(
      withInputs(everyStore, { ...TERMS, rolloutCost: 0, storeCost: 900 }),
      "live",
    ),
  ];
  await book.calculate();
  for (const sheet of sheets) {
    expectClose(sheet.value("expected_gain"), sheet.analysis.figures.expectedGain, 1e-8);
    expectClose(sheet.value("must_last"), sheet.analysis.figures.mustLast, 1e-8);
  }
});

test.each(["live", "plain"] as const)(
  "a %s what-if table varies the fade and the phasing",
  async (formulas) => {
    const [halfLives, waves] = [
      [2, 11],
      [1, 6],
    ];
    const axes = {
      down: { key: "halfLife", values: halfLives },
      across: { key: "rolloutLength", values: waves },
    };
    const book = new Book();
    const sheet = await book.whatIf(everyTerm, { output: "expectedGain", ...axes }, formulas);
    await book.calculate();
    const gain = (terms) => presentValue(cashFlows(120, 50, 130, { ...TERMS, ...terms }));
    expect(sheet.range("table")).toEqual(
      halfLives.map((halfLife) =>
        waves.map((rolloutLength) => expect.closeTo(gain({ halfLife, rolloutLength }), 3)),
      ),
    );
  },
);

test("the sheet warns once the pilot's data has changed", async () => {
  const reading = readingOf(await pilotCells("weekly_rows"));
  const pilot = {
    ...proposePilot(tableOf(reading)),
    anchor: "a",
    answers: { start: ["2026-03-30"] },
  };
  const fields = { ...handWorkedLift.inputs, periods: { value: 12 } };
  const draft: any = { evidence: "data", prior: "range", fields, pilot };
  const answer = await answerOf({ kind: "salesLift", draft }, new Map([["a", reading]]), NUMBERS);
  const warningAfter = async (edit) => {
    const book = new Book();
    edit(book.data("Data", await pilotCells("weekly_rows")));
    const sheet = await add(book, answer.scenario);
    await book.calculate();
    return sheet.value("warnings");
  };
  expect(await warningAfter(() => {})).toBe("");
  expect(await warningAfter((data) => data.type({ row: 9, column: 3 }, 1))).toMatch(
    /There are changes/,
  );
});

test("a fading pilot's sheets say how much must last, and warn of the fade only if it is ignored", async () => {
  const cells = await pilotCells("fading");
  const reading = readingOf(cells);
  const pilot = {
    ...proposePilot(tableOf(reading)),
    anchor: "a",
    answers: { start: ["2026-03-30"] },
  };
  const book = new Book();
  book.data("Data", cells);
  const scenarioOf = async (fade, horizon = {}) => {
    const business = { sales: 19_000, margin: 0.3, stores: 80, rolloutCost: 1.5e6, periods: 156 };
    const fields = fieldsOf({ ...business, priorLow: -0.05, priorHigh: 0.2, ...fade });
    const draft: any = { evidence: "data", prior: "range", fields, pilot, horizon };
    return (await answerOf({ kind: "salesLift", draft }, new Map([["a", reading]]), NUMBERS))
      .scenario;
  };
  const lasting = await scenarioOf({}, { lastsFor: "a" });
  const fading = await scenarioOf({ halfLife: 3, lastingShare: 0, pilotLength: 12 });
  const [ignored, allowed] = [
    await book.decision(lasting, "live"),
    await book.decision(fading, "live"),
  ];
  const cash = await add(book, lasting);
  await book.calculate();
  expect(ignored.value("warnings")).toMatch(/fading/);
  expect(allowed.value("warnings")).toBe("");
  const weeksToRepay = 1.5e6 / (80 * 19_000 * 0.3 * cash.analysis.figures.posteriorMean);
  expect(cash.value("must_last")).toBeCloseTo((weeksToRepay - 12) / (156 - 12), 6);
});

test("stores with horizons of their own are refused", async () => {
  const stores = { columns: { periods: column(20, 30) } };
  const scenario = { ...handWorkedLift, economics: { ...handWorkedLift.economics, stores } };
  await expect(add(new Book(), scenario)).rejects.toThrow("one horizon for all the stores");
});
