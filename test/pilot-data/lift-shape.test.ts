import { estimateLift, liftDetail } from "../../src/core";
import { independentCourse } from "../../src/core/evidence/course";
import { solveFunction } from "../../src/functions/call";
import { fadeNotes } from "../../src/pilot-data/panel/course-notes";
import { call, expectClose, failure, value } from "../support/calls";
import { seeded } from "../support/random";
import { asBlock, storeHistories } from "../support/store-histories";

const _ = undefined;
const [PILOTS, BEFORE] = [5, 16];
const quiet = storeHistories(3, 20, 28, { drift: 0.001, noise: 0.004 });
/** `liftAt` gets a pilot store's age from 0, and its number. */
const planted = (liftAt, rows = quiet, startOf: any = () => BEFORE) =>
  rows.map((row, store) =>
    row.map((sales, t) =>
      store < PILOTS && t >= startOf(store)
        ? sales * (1 + liftAt(t - startOf(store), store))
        : sales,
    ),
  );
const args = (rows) => [...asBlock(rows, PILOTS), BEFORE + 1];
const warnings = async (rows, end?) => {
  const solved = await solveFunction("ESTIMATE_LIFT", [...args(rows), _, end]);
  return ((await solved.diagnostics()) as any[]).filter(({ severity }) => severity === "warning");
};
const inLibrary = (rows, more = {}) => ({
  treated: rows.slice(0, PILOTS),
  control: rows.slice(PILOTS),
  start: BEFORE,
  ...more,
});

test.each([
  [2, 0],
  [3, 0.4],
])("a half-life of %p and a lasting share of %p are found again", async (halfLife, lasting) => {
  const rows = planted((age) => 0.2 * (lasting + (1 - lasting) * 2 ** (-age / halfLife)));
  const [{ code, facts }] = await warnings(rows);
  expect(code).toBe("fading");
  expectClose(facts.halfLife, halfLife, 0.2);
  expectClose(facts.lastingShare, lasting, 0, 0.07);
  expect(await value("ESTIMATE_LIFT", ...args(rows), "half_life")).toBe(facts.halfLife);
  expect(estimateLift(inLibrary(rows))).toMatchObject({ ...facts, shape: "fading" });
});

test("a saving that wears off fades too, and its trend has the scale's sign", async () => {
  const rows = planted((age) => -0.2 + 0.01 * age);
  expect(await warnings(rows)).toMatchObject([{ code: "fading" }]);
  const [share, saving] = [
    estimateLift(inLibrary(rows)),
    estimateLift(inLibrary(rows), "logReduction"),
  ];
  expect(share.trendStdError).toBeLessThan(0.001);
  expectClose(share.trend, 0.01, 0, 3 * share.trendStdError);
  // The slope of -log(0.8 + 0.01 age), at the middle age.
  expectClose(saving.trend, -0.01 / 0.855, 0, 3 * saving.trendStdError);
});

test.each([
  ["steady", () => 0.1, []],
  ["rising", (age) => 0.03 + 0.01 * age, [{ code: "still-rising" }]],
  ["late", (age) => (age < 3 ? 0 : 0.1), [{ code: "late-start", facts: { start: BEFORE + 4 } }]],
])("a %s lift is told as such, with no fade", async (shape, liftAt, want) => {
  const rows = planted(liftAt);
  expect(await warnings(rows)).toMatchObject(want);
  expect(estimateLift(inLibrary(rows))).toMatchObject({ shape, halfLife: 0, lastingShare: 1 });
});

test("a dip after the end is measured, and a lift that only stops is no dip", async () => {
  const stopping = (dip) => planted((age) => (age < 4 ? 0.15 : age < 7 ? dip : 0));
  const [{ code, facts }] = await warnings(stopping(-0.1), BEFORE + 4);
  expect([code, facts.periods, facts.through]).toEqual(["reversed-after-end", 3, BEFORE + 7]);
  expectClose(facts.givenBack, (3 * 0.1) / (4 * 0.15), 0.25);
  expect(await warnings(stopping(0), BEFORE + 4)).toEqual([]);
});

test("ages are counted from each store's own start", async () => {
  const startOf = (store) => BEFORE + 2 * store;
  const rows = planted((age) => (age === 1 ? 0.3 : 0.1), quiet, startOf);
  const starts = rows.map((_, store) => [startOf(store) + 1]);
  const [header, ...ages] = await call("LIFT_DETAIL", ...asBlock(rows, PILOTS), starts, "age");
  expect([header[0], ages.length, ages[0][0]]).toEqual(["age", 12, 1]);
  ages.forEach((row, age) => expectClose(row[3], age === 1 ? 0.3 : 0.1, 0, 0.02));
  const start = [0, 1, 2, 3, 4].map(startOf);
  expect(liftDetail(inLibrary(rows, { start }), "age")[1].actual).toBe(ages[1][1]);
});

test("a late wave with a larger lift is no fade", () => {
  const startOf = (store) => BEFORE + (store < 2 ? 0 : 7);
  const rows = planted((_, store) => (store < 2 ? 0.05 : 0.2), quiet, startOf);
  const { shape, trend } = estimateLift(inLibrary(rows, { start: [0, 1, 2, 3, 4].map(startOf) }));
  expect(shape).toBe("steady");
  expectClose(trend, 0, 0, 0.001);
});

test("a pilot of one period has no trend", async () => {
  const rows = planted(() => 0.1);
  expect(await failure("ESTIMATE_LIFT", ...args(rows), "trend", BEFORE + 1)).toMatch(/two periods/);
  expect(estimateLift(inLibrary(rows, { end: BEFORE })).trend).toBeNull();
});

test("with drifting stores, the errors of the trend and of each period are about right", async () => {
  const [trends, periods] = [[], []];
  for (let seed = 1; seed <= 60; seed++) {
    const rows = planted(() => 0.1, storeHistories(seed, 20, 24));
    const solved = await solveFunction("ESTIMATE_LIFT", args(rows));
    const [trend, error]: any = [
      await solved.field("trend"),
      await solved.field("trend_std_error"),
    ];
    trends.push((trend / error) ** 2);
    for (const { actual, expected, margin } of ((await solved.picture()) as any).ages)
      periods.push(Number(Math.abs(actual - 1.1 * expected) < margin));
  }
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;
  // 60 draws measure a spread to about 9%.
  expectClose(Math.sqrt(mean(trends)), 1, 0.3);
  expectClose(mean(periods), 0.95, 0, 0.04);
});

test("independent lifts by date fade by chance in about one test of 40", () => {
  const { normal } = seeded(5);
  const variances = new Array(14).fill(0.02 ** 2);
  const rate = (liftAt) =>
    Array.from({ length: 400 }, () =>
      fadeNotes(
        independentCourse(
          variances.map((_, age) => normal(liftAt(age), 0.02)),
          variances,
        ),
      ),
    ).filter(([first]) => first?.code === "fading").length / 400;
  expect(rate(() => 0.05)).toBeLessThan(0.05);
  expect(rate((age) => 0.15 * 2 ** (-age / 3))).toBeGreaterThan(0.95);
});
