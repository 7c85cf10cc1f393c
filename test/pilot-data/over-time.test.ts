import { measure, pilotCells, takePilot, transposed } from "./pilots";

const PILOTS = ["S101", "S102", "S103", "S104", "S105"];
const START = "2026-03-30";
const serial = (iso: string) => Date.parse(iso) / 86_400_000 + 25_569;
const weekOf = (iso: string) => 1 + (serial(iso) - serial("2026-01-05")) / 7;
const spelt = (iso: string) =>
  new Date(iso)
    .toUTCString()
    .slice(5, 16)
    .replace(/^0?(\d+)/, (_, day) => day + ({ 2: "nd", 23: "rd" }[day] ?? "th"));
const lift = (pilot) => measure(pilot, "relative");
const sameAs = (values: number[]) => values.map((value) => expect.closeTo(value, 10));

let weekly: any[][], staggered: any[][], across: any[][], right: number[], rightStaggered: number[];
beforeAll(async () => {
  [weekly, staggered, across] = await Promise.all(
    ["weekly_rows", "staggered", "weeks_across"].map(pilotCells),
  );
  right = await lift(takePilot(weekly, { start: [START] }));
  rightStaggered = await lift(takePilot(staggered));
});

/** The weekly rows under other headers, each made anew from its week, store, group and sales. */
const rewritten = (headers: any[], row: (...cells: any[]) => any[]) => [
  headers,
  ...weekly.slice(1).map((cells) => row(...cells)),
];

test("the weekly export asks only for the start, and finds the lift that it was given", () => {
  expect(takePilot(weekly)).toMatchObject({
    summary: "16 stores over 20 weeks of Sales; 5 got the change.",
    asked: ["start"],
    call: undefined,
  });
  expect(right[0]).toBeCloseTo(0.118, 2);
});

test("a column of starts leaves nothing to ask", () => {
  expect(takePilot(staggered).asked).toEqual([]);
  expect(rightStaggered[0]).toBeCloseTo(0.118, 2);
});

test("two series find it less surely", async () => {
  const pilot = takePilot(await pilotCells("two_series"), { start: [13] });
  const [estimate, stdError] = await lift(pilot);
  expect(pilot.asked).toEqual(["start"]);
  expect(Math.abs(estimate - 0.118)).toBeLessThan(0.01);
  expect(stdError).toBeGreaterThan(right[1]);
});

test.each<[string, () => any, object]>([
  ["weeks across, with a title and totals", () => across, { start: [START] }],
  ["stores across", () => pilotCells("stores_across"), { stores: PILOTS, start: ["30/03/2026"] }],
  [
    "real dates across",
    () =>
      across.map((row, r) =>
        row.map((cell) => (r === 2 && /^2026/.test(cell) ? serial(cell) : cell)),
      ),
    { start: [serial(START)] },
  ],
  [
    "week numbers across",
    () =>
      across
        .slice(2)
        .map((row, r) => row.slice(0, -1).map((cell, c) => (r === 0 && c > 1 ? c - 1 : cell))),
    { start: [13] },
  ],
  [
    "named weeks across",
    () =>
      across
        .slice(2)
        .map((row, r) =>
          row.map((cell, c) => (r === 0 && c > 1 && c < 22 ? `Sales Wk ${c - 1}` : cell)),
        ),
    { start: ["Sales Wk 13"] },
  ],
  ["stores across under a row of groups", () => transposed(across.slice(2)), { start: [START] }],
  [
    "stores across over a row of groups",
    () => transposed(across.slice(2).map(([store, group, ...rest]) => [group, store, ...rest])),
    { start: [START] },
  ],
  [
    "store numbers across",
    async () =>
      (await pilotCells("stores_across")).map((row, r) =>
        row.map((cell, c) => (r === 0 && c > 0 ? 400 + c * c : cell)),
      ),
    { stores: [401, 404, 409, 416, 425], start: ["30/03/2026"] },
  ],
  [
    "ordinal dates across, beside the day that each store opened",
    () =>
      across
        .slice(2)
        .map(([store, ...rest], r) => [
          store,
          r ? 40_000 + 37 * r : "Opened",
          ...rest.map((cell) => (r === 0 && /^2026/.test(cell) ? spelt(cell) : cell)),
        ]),
    { start: ["30th Mar 2026"] },
  ],
  [
    "periods such as P7",
    () =>
      rewritten(["Period", "Store", "Group", "Sales"], (week, ...rest) => [
        `P${weekOf(week)}`,
        ...rest,
      ]),
    { start: ["P13"] },
  ],
  [
    "dates packed into numbers",
    () =>
      rewritten(["dt", "loc", "arm", "y"], (week, ...rest) => [+week.replaceAll("-", ""), ...rest]),
    { start: [20260330] },
  ],
  [
    "a holiday period and a date of refit",
    () =>
      rewritten(
        ["Week", "Store", "Group", "Sales", "Holiday period", "Refit"],
        (week, store, group, sales) => [
          week,
          store,
          group,
          sales,
          Number(weekOf(week) > 16),
          group === "Pilot" ? "2026-02-02" : null,
        ],
      ),
    { start: [START] },
  ],
  ["no headers", () => weekly.slice(1), { start: [START] }],
  [
    "unknown headers",
    () =>
      rewritten(["Liikevaihto", "Viikko", "Ryhmä", "Myymälä"], (week, store, group, sales) => [
        sales,
        serial(week),
        group,
        +store.slice(1),
      ]),
    { start: [serial(START)] },
  ],
  [
    "weeks counted under an unknown header",
    () =>
      rewritten(["Store", "t", "Group", "y"], (week, store, group, sales) => [
        store,
        weekOf(week),
        group,
        sales,
      ]),
    { start: [13] },
  ],
  [
    "a region, a holiday, an id and no groups",
    () =>
      rewritten(
        ["Site", "Region", "Week ending", "Holiday", "Sales", "Record ID"],
        (week, store, _, sales) => [
          store,
          store < "S109" ? "North" : "South",
          week,
          Number(weekOf(week) === 18),
          sales,
          Math.round(sales * 31),
        ],
      ),
    { stores: PILOTS, start: [START] },
  ],
  [
    "a mark on the pilot stores only",
    () =>
      rewritten(["Week", "Store", "Pilot?", "Sales"], (week, store, group, sales) => [
        week,
        store,
        group === "Pilot" ? "x" : null,
        sales,
      ]),
    { start: [START] },
  ],
  [
    "a flag on the pilot's own rows",
    () =>
      rewritten(["Week", "Store", "D", "Sales"], (week, store, group, sales) => [
        week,
        store,
        Number(group === "Pilot" && week >= START),
        sales,
      ]),
    {},
  ],
  [
    "a column of before and during",
    () =>
      rewritten(["Week", "Phase", "Store", "Group", "Sales"], (week, ...rest) => [
        week,
        week < START ? "Before" : "During",
        ...rest,
      ]),
    {},
  ],
  [
    "weeks that start again each year",
    () =>
      rewritten(["Year", "Week", "Store", "Group", "Sales"], (week, ...rest) => [
        weekOf(week) < 8 ? 2025 : 2026,
        ((weekOf(week) + 44) % 52) + 1,
        ...rest,
      ]),
    { start: ["2026 week 6"] },
  ],
  [
    "a row for each product",
    () => [
      ["Week", "Store", "Group", "Product", "Sales"],
      ...weekly.slice(1).flatMap(([week, store, group, sales]) => [
        [week, store, group, "Tea", sales - 100],
        [week, store, group, "Cake", 100],
      ]),
    ],
    { start: [START], combine: ["sum"] },
  ],
])("%s gives the same lift, and asks only what it cannot know", async (_, cells, answers) => {
  const pilot = takePilot(await cells(), answers);
  expect([pilot.asked, pilot.codes]).toEqual([Object.keys(answers), []]);
  expect(await lift(pilot)).toEqual(sameAs(right));
});

test("an end leaves the later weeks out", async () => {
  const end = "2026-04-20";
  const pilot = takePilot(weekly, { start: [START], end: [end] });
  const cut = weekly.filter(([week], row) => row === 0 || week <= end);
  expect(pilot.summary).toMatch(/from 30 Mar 2026 to 20 Apr 2026\.$/);
  expect(await lift(pilot)).toEqual(sameAs(await lift(takePilot(cut, { start: [START] }))));
});

test("where all the rows are from the pilot, stores are compared, in any layout", async () => {
  // Welch's test on the 16 stores' means, by scipy.stats.ttest_ind.
  for (const cells of [weekly, across, await pilotCells("stores_across")]) {
    const pilot = takePilot(cells, { start: [true], stores: PILOTS });
    expect(await measure(pilot)).toEqual(
      [528.221364, 87.551558].map((value) => expect.closeTo(value, 5)),
    );
  }
});

test("a flag that each store raises in its own week gives their starts", async () => {
  const rows = staggered
    .slice(1)
    .map(([store, live, week, sales]) => [store, week, live && week >= live ? "Yes" : "No", sales]);
  const pilot = takePilot([["Store", "Week", "Live", "Sales"], ...rows]);
  expect(pilot.asked).toEqual([]);
  expect(await lift(pilot)).toEqual(sameAs(rightStaggered));
});

test("dates that do not settle day against month stop the answer", () => {
  const rows = rewritten(["Date", "Store", "Group", "Sales"], (week, ...rest) => [
    `01/${1 + (weekOf(week) % 10)}/2026`,
    ...rest,
  ]);
  expect(takePilot(rows)).toMatchObject({ codes: ["day-or-month"], call: undefined });
});

describe("a list of the pilot stores", () => {
  const withList = (list, rows = weekly.map(([week, store, , sales]) => [week, store, sales])) =>
    takePilot(rows, { stores: ({ fromCells }) => fromCells(list), start: [START] });
  const all = Array.from({ length: 16 }, (_, index) => `S${101 + index}`);

  test.each<[string, any[][]]>([
    ["alone", PILOTS.map((store) => [store])],
    ["in a row, spelt loosely", [PILOTS.map((store) => ` ${store.toLowerCase()}`)]],
    [
      "beside their matches",
      [
        ["Controls", "Treatments", "Distance"],
        ...all.slice(5, 15).map((store, i) => [store, PILOTS[i >> 1], i / 7]),
      ],
    ],
    [
      "among the controls",
      [["Store", "Group"], ...all.map((store, i) => [store, i < 5 ? "Test" : "Control"])],
    ],
    [
      "by yes and no",
      [["Store", "In pilot"], ...all.map((store, i) => [store, i < 5 ? "Y" : "N"])],
    ],
  ])("is read %s", async (_, list) => {
    expect(await lift(withList(list))).toEqual(sameAs(right));
  });

  test("gives each its own start", async () => {
    const starts = new Map(
      staggered.slice(1).map(([store, live]) => [store, live && serial(live)]),
    );
    const pilot = withList(
      [["Store", "Go live"], ...starts],
      staggered.map(([store, , ...rest]) => [store, ...rest]),
    );
    expect(pilot.asked).toEqual(["stores"]);
    expect(await lift(pilot)).toEqual(sameAs(rightStaggered));
  });

  test.each<[any[][], RegExp]>([
    [[["S101"], ["S999"]], /names "S999", which the data does not have/],
    [[["S999"], ["S101"]], /names "S999"/],
    [[["Leeds"], ["York"]], /None of the selected cells/],
    [all.map((store) => [store]), /names every store/],
    [[["Control stores"], ["S110"], ["S111"]], /not clear which column/],
    [
      [
        ["Store", "Cell"],
        ["S101", "A"],
        ["S110", "B"],
      ],
      /more than one group/,
    ],
  ])("is refused where it could mislead (%#)", (list, message) => {
    expect(() => withList(list)).toThrow(message);
  });
});

test("pairs count where all the rows are from the pilot", async () => {
  const [, ...pairs] = await pilotCells("pairs");
  const rows = pairs.flatMap(([pair, ...means]) =>
    means.flatMap((mean, arm) =>
      [1, 2].map((week) => [
        `S${pair}${arm}`,
        pair,
        arm ? "Control" : "Test",
        week,
        mean + (week - 1.5) * pair,
      ]),
    ),
  );
  const pilot = takePilot([["Store", "Pair", "Group", "Week", "Units"], ...rows], {
    start: [true],
  });
  expect(await measure(pilot)).toEqual(sameAs([12, 1]));
});

test("arms that share their store numbers do not have the earlier weeks averaged in", () => {
  const rows = rewritten(["Week", "Store", "Group", "Sales"], (week, store, ...rest) => [
    week,
    store.slice(1) % 5,
    ...rest,
  ]);
  expect(takePilot(rows).call).toBeUndefined();
});

test("one row in the wrong group is pointed out", async () => {
  const rows = weekly.map((row, index) =>
    index === 98 ? [row[0], row[1], "Control", row[3]] : row,
  );
  await expect(lift(takePilot(rows, { start: [START] }))).rejects.toThrow(/"S102" in both arms/);
});

test("columns of the start and the end bound the pilot", async () => {
  const end = "2026-04-20";
  const rows = rewritten(
    ["Week", "Store", "Sales", "Start date", "End date"],
    (week, store, group, sales) => [
      week,
      store,
      sales,
      ...(group === "Pilot" ? [START, end] : [null, null]),
    ],
  );
  const pilot = takePilot(rows);
  expect(pilot.summary).toMatch(/5 got the change from 30 Mar 2026 to 20 Apr 2026/);
  expect(await lift(pilot)).toEqual(
    sameAs(await lift(takePilot(weekly, { start: [START], end: [end] }))),
  );
});

test("two series are found among other measures of each arm", async () => {
  const [, ...rows] = await pilotCells("two_series");
  const wider = rows.map(([week, pilot, control]) => [
    week,
    pilot,
    7 * week * week,
    control,
    9 * week * week,
  ]);
  const pilot = takePilot(
    [["Week", "Test sales", "Test visits", "Control sales", "Control visits"], ...wider],
    { start: [13] },
  );
  const plain = takePilot([["Week", "Leeds", "York"], ...rows], { stores: ["Leeds"], start: [13] });
  expect([pilot.asked, plain.asked]).toEqual([["start"], ["stores", "start"]]);
  expect(await lift(pilot)).toEqual(sameAs(await lift(plain)));
});

test("a store's rows are not averaged unasked, however their periods are named", () => {
  const rows = rewritten(["Wave", "Store", "Group", "Sales"], (week, ...rest) => [
    "abcdefghijklmnopqrstu"[weekOf(week)],
    ...rest,
  ]);
  expect(takePilot(rows)).toMatchObject({ asked: ["allRows"], call: undefined });
});

test("stores that are numbered afresh in each arm are refused, and never added together", () => {
  const rows = rewritten(["Week", "Store", "Group", "Sales"], (week, store, ...rest) => [
    week,
    `Store ${Number(store.slice(1)) - (PILOTS.includes(store) ? 100 : 105)}`,
    ...rest,
  ]);
  const pilot = takePilot(rows, { stores: ["Store 1"], start: [START], combine: ["sum"] });
  expect(pilot).toMatchObject({ asked: [], call: undefined, codes: ["names-in-both-arms"] });
});
