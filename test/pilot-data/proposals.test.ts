import { withOutcomeFor } from "../../src/decision/tables/outcome-for-kind";
import { interpreted, proposePilot, withRival } from "../../src/decision/tables/pilot-choice";
import { optionsOf } from "../../src/pilot-data/designs/contrast";
import { slipLabel } from "../../src/pilot-data/designs/over-time/left-out";
import { tableFrom } from "../decision/tables";
import { about, armName, chain, plain, sales, START, usual, weekDate, wobble } from "./chains";
import { measure, takePilot } from "./pilots";

const lift = async (pilot) => (await measure(pilot, "relative"))[0];
const rivals = (rows) => takePilot(rows).openRoles[0]?.options.map(({ column }) => column.header);
const beside = (columns: Record<string, (store: number, week: number) => any>) =>
  chain(["Group", ...Object.keys(columns)], (s, w) => [
    armName(s),
    ...Object.values(columns).map((cell) => cell(s, w)),
  ]);
const like = (share: number) => (s, w) => Math.round(share * sales(s, w));
const customers = (headers: string[], row: (n: number) => any[]) => [
  headers,
  ...Array.from({ length: 120 }, (_, n) => row(n)),
];

describe("the outcome", () => {
  test.each([
    ["Takings", { Qty: like(0.1), Takings: sales, "Cost of sales": like(0.6) }],
    ["Contribution", { Revenue: sales, Contribution: like(0.3) }],
    ["Revenue", { Revenue: sales, Margin: (s, w) => 30 + wobble(w, s) }],
    ["Uptake", { Uptake: sales, "Ad spend": like(0.02) }],
    ["Uptake", { Uptake: sales, Frontage: (s) => 12.5 + s, Fuel: (_, w) => 1.5 + w / 100 }],
    ["Uptake", { Humidity: (s, w) => 50 + 9 * wobble(w, s), Uptake: sales }],
  ])("is plainly %s", (outcome, columns) => {
    expect(takePilot(beside(columns)).columns.outcome).toBe(outcome);
  });

  test("is asked for, with a few values of each candidate, where two are about as likely", () => {
    const rows = beside({ Baskets: like(0.1), Footfall: like(0.5), Rent: like(0.2) });
    const { openRoles, contrasts } = takePilot(rows, { start: START });
    expect([openRoles[0].options.map(({ text }) => text), contrasts]).toEqual([
      [expect.stringMatching(/^Baskets \(\d+, \d+, \d+, …\)$/), expect.stringMatching(/^Footfall/)],
      [],
    ]);
    expect(rivals(beside({ "Gross sales": sales, "Net sales": like(0.9) }))).toHaveLength(2);
  });

  test("is in units for a decision about stock", () => {
    const table = tableFrom(beside({ Units: like(0.1), Sales: sales }));
    const outcomeFor = (kind) =>
      withOutcomeFor(kind, table, proposePilot(table)).columns.outcome.header;
    expect(["inventory", "salesLift"].map(outcomeFor)).toEqual(["Units", "Sales"]);
  });

  test.each([
    ["ln takings", (s, w) => Math.log(sales(s, w) + 0.3), {}],
    ["lsal", (s, w) => Math.log(sales(s, w)), {}],
    ["LogSales", (s, w) => Math.log10(sales(s, w) + 0.3), { log: ["ten"] }],
  ])("%s is taken out of its logs", async (header, cell, answers) => {
    const pilot = takePilot(beside({ [header]: cell }), { ...answers, start: START });
    expect([pilot.asked, await lift(pilot)]).toEqual([
      [...Object.keys(answers), "start"],
      about(0.1),
    ]);
  });

  test("in logs may count each store alike, where one store dwarfs the rest", async () => {
    const giant = (s, w) => (s === 0 ? 5000 * usual(s, w) : sales(s, w));
    const rows = beside({ "ln sales": (s, w) => Math.log(giant(s, w) * (s === 11 ? 3000 : 1)) });
    const liftIf = (log) => lift(takePilot(rows, { log: [log], start: START }));
    // Three of the four pilot stores gained 10%, and the giant gained nothing.
    expect([await liftIf("alike"), await liftIf("e")]).toEqual(
      [0.075, 0].map((it) => expect.closeTo(it, 1.4)),
    );
  });

  test("brings its earlier value with it, once it is chosen", () => {
    const rows = customers(
      ["Group", "Teas before", "Teas after", "Buns before", "Buns after"],
      (n) => [armName(n % 8), ...[1, 2, 3, 4].map((k) => 9 + wobble(n, k))],
    );
    const table = tableFrom(rows);
    expect(rivals(rows)).toEqual(["Teas after", "Buns after"]);
    expect(
      withRival(table, proposePilot(table), "outcome", table.columns[4]).columns.before.header,
    ).toBe("Buns before");
  });

  test("is asked for among customers' own visits and conversions, which are no counts", () => {
    const rows = customers(["Group", "Visit", "Conversion"], (n) => [
      armName(n % 8),
      Number(n % 3 < 1),
      Number(n % 9 < 1),
    ]);
    expect(rivals(rows)).toEqual(["Visit", "Conversion"]);
  });

  test("is not taken from numbered traits, which are no periods", () => {
    const rows = customers(["Offer sent", "Bought", "X1", "X2", "X3", "X4"], (n) => [
      n % 2 ? "Yes" : "No",
      Number(n % 7 < 2),
      ...[1, 2, 3, 4].map((trait) => wobble(n, trait)),
    ]);
    expect(takePilot(rows)).toMatchObject({ design: "grouped", columns: { outcome: "Bought" } });
  });
});

describe("the column of arms", () => {
  const spend = (n: number) => 40 + 9 * wobble(n, 1);

  test.each([
    ["Mailing", (n) => ["No letter", "Short letter", "Long letter"][n % 3]],
    ["Bucket", (n) => `page_${n % 2}`],
  ])("is %s, and not a flag or a trait beside it", (header, arm) => {
    const rows = customers(["Member", "Age group", header, "Spend"], (n) => [
      n % 5 < 1,
      n % 7 < 2 ? "Young" : "Old",
      arm(n),
      spend(n),
    ]);
    expect(takePilot(rows).columns.group).toBe(header);
  });

  test("is asked for where nothing marks it", () => {
    const rows = customers(["Colour", "Shelf", "Spend"], (n) => [
      n % 2 ? "Red" : "Blue",
      n % 3 ? "Top" : "Low",
      spend(n),
    ]);
    expect(rivals(rows).sort()).toEqual(["Colour", "Shelf"]);
  });

  test("is offered beside the list of stores, where two flags are alike", () => {
    const rows = chain(["Cafe", "Refit", "Sales"], (s, w) => [s % 2, Number(s < 4), sales(s, w)]);
    expect([rivals(rows), takePilot(rows).asked]).toEqual([
      ["Cafe", "Refit"],
      ["stores", "start"],
    ]);
  });
});

describe("how the pilot was run", () => {
  const blocksOf = (rows, answers: any = { start: START }) => {
    const { questions } = takePilot(rows, answers);
    return questions.find(({ key }) => key === "block")?.answer;
  };

  test("pairs and whole regions are found by the pattern of the arms, and a mere region is not", () => {
    const withColumn = (arm, block) =>
      chain(["Group", "Tag", "Sales"], (s, w) => [arm(s), block(s) + 1, sales(s, w)], 16);
    const alternate = (s) => (s % 2 ? "Pilot" : "Control");
    expect(blocksOf(withColumn(alternate, (s) => s >> 1))).toEqual(["Tag"]);
    expect(blocksOf(withColumn(armName, (s) => s >> 2))).toEqual(["Tag"]);
    expect(blocksOf(withColumn(armName, (s) => s % 3))).toBeUndefined();
  });

  test("markets that differ far more than their stores become blocks, where there is no past", async () => {
    const rows = customers(["Market", "Group", "Sales"], (n) => [
      `M${n % 5}`,
      n % 2 ? "Pilot" : "Control",
      100 * (1 + (n % 5)) + 3 * (n % 2) + wobble(n, 2),
    ]);
    const [estimate, stdError] = await measure(takePilot(rows));
    expect([estimate, stdError < 0.2]).toEqual([expect.closeTo(3, 0), true]);
  });

  const during = (isOn) => (s, w) => Math.round(usual(s, w) * (isOn(s, w) ? 1.1 : 1));
  test.each([
    ["own ends", (s, w) => s < 4 && w >= 8 + (s % 2) && w < 11 + s],
    ["a store that had it throughout", (s, w) => s === 11 || (s < 4 && w >= 10)],
    ["waves", (s, w) => w >= 8 + 3 * (s % 3)],
  ])("a flag gives %s with no question", async (_, isOn) => {
    const pilot = takePilot(
      chain(["Live", "Sales"], (s, w) => [Number(isOn(s, w)), during(isOn)(s, w)]),
    );
    expect([pilot.asked, await lift(pilot)]).toEqual([[], about(0.1)]);
  });

  test("a column of ends gives each store its own", async () => {
    const isOn = (s, w) => s < 4 && w >= 10 && w <= 11 + s;
    const rows = chain(["Group", "Ended", "Sales"], (s, w) => [
      armName(s),
      s < 4 ? weekDate(11 + s) : null,
      during(isOn)(s, w),
    ]);
    const pilot = takePilot(rows, { start: START });
    expect([pilot.summary, await lift(pilot)]).toEqual([
      expect.stringMatching(/own end/),
      about(0.1),
    ]);
  });

  test("the stores of a second option are not the first one's controls", async () => {
    const rows = chain(["Sales"], (s, w) => [
      usual(s, w) * (w < 10 || s > 6 ? 1 : s < 2 ? 1.1 : 1.5),
    ]);
    const shops = (...numbers) => numbers.map((s) => `Shop ${s}`);
    const { contrasts } = takePilot(rows, {
      stores: shops(0, 1),
      stores2: shops(2, 3, 4, 5, 6),
      start: START,
    });
    expect(await Promise.all(optionsOf(contrasts).map(lift))).toEqual(
      [0.1, 0.5].map((planted) => expect.closeTo(planted, 1.3)),
    );
  });

  test("one series alone is told that it needs a control", () => {
    const rows = plain()
      .slice(0, 17)
      .map(([, week, , amount]) => [week, amount]);
    expect(takePilot(rows).codes).toEqual(["no-controls"]);
  });
});

test.each([
  ["a store", (s) => s === 1, { stores: ["Shop 1"] }],
  ["a period", (s, w) => s < 4 && w === 12, { periods: [weekDate(12)] }],
  [
    "a store's period",
    (s, w) => s === 1 && w === 12,
    { stores: ["Shop 1"], periods: ["2026-03-30"] },
  ],
])("%s that is left out has no part in the lift", async (_, isSpoilt, slip) => {
  const table = tableFrom(
    beside({ Sales: (s, w) => sales(s, w) / (w >= 10 && isSpoilt(s, w) ? 10 : 1) }),
  );
  const liftWithout = (...slips) => {
    const answers = { start: START, leftOut: slips.map(slipLabel) };
    return lift(interpreted(table, { ...proposePilot(table), answers }).contrasts[0]);
  };
  expect([(await liftWithout()) < 0.07, await liftWithout(slip)]).toEqual([true, about(0.1)]);
});
