import { estimate, estimateLift, pilotStdError } from "../../src/core";
import { call, expectClose, failure, table, value } from "../support/calls";
import { seeded } from "../support/random";
import { column } from "../support/ranges";
import { asBlock, asList, lifted, storeHistories } from "../support/store-histories";

const _ = undefined;
const count = (length, make) => Array.from({ length }, (_, i) => make(i));
const sum = (values) => values.reduce((a, b) => a + b, 0);
const quiet = storeHistories(3, 16, 24, { drift: 0.001, noise: 0.004 });
const piloted = (rows, pilots, start, lift: any = 0.1) => [
  ...lifted(rows.slice(0, pilots), lift, start),
  ...rows.slice(pilots),
];
const liftTable = (ranges, start, { combine = _, per = _, blocks = _, scale = _ }: any = {}) =>
  table("ESTIMATE_LIFT", ...ranges, start, _, _, _, _, scale, combine, per, blocks);

describe("a ratio", () => {
  test("of stores over time is that of the totals, whatever the traffic did", async () => {
    const visitors = piloted(quiet, 4, 16, 0.3);
    const rates = storeHistories(4, 16, 24, { drift: 0.001, noise: 0.004 });
    const baskets = piloted(rates, 4, 16, 0.03).map((row, i) =>
      row.map((it, t) => (it * visitors[i][t]) / 1e4),
    );
    const got = await liftTable(asBlock(baskets, 4), 17, { per: visitors });
    const total = (rows) => sum(rows.slice(0, 4).flatMap((row) => row.slice(16)));
    expectClose(got.treated_mean, total(baskets) / total(visitors), 1e-12);
    expectClose(got.estimate, 0.03, 0, 0.006);
    const listed = await liftTable(asList(baskets, 4), 17, { per: asList(visitors, 4)[0] });
    expect(listed.estimate).toBe(got.estimate);
    const arms = (rows) => ({ treated: rows.slice(0, 4), control: rows.slice(4) });
    expect(estimateLift({ ...arms(baskets), start: 16, per: arms(visitors) }).estimate).toBe(
      got.estimate,
    );
    const refused = (per) =>
      failure("ESTIMATE_LIFT", ...asBlock(baskets, 4), 17, _, _, _, _, _, _, per);
    expect(await refused(visitors.slice(1))).toMatch(/per must be a block like outcomes/);
    expect(await refused(visitors.map((row) => row.map((it) => -it)))).toMatch(
      /per must be 0 or more/,
    );
  });

  test("is compared within blocks, so that a split which changed does no harm", () => {
    // On each day the pilot's rate is 1.1 times the control's, but it has most of the poor days.
    const [treated, control] = [
      { outcomes: [22, 44, 99, 198], per: [100, 200, 900, 1800], blocks: [1, 2, 3, 4] },
      { outcomes: [181, 359, 10, 20], per: [900, 1800, 100, 200], blocks: [1, 2, 3, 4] },
    ];
    expectClose(estimate(treated, control, "relative").estimate, 0.1, 0, 0.003);
  });

  test("takes earlier ratios, and refuses earlier totals", async () => {
    const [sales, per] = [
      [33, 68, 45, 97, 20, 61, 39, 52],
      [100, 200, 150, 300, 80, 220, 140, 160],
    ];
    const earlier = [0.3, 0.31, 0.27, 0.3, 0.25, 0.28, 0.28, 0.32];
    const args = (before) => [
      column(sales),
      column(count(8, (i) => i < 4)),
      "estimate",
      _,
      _,
      _,
      column(before),
      _,
      _,
      column(per),
    ];
    // Each pilot store gained 0.02 to 0.03 on its earlier ratio, and no control over 0.005.
    expectClose(await value("ESTIMATE_BY_GROUP", ...args(earlier)), 0.027, 0, 0.004);
    const totals = earlier.map((ratio, i) => ratio * per[i]);
    expect(await failure("ESTIMATE_BY_GROUP", ...args(totals))).toMatch(
      /must hold the earlier ratios/,
    );
  });
});

describe("blocks", () => {
  test("that are pairs take out what the two stores share", async () => {
    const shared = storeHistories(5, 8, 24, { drift: 0.05, noise: 0.1 });
    const rows = piloted(
      quiet.map((row, i) => row.map((it, t) => (it * shared[i % 8][t]) / 1000)),
      8,
      16,
    );
    const blocks = column(count(16, (i) => i % 8));
    const [paired, plain] = [
      await liftTable(asBlock(rows, 8), 17, { blocks }),
      await liftTable(asBlock(rows, 8), 17),
    ];
    expectClose(paired.estimate, 0.1, 0, 3 * paired.std_error);
    expect(paired.std_error).toBeLessThan(plain.std_error / 2);
    blocks[8] = ["alone"];
    const { n_treated, note } = await liftTable(asBlock(rows, 8), 17, { blocks });
    expect([n_treated, note]).toEqual([7, expect.stringMatching(/no control in its block: "S1"/)]);
  });

  test.each([2, 12])("of many noisy pairs, after %p periods, add up no bias", (start) => {
    const { normal } = seeded(start);
    const arm = () => count(1500, () => count(start + 4, () => Math.exp(normal(5, 0.2))));
    const pairs = count(1500, (i) => i);
    const got = estimateLift({
      treated: arm(),
      control: arm(),
      start,
      blocks: { treated: pairs, control: pairs },
    });
    // The mean of the ratios would be 4 points off.
    expectClose(got.estimate, 0, 0, 0.018);
    expectClose(got.estimate, 0, 0, 3 * got.stdError);
  });

  test("that were assigned whole are the units", async () => {
    const regions = [0.16, 0.04, 0.06, -0.06];
    const rows = lifted(
      quiet,
      count(16, (i) => regions[i >> 2]),
      16,
    );
    const blocks = column(count(16, (i) => "NSEW"[i >> 2]));
    const got = await liftTable(asBlock(rows, 8), 17, { blocks });
    expect([got.n_treated, got.n_control]).toEqual([2, 2]);
    // Regions of one arm lie 0.12 apart, so the difference of two means of two errs by 0.085.
    expectClose(got.std_error, 0.085, 0.25);
    const detail = await call(
      "LIFT_DETAIL",
      ...asBlock(rows, 8),
      17,
      "unit",
      _,
      _,
      _,
      _,
      _,
      blocks,
    );
    expect(detail.map(([name]) => name)).toEqual(["unit", "N", "S"]);
  });
});

test("later waves are the controls, up to the last start", async () => {
  const starts = count(16, (i) => 10 + 4 * (i % 3));
  const rows = lifted(quiet, 0.1, starts);
  const [block, , ids, weeks] = asBlock(rows, 16);
  const args = [block, ids, ids, weeks, column(starts.map((start) => start + 1))];
  const [[lift, during, note]] = await call("ESTIMATE_LIFT", ...args, [
    ["estimate", "periods_during", "note"],
  ]);
  expectClose(lift, 0.1, 0, 0.01);
  expect([during, note]).toEqual([8, expect.stringMatching(/from 19 on were not used/)]);
  expect(estimateLift({ treated: rows, control: [], start: starts }).estimate).toBe(lift);
});

test("a column that turns on and off gives each store its own end", async () => {
  const isOn = (store, t) => store === 4 || (store < 4 && t >= 12 + store && t < 15 + 2 * store);
  const rows = quiet.map((row, store) => row.map((it, t) => (isOn(store, t) ? 1.2 * it : it)));
  const [outcomes, , ids, weeks] = asList(rows, 5);
  const each = (of) => column(count(16 * 24, (row) => of(Math.floor(row / 24), row % 24)));
  const starts = each((store) => (store < 4 ? 13 + store : store === 4 ? 1 : ""));
  const got = await liftTable([outcomes, each((store, t) => +isOn(store, t)), ids, weeks], starts);
  expectClose(got.estimate, 0.2, 0, 0.01);
  expect(got.note).toMatch(/had the change throughout: "S5"/);
  const own = { start: [12, 13, 14, 15], ends: [14, 16, 18, 20] };
  expect(estimateLift({ treated: rows.slice(0, 4), control: rows.slice(5), ...own }).estimate).toBe(
    got.estimate,
  );
});

test.each([1, 3])("%p series that all got the change at once need a control", async (stores) => {
  const [block, groups, ids, weeks] = asBlock(quiet.slice(0, stores), stores);
  const ranges = stores > 1 ? [block, groups, ids, weeks] : asList(block, 1);
  expect(await failure("ESTIMATE_LIFT", ...ranges, 17)).toMatch(/A control must show/);
});

describe("a period with no row", () => {
  const listOf = (rowsIn) => {
    const rows = count(12, (store) =>
      count(40, (week) =>
        count(rowsIn(store, week), () => [
          10,
          store < 4 ? "Pilot" : "Control",
          `S${store}`,
          week + 1,
        ]),
      ),
    ).flat(2);
    return [0, 1, 2, 3].map((at) => rows.map((row) => [row[at]]));
  };
  const sales = (rate, { uniform }) => sum(count(200, () => +(uniform() < rate / 200)));

  test("counts as 0 where sales are few", async () => {
    const random = seeded(1);
    const counts = count(12, () => count(40, () => sales(1.2, random)));
    const got = await liftTable(
      listOf((store, week) => counts[store][week]),
      21,
      { combine: "sum" },
    );
    const filled = await liftTable(
      asBlock(
        counts.map((row) => row.map((it) => 10 * it)),
        4,
      ),
      21,
    );
    expectClose(got.estimate, filled.estimate, 1e-9);
    expect(got.note).toMatch(/counted as 0/);
  });

  test.each([
    ["sales are many", (random) => sales(30, random)],
    ["every period has its three rows", () => 3],
  ])("is missing where %s", async (_, rowsIn) => {
    const random = seeded(2);
    const list = listOf((store, week) => (store === 1 && week === 30 ? 0 : rowsIn(random)));
    list[0] = list[0].map(() => [random.normal(10, 1)]);
    const { note } = await liftTable(list, 21, { combine: "sum" });
    expect(note).toMatch(/In 1 case, .* taken as missing/);
    expect(note).not.toMatch(/counted as 0/);
  });
});

test("a store called NA is kept, and a repeated header is skipped", async () => {
  const list = asList(piloted(quiet, 4, 16), 4);
  const want = await liftTable(list, 17);
  const headed = list.map((cells, at) => {
    const header = [["Sales", "Group", "Store", "Week"][at]];
    const named = cells.map(([cell]) => [cell === "S2" ? "NA" : cell]);
    return [header, ...named.slice(0, 100), header, ...named.slice(100)];
  });
  const got = await liftTable(headed, 17);
  expectClose(got.estimate, want.estimate, 1e-9);
  expect(got.note).toMatch(/repeats its header.*"NA" for a store's name/);
});

describe("the calendar", () => {
  const errorOf = (make, options) => {
    const errors = count(20, (seed) => {
      const rows = make(seed + 1);
      return estimateLift({ treated: rows.slice(0, 1), control: rows.slice(1), ...options })
        .estimate;
    });
    return Math.sqrt(sum(errors.map((error) => error ** 2)) / errors.length);
  };
  /** Each store has its own measure of a peak. */
  const peaked = (periods, isPeak, spread) => (seed) => {
    const { normal } = seeded(seed);
    return count(4, () => {
      const own = Math.exp(normal(0.4, spread));
      return count(periods, (t) => 1000 * (isPeak(t) ? own : 1) * normal(1, 0.01));
    });
  };

  test("allows for each store's own weekend", () => {
    // Five weekdays follow four whole weeks. A plain ratio would be about 12 points off.
    const make = peaked(33, (t) => t % 7 > 4, 0.3);
    const days = count(33, (t) => t);
    expect(errorOf(make, { start: 28, days })).toBeLessThan(0.015);
    expect(errorOf(make, { start: 28 })).toBeLessThan(0.015);
    const planned = pilotStdError(peaked(70, (t) => t % 7 > 4, 0.3)(1), {
      nTreated: 1,
      length: 5,
      days: count(70, (t) => t),
    });
    expect(planned).toBeLessThan(0.015);
  });

  test("allows for each store's own season, once that has been seen to repeat", () => {
    // A plain ratio would be about 17 points off.
    const make = peaked(84, (t) => (t % 52 >= 28 && t % 52 < 32) || t % 52 < 10, 0.15);
    expect(errorOf(make, { start: 80, days: count(84, (t) => 7 * t) })).toBeLessThan(0.05);
  });
});
