import { action, decide, payoffTable } from "../../src/core";
import { call, expectClose, failure, rules, table, value } from "../support/calls";
import { column, gridOf, spaced } from "../support/ranges";

const EFFECTS = spaced(-6, 6, 13);
const listed = (rows: [any, (effect: number) => number][], ...rest) =>
  call(
    "PAYOFF_TABLE",
    [[null, ...EFFECTS], ...rows.map(([label, profit]) => [label, ...EFFECTS.map(profit)])],
    ...rest,
  );

/** E f(X) for a normal X, as a plain sum. */
function average(f, mean, sd) {
  const zs = spaced(-6, 6, 601);
  const weights = zs.map((z) => Math.exp((-z * z) / 2));
  const total = weights.reduce((a, b) => a + b);
  return zs.reduce((sum, z, i) => sum + (weights[i] / total) * f(mean + sd * z), 0);
}

describe("a compromise that is best for no known effect", () => {
  const profits = {
    Small: (t) => 4 * t,
    Large: (t) => 6 * t - 0.004,
    Flexible: (t) => 5 * t + 0.15 * t * t - 0.01,
  };
  const [cost, priorSd, stdError] = [0.1, 1.4, 1.4];
  const model = () => listed(Object.entries(profits), 1, cost);
  const sd = priorSd / Math.SQRT2;
  /** Each row's expected profit, in closed form. */
  const bestGain = (mean, spread) =>
    Math.max(4 * mean, 6 * mean - 0.004, profits.Flexible(mean) + 0.15 * spread ** 2) - cost;

  test("is what DECIDE takes, where its expected profit is highest", async () => {
    expect(await call("ACTION", await model(), [[-5, -0.1, 0, 0.1, 5]])).toEqual([
      ["Small", "Small", "Small", "Large", "Large"],
    ]);
    const found = await table("DECIDE", await model(), 0, priorSd, stdError, 0.1);
    expect(found).toMatchObject({
      decision: "Roll out",
      action: "Flexible",
      current_action: "Small",
    });
    expectClose(found.expected_gain, bestGain(0.05, sd), 1e-6);
    expectClose(bestGain(found.required_estimate / 2, sd), 0, 0, 1e-6);
    expect(found.rollout_effect).toBeGreaterThan(found.break_even);
  });

  test("is also taken with df", async () => {
    const found = await table("DECIDE", await model(), 0, priorSd, stdError, 0.1, null, 8);
    expect(found.action).toBe("Flexible");
    const { posterior_mean: mean, posterior_sd: spread } = found;
    expectClose(found.expected_gain, bestGain(mean, spread), 1e-5);
  });

  test("counts in the Bayes rule's gain and in the value of a pilot", async () => {
    const attainable = average((mean) => Math.max(0, bestGain(mean, sd)), 0, sd);
    const found = await rules(await model(), 0, priorSd, stdError);
    expectClose(found.bayes.expected_gain, attainable, 1e-4);
    expect(found.patro.expected_gain).toBeLessThan(0.999 * attainable);
    const worth = await value("PILOT_VALUE", await model(), 0, priorSd, stdError);
    expectClose(worth, attainable - bestGain(0, priorSd), 1e-4);
  });
});

test("a model with no decision has shifts of 0, and the value of a pilot in closed form", async () => {
  const model = await listed([["As today", (t) => 100 + 10 * t]]);
  expect(await call("DUAL", model, 0, 1, 1)).toEqual([[0, 0]]);
  expect(await value("CHECK", model, 0, 1, 1)).toBe("OK");
  expectClose(await value("PAYOFF", model, -3, 2), 20, 1e-12);
  const worth = (arm) => 10 / Math.sqrt(2 * Math.PI * (1 + 2 / arm));
  expectClose(await value("PILOT_VALUE", model, 0, 1, 1), worth(2), 1e-7);
  const nets = spaced(2, 100, 99).map((arm) => worth(arm) - 0.02 * arm);
  expect(await value("PILOT_SIZE", model, 0, 1, 1, 0.01, "units_per_arm")).toBe(
    2 + nets.indexOf(Math.max(...nets)),
  );
});

test("whole numbers get the best whole number, which is not always the nearest", async () => {
  // At an effect of 0.2 the peak is at 1.46, but 2 earns more than 1.
  const profit = (pallets, t) => (10 + t) * 3 * Math.log(pallets) - 21 * pallets + 40 * t;
  const grid = gridOf([6, 5, 4, 3, 2, 1], EFFECTS, profit);
  const whole = await call("PAYOFF_TABLE", grid, 1, 0, 1, "Listed");
  expect(await value("ACTION", whole, 0.2)).toBe(2);
  expect(await value("CHECK", whole, 0, 1, 1)).toBe("OK");
});

test("a listed table's verdict follows the money even where profit falls, with a warning", async () => {
  const found = await table("DECIDE", await listed([["Only", (t) => -t]]), 0, 1, 1, -2);
  expect(found).toMatchObject({ decision: "Roll out", expected_gain: expect.closeTo(1, 9) });
  expect(found.note).toMatch(/falls as the effect rises/);
});

describe.each(["any", "listed"])("among tied choices that are %s", (choices) => {
  // Orders cost nothing, so every one that meets the demand is as good as the next.
  const grid = gridOf(spaced(1, 9, 9), spaced(-4, 4, 9), (order, t) => Math.min(order, 5 + t));

  test("today's is the middle one, and is kept for as long as it is among the best", async () => {
    const model = await call("PAYOFF_TABLE", grid, 1, 0, 1, choices);
    expect(await call("ACTION", model, column([0, -3, 2, 4]))).toEqual(column([7, 7, 7, 9]));
    expect(await value("DECIDE", model, 0, 0.3, 0.1, 0.5, "action")).toBe(7);
  });
});

test("labels stay as they are, in the block and in the answer", async () => {
  const rows = (...labels) => labels.map((label, i): any => [label, (t) => (i + 1) * t - i * i]);
  for (const labels of [
    [false, true],
    ["None", "10%", 20],
    ["=1+1", " b "],
  ]) {
    const block = JSON.parse(JSON.stringify(await listed(rows(...labels))));
    expect(await call("ACTION", block, [[0, 2]])).toEqual([labels.slice(0, 2)]);
  }
});

test("choices that cannot be what was said of them are refused", async () => {
  const refused = (labels, choices?) =>
    failure(
      "PAYOFF_TABLE",
      gridOf(labels, EFFECTS, (_, t) => t),
      1,
      0,
      1,
      choices,
    );
  expect(await refused([1, 2, 3, 4, "Total"])).toMatch(/row 6, column 1.*"Total".*listed/);
  expect(await refused(["A", "B"], "any")).toMatch(/number for a choice.*"A"/);
  expect(await refused([1, 2, 3], "any")).toMatch(/at least 4 choices/);
  expect(await refused(["Kiosk", "Aisle", "kiosk "])).toMatch(/repeats the choice .* rows 2 and 4/);
  expect(await refused(["Kiosk", null])).toMatch(/row 3, column 1, but that cell is blank/);
  expect(await refused([1, 2], "whole")).toMatch(/choices must be one of any, listed/);
});

test("the library takes labels and gives them back", () => {
  const table = { effects: EFFECTS, profits: [EFFECTS, EFFECTS.map((t) => 2 * t - 1)] };
  const model = payoffTable({ ...table, choices: ["No", "Yes"] });
  expect(action(model, 0)).toBe("No");
  expect(decide(model, { priorMean: 0, priorSd: 1, stdError: 1, estimate: 4 })).toMatchObject({
    action: "Yes",
    currentAction: "No",
    expectedGain: expect.closeTo(3, 9),
  });
  expect(() => payoffTable({ ...table, choices: ["No", null as any] })).toThrow(/each choice/);
});
