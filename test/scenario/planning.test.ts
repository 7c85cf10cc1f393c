import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tableOf } from "../../src/pilot-data/table/table";
import { drawStores } from "../../src/scenario/planning/draw";
import { datesInWords, drawnNames } from "../../src/scenario/planning/wording";
import { pilotPlanSheet } from "../../src/sheets/pilot-plan/pilot-plan-sheet";
import { agreedPlan, proposeFromPlan, withPlannedFigures } from "../../src/decision/agreed-plan";
import { interpreted } from "../../src/decision/tables/pilot-choice";
import { recordsIn } from "../decision/stored-entries";
import { normalDensity, normalCdf } from "../../src/numerics/normal";
import { expectClose } from "../support/calls";
import { BUSINESS, fieldsOf, FIRST_WEEK, planningFrom, weeklyExport } from "../support/planning";
import { lifted, storeHistories } from "../support/store-histories";
import { readingOf } from "../decision/tables";

const WEEKS = 20;
const whole = storeHistories(1, 16, WEEKS + 12);
const past = whole.map((row) => row.slice(0, WEEKS));
const { draft, readings, answer } = planningFrom(weeklyExport(past));
const withInputs = (inputs) => ({ fields: { ...draft.fields, ...fieldsOf(inputs) } });
const withPlanning = (changes) => ({ planning: { ...draft.planning, ...changes } });
const weeksAcross = (histories) => {
  const [rows, weeks] = [weeklyExport(histories).slice(1), histories[0].length];
  return [
    ["Store", "Region", ...rows.slice(0, weeks).map(([week]) => week)],
    ...histories.map((_, store) => {
      const own = rows.slice(store * weeks, (store + 1) * weeks);
      return [own[0][1], own[0][2], ...own.map((row) => row[3])];
    }),
  ];
};
const NOTHING_TAKEN = { sheets: [], ranges: [] };

test("each pilot is worth what a later, better decision gains over deciding now, less its cost", async () => {
  const { options } = await answer();
  const [mean, sd] = [0.02, 0.1 / (2 * 1.6448536269514722)];
  const perWeek = BUSINESS.sales * BUSINESS.margin * BUSINESS.stores;
  const now = perWeek * 104 * mean - BUSINESS.rolloutCost;
  expect(now).toBeGreaterThan(0);
  expect(options.grid[0].map(({ length }) => length)).toEqual([2, 3, 4, 6, 8]);
  for (const { stores, length, stdError, effective, netValue } of options.grid.flat()) {
    // The expected positive part of a normal gain.
    const slope = perWeek * (104 - length);
    const spread = (slope * sd ** 2) / Math.hypot(sd, effective);
    const z = (slope * mean - BUSINESS.rolloutCost) / spread;
    const later = spread * (normalDensity(z) + z * normalCdf(z));
    expectClose(netValue, later - now - stores * (100 + 10 * length), 1e-9, 1e-6);
    expect(effective).toBeGreaterThan(stdError);
    expect(options.best.netValue).toBeGreaterThanOrEqual(netValue);
  }
});

test("a history gives the same plan in any layout", async () => {
  const across = weeksAcross(past);
  const down = across[0].map((_, j) => across.map((row) => row[j])).filter((_, j) => j !== 1);
  down[0][0] = "Week";
  const { options } = await answer();
  const others = await Promise.all([across, down].map((cells) => planningFrom(cells).answer()));
  for (const other of others) expect(other.options.grid).toEqual(options.grid);
  expect(drawnNames(others[0].options)).toEqual(drawnNames(options));
});

test("when no pilot pays none is advised, but one can still be chosen", async () => {
  const dear = withInputs({ pilotCostPerStore: 50_000 });
  expect((await answer(dear)).options.wanted).toBe(false);
  const { options } = await answer({
    ...dear,
    ...withPlanning({ shape: { stores: 3, length: 4 } }),
  });
  expect([options.wanted, options.drawn.length]).toEqual([true, 3]);
  expect(datesInWords(options)).toBe("the weeks of 26 May 2025 to 16 Jun 2025");
});

const monthEnds = (t) => new Date(Date.UTC(2024, t + 3, 0)).toISOString().slice(0, 10);
test.each([
  ["Month", monthEnds, {}, "the months of 30 Nov 2025 to 31 Dec 2025"],
  ["Week", (t) => t + 11, {}, "week 31 to week 32"],
  [
    "Week",
    (t) => `W${((t + 40) % 52) + 1}`,
    { inOrder: [true] },
    "week 1 after “W8” to week 2 after “W8”",
  ],
])("a pilot's dates carry on from the history's: %s, %#", async (header, name, answers, dates) => {
  const rows = past.flatMap((row, store) => row.map((sales, t) => [`S${store}`, name(t), sales]));
  const other = planningFrom([["Store", header, "Sales"], ...rows]);
  const planning = { ...other.draft.planning, answers, shape: { stores: 2, length: 2 } };
  expect(datesInWords((await other.answer({ planning })).options)).toBe(dates);
});

test("what stands in the way of a plan is named", async () => {
  const said = async (result) => (await result).diagnostics.map(({ message }) => message).join(" ");
  expect(await said(answer(withInputs({ periods: 2 })))).toMatch(/horizon must be longer.*2 weeks/);
  const ruledOut = past.map((_, store) => `S${store + 1}`);
  expect(await said(answer(withPlanning({ answers: { ruledOut } })))).toMatch(
    /Every store is ruled out/,
  );
  const short = planningFrom(weeklyExport(past.map((row) => row.slice(0, 4))));
  expect(await said(short.answer())).toMatch(/history of 4 weeks is too short/);
  expect(await said(answer(withInputs({ sales: 7700 / 49 })))).toMatch(/history averages/);
});

describe("the draw", () => {
  const stores = Array.from({ length: 40 }, (_, size) => ({ size, region: size % 4 ? "S" : "N" }));
  const draw = (count, seed, regionOf = ({ region }) => region) =>
    drawStores(stores, count, seed, regionOf).map(({ store }) => store);

  test("takes one store from each band of size, and each region's share", () => {
    for (let seed = 1; seed <= 50; seed++) {
      expect(draw(5, seed, () => "").map(({ size }) => size >> 3)).toEqual([0, 1, 2, 3, 4]);
      expect(draw(8, seed).filter(({ region }) => region === "N")).toHaveLength(2);
      expect(new Set(draw(37, seed)).size).toBe(37);
    }
  });

  test("gives every store about the same chance", () => {
    const times = stores.map(() => 0);
    for (let seed = 1; seed <= 4000; seed++) for (const { size } of draw(3, seed)) times[size]++;
    // 300 are expected, with a standard deviation of 17.
    expect(times.filter((count) => Math.abs(count - 300) > 60)).toEqual([]);
  });

  test("is the same in every release for a seed that a plan records", () => {
    // Seed 1's second number is 182605794 / (2^31 - 1), and its third and fourth are 0.601 and 0.892.
    expect(draw(2, 1, () => "").map(({ size }) => size)).toEqual([12, 37]);
  });

  test("passes over stores that are ruled out", async () => {
    const first = drawnNames((await answer()).options);
    const { options } = await answer(withPlanning({ answers: { ruledOut: first } }));
    expect(drawnNames(options).filter((name) => first.includes(name))).toEqual([]);
  });
});

describe("an agreed plan", () => {
  async function agreed() {
    const shape = withPlanning({ shape: { stores: 4, length: 6 } });
    const { scenario, analysis, options } = await answer(shape);
    const { sheet, protocol } = await pilotPlanSheet(scenario, analysis, NOTHING_TAKEN);
    return { sheet, options, plan: agreedPlan(sheet.name, scenario, options, protocol) };
  }

  async function results(weeks, changes = {}) {
    const { plan } = await agreed();
    const lifts = whole.map((_, store) => (plan.stores.includes(`S${store + 1}`) ? 0.3 : 0));
    const rows = lifted(whole, lifts, WEEKS).map((row) => row.slice(0, weeks));
    readings.set("results", readingOf(weeklyExport(rows)));
    const setup = proposeFromPlan(tableOf(readings.get("results")), { ...draft, plan });
    const pilot = { anchor: "results", endedInBlank: true, generated: false, ...setup };
    const entries = { ...draft, evidence: "data", pilot, plan, ...changes };
    const { scenario, analysis, diagnostics } = await answer(entries);
    const about = (code) => diagnostics.find((each) => each.code === code)?.message;
    return { entries, scenario, analysis, about };
  }

  test("is one page of values, with the bar at which the gain is zero", async () => {
    const { sheet, options, plan } = await agreed();
    const cells = sheet.blocks.flatMap((block) => block.cells.flat());
    expect(cells.filter((cell) => typeof cell === "object" && cell !== null)).toEqual([]);
    expect(cells).toEqual(
      expect.arrayContaining([
        "Pilot in 4 stores for 6 weeks",
        drawnNames(options).join(", "),
        plan.bar,
      ]),
    );
    expect(cells.join()).toMatch(/in each “Region”, from seed 7/);
    expect(sheet.print.at.rows).toBeLessThan(55);
    const weight = 1 / (1 + (options.chosen.effective / (0.1 / 3.2897072539)) ** 2);
    const breakEven = 24_000 / (1100 * 0.3 * 40 * 104);
    expectClose(0.02 + weight * (plan.bar - 0.02), breakEven, 1e-8);
  });

  test("gives the results their stores and dates, with nothing asked", async () => {
    const { analysis, about } = await results(WEEKS + 12);
    expect(analysis.evidence.picture).toMatchObject({ first: WEEKS, last: WEEKS + 5 });
    expectClose(analysis.evidence.estimate, 0.3, 0, 0.08);
    expect([about("as-planned"), about("changed-since-plan")]).toEqual([
      expect.stringMatching(/Its threshold/),
      undefined,
    ]);
  });

  test("says what has been changed since, and when the pilot is cut short", async () => {
    const { about } = await results(WEEKS + 3, withInputs({ priorHigh: 0.09, margin: 0.35 }));
    expect(about("changed-since-plan")).toMatch(
      /margin \(was 30%, is 35%\); highest likely effect \(was 7%, is 9%\)/,
    );
    expect(about("departs-from-plan")).toMatch(/it ends early/);
  });

  test("finds its weeks in the columns that were added to a history", async () => {
    const { plan } = await agreed();
    const { planning } = planningFrom(weeksAcross(past)).draft;
    const table = tableOf(readingOf(weeksAcross(whole)));
    const { ran } = interpreted(table, proposeFromPlan(table, { plan, planning }));
    expect(ran).toMatchObject({
      first: FIRST_WEEK + 7 * WEEKS,
      last: FIRST_WEEK + 7 * (WEEKS + 5),
    });
    expect(new Set(ran.stores)).toEqual(new Set(plan.stores));
  });

  test("gives way to a column that says which stores really got the change", async () => {
    const { plan } = await agreed();
    const really = plan.stores.slice(1);
    const cells = weeklyExport(whole).map((row, i) => [
      ...row,
      i === 0 ? "Group" : really.includes(row[1]) ? "Pilot" : "Control",
    ]);
    const table = tableOf(readingOf(cells));
    const { ran } = interpreted(table, proposeFromPlan(table, { ...draft, plan }));
    expect([new Set(ran.stores), ran.first]).toEqual([new Set(really), FIRST_WEEK + 7 * WEEKS]);
  });

  test("can have its figures put back", async () => {
    const changes = withInputs({ priorLow: 0, stores: 41, runningCost: 2 });
    const { entries, scenario } = await results(WEEKS + 6, changes);
    const restored = await answer(withPlannedFigures(entries, scenario));
    expect(restored.diagnostics.map(({ code }) => code)).not.toContain("changed-since-plan");
    expect(restored.analysis.figures).toEqual((await results(WEEKS + 6)).analysis.figures);
  });

  test("gives its stores and dates once a header row among the results is deleted", async () => {
    const { plan } = await agreed();
    const rows = weeklyExport(whole);
    const pasted = [...rows.slice(0, -40), rows[0].map((cell) => `${cell}?`), ...rows.slice(-40)];
    const setup = proposeFromPlan(tableOf(readingOf(pasted)), { ...draft, plan });
    const { ran } = interpreted(tableOf(readingOf(rows)), setup);
    expect([new Set(ran.stores), ran.first, ran.last]).toEqual([
      new Set(plan.stores),
      plan.first,
      plan.last,
    ]);
  });

  test("goes back to past experiments, and leaves the range as it was typed", async () => {
    const { entries, scenario } = await results(WEEKS + 6);
    const inputs = Object.entries(entries.plan.inputs).filter(([key]) => !key.startsWith("prior"));
    const plan = { ...entries.plan, inputs: Object.fromEntries(inputs) };
    const restored = withPlannedFigures(
      { ...entries, plan, history: { anchor: "past" } },
      scenario,
    );
    expect([restored.prior, restored.fields]).toEqual(["history", entries.fields]);
  });

  test("reads the results by the outcome that the history was read by", async () => {
    const { plan } = await agreed();
    const twoOutcomes = (histories) =>
      weeklyExport(histories).map((row, i) => [...row, i ? row[3] / 4 : "Visitors"]);
    const { planning } = planningFrom(twoOutcomes(past)).draft;
    expect(planning.columns.outcome.header).toBe("Sales");
    planning.columns.outcome = { index: 4, header: "Visitors", width: 5 };
    const { columns } = proposeFromPlan(tableOf(readingOf(twoOutcomes(whole))), { plan, planning });
    expect(columns.outcome.header).toBe("Visitors");
  });
});

test("a plan that a workbook holds opens whole", () => {
  const text = readFileSync(join(__dirname, "../decision/stored/format-2-plan.json"), "utf8");
  const { choice, drafts } = JSON.parse(text);
  expect(recordsIn(text)[choice].draft).toEqual(drafts[choice]);
});

test("a history of sales to date is doubted, and one of weekly sales is not", async () => {
  const toDate = past.map((row) =>
    row.map((_, week) => row.slice(0, week + 1).reduce((a, b) => a + b)),
  );
  const codesOf = async (answered) => (await answered()).diagnostics.map(({ code }) => code);
  expect(await codesOf(planningFrom(weeklyExport(toDate)).answer)).toContain("running-totals");
  expect(await codesOf(answer)).not.toContain("running-totals");
});
