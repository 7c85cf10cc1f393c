import fc from "fast-check";
import { CellError } from "../../src/cells/cell";
import { readPreset } from "../../src/cells/models/preset-text";
import { magnitude } from "../functions/arbitraries";
import { call, failure, value } from "../support/calls";
import { column, gridOf, spaced } from "../support/ranges";

const grid = () =>
  gridOf(
    spaced(1, 9, 5),
    spaced(-2, 2, 5),
    (x, effect) => x * (5 + effect) - (x * x) / 2,
  ) as any[][];
const stores = () => call("INVENTORY", column([6, 4]), 9, 2, 80, 6, 1, column([5, 20]));

test("a model's text reads back exactly", () => {
  const positive = fc.oneof(
    magnitude(1e-300, 1e300),
    fc.double({ min: 1e-9, max: 1e9, noNaN: true }),
  );
  const list = (count) => fc.array(positive, { minLength: count, maxLength: count });
  const upTo = (max) => fc.double({ min: 0, max, noNaN: true });
  // With more noise than this, a shape near 0 has no finite mean demand.
  const pricing = fc.tuple(list(5), upTo(1), upTo(30));
  const calls = fc.oneof(
    list(8).map((args) => ["INVENTORY", args]),
    list(6).map((args) => ["CAPACITY", args]),
    pricing.map(([[a, b, ...extent], shape, noise]) => [
      "PRICING",
      [a, b, shape, noise, 0, ...extent],
    ]),
  );
  return fc.assert(
    fc.asyncProperty(calls, async ([name, args]: any) => {
      expect(Object.values(readPreset("model", await value(name, ...args)).values)).toEqual(args);
    }),
    { seed: 5, numRuns: 500 },
  );
});

test("mangled model text is refused by name, or means just what it now says", async () => {
  const text = await value("INVENTORY", 10.5, 5, 25, 100, 12, 40, 2500, 52);
  const edits = fc.tuple(
    fc.nat(text.length),
    fc.oneof(fc.nat(3), fc.nat(200)),
    fc.string({ unit: fc.constantFrom(..."019,.;=- e\n\0é"), maxLength: 3 }),
  );
  await fc.assert(
    fc.asyncProperty(edits, async ([at, removed, added]) => {
      const mangled = text.slice(0, at) + added + text.slice(at + removed);
      const [[gain]] = await call("PAYOFF", mangled, 2, 2);
      if (gain instanceof CellError)
        return expect(`${gain.code} ${gain.message}`).toMatch(/^#VALUE! model /);
      const stated = (key) => Number(new RegExp(`${key}\\s*=([^;]*);`).exec(mangled)[1]);
      const expected =
        stated("units") * stated("periods") * stated("margin") * 2 - stated("rollout_cost");
      expect(gain / expected).toBeCloseTo(1, 12);
    }),
    { seed: 6, numRuns: 3000 },
  );
});

test("no text cut short passes for a model, and a later format asks for an update", async () => {
  const text = await value("CAPACITY", 20, 1, 0.5, 30, 900, 52);
  const cut = await call("ACTION", column([...text].map((_, length) => text.slice(0, length))), 0);
  expect(new Set(cut.flat().map((cell) => cell.code))).toEqual(new Set(["#VALUE!"]));
  expect(await failure("ACTION", text.replace("v1", "v2"), 0)).toMatch(/Update the add-in/);
});

describe.each([
  ["table", () => call("PAYOFF_TABLE", grid(), 3, 7), 3 * (18 - 12.5) - 7],
  ["chain", async () => call("CHAIN", await stores(), 10), 6 + 4 - 35],
])("a %s's block", (_, make, gain) => {
  test("works as pasted values, with blank cells around it", async () => {
    const block = JSON.parse(JSON.stringify(await make()));
    const padded = [...block.map((row) => [...row, null]), [...block[0].map(() => 0), ""]];
    expect(await value("PAYOFF", padded, 1, 1)).toBeCloseTo(gain, 10);
  });

  test("is refused in part, off its corner, or with other cells", async () => {
    const block = await make();
    expect(await failure("ACTION", block[0][0], 0)).toMatch(/whole block/);
    expect(await failure("ACTION", block.slice(0, -1), 0)).toMatch(/whole block/);
    expect(await failure("ACTION", [...block, block[1]], 0)).toMatch(/holds more/);
    expect((await call("ACTION", [block[0].map(() => null), ...block], 0))[1][0].message).toMatch(
      /top-left/,
    );
  });
});

test("a table that its owner edits is read afresh", async () => {
  const block = await call("PAYOFF_TABLE", grid());
  expect(await value("ACTION", block, 0)).toBeCloseTo(5, 10);
  for (const row of block.slice(1)) row[0] *= 10;
  expect(await value("ACTION", block, 0)).toBeCloseTo(50, 10);
});

test.each([
  [2, 3, null, /row 3, column 4, but that cell is blank/],
  [4, 1, "n/a", /row 5, column 2, but that cell is "n\/a"/],
  [1, 5, new CellError("#DIV/0!"), /row 2, column 6, but that cell is #DIV\/0!/],
  [0, 2, "low", /an effect in its row 1, column 3/],
  [0, 2, 1, /repeats the effect 1 in its columns 3 and 5/],
  [5, 0, 3, /repeats the choice 3 in its rows 3 and 6/],
])(
  "a grid with a fault in row %i, column %i is refused with its position",
  async (row, at, cell, message) => {
    const cells = grid();
    cells[row][at] = cell;
    expect(await failure("PAYOFF_TABLE", cells)).toMatch(message);
  },
);

test("a grid's corner is ignored, even an error, and its effects must span 0", async () => {
  const cells = grid();
  cells[0][0] = new CellError("#REF!");
  expect(await value("ACTION", await call("PAYOFF_TABLE", cells), 1)).toBeCloseTo(6, 10);
  cells[0] = [null, 1, 2, 3, 4, 5];
  expect(await failure("PAYOFF_TABLE", cells)).toMatch(/span 0/);
});

test("a chain shows its total cost, and refuses members that are not alike or not presets", async () => {
  const list = await stores();
  const block = await call("CHAIN", [[null], ...list, [""]], 10);
  expect(block[0][0]).toContain("members=2; rollout_cost=10; total_rollout_cost=35;");
  expect(await value("ACTION", block, 0)).toBe("varies by unit");
  expect(await failure("CHAIN", [...list, ...(await call("CAPACITY", 20, 1, 0.5))])).toMatch(
    /row 3 has its effect in fall in log service time/,
  );
  expect(await failure("CHAIN", [...list, ["closed"]])).toMatch(
    /row 3 must be the result of .*INVENTORY.*"closed"/,
  );
  expect(await failure("CHAIN", block)).toMatch(/row 1 must be the result of .*INVENTORY/);
});

test("CHECK notices noise in units of demand given to a log-linear curve", async () => {
  const check = async (noiseSd) =>
    value("CHECK", await call("PRICING", 500, 0.1, "log-linear", noiseSd), 0, 0.1, 0.1);
  expect(await check(2)).toBe("OK");
  expect(await check(12)).toMatch(/^noise_sd is 12, but .* log demand/);
});
