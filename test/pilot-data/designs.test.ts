import { measure, pilotCells, takePilot, transposed } from "./pilots";

const near = (value: number) => expect.closeTo(value, 2.3 - Math.log10(Math.abs(value)));

describe("pilots without time", () => {
  // By hand, and with scipy.stats: ttest_rel for pairs, and Welch's formula for the rest.
  test.each([
    ["pairs", {}, 12, 1],
    ["on_and_off", {}, 10, 0.913],
    ["counts_across", {}, 0.00802, 0.00356],
    ["counts_down", {}, 0.00802, 0.00356],
    ["summary", {}, 3.3, 2.176],
    ["unusual_labels", { control: ["Standard"] }, 4, 0.816],
    ["rupees", {}, 199.75, 118],
  ])("%s asks only %j, and gives %p (%p)", async (name, answers, ...expected) => {
    const pilot = takePilot(await pilotCells(name), answers);
    expect([pilot.asked, pilot.codes]).toEqual([Object.keys(answers), []]);
    expect(await measure(pilot)).toEqual(expected.map(near));
  });

  test("columns that move together are pairs only if the user says so", async () => {
    const rows = (await pilotCells("pairs")).map((row) => row.slice(1));
    expect(takePilot(rows)).toMatchObject({ asked: ["paired"], call: undefined });
    expect(await measure(takePilot(rows, { paired: [true] }))).toEqual([12, 1].map(near));
    expect(await measure(takePilot(rows, { paired: [false] }))).toEqual([12, 141].map(near));
  });

  test.each(["Pair", "Match no", "Set ID"])(
    "pairs in a list are found under %p, which is no outcome",
    async (header) => {
      const [, ...pairs] = await pilotCells("pairs");
      const rows = pairs.flatMap(([pair, pilot, control]) => [
        ["Pilot", pilot, 7 * pair],
        ["Control", control, 7 * pair],
      ]);
      const pilot = takePilot([["Arm", "Y", header], ...rows]);
      expect(pilot.summary).toBe("Y in 12 rows, in 6 pairs; 6 got the change.");
      expect(await measure(pilot)).toEqual([12, 1].map(near));
    },
  );

  test("a change that is only ever on late is doubted", () => {
    const rows = ["A", "B", "C"].flatMap((store, s) =>
      [1, 2, 3, 4].map((week) => [
        store,
        week,
        week > 2 ? "on" : "off",
        100 * s + week ** 2 + s * week,
      ]),
    );
    expect(takePilot([["Shop", "Week", "Music", "Units"], ...rows]).codes).toEqual([
      "on-follows-time",
    ]);
  });

  test("rows that go by date get no answer until they are all said to be from the pilot", async () => {
    const rows = [
      ["Day", "Music", "Takings"],
      ...[10, 14, 11, 16, 9, 15].map((y, day) => [
        `${day + 1} May 2026`,
        day % 2 ? "Test" : "Control",
        y,
      ]),
    ];
    expect(takePilot(rows)).toMatchObject({ asked: ["allRows"], call: undefined });
    expect(await measure(takePilot(rows, { allRows: [true] }))).toEqual(
      [5, Math.sqrt(2 / 3)].map(near),
    );
  });
});

describe("tables of figures", () => {
  const root = Math.sqrt;
  test.each<[string, any[][]]>([
    [
      "ending in statistics",
      [
        [null, "Control", "Test"],
        ["Count", 40, 42],
        ["Average", 52.1, 55.4],
        ["Std dev", 9.5, 10.2],
      ],
    ],
    [
      "of standard errors",
      [
        ["", "Pilot", "Holdout"],
        ["n", 42, 40],
        ["mean", 55.4, 52.1],
        ["SE", 10.2 / root(42), 9.5 / root(40)],
      ],
    ],
    [
      "of variances",
      [
        ["", "Pilot", "Control"],
        ["Mean", 55.4, 52.1],
        ["Variance", 10.2 ** 2, 9.5 ** 2],
        ["Observations", 42, 40],
      ],
    ],
  ])("a summary %s is read either way round", async (_, rows) => {
    for (const cells of [rows, transposed(rows)]) {
      const pilot = takePilot(cells);
      expect(pilot.asked).toEqual([]);
      expect(await measure(pilot)).toEqual([3.3, 2.176].map(near));
    }
  });

  test.each<[string, any[][], object]>([
    [
      "a rate",
      [
        ["Arm", "Users", "Conversion rate"],
        ["Control", 8000, 0.05],
        ["Test", 8100, 470 / 8100],
      ],
      {},
    ],
    [
      "failures",
      [
        ["", "Converted", "Not converted"],
        ["Control", 400, 7600],
        ["Test", 470, 7630],
      ],
      {},
    ],
    [
      "a total",
      [
        ["", "Sessions", "Orders"],
        ["Control", 8000, 400],
        ["Test", 8100, 470],
        ["Total", 16100, 870],
      ],
      {},
    ],
    [
      "lettered arms",
      [
        ["", "Visitors", "Buyers"],
        ["A", 8000, 400],
        ["B", 8100, 470],
      ],
      { control: ["A"] },
    ],
    [
      "three arms",
      [
        ["", "Sent", "Clicks"],
        ["Red", 90, 4],
        ["Control", 8000, 400],
        ["Blue", 8100, 470],
      ],
      { treated: ["Blue"] },
    ],
    [
      "unknown words",
      [
        ["", "Kävijät", "Ostajat"],
        ["Control", 8000, 400],
        ["Test", 8100, 470],
      ],
      { trials: ["Kävijät"], successes: ["Ostajat"] },
    ],
  ])("counts with %s are read either way round", async (_, rows, answers) => {
    for (const cells of [rows, transposed(rows)]) {
      const pilot = takePilot(cells, answers);
      expect(pilot.asked).toEqual(Object.keys(answers));
      expect(await measure(pilot)).toEqual([0.00802, 0.00356].map(near));
    }
  });

  test("a figure that is no number is named by its cell", async () => {
    const rows = await pilotCells("summary");
    rows[2][1] = "n/a";
    expect(takePilot(rows).diagnostics).toMatchObject([
      { message: 'Data!B3 must hold a number, but it is "n/a".' },
    ]);
  });

  test("a few stores' visitors and orders are stores, not counts", () => {
    const rows = [
      ["Store", "Group", "Visitors", "Orders"],
      ...[1, 2, 3, 4].map((s) => [`S${s}`, s % 2 ? "Test" : "Control", 900 + s * s, 50 + s * s]),
    ];
    expect(takePilot(rows).design).toBe("grouped");
  });
});
