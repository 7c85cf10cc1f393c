import { CellError } from "../../src/cells/cell";
import { callFunction, solveFunction } from "../../src/functions/call";
import { call, failure, value } from "../support/calls";
import { column, spaced } from "../support/ranges";

/** At an effect of 10% they gain 7, 5 and -2. */
const three = () => call("SALES_LIFT", column([100, 200, 300]), 1, 1, column([3, 15, 32]));
const near = (rows) =>
  rows.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 9) : cell)));

test("a row of fields gives a column for each, and a total fills one cell", async () => {
  expect(await call("ROLLOUT_LIST", await three(), 0.1, 0.01, [["rank", "total_gain"]], 2)).toEqual(
    near([
      [1, 10],
      [2, ""],
      [3, ""],
    ]),
  );
  expect(
    await call("ROLLOUT_LIST", await three(), 0.1, 0.01, column(["stores", "total_outlay"])),
  ).toEqual([[2], [18]]);
  expect(
    await failure("ROLLOUT_LIST", await three(), 0.1, 0.01, column(["stores", "rank"])),
  ).toMatch(/one row of names/);
});

test("a list may lie along a row, and outlays may differ from the rollout costs", async () => {
  const chosen = await call(
    "ROLLOUT_LIST",
    [(await three()).flat()],
    0.1,
    0.01,
    "roll_out",
    0,
    10,
    [[11, 10, 0]],
  );
  expect(chosen).toEqual([[false], [true], [false]]);
});

test("a lone 0 is no budget, no outlays and no names", async () => {
  expect(await value("ROLLOUT_LIST", await three(), 0.1, 0.01, "total_outlay", 0, 0, 0)).toBe(18);
  expect(await value("BEST_OPTION", await three(), 0.1, 0.05, 0.01, 0.1, "best", 0)).toBe(1);
});

test.each([
  [[column([0.1, 0.1]), 0.01], /#VALUE! effect_mean has 2 values, but models has 3, so row 3/],
  [[0.1, column([0.01, -1, 0.01])], /#VALUE! In row 2 of effect_sd: .* above 0, but it is -1/],
  [[column([0.1, 0.1, null]), 0.01], /#VALUE! In row 3 of effect_mean: .* blank/],
  [[column([0.1, new CellError("#N/A"), 0.1]), 0.01], /#N\/A In row 2 of effect_mean/],
  [
    [
      [
        [0.1, 0.1],
        [0.1, 0.1],
      ],
      0.01,
    ],
    /effect_mean must be one column or one row/,
  ],
  [[0.1, 0.01, undefined, 0, column([1, 2, 3])], /budget must be one value/],
  [[column(spaced(0, 1, 20_001)), 0.01], /at most 20,000/],
])("a bad list is refused with its place: %#", async (args, message) => {
  expect(await failure("ROLLOUT_LIST", await three(), ...args)).toMatch(message);
});

test("a store whose model was refused is named with the cause", async () => {
  const models = await call("SALES_LIFT", column([100, -5]), 1);
  expect(await failure("ROLLOUT_LIST", models, 0.1, 0.01)).toMatch(
    /In row 2 of models: sales must be/,
  );
});

test("a segment with a standard error needs an estimate", async () => {
  expect(await failure("SEGMENT_EFFECTS", 0, 1, column([1, 1]), column([1, ""]))).toMatch(
    /row 2 is blank/,
  );
});

test("the table of options ends with no change", async () => {
  const rows = await call("BEST_OPTION", await three(), 0.1, 0.05, 1e-4, 0.1, undefined, [
    ["A", "B", "C"],
  ]);
  expect(rows).toEqual(
    near([
      ["option", "expected_gain", "chance_of_loss", "chance_best", "action"],
      ["A", 7, 0, 1, "none"],
      ["B", 5, 0, 0, "none"],
      ["C", -2, 1, 0, "none"],
      ["No change", 0, 0, 0, "none"],
    ]),
  );
});

test.each([[["A", "B", " a"]], [["A", "B", ""]], [["A", "B", "No change"]]])(
  "the names %j are refused",
  async (names) => {
    expect(
      await failure("BEST_OPTION", await three(), 0.1, 0.05, 0.01, 0.1, "best", column(names)),
    ).toMatch(/row 3/);
  },
);

test("the pane reads a list's columns from one call", async () => {
  const solved = await solveFunction("ROLLOUT_LIST", [await three(), 0.1, 0.01]);
  expect(await solved.column("roll_out")).toEqual([true, true, false]);
  expect(await solved.field("stores")).toBe(2);
});

test("a long list yields, and can be cancelled", async () => {
  const models = await call("PRICING", column(spaced(30, 60, 5000)), 1, 0.5, 1);
  const cancellation = { aborted: false };
  const running = callFunction("ROLLOUT_LIST", [models, 0.2, 0.5], cancellation);
  setTimeout(() => (cancellation.aborted = true));
  expect((await running)[0][0]).toMatchObject({ message: "The calculation was cancelled." });
});
