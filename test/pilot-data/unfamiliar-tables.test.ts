import { optionsOf } from "../../src/pilot-data/designs/contrast";
import { about, armName, chain, plain, sales, START, usual, weekDate, wobble } from "./chains";
import { measure, takePilot } from "./pilots";

const lift = async (pilot) => (await measure(pilot, "relative"))[0];
const upTo = (count: number) => [...Array(count).keys()];

describe("stores with their own starts and ends", () => {
  const [first, last] = [(s) => 8 + (s % 3), (s) => 10 + s];
  const dates = (s) => (s < 4 ? [weekDate(last(s)), weekDate(first(s))] : [null, null]);
  const amount = (s, w) => usual(s, w) * (s < 4 && w >= first(s) && w <= last(s) ? 1.2 : 1);

  test.each([
    ["Enddatum", "Startdatum"],
    ["Taken down", "Put up"],
  ])("are read under %s and %s", async (...headers) => {
    const pilot = takePilot(chain([...headers, "Sales"], (s, w) => [...dates(s), amount(s, w)]));
    expect([pilot.asked, await lift(pilot)]).toEqual([[], about(0.2)]);
  });

  test("keep them in a table with a column for each week", async () => {
    const pilot = takePilot([
      ["Store", "End", "Start", ...upTo(16).map(weekDate)],
      ...upTo(12).map((s) => [`Shop ${s}`, ...dates(s), ...upTo(16).map((w) => amount(s, w))]),
    ]);
    expect([pilot.summary, await lift(pilot)]).toEqual([
      expect.stringMatching(/own end/),
      about(0.2),
    ]);
  });

  test("keep them with several options, of which one began after the first end", async () => {
    const from = (s) => (s < 2 ? 7 : 12);
    const rows = chain(["Group", "Start", "End", "Sales"], (s, w) => [
      s < 2 ? "Coupon" : s < 4 ? "Bundle" : "Control",
      ...(s < 4 ? [weekDate(from(s)), weekDate(from(s) + 2)] : [null, null]),
      usual(s, w) * (s < 4 && w >= from(s) && w <= from(s) + 2 ? (s < 2 ? 1.1 : 1.3) : 1),
    ]);
    const lifts = await Promise.all(optionsOf(takePilot(rows).contrasts).map(lift));
    expect(lifts).toEqual([0.1, 0.3].map((planted) => expect.closeTo(planted, 1.3)));
  });
});

test("waves are known by their dates, whatever the header", async () => {
  const from = (s) => 7 + 3 * (s % 3);
  const pilot = takePilot(
    chain(["Converted", "Sales"], (s, w) => [
      weekDate(from(s)),
      usual(s, w) * (w >= from(s) ? 1.1 : 1),
    ]),
  );
  expect([pilot.asked, await lift(pilot)]).toEqual([[], about(0.1)]);
});

test.each([
  ["Test", "Kontrolle"],
  ["Pilote", "Témoin"],
])("%s and %s name the arms", async (treated, control) => {
  const rows = chain(["Gruppe", "Nettoumsatz"], (s, w) => [s < 4 ? treated : control, sales(s, w)]);
  const pilot = takePilot(rows, { start: START });
  expect([pilot.asked, await lift(pilot)]).toEqual([["start"], about(0.1)]);
});

test("1Q25 comes after 4Q24", async () => {
  const [headers, ...rows] = plain();
  const quarter = (w) => `${(w % 4) + 1}Q${22 + (w >> 2)}`;
  const named = rows.map(([store, , ...rest], row) => [store, quarter(row % 16), ...rest]);
  const pilot = takePilot([headers, ...named.reverse()], { start: [quarter(10)] });
  expect(await lift(pilot)).toEqual(about(0.1));
});

test("rounded logs under lsales are asked about", () => {
  const log = (s, w) => Number(Math.log(sales(s, w)).toFixed(2));
  const rows = chain(["Group", "lsales"], (s, w) => [armName(s), log(s, w)]);
  expect(takePilot(rows, { start: START }).asked).toContain("log");
});

test("stores that often have no row are followed, and not their arms", () => {
  const [, ...rows] = plain().filter((_, row) => row === 0 || wobble(row, 1) > 0);
  expect(takePilot([["Kiosk", "Week", "Group", "Sales"], ...rows]).columns.store).toBe("Kiosk");
});

test("text in the first figure's place is warned of, but a row of units is not", () => {
  const [headers, [store, week, group], ...rest] = plain();
  const codes = (row) => takePilot([headers, row, ...rest], { start: START }).codes;
  expect(codes([store, week, group, "12O45"])).toContain("text-in-figures");
  expect(codes([null, null, null, "EUR"])).not.toContain("text-in-figures");
});

test("customers' numbered traits are no periods, and their 1s and 0s may be the outcome", () => {
  const traits = upTo(4).map((k) => `Merkmal ${k + 1}`);
  const { design, openRoles } = takePilot([
    ["Kunde", "Gruppe", "Kauf", ...traits],
    ...upTo(120).map((n) => [
      5 + 3 * n,
      n % 2 ? "Test" : "Kontrolle",
      Number(wobble(n, 9) > 0.5),
      ...traits.map((_, k) => 5 + wobble(n, k * k)),
    ]),
  ]);
  expect([design, openRoles[0].options.map(({ column }) => column.header)]).toEqual([
    "grouped",
    [...traits, "Kauf"],
  ]);
});
