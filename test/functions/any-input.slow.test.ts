import fc from "fast-check";
import { CellError } from "../../src/cells/cell";
import { FUNCTIONS } from "../../src/functions/table";
import { call } from "../support/calls";
import { column, gridOf, spaced } from "../support/ranges";
import { magnitude } from "./arbitraries";

const extreme = fc.oneof(
  magnitude(1e-3, 1e3),
  magnitude(1e-20, 1e20),
  magnitude(1e-300, 1e300),
  fc.constantFrom(0, 1, 0.5, 5e-324, 1.7e308),
);
const anyNumber = fc
  .tuple(extreme, fc.constantFrom(1, 1, 1, 1, 1, -1))
  .map(([size, sign]) => size * sign);
const junk = fc.oneof(
  anyNumber,
  fc.string({ unit: "binary", maxLength: 12 }),
  fc.constantFrom(
    null,
    "",
    true,
    false,
    NaN,
    Infinity,
    "1,234",
    "5%",
    "Total",
    "__proto__",
    "x".repeat(32767),
  ),
  fc.constantFrom("#N/A", "#REF!", "#DIV/0!", "#SPILL!").map((code) => new CellError(code)),
);
const junkRange = fc
  .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 3 }))
  .chain(([rows, columns]) =>
    fc.array(fc.array(junk, { minLength: columns, maxLength: columns }), {
      minLength: rows,
      maxLength: rows,
    }),
  );
const line = (cell) => fc.array(cell, { minLength: 8, maxLength: 8 }).map(column);
const numbers = (count) => fc.array(extreme, { minLength: count, maxLength: count });
const grid = fc.oneof(
  fc.constant(
    gridOf(spaced(1, 9, 9), spaced(-2, 2, 9), (x, effect) => x * (5 + effect) - (x * x) / 2),
  ),
  fc
    .tuple(numbers(2), fc.array(anyNumber, { minLength: 20, maxLength: 20 }))
    .map(([[x, y], cells]) => {
      const profits = cells.values();
      return gridOf(spaced(0, x, 4), spaced(-y, y, 5), () => profits.next().value);
    }),
);
const presetModel = fc.oneof(
  numbers(8).map((args) => () => call("INVENTORY", ...args)),
  numbers(6).map((args) => () => call("CAPACITY", ...args)),
  numbers(5).map((args) => () => call("STAFFING", ...args)),
  numbers(6).map((args) => () => call("PRICE_TEST", ...args)),
  fc.tuple(numbers(3), fc.constantFrom(0, 1, 0.5, 1e-7, 0.999)).map(
    ([[a, b, c], shape]) =>
      () =>
        call("PRICING", a, b, shape, c),
  ),
);
const model = fc.oneof(
  { weight: 4, arbitrary: presetModel },
  { weight: 1, arbitrary: grid.map((cells) => () => call("PAYOFF_TABLE", cells)) },
  {
    weight: 1,
    arbitrary: numbers(2).map(
      (costs) => async () => call("CHAIN", await call("INVENTORY", 4, column(costs), 2, 90, 9)),
    ),
  },
);

/** Mostly what the argument is for, so that the calculation is reached. */
function plausible({ name, choices, optional }: (typeof FUNCTIONS)[number]["parameters"][number]) {
  const usual = {
    model,
    models: model,
    grid,
    groups: fc.constant(column([1, 0, 1, 0, 1, 0, 1, 0])),
    unit_ids: line(fc.integer({ min: 1, max: 30 })),
    periods: !optional ? line(fc.integer({ min: 1, max: 3 })) : undefined,
    start: fc.integer({ min: 1, max: 3 }),
    treated_label: fc.constant(1),
    control_label: fc.constant(0),
    alpha: magnitude(1e-300, 1),
  }[name];
  const isData = /^(treated|control|outcomes|before|estimates|std_errors)$/.test(name);
  const given =
    usual ??
    (choices
      ? fc.constantFrom(...choices.map((each) => each.name))
      : isData
        ? line(anyNumber)
        : anyNumber);
  return optional ? fc.option(given, { nil: undefined, freq: 2 }) : given;
}

function isShowable(cell): boolean {
  if (cell instanceof CellError) {
    const returnable = ["#VALUE!", "#N/A", "#DIV/0!"].includes(cell.code);
    return (
      returnable &&
      /^.{10,250}$/s.test(cell.message) &&
      !/fault in PATRO|undefined/.test(cell.message)
    );
  }
  return (
    Number.isFinite(cell) ||
    typeof cell === "boolean" ||
    (typeof cell === "string" && !/NaN|undefined|Infinity/.test(cell))
  );
}

test.each(FUNCTIONS.map((each) => [each.name, each.parameters] as const))(
  "no input makes %s give NaN, null, a ragged array or an exception",
  (name, parameters) => {
    const mangled = fc.option(
      fc.tuple(fc.nat(parameters.length - 1), fc.oneof(junk, junkRange, line(junk))),
      { freq: 2 },
    );
    return fc.assert(
      fc.asyncProperty(fc.tuple(...parameters.map(plausible)), mangled, async (drawn, change) => {
        const args = await Promise.all(
          drawn.map((each) => (typeof each === "function" ? each() : each)),
        );
        if (change) args[change[0]] = change[1];
        const result = await call(name, ...args);
        expect(result.map((row) => row.length)).toEqual(result.map(() => result[0].length));
        expect(result.flat().filter((cell) => !isShowable(cell))).toEqual([]);
      }),
      { seed: 7, numRuns: 300, endOnFailure: true },
    );
  },
);

test("numbers at the ends of their range give a sentence that can be read, or an error", async () => {
  const pricing = await call("PRICING", 1, 1, 0);
  const results = await Promise.all([
    call("POSTERIOR", 3e17, 2e-16, 5e-324, 0.003, "lower", 0.03),
    call("DECIDE", pricing, 0, 1e-170, 0.01, -1.7e308, "note"),
    call("DECIDE", pricing, 1e15, 1e-3, 1e-3, 1e15, "required_estimate", 3),
  ]);
  expect(results.flat(2).filter((cell) => !isShowable(cell))).toEqual([]);
});
