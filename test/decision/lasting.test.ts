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
