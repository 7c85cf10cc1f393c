import { CellError } from "../../src/cells/cell";
import { estimateLift, InputError, liftDetail } from "../../src/core";
import { callFunction, solveFunction } from "../../src/functions/call";
import { call, expectClose, failure, table, value } from "../support/calls";
import { seeded } from "../support/random";
import { column } from "../support/ranges";
import { asBlock, asList, lifted, storeHistories } from "../support/store-histories";

const _ = undefined;
const [PILOTS, START] = [4, 17];
const quiet = storeHistories(3, 16, 24, { drift: 0.001, noise: 0.004 });
const piloted = (lift: any = 0.1, start: any = START - 1) => [
  ...lifted(quiet.slice(0, PILOTS), lift, start),
  ...quiet.slice(PILOTS),
];
const sales = piloted();
/** `change` gets the store's and the week's numbers, from 1. */
const edited = (change, rows = sales) =>
  rows.map((row, store) => row.map((each, t) => change(each, store + 1, t + 1)));
const lift = (rows, ...rest) => value("ESTIMATE_LIFT", ...asBlock(rows, PILOTS), START, ...rest);
const refused = (rows, ...rest) => failure("ESTIMATE_LIFT", ...asBlock(rows, PILOTS), ...rest);
const doubts = async (rows, start: any = START) => {
  const solved = await solveFunction("ESTIMATE_LIFT", [...asBlock(rows, PILOTS), start]);
  return ((await solved.diagnostics()) as any[]).filter(({ severity }) => severity === "warning");
};
const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

describe("the same pilot, kept in another way", () => {
  const gapped = edited((each, store, week) => ((store * 7 + week) % 11 ? each : null));
  const numbers = async (ranges) => {
    return { ...(await table("ESTIMATE_LIFT", ...ranges, START)), note: undefined };
  };

  test("gives the same digits in any layout and order of rows", async () => {
    const want = await numbers(asBlock(gapped, PILOTS));
    expect(await numbers(asBlock(gapped, PILOTS).map(transposed))).toEqual(want);
    const list = asList(gapped, PILOTS);
    const { uniform } = seeded(1);
    const keys = list[0].map(uniform);
    const order = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
    expect(await numbers(list.map((range) => order.map((row) => range[row])))).toEqual(want);
    expect(await numbers(list.map(transposed))).toEqual(want);
  });

  test.each([1e-6, 83.7, 1e9])("gives the same lift in a currency worth %p", async (rate) => {
    const converted = edited((each) => each && each * rate, gapped);
    for (const field of ["estimate", "std_error", "df"])
      expectClose(await lift(converted, field), await lift(gapped, field), 1e-6);
  });

  test("gives the same in the library", async () => {
    const pilot = { treated: gapped.slice(0, 4), control: gapped.slice(4), start: 16, end: 21 };
    expect(estimateLift(pilot, "log").upper).toBe(await lift(gapped, "upper", 22, _, _, "log"));
    const detail = await call("LIFT_DETAIL", ...asBlock(gapped, PILOTS), START, "unit", 22);
    expect(liftDetail(pilot, "unit").map(Object.values)).toEqual(
      detail.slice(1).map((row) => row.slice(1, 3)),
    );
    expect(() => estimateLift({ ...pilot, start: 0 })).toThrow(InputError);
    expect(() => estimateLift({ ...pilot, control: [[1, 2]] })).toThrow("control must be");
  });

  test("may mark the pilot stores by a column that switches on, or by their starts", async () => {
    const [outcomes, groups, ids, weeks] = asList(sales, PILOTS);
    const want = await lift(sales, "estimate");
    const on = groups.map(([arm], row) => [Number(arm === "Pilot" && weeks[row][0] >= START)]);
    expect(await value("ESTIMATE_LIFT", outcomes, on, ids, weeks, START, "estimate")).toBe(want);
    expect(await failure("ESTIMATE_LIFT", outcomes, on, ids, weeks, START - 2)).toMatch(
      /"S1" in both arms/,
    );
    const starts = groups.map(([arm]) => [arm === "Pilot" ? START : 0]);
    expect(await value("ESTIMATE_LIFT", outcomes, ids, ids, weeks, starts, "estimate")).toBe(want);
  });

  test("may be transactions with times of day", async () => {
    const [outcomes, groups, ids, weeks] = asList(sales, PILOTS).map((range) => [
      ...range,
      ...range,
    ]);
    const times = weeks.map(([week], row) => [46000 + week + row / 1000]);
    const args = [outcomes, groups, ids, times, 46000 + START, "treated_mean", _, _, _, _];
    const [[sum, average]] = await call("ESTIMATE_LIFT", ...args, [["sum", "average"]]);
    expectClose(average, mean(sales.slice(0, PILOTS).flatMap((row) => row.slice(16))), 1e-12);
    expectClose(sum, 2 * average, 1e-12);
  });
});

test("every scale, and both details, follow from the two means", async () => {
  const [actual, expected] = [await lift(sales, "treated_mean"), await lift(sales, "control_mean")];
  expectClose(expected, mean(quiet.slice(0, PILOTS).flatMap((row) => row.slice(16))), 0.01);
  for (const [scale, want] of [
    ["relative", actual / expected - 1],
    ["reduction", expected - actual],
    ["log", Math.log(actual / expected)],
    [await value("PRICING", 50, 1, 0.5), 2 * (actual ** 0.5 - expected ** 0.5)],
  ])
    expectClose(await lift(sales, "estimate", _, _, _, scale), want, 1e-12);
  for (const [by, first] of [
    ["period", START],
    ["unit", 1],
  ] as const) {
    const rows = (await call("LIFT_DETAIL", ...asBlock(sales, PILOTS), START, by)).slice(first);
    expectClose(mean(rows.map((row) => row[1])), actual, 1e-12);
    expectClose(mean(rows.map((row) => row[2])), expected, 1e-12);
    expectClose(rows[0][3], rows[0][1] / rows[0][2] - 1, 1e-12);
  }
});

test("a row of ends gives the estimate as the pilot went on, untouched by later periods", async () => {
  const [[early]] = await call("ESTIMATE_LIFT", ...asBlock(sales, PILOTS), START, "estimate", [
    [19, 24],
  ]);
  expect(early).toBe(
    await lift(
      sales.map((row) => row.slice(0, 19)),
      "estimate",
    ),
  );
});

test("a missing peak week, a closed control or a slip in a control does not pass for an effect", async () => {
  const peaked = edited((each, _, week) => (week % 10 ? each : 2 * each));
  for (const change of [
    (each, store, week) => (store <= 2 && week === 10 ? null : each),
    (each, store, week) => (store > 9 && week === 20 ? null : each),
    (each, store, week) => (store <= 2 && week === 20 ? "n/a" : each),
    (each, store, week) => (store === 9 && week >= START ? 0 : each),
    (each, store, week) => (store === 9 && week === 21 ? 10 * each : each),
  ])
    expectClose(await lift(edited(change, peaked), "estimate"), 0.1, 0, 0.015);
});

test("outcomes around zero have a difference but no share", async () => {
  const profits = edited(
    (each, store, week) => each - quiet[store - 1][5] + (store <= 4 && week >= START ? 50 : 0),
    quiet,
  );
  expectClose(await lift(profits, "estimate", _, _, _, "difference"), 50, 0, 12);
  expect(await refused(profits, START)).toMatch(/scale must be "difference"/);
  const [header] = await call("LIFT_DETAIL", ...asBlock(profits, PILOTS), START, "unit");
  expect(header[3]).toBe("difference");
});

test("counts that are mostly 0 give a lift", async () => {
  const { uniform } = seeded(5);
  const counts = edited((_, store, week) =>
    Number(uniform() < (store <= 4 && week >= START ? 0.9 : 0.15)),
  );
  const { estimate, std_error, note } = await table(
    "ESTIMATE_LIFT",
    ...asBlock(counts, PILOTS),
    START,
    _,
    _,
    _,
    _,
    "difference",
  );
  expectClose(estimate, 0.75, 0, 3 * std_error);
  expect(note).not.toMatch(/far from/);
});

test.each([
  ["nothing", sales, _, _],
  ["a start that is too late", piloted(0.1, 14), "early-parting", /before start/],
  ["a lift in one store", piloted([0, 0.3, 0, 0]), "one-store", /"S2"/],
  [
    "a lift in one week",
    edited((each, store, week) => (store <= 4 && week === 20 ? 1.5 * each : each), quiet),
    "one-period",
    /period, 20,/,
  ],
  [
    "a week of 0",
    edited((each, store, week) => (store === 7 && week === 3 ? 0 : each)),
    "zeros",
    /"S7" has 0 in 3/,
  ],
  [
    "a slip",
    edited((each, store, week) => (store === 7 && week === 3 ? 99999 : each)),
    "wild-value",
    /99999/,
  ],
  [
    "a new store",
    edited((each, store, week) => (store === 2 && week < 15 ? null : each)),
    "stores-left-out",
    /too little before.*"S2"/,
  ],
  [
    "a closed store",
    edited((each, store, week) => (store === 8 && week > 15 ? null : each)),
    "stores-left-out",
    /nothing during.*"S8"/,
  ],
])("the note tells of %s", async (_, rows, code, words) => {
  expect(await doubts(rows)).toMatchObject(
    code ? [{ code, message: expect.stringMatching(words) }] : [],
  );
});

describe("running totals", () => {
  const toDate = (rows, restartsAt = (week) => week === 1) =>
    rows.map((row) => {
      let sum = 0;
      return row.map((each, t) => (sum = (restartsAt(t + 1) ? 0 : sum) + each));
    });
  const noisy = storeHistories(8, 16, 24, { noise: 0.25 });
  const isDoubted = async (rows) =>
    (await doubts(rows)).some(({ code }) => code === "running-totals");

  test.each([
    ["from the first week", toDate(sales)],
    ["of noisy sales", toDate(noisy)],
    ["over a year's end", toDate(noisy, (week) => week === 9)],
    ["for each month", toDate(sales, (week) => week % 4 === 1)],
    ["from the middle of a year", edited((each, s) => each + 25 * sales[s - 1][0], toDate(sales))],
    ["with gaps", edited((each, store, week) => ((store + week) % 7 ? each : null), toDate(sales))],
    ["in a ledger", edited((each) => -each, toDate(sales))],
  ])("are pointed out %s", async (_, rows) => expect(await isDoubted(rows)).toBe(true));

  test.each([0.005, 0.02, 0.05, 0.1])("are not seen in growth of %p a period", async (rate) => {
    const { normal } = seeded(4);
    for (const grown of [(week) => 1 + rate * week, (week) => (1 + rate) ** week]) {
      const rows = edited((_, store, week) => 100 * store * grown(week) * normal(1, 0.015));
      expect(await isDoubted(rows)).toBe(false);
    }
  });

  test("are not seen in days that build up to each weekend", async () => {
    const days = [100, 115, 130, 145, 160, 230, 0];
    const rows = edited((each, _, day) => days[day % 7] * (1 + each / 1e5));
    expect(await isDoubted(rows)).toBe(false);
  });
});

test("revenue with a ledger's sign keeps its number, with a warning", async () => {
  const credits = edited((each) => -each);
  expectClose(await lift(credits, "estimate"), -0.1, 0, 0.02);
  expect(await lift(credits, "note")).toMatch(/are all negative.*wrong sign.*by -1/);
  const refund = edited((each, store, week) => (store * week === 1 ? 5 : each), credits);
  expect(await lift(refund, "note")).toMatch(/nearly all negative/);
  const note = (last) => value("ESTIMATE", [[-12, -14, -13]], [[-10, -11, last]], "note");
  expect(await note(-9)).toMatch(/all negative/);
  expect(await note(2)).not.toMatch(/negative/);
});

test("zeros before a store opened are named, with the lift that NA in their place gives", async () => {
  const opening = (mark) => edited((each, store, week) => (store === 2 && week < 7 ? mark : each));
  const [wrong, right] = [
    await lift(opening(0), "estimate"),
    await lift(opening("NA"), "estimate"),
  ];
  expectClose(right, 0.1, 0, 0.015);
  const [{ code, message }] = await doubts(opening(0));
  expect(code).toBe("not-yet-open");
  expect(message).toMatch(/"S2" has 0 before 7, as if it had not yet opened.*Type NA/);
  expect(message).toContain(`${(100 * right).toFixed(1)}% and not ${(100 * wrong).toFixed(1)}%`);
});

test.each([
  [[0.7, 0.3, 1], true],
  [[0.6, 0.3, 0.1], false],
])("parts of %p: that they hold their own total is %p", async (shares, doubted) => {
  const lists = shares.map((share) =>
    asList(
      edited((each) => Math.round(share * each)),
      PILOTS,
    ),
  );
  const ranges = [0, 1, 2, 3].map((at) => lists.flatMap((list) => list[at]));
  const note = await value("ESTIMATE_LIFT", ...ranges, START, "note", _, _, _, _, "sum");
  expect(/counts twice/.test(note)).toBe(doubted);
});

test("what cannot be measured is refused with its cause", async () => {
  const [block, groups, ids, weeks] = asBlock(sales, PILOTS);
  const of = (...args) => failure("ESTIMATE_LIFT", ...args);
  expect(await refused(sales, 1)).toMatch(/start, 1, leaves no period before it/);
  expect(await refused(sales, "2026-03-30")).toMatch(/start must be written as the periods are/);
  expect(await refused(sales, START, _, 9)).toMatch(/end, 9, must not come before/);
  expect(await refused(sales, column(sales.map((_, i) => (i ? 17 : ""))))).toMatch(
    /blank for "S1"/,
  );
  expect(await refused(sales.slice(0, 6), 8)).toMatch(/must leave 8 earlier periods/);
  expect(
    await refused(
      edited(() => 5),
      START,
    ),
  ).toMatch(/no variation/);
  expect(
    await refused(
      edited((each, store, week) => (store + week === 9 ? "shut" : each)),
      START,
    ),
  ).toMatch(/row 1, column 8 is "shut"/);
  expect(await refused(sales, new CellError("#DIV/0!"))).toMatch(/^#DIV\/0! start/);
  expect(await of(block, groups, ids, [weeks[0].slice(1)], START)).toMatch(/along its edges/);
  expect(await of(block, ids, ids, weeks, START)).toMatch(/Give treated_label/);
  expect(
    await of([...weeks, ...block], [["Arm"], ...groups], [["Store"], ...ids], weeks, START),
  ).toMatch(/begins with the periods/);
});

test("a long calculation lets other work in, and can be cancelled", async () => {
  const args = [
    ...asBlock(storeHistories(1, 300, 60), 40),
    column(Array.from({ length: 300 }, (_, i) => 10 + (i % 40))),
  ];
  // A clock that runs fast, so that the test need not be slow.
  let now = Date.now();
  const clock = jest.spyOn(Date, "now");
  clock.mockImplementation(() => (now += 15));
  const cancellation = { aborted: false };
  const result = callFunction("ESTIMATE_LIFT", args, cancellation);
  setTimeout(() => (cancellation.aborted = true));
  const [[cell]] = await result.finally(() => clock.mockRestore());
  expect(cell).toMatchObject({ message: "The calculation was cancelled." });
});
