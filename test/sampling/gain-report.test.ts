import { purposeOf } from "../../src/sampling/purpose-of";
import { analysisOf, withInputs } from "../scenario/scenarios";
import { Book } from "../sheets/support/book";

// A prior of 0 ± 4 and a result of 6 ± 3 give a posterior of 3.84 ± 2.4. "Large" then gains
// 20 x 3.84 - 30 = 46.8 over today's "Small", and in ten stores, less a cost of 100, 368.
const EFFECTS = [-20, -10, 0, 10, 20];
const GRID = [
  [null, ...EFFECTS],
  ["Small", ...EFFECTS.map((effect) => 10 * effect)],
  ["Large", ...EFFECTS.map((effect) => 20 * effect - 30)],
];
const REACH = 4 * 1.6448536269514722;
const INPUTS = { priorLow: -REACH, priorHigh: REACH, estimate: 6, stdError: 3 };
const CHECK = {
  posterior: { mean: 3.84, sd: 2.4 },
  gain: 46.8,
  margin: 0.01,
  best: { action: "Large", gain: 46.8 },
};

const scenarioWith = (check, inputs = {}) =>
  withInputs(
    {
      economics: {
        kind: "table",
        grid: { values: GRID },
        scale: "difference",
        listed: true,
        sampled: { decision: "Small", check: check && { ...CHECK, ...check } },
      },
      prior: { kind: "range" },
      evidence: { kind: "typed" },
    },
    { ...INPUTS, stores: 10, rolloutCost: 100, periods: 1, ...inputs },
  );

test.each([
  ["agrees", {}, {}, "note", /^Confirmed .* no neighbouring decision/],
  ["agrees, whatever the stores", {}, { stores: 1 }, "note", /^Confirmed/],
  [
    "finds less",
    { gain: 44, best: { action: "Large", gain: 44 } },
    {},
    "warning",
    /gain 340, .* 28 too high/,
  ],
  [
    "finds a greater loss",
    { gain: 44, best: { action: "Large", gain: 44 } },
    { stores: 1 },
    "warning",
    /lose 56, .* 2.8 too high/,
  ],
  [
    "finds a better choice",
    { best: { action: "Huge", gain: 50 } },
    {},
    "warning",
    /“Huge” would gain about 32 more/,
  ],
  ["is unsure", { margin: 2 }, {}, "warning", /closer than 20\./],
  ["ends on the range's edge", { edge: 410 }, {}, "warning", /end of the range tried, 410/],
  ["was for another result", {}, { estimate: 6.1 }, "warning", /not checked/],
  ["was never made", undefined, {}, "warning", /not checked/],
])("the report on a check that %s", async (_, check, inputs, severity, words) => {
  const { gainReport } = await analysisOf(scenarioWith(check, inputs));
  expect(gainReport).toMatchObject({ severity, message: expect.stringMatching(words) });
});

test("a sheet names the choices, and calls the gain confirmed only until an input changes", async () => {
  const book = new Book();
  const made = await book.decision(scenarioWith({}), "live");
  const changed = (await book.decision(scenarioWith({}), "live")).type("estimate", 7);
  const fixed = await book.decision(scenarioWith({ margin: 2 }), "plain");
  await book.calculate();
  const printed = (sheet) => sheet.cells(sheet.plan.print.at).flat().join(" ");

  expect([made.value("action"), made.value("warnings")]).toEqual(["Large", ""]);
  expect(printed(made)).toMatch(
    /Best choice: Large, against Small today\..*Confirmed on your model/,
  );
  expect(printed(changed)).not.toMatch(/Confirmed/);
  expect(changed.value("warnings")).toMatch(/not checked/);
  expect(printed(fixed)).toMatch(/Large, against Small today.*Not confirmed/);
});

test("sampling is told the pilot and the cost of one store and period, as far as they are given", async () => {
  expect(await purposeOf(scenarioWith({}, { periods: 4 }))).toEqual({
    prior: { mean: 0, sd: expect.closeTo(4, 9) },
    result: { estimate: 6, stdError: 3 },
    cost: 2.5,
  });
  expect(await purposeOf(scenarioWith({}, { stores: -1, stdError: -1 }))).toMatchObject({
    result: undefined,
    cost: 0,
  });
  await expect(purposeOf(scenarioWith({}, { priorHigh: -9 }))).rejects.toThrow("step 2");
});
