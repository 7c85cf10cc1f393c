import * as patro from "../../src/core";
import { call, expectClose, failure, table } from "../support/calls";
import { column } from "../support/ranges";

/** Rows hold the outcome, the arm, the unit, the block and `before`. */
function inBlocks(rows: any[][]): [string, ...any[]] {
  const [outcomes, groups, units, blocks, before] = [0, 1, 2, 3, 4].map((i) =>
    rows.some((row) => row[i] !== undefined) ? rows.map((row) => [row[i] ?? null]) : undefined,
  );
  const none = undefined;
  return ["ESTIMATE_BY_GROUP", outcomes, groups, none, none, none, units, before, none, blocks];
}

// By hand: the differences are 2, 4 and 9, with a mean of 5 and a variance of 13.
const [ON, OFF] = [
  [102, 204, 309],
  [100, 200, 300],
];
const PAIRED = {
  estimate: expect.closeTo(5, 10),
  std_error: expect.closeTo(Math.sqrt(13 / 3), 10),
  df: expect.closeTo(2, 10),
  n_treated: 3,
  n_control: 3,
};
const PAIRS = ON.flatMap((on, i) => [
  [on, 1, `T${i}`, `P${i}`],
  [OFF[i], 0, `C${i}`, `P${i}`],
]);
const SWITCHED = PAIRS.flatMap(([sales, arm, , store]: any) => [
  [sales - 1, arm, store, store],
  [sales + 1, arm, store, store],
]);

test.each<[string, any[][], RegExp]>([
  ["pairs", PAIRS, /\(control\)\.$/],
  ["stores switched on and off", SWITCHED, /\(control\)\.$/],
  [
    "such stores with rows from before the pilot",
    [...SWITCHED, ...OFF.map((sales, i) => [sales - 7 * i, 0, `P${i}`, `P${i}`, true])],
    /\(control\)\.$/,
  ],
  ["a store that was never on", [...SWITCHED, [70, 0, "X", "X"]], /1 block with one arm only/],
  ["a row with no block", [...PAIRS, [70, 0, "X", null]], /1 row with no block/],
  ["a total among the blocks", [...PAIRS, [600, 0, "X", "Total"]], /1 row labelled as a total/],
])("%s give the paired t test", async (_, rows, note) => {
  expect(await table(...inBlocks(rows))).toMatchObject({
    ...PAIRED,
    note: expect.stringMatching(note),
  });
});

test.each<[string, any[][], RegExp]>([
  [
    "a unit in two blocks",
    [...PAIRS, [5, 1, "T0", "P1"]],
    /"T0" has "P0" in row 1 and "P1" in row 7/,
  ],
  ["a switched unit that shares its block", [...PAIRS, [5, 0, "T0", "P0"]], /both arms.*as blocks/],
  ["one whole pair", PAIRS.slice(0, 3), /has 1 unit.*1 block with one arm only/],
])("%s is refused with the cause", async (_, rows, message) => {
  expect(await failure(...inBlocks(rows))).toMatch(message);
});

test("pairs side by side keep their rows, and say what was left out", async () => {
  const paired = (treated, control) =>
    table("ESTIMATE", column(treated), column(control), undefined, undefined, true);
  expect(await paired(["Pilot", null, ...ON, 8], ["Control", 7, ...OFF, "n/a"])).toMatchObject({
    ...PAIRED,
    note: expect.stringContaining("Left out 2 pairs"),
  });
  expect((await paired(["Pilot", ...ON], [...OFF, 400])).note).toMatch(/shares a row/);
});

test("paired broadcasts like any other value", async () => {
  const [[pairs, arms]] = await call("ESTIMATE", [ON], [OFF], "df", undefined, [[true, "false"]]);
  expect([Math.round(pairs), Math.round(arms)]).toEqual([2, 4]);
});

test("twenty thousand pairs give the paired t test, with no matrix of that size", () => {
  const count = 20_000;
  const control = Array.from({ length: count }, (_, i) => 100 + i);
  const found = patro.estimatePaired(
    control.map((sales, i) => sales + (i % 2 ? 4 : 2)),
    control,
  );
  expectClose(found.estimate, 3, 1e-10);
  expectClose(found.stdError, Math.sqrt(1 / (count - 1)), 1e-10);
  expectClose(found.df, count - 1, 1e-10);
});

test("the library takes blocks, summaries and counts", () => {
  expect(
    patro.estimate(
      { outcomes: [...ON, 999], blocks: ["a", "b", "c", "alone"] },
      { outcomes: [...OFF].reverse(), blocks: ["c", "b", "a"] },
    ),
  ).toMatchObject({ estimate: PAIRED.estimate, stdError: PAIRED.std_error, treatedUnits: 3 });
  expect(
    patro.estimateFromSummary({ mean: 54, sd: 9, n: 9 }, { mean: 50, sd: 8, n: 4 }, "reduction"),
  ).toMatchObject({ estimate: -4, stdError: 5 });
  const counted = patro.estimateFromCounts(
    { successes: 3, trials: 4 },
    { successes: 1, trials: 5 },
  );
  for (const [key, value] of Object.entries(patro.estimate([1, 1, 0, 1], [0, 0, 1, 0, 0])))
    expectClose(counted[key], value, 1e-12);
});

test.each<[string, () => unknown]>([
  ["blocks", () => patro.estimate({ outcomes: [1, 2], blocks: [1, 2] }, [1, 3])],
  ["treated.blocks", () => patro.estimate({ outcomes: [1, 2], blocks: [1, null] }, [1, 3])],
  ["control", () => patro.estimatePaired([1, 2, 3], [1, 3])],
  [
    "control.n",
    () => patro.estimateFromSummary({ mean: 1, sd: 1, n: 2 }, { mean: 1, sd: 1, n: 1 }),
  ],
  ["treated.successes", () => patro.estimateFromCounts(undefined, { successes: 1, trials: 5 })],
])("a bad %s is an InputError that names it", (argument, use) => {
  expect(use).toThrow(expect.objectContaining({ name: "InputError", argument }));
});
