import { pilotCells, transposed } from "./pilots";

// The sample pilots as PivotTables, management reports and other tools lay them out.

export const PILOTS = ["S101", "S102", "S103", "S104", "S105"];
const START = ["2026-03-30"];
const weekOf = (iso: string) => 1 + (Date.parse(iso) - Date.parse("2026-01-05")) / 604_800_000;
const overYearEnd = (week: number) => ((week + 43) % 52) + 1;
const sumOf = (rows, from: number) =>
  rows[0].slice(from).map((_, c) => rows.reduce((sum, row) => sum + row[from + c], 0));

/** The header and a row for each store: its name, its group and its 20 weeks. */
const wide = async () => (await pilotCells("weeks_across")).slice(2, 19).map((r) => r.slice(0, 22));
const withoutGroups = (rows) => rows.map(([store, , ...weeks]) => [store, ...weeks]);
const long =
  (header: string[], rows: (...cells: any[]) => any[][]) => async (): Promise<any[][]> => [
    header,
    ...(await pilotCells("weekly_rows")).slice(1).flatMap((cells) => rows(...cells)),
  ];
const headed = (name: (week: number) => string) => async () => {
  const [header, ...rows] = await wide();
  return [header.map((cell, c) => (c < 2 ? cell : name(c - 1))), ...rows];
};

/** Each holds the figures of weekly_rows.csv. With it go all the answers that it needs. */
export const REPORTS: [string, () => Promise<any[][]>, Record<string, any[]>][] = [
  [
    "each week named on its first row only",
    long(["Week", "Store", "Group", "Sales"], (week, store, ...rest) => [
      [store === "S101" ? week : null, store, ...rest],
    ]),
    { start: START },
  ],
  [
    "each store and its group named on its first row only",
    async () => {
      const [header, ...rows] = await wide();
      const weeksOf = ([store, group, ...weeks]: any[]) =>
        weeks.map((sales, w) => [w ? null : store, w ? null : group, header[w + 2], sales]);
      return [["Store", "Group", "Week", "Sales"], ...rows.flatMap(weeksOf)];
    },
    { start: START },
  ],
  [
    "groups in merged cells",
    async () =>
      (await wide()).map(([store, group, ...weeks], r) => [
        store,
        [0, 1, 6].includes(r) ? group : null,
        ...weeks,
      ]),
    { start: START },
  ],
  [
    "each group's sum above its stores",
    async () => {
      const [header, ...rows] = withoutGroups(await wide());
      const block = (name: string, stores) => [[name, ...sumOf(stores, 1)], ...stores];
      return [header, ...block("Refitted", rows.slice(0, 5)), ...block("Others", rows.slice(5))];
    },
    { stores: PILOTS, start: START },
  ],
  [
    "an average among the stores",
    async () => {
      const [header, ...rows] = withoutGroups(await wide());
      const average = sumOf(rows.slice(0, 5), 1).map((sum) => sum / 5);
      return [header, ...rows.slice(0, 5), ["North average", ...average], ...rows.slice(5)];
    },
    { stores: PILOTS, start: START },
  ],
  [
    "a column for the whole chain",
    async () => {
      const [header, ...rows] = withoutGroups(await wide());
      return transposed([header, ...rows, ["Chain", ...sumOf(rows, 1)]]);
    },
    { stores: PILOTS, start: START },
  ],
  [
    "an empty column and a quarter's total among the weeks",
    async () =>
      (await wide()).map((row, r) => [
        ...row.slice(0, 14),
        null,
        row[14],
        r ? row.slice(2, 15).reduce((a, b) => a + b) : "Q1 total",
        ...row.slice(15),
      ]),
    { start: START },
  ],
  [
    "week numbers over a year's end",
    long(["Week", "Store", "Group", "Sales"], (week, ...rest) => [
      [overYearEnd(weekOf(week)), ...rest],
    ]),
    { inOrder: [true], start: [13] },
  ],
  [
    "weeks across a year's end",
    headed((week) => `W${overYearEnd(week)}`),
    { inOrder: [true], start: [13] },
  ],
  [
    "weeks counted before the pilot, and again in it",
    headed((week) => (week < 13 ? `Pre week ${week}` : `Test week ${week - 12}`)),
    { inOrder: [true], start: [13] },
  ],
  [
    "a column each for the year, the month and the day",
    long(["Year", "Month", "Day", "Store", "Group", "Sales"], (week, ...rest) => [
      [...week.split("-").map(Number), ...rest],
    ]),
    { start: ["2026-3-30"] },
  ],
  [
    "a row for each measure",
    long(["Week", "Store", "Group", "Measure", "Value"], (week, store, group, sales) => [
      [week, store, group, "Footfall", 300 + weekOf(week)],
      [week, store, group, "Sales", sales],
    ]),
    { start: START, combine: ["only Sales"] },
  ],
  [
    "a row of weeks for each measure",
    async () => {
      const [header, ...rows] = await wide();
      return [
        ["Store", "Group", "Measure", ...header.slice(2)],
        ...rows.flatMap(([store, group, ...weeks]) => [
          [store, group, "Sales", ...weeks],
          [store, group, "Visits", ...weeks.map((_, w) => 300 + w)],
        ]),
      ];
    },
    { start: START, combine: ["only Sales"] },
  ],
  [
    "a column for each measure in each week",
    async () =>
      (await wide()).map(([store, group, ...weeks], r) => [
        store,
        group,
        ...weeks.flatMap((sales, w) =>
          r ? [sales, r + w] : [`Sales W${w + 1}`, `Units W${w + 1}`],
        ),
      ]),
    { start: ["Sales W13"] },
  ],
  [
    "week numbers above the dates",
    async () => {
      const [header, ...rows] = await wide();
      const weeks = (of: (week: number) => number) => header.slice(2).map((iso) => of(weekOf(iso)));
      const dates = weeks((week) => 46_020 + 7 * week);
      return [[null, null, ...weeks((week) => week)], ["Store", "Group", ...dates], ...rows];
    },
    { start: [46_111] },
  ],
  [
    "a flag for being open, and no groups",
    long(["Week", "Store", "Sales", "Open"], (week, store, _, sales) => [
      [week, store, sales, Number(store !== "S110" || weekOf(week) < 18)],
    ]),
    { stores: PILOTS, start: START },
  ],
  [
    "the start on every row, and no groups",
    long(["Week", "Store", "Sales", "Pilot start"], (week, store, _, sales) => [
      [week, store, sales, ...START],
    ]),
    { stores: PILOTS },
  ],
  [
    "more products than cities",
    long(["Week", "City", "Group", "SKU", "Sales"], (week, store, group, sales) =>
      Array.from({ length: 20 }, (_, sku) => [week, store, group, `K${sku}`, sales / 20]),
    ),
    { start: START, combine: ["sum"] },
  ],
  [
    "a budget, a margin, and dates that are not the pilot's",
    long(
      ["Week", "Store", "Group", "Sales", "Budget sales", "Margin %", "First trading", "Lease end"],
      (week, store, group, sales) => [
        [
          ...[week, store, group, sales, 1000 + 3 * weekOf(week), 0.3 + weekOf(week) / 100],
          ...[`2011-03-${store.slice(2)}`, store === "S112" ? "2026-04-20" : "2031-01-01"],
        ],
      ],
    ),
    { start: START },
  ],
];

/** counts_down.csv, over four days. */
export const DAILY_COUNTS = [
  ["Date", "Variant", "Visitors", "Conversions"],
  ...[-3, -1, 0, 4].flatMap((more, day) => [
    [`2026-03-0${day + 1}`, "Control", 2000 + 10 * more, 100 + more],
    [`2026-03-0${day + 1}`, "Test", 2025 - 10 * more, [117, 118, 115, 120][day]],
  ]),
];

/** pairs.csv as a list of stores, of which the pilot stores or all name their twin. */
export const withTwins = async (both: boolean) => [
  ["Store", "Group", "Matched to", "Sales"],
  ...(await pilotCells("pairs")).slice(1).flatMap(([pair, pilot, control]) => [
    [`North ${pair}`, "Test", `South ${pair}`, pilot],
    [`South ${pair}`, "Control", both ? `North ${pair}` : null, control],
  ]),
];
