import { weekDate } from "./chains";
import { measure, takePilot } from "./pilots";

/** Each date gives the control's trials and successes, and then the variant's. */
const byDate = (dates: number[][], headers = ["Sessions", "Orders"]) => [
  ["Date", "Variant", ...headers],
  ...dates.flatMap(([n0, s0, n1, s1], date) => [
    [weekDate(date), "Control", n0, s0],
    [weekDate(date), "Test", n1, s1],
  ]),
];
const take = (rows, answers = {}) => takePilot(rows, { allRows: [true], ...answers });
const times = (count: number, date: (n: number) => number[]) =>
  Array.from({ length: count }, (_, n) => date(n));

test("a split that changed is compared within dates", async () => {
  // The variant is 10% ahead on each date. Added up, it is 27% behind.
  const pilot = take(
    byDate([
      [90_000, 9000, 10_000, 1100],
      [50_000, 2000, 50_000, 2200],
    ]),
  );
  expect(pilot.codes).toEqual(["within-dates"]);
  // Mantel and Haenszel's weights are 9,000 and 25,000.
  const variance = 9 ** 2 * (0.09 / 9e4 + 0.0979 / 1e4) + (25 ** 2 * (0.0384 + 0.0421)) / 5e4;
  const [difference, stdError] = await measure(pilot);
  expect(difference).toBeCloseTo((9 * 0.01 + 25 * 0.004) / 34, 4);
  expect(stdError / (Math.sqrt(variance) / 34)).toBeCloseTo(1, 0.7);
  expect((await measure(pilot, "relative"))[0]).toBeCloseTo(0.1, 3);
});

test("counts are known by their sizes, whatever their headers", () => {
  const rows = byDate(
    times(4, (n) => [900 + n, 40 - n, 890, 45]),
    ["Seen", "Signed"],
  );
  expect(take(rows).columns).toMatchObject({ trials: "Seen", successes: "Signed" });
});

test("running totals count once, and a short rise is asked about", async () => {
  const running = (dates) =>
    byDate(times(dates, (n) => [500, 25, 500, 30].map((count) => count * (n + 1))));
  const pilot = take(running(10));
  expect([
    pilot.asked,
    pilot.call.treatedTrials.values,
    pilot.call.controlSuccesses.values,
  ]).toEqual([["allRows"], [[5000]], [[250]]]);
  const daily = take(running(3), { running: [false] });
  expect([daily.asked, daily.call.treatedTrials.values]).toEqual([
    ["allRows", "running"],
    [[3000]],
  ]);
});

test.each([
  [10_050, []],
  [90_000, ["uneven-split"]],
  [11_000, ["odd-split"]],
])("10,000 a day against %p gives %j", (size, codes) => {
  expect(take(byDate(times(4, () => [size, size / 50, 10_000, 200]))).codes).toEqual(codes);
});

test("a lift that halves every three dates draws the warning, and a steady one does not", () => {
  const codes = (lift) =>
    take(byDate(times(16, (n) => [1e5, 5000, 1e5, Math.round(5000 * (1 + lift(n)))]))).codes;
  expect([codes((n) => 0.3 * 2 ** (-n / 3)), codes(() => 0.1)]).toEqual([["fading"], []]);
});

test("lifts that swing far beyond chance take their standard error from the dates", async () => {
  const pilot = take(byDate(times(10, (n) => [1e5, 5000, 1e5, n % 2 ? 6500 : 4500])));
  // The differences are 0.005, give or take 0.01, so the paired t test has 0.01 / 3.
  expect([pilot.codes, await measure(pilot)]).toEqual([
    ["dates-as-trials"],
    [0.005, 0.01 / 3].map((it) => expect.closeTo(it, 3.3)),
  ]);
});
