import { answerOf } from "../../src/decision/answer";
import {
  periodsPerYear,
  proposedFades,
  withFades,
  withHorizonIn,
  withoutFades,
} from "../../src/decision/horizon";
import { proposePilot } from "../../src/decision/tables/pilot-choice";
import { tableOf } from "../../src/pilot-data/table/table";
import { leadingOption } from "../../src/scenario/options/wording";
import { measure, pilotCells, takePilot } from "../pilot-data/pilots";
import { fieldsOf } from "../support/planning";
import { NUMBERS } from "./headless-pane";
import { readingOf } from "./tables";

const START = ["2026-03-30"];
const BUSINESS = {
  ...{ sales: 19_000, margin: 0.3, stores: 80, rolloutCost: 1_500_000, periods: 156 },
  ...{ priorLow: -0.05, priorHigh: 0.2 },
};

async function decide(name: string, answers = {}, inputs = {}, rewrite = (rows) => rows) {
  const reading = readingOf(rewrite(await pilotCells(name)));
  const pilot = {
    ...proposePilot(tableOf(reading)),
    anchor: "a",
    answers: { start: START, ...answers },
  };
  const draft: any = {
    evidence: "data",
    prior: "range",
    fields: fieldsOf({ ...BUSINESS, ...inputs }),
    pilot,
  };
  const readings = new Map([
    ["a", reading],
    ["b", reading],
  ]);
  async function answer(draft): Promise<any> {
    const found = await answerOf({ kind: "salesLift", draft }, readings, NUMBERS);
    const doubts = found.diagnostics.filter(({ severity }) => severity !== "note");
    return { ...found, codes: doubts.map(({ code }) => code) };
  }
  return { draft, answer, first: await answer(draft) };
}

test("a lift that halves every three weeks has no verdict until it is said how long it lasts", async () => {
  const { draft, answer, first } = await decide("fading");
  expect([first.analysis, first.codes.sort()]).toEqual([undefined, ["choose-fade", "fading"]]);

  // The file was generated so that the rollout loses 1,150,000, and seems to gain 3,000,000.
  const fading = withFades(draft, proposedFades(first));
  const faded = await answer(fading);
  expect([faded.analysis.rollOut, faded.codes]).toEqual([false, []]);
  expect(Math.abs(faded.analysis.figures.expectedGain + 1_150_000)).toBeLessThan(60_000);

  const lasting = withoutFades(fading, proposedFades(first));
  const kept = await answer(lasting);
  expect(kept.codes).toEqual(["fading"]);
  expect(Math.abs(kept.analysis.figures.expectedGain - 3_000_000)).toBeLessThan(100_000);

  const another = await answer({ ...lasting, pilot: { ...draft.pilot, anchor: "b" } });
  expect(another.codes).toContain("choose-fade");
});

test("of two options, only the one that fades is given the fade", async () => {
  // Four of the controls become a second arm, with a steady lift of 4%.
  const withSteadyArm = ([header, ...rows]) => [
    header,
    ...rows.map(([store, week, group, sales]) =>
      store >= "S13"
        ? [store, week, "Steady", sales * (week >= START[0] ? 1.04 : 1)]
        : [store, week, group === "Pilot" ? "Novelty" : group, sales],
    ),
  ];
  const { draft, answer, first } = await decide("fading", {}, {}, withSteadyArm);
  expect(first.analysis).toBeUndefined();
  const proposals = proposedFades(first, first.options);
  const leader = async (chosen) => leadingOption((await answer(chosen)).analysis);
  expect(await leader(withFades(draft, proposals))).toBe("Steady");
  expect(await leader(withoutFades(withFades(draft, proposals), proposals))).toBe("Novelty");
});

/** Half of the gain is left after four periods. */
const left = (age: number) => 2 ** (-age / 4);
const dateOf = (days: number) => new Date(Date.UTC(2026, 0, 5 + days)).toISOString().slice(0, 10);

test("stores that started late were seen only while fresh, so the pilot counts as shorter", async () => {
  // Two stores have 16 weeks of a lift that starts at 20%, and six have 4.
  const starts = [12, 12, 24, 24, 24, 24, 24, 24];
  const rows = Array.from({ length: 20 * 28 }, (_, row) => {
    const [store, week] = [Math.floor(row / 28), row % 28];
    const start = starts[store];
    const lift = week >= start ? 0.2 * left(week - start) : 0;
    const sales = Math.round(19_000 * (1 + lift) + 40 * Math.sin(row ** 2));
    return [`S${store}`, start ? dateOf(7 * start) : "", dateOf(7 * week), sales];
  });
  const table = () => [["Store", "Went live", "Week", "Sales"], ...rows];
  const inputs = { priorLow: -0.2, priorHigh: 0.4, rolloutCost: 0 };
  const { draft, answer, first } = await decide("fading", { start: undefined }, inputs, table);
  const faded = await answer(withFades(draft, proposedFades(first)));
  const { value } = faded.scenario.inputs.lastingShare;
  const exact = await answer({
    ...draft,
    fields: {
      ...withFades(draft, proposedFades(first)).fields,
      ...fieldsOf({ halfLife: 4, lastingShare: 0 }),
    },
  });
  const truth = (80 * 19_000 * 0.3 * 0.2) / (1 - left(1));
  expect(value).toBeLessThan(0.03);
  expect(exact.analysis.figures.expectedGain / truth).toBeCloseTo(1, 1);
  expect([faded.codes, exact.codes]).toEqual([[], []]);
});

describe("counts by date that fade", () => {
  const counts = (lifts: Record<string, (day: number) => number>) => () => [
    ["Date", "Variant", "Sessions", "Orders"],
    ...Array.from({ length: 21 }, (_, day) =>
      Object.entries({ Control: () => 0, ...lifts }).map(([name, lift]) => [
        ...[dateOf(day), name, 200_000],
        Math.round(10_000 * (1 + lift(day))),
      ]),
    ).flat(),
  ];
  const ALL_ROWS = { allRows: [true] };
  const Novelty = (day) => 0.3 * left(day);

  test("are doubted until the horizon is in their days, or the whole fade is converted", async () => {
    const { draft, answer, first } = await decide("fading", ALL_ROWS, {}, counts({ Novelty }));
    const taken = withFades(draft, proposedFades(first));
    const codes = async (inputs, horizon = {}) =>
      (await answer({ ...taken, horizon, fields: { ...taken.fields, ...fieldsOf(inputs) } })).codes;
    expect(taken.fields.pilotLength).toEqual({ value: 21 });
    expect(await codes({})).toEqual(["other-fade"]);
    expect(await codes({ pilotLength: 3 })).toEqual(["other-fade"]);
    expect(await codes({ pilotLength: 3, halfLife: 4 / 7 })).toEqual([]);
    expect(await codes({ years: 1, periodsPerYear: 365 }, { inYears: true })).toEqual([]);
  });

  test("in one variant leave the other's lift lasting", async () => {
    const table = counts({ Novelty, Steady: () => 0.04 });
    const { draft, answer, first } = await decide("fading", ALL_ROWS, {}, table);
    const proposals = proposedFades(first, first.options);
    expect(proposals.map(({ option }) => option.name)).toEqual(["Novelty"]);
    expect(leadingOption((await answer(withFades(draft, proposals))).analysis)).toBe("Steady");
  });
});

test("a week's sales beside twelve periods in a year are doubted", async () => {
  const { draft, answer } = await decide("price_rise", {}, { years: 3, periodsPerYear: 12 });
  expect((await answer({ ...draft, horizon: { inYears: true } })).codes).toContain("other-period");
});

test("a lift is said to turn only where the data runs on into a dip", async () => {
  const said = async (name) =>
    (await decide(name)).first.diagnostics.find(({ code }) => code === "fading").message;
  expect(await said("dip_after")).toMatch(/if the change had ended/);
  expect(await said("fading")).not.toMatch(/if the change had ended/);
});

test.each([
  ["a pilot of another length", { pilotLength: 8 }],
  ["sales by the month", { pilotLength: 12, sales: 82_000, periods: 36 }],
])("a fade beside %s is doubted", async (_, inputs) => {
  const { first } = await decide("fading", {}, { halfLife: 3, lastingShare: 0, ...inputs });
  expect(first.codes).toEqual(["other-fade"]);
});

test("a dip that is counted takes back almost all of the lift, and is not asked about as a fade", async () => {
  const { draft, answer, first } = await decide("dip_after", { end: ["2026-04-13"] });
  expect(first.codes).toEqual(["reversed-after-end"]);
  expect(first.evidence.estimate).toBeCloseTo(0.15, 2);
  const pilot = { ...draft.pilot, answers: { start: START, end: [], dipCounted: [true] } };
  const counted = await answer({ ...draft, pilot });
  expect([counted.analysis.rollOut, counted.codes]).toEqual([false, []]);
  expect(Math.abs(counted.evidence.estimate)).toBeLessThan(0.015);
});

test("a steady lift is asked nothing, and its dates turn 156 weeks into three years", async () => {
  const { evidence } = (await decide("weekly_rows")).first;
  const { draft, answer, first } = await decide(
    "weekly_rows",
    {},
    { sales: evidence.data.controlMean },
  );
  expect(first.codes).toEqual([]);
  const inYears = withHorizonIn(draft, true, periodsPerYear(first.scenario, first));
  expect(inYears.fields.years).toEqual({ value: 3 });
  expect((await answer(inYears)).analysis.figures).toEqual(first.analysis.figures);
});

describe("the first weeks are left out", () => {
  /** The same table, with the pilot stores' first two weeks spoilt. */
  const spoilt = ([header, ...rows], startOf: (row) => string | undefined) => {
    const [week, sales] = [/week/i, /sales/i].map((it) =>
      header.findIndex((name) => it.test(name)),
    );
    const isEarly = (row) =>
      [0, 7].includes((Date.parse(row[week]) - Date.parse(startOf(row))) / 864e5);
    return [header, ...rows.map((row) => (isEarly(row) ? row.with(sales, row[sales] / 2) : row))];
  };

  test.each([
    ["weekly_rows", (row) => (row.includes("Control") ? undefined : START[0])],
    ["staggered", (row) => row[1]],
  ])("of %s, so that what they hold does not count", async (name, startOf) => {
    const cells = await pilotCells(name);
    const lift = async (table, settling) =>
      (await measure(takePilot(table, { start: START, settling }), "relative"))[0];
    expect(await lift(spoilt(cells, startOf), undefined)).toBeLessThan(0.03);
    expect(await lift(spoilt(cells, startOf), [2])).toBe(await lift(cells, [2]));
    expect(Math.abs((await lift(cells, [2])) - 0.118)).toBeLessThan(0.015);
  });
});
