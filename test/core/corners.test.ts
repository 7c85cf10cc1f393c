import { payoffTable } from "../../src/core";
import { warningsFor } from "../../src/core/check";
import { Forecast } from "../../src/core/forecast";
import { call, expectClose, table, value } from "../support/calls";
import { gridOf, spaced } from "../support/ranges";

const EFFECTS = spaced(-0.2, 0.2, 9);
const stocking = (demand) => (order, effect) =>
  6 * Math.min(order, demand * (1 + effect)) - 2.4 * order;
const PILOT = [0.02, 0.03, 0.02] as const;

function coarseness(choices, effects, profit, listed?) {
  const profits = choices.map((choice) => effects.map((effect) => profit(choice, effect)));
  const model = payoffTable({ choices, effects, profits, listed });
  return warningsFor(model, new Forecast(...PILOT)).find(({ code }) => code === "coarse-table");
}

test("orders in steps of 50 get the newsvendor's answer, and a warning that says where to add rows", async () => {
  const model = await call(
    "PAYOFF_TABLE",
    gridOf(spaced(250, 550, 7), EFFECTS, stocking(400)),
    1,
    20,
  );
  const found = await table("DECIDE", model, ...PILOT, 0.06);
  // The posterior of demand is N(419.08, 6.656²), and the critical ratio 0.6 has z = 0.2533.
  expect(found).toMatchObject({ decision: "Roll out", current_action: 400 });
  expectClose(found.action, 419.08 + 0.2533 * 6.656, 0, 1.5);
  expectClose(found.expected_gain, 3.6 * 19.08 - 6 * 0.3863 * 6.656 - 20, 0.02);
  expect(found.note).toMatch(/too coarse.*Add choices between 350 and 450\./);
});

test.each([
  [spaced(250, 550, 7), 413, 413],
  [spaced(25.5, 55.5, 7), 41.37, 41.37],
  [spaced(25, 55, 7), 41.37, 41],
])(
  "between the choices %j, a demand of %d is met with %d today",
  async (choices, demand, order) => {
    const model = await call(
      "PAYOFF_TABLE",
      gridOf(choices, spaced(-0.21, 0.2, 9), stocking(demand)),
    );
    expectClose(await value("ACTION", model, 0), order, 1e-9);
  },
);

test("corners that fall exactly on the table's points are read too", async () => {
  const model = await call("PAYOFF_TABLE", gridOf(spaced(320, 480, 9), EFFECTS, stocking(400)));
  expectClose(await value("ACTION", model, 0.02), 408, 1e-9);
  expectClose(await value("PAYOFF", model, 0.02, 0.02), 3.6 * 8, 1e-9);
});

test("where there are steps as well, the action is one of the table's own rows", async () => {
  const choices = spaced(250, 550, 13);
  const profit = (order, effect) => stocking(400)(order, effect) - 60 * Math.ceil(order / 70);
  const model = await call("PAYOFF_TABLE", gridOf(choices, EFFECTS, profit));
  for (const action of (await call("ACTION", model, [spaced(-0.2, 0.2, 41)]))[0])
    expect(choices).toContain(action);
});

test("a parabola in four rows is neither a corner nor coarse", async () => {
  const profit = (price, effect) => (price - 5) * (1000 * (1 + effect) - 40 * price);
  const choices = [11, 14, 17, 20];
  const model = await call("PAYOFF_TABLE", gridOf(choices, EFFECTS, profit));
  expectClose(await value("ACTION", model, 0.02), 15.25, 1e-9);
  expect(coarseness(choices, EFFECTS, profit)).toBeUndefined();
});

test("the warning names the axis that is coarse, and goes once its advice is followed", () => {
  const orders = spaced(250, 550, 7);
  const { facts } = coarseness(orders, EFFECTS, stocking(400))!;
  expect(facts).toMatchObject({ axis: "choices", choices: [350, 450] });
  expect(
    coarseness([250, 300, ...spaced(350, 450, 21), 500, 550], EFFECTS, stocking(400)),
  ).toBeUndefined();

  const bonus = (_, effect) => 1000 * effect + (effect > 0.032 ? 300 : 0);
  expect(coarseness([1], EFFECTS, bonus)!.facts).toEqual({
    axis: "effects",
    effects: [expect.closeTo(-0.1), expect.closeTo(0.1)],
    share: expect.any(Number),
  });
  expect(
    coarseness([1], [-0.2, -0.15, ...spaced(-0.1, 0.1, 41), 0.15, 0.2], bonus),
  ).toBeUndefined();
});

test("skipped counts are warned of where steps in time with the table make it look straight", () => {
  // A shift is 40 hours, and each column takes off one more. Between the columns the profit is a stair.
  const temps = (staff, effect) =>
    40_000 - 800 * staff - 1000 * Math.max(0, Math.ceil((790 * (1 - effect)) / 40) - staff);
  const staff = spaced(12, 27, 6);
  const profits = staff.map((count) => EFFECTS.map((effect) => temps(count, effect)));
  const model = payoffTable({ choices: staff, effects: EFFECTS, profits, rolloutCost: 480 });
  expect(warningsFor(model, new Forecast(0.05, 0.03, 0.01))).toMatchObject([
    { code: "coarse-table", facts: { axis: "choices" } },
  ]);
});

test("a table that could never pay, however fine, is not called coarse", async () => {
  const model = await call(
    "PAYOFF_TABLE",
    gridOf(spaced(250, 550, 7), EFFECTS, stocking(400)),
    1,
    250,
  );
  expect(await value("CHECK", model, ...PILOT)).toBe("OK");
});

test("a corner in a narrow gap puts no bump in the wide gap beside it", () => {
  const effects = [-0.1, -0.05, -0.007, 0, 0.008, 0.015, 0.023, 0.0235, 0.024, 0.025, 0.05, 0.1];
  const choices = [7854, 8034, 8035, 8036, 8037];
  const profits = choices.map((order) => effects.map((effect) => stocking(7854)(order, effect)));
  const model = payoffTable({ choices, effects, profits, listed: true });
  for (const order of choices.slice(2)) {
    const plan = model.plan(order / 7854 - 1);
    const truth = stocking(7854)(model.action(order / 7854 - 1), 0.02) - stocking(7854)(7854, 0);
    expect(Math.abs(plan.gain(0.02, 0) - truth)).toBeLessThan(0.1);
  }
});
