import { call, expectClose, failure, rules, table, value } from "../support/calls";
import { column, gridOf, spaced } from "../support/ranges";

const EFFECTS = spaced(-0.6, 0.6, 41);
const tableOf = (choices, profit, ...extent) =>
  call("PAYOFF_TABLE", gridOf(choices, EFFECTS, profit), ...extent);
const PILOT = [0.01, 0.1, 0.08];

test.each([
  ["CAPACITY", [20, 1, 0.5], 1],
  ["INVENTORY", [10, 5, 25, 10, 1], 4],
  ["PRICING", [100, 2, 1, 0, 10], 50],
  ["PRICING", [36, 1, 0.5, 1], 5],
])("a table sampled from %s %j gives that preset's shifts", async (name, args, scale) => {
  const preset = await call(name, ...args);
  const effects = EFFECTS.map((effect) => effect * scale);
  const plans = column(effects.map((effect) => 1.1 * effect));
  const [choices, profits] = [
    await call("ACTION", preset, plans),
    await call("PAYOFF", preset, plans, [effects]),
  ];
  const sampled = await call("PAYOFF_TABLE", [
    [null, ...effects],
    ...profits.map((row, i) => [choices[i][0], ...row]),
  ]);
  const pilot = PILOT.map((each) => each * scale);
  const [[got], [want]] = [
    await call("DUAL", sampled, ...pilot),
    await call("DUAL", preset, ...pilot),
  ];
  got.forEach((shift, i) => expectClose(shift, want[i], 1e-3, 1e-8));
  expect(await value("CHECK", sampled, ...pilot)).toBe("OK");
});

const demand = (effect) => 100 * (1 + effect);
const IRREGULAR: [string, number[], (choice: number, effect: number) => number][] = [
  ["MIN", spaced(40, 160, 41), (order, effect) => 10 * Math.min(order, demand(effect)) - 6 * order],
  [
    "ROUNDUP",
    spaced(40, 160, 41),
    (order, effect) =>
      10 * Math.min(order, demand(effect)) - 3 * order - 50 * Math.ceil(order / 25),
  ],
  [
    "whole staff",
    spaced(4, 16, 13),
    (staff, effect) => 30 * Math.min(10 * staff, demand(effect)) - 200 * staff,
  ],
  ["a flat stretch", spaced(40, 200, 41), (order, effect) => 10 * Math.min(order, demand(effect))],
  [
    "a best choice on the edge",
    spaced(20, 60, 21),
    (order, effect) => 10 * (1 + effect) * order - 0.01 * order * order,
  ],
  [
    "two peaks",
    spaced(0, 10, 41),
    (x, effect) => Math.max(3 * (1 + effect) - (x - 2) ** 2, 2.8 * (1 + 3 * effect) - (x - 8) ** 2),
  ],
];

describe.each(IRREGULAR)("a table with %s", (_, choices, profit) => {
  const best = (effect) => Math.max(...choices.map((choice) => profit(choice, effect)));

  test("invents no optimum between its rows", async () => {
    const model = await tableOf(choices, profit);
    for (const effect of EFFECTS) {
      expectClose(await value("PAYOFF", model, effect, effect), best(effect) - best(0), 1e-9, 1e-9);
      expectClose(profit(await value("ACTION", model, effect), effect), best(effect), 1e-9);
    }
  });

  test("has a regret no higher than plug-in's, and earns on the workbook's own formula what it says", async () => {
    const model = await tableOf(choices, profit, 1, 0.02 * best(0));
    const found = await rules(model, ...PILOT);
    expect(found.bayes.regret).toBeLessThanOrEqual(found.patro.regret);
    expect(found.patro.regret).toBeLessThanOrEqual(found.plug_in.regret);

    // A plain double sum over the true effect and the estimate.
    const [effects, estimates] = [spaced(-0.49, 0.51, 201), spaced(-0.59, 0.61, 1201)];
    const decided = await call(
      "DECIDE",
      model,
      ...PILOT,
      column(estimates.map((x) => Math.min(x, 0.55)).map((x) => Math.max(x, -0.55))),
      [["roll_out", "action"]],
    );
    let [gain, mass] = [0, 0];
    for (const effect of effects) {
      estimates.forEach((estimate, i) => {
        const weight = Math.exp(
          -(((effect - 0.01) / 0.1) ** 2) / 2 - ((estimate - effect) / 0.08) ** 2 / 2,
        );
        mass += weight;
        if (decided[i][0]) gain += weight * (profit(decided[i][1], effect) - 1.02 * best(0));
      });
    }
    // Straight lines between the table's columns cut the corner of a kink that lies between them.
    expectClose(found.patro.expected_gain, gain / mass, 0.05);
  });
});

test("a table that is flat where the prior lies says not to roll out", async () => {
  const profit = (staff, effect) => 30 * Math.min(10 * staff, demand(effect)) - 200 * staff;
  const model = await tableOf([1, 8, 15, 21], profit, 40, 0, 1, "listed");
  expect(await table("DECIDE", model, 0, 0.02, 0.02, 0.03)).toMatchObject({
    decision: "Do not roll out",
    action: 8,
  });
  expectClose((await rules(model, 0, 0.02, 0.02)).patro.regret, 0, 0, 1e-9);
});

const advertising = (spend, effect) => 10 * Math.exp(effect) * Math.sqrt(spend) - spend;

test("with no break-even the verdict stands, and what needs a break-even is #N/A", async () => {
  const found = await table(
    "DECIDE",
    await tableOf(spaced(2, 90, 21), advertising, 1, 1e6),
    ...PILOT,
    0.2,
  );
  expect(found).toMatchObject({
    decision: "Do not roll out",
    break_even: { code: "#N/A" },
    required_estimate: { code: "#N/A" },
  });
  expect(found.expected_gain).toBeLessThan(-9e5);
});

test("nothing is answered beyond the table's effects", async () => {
  const model = await tableOf(spaced(2, 90, 21), advertising);
  expect(await failure("DECIDE", model, 0, 0.2, 0.1, 0)).toMatch(/^#N\/A .*from -0.8 to 0.8/);
  expect(await failure("DECIDE", model, 0, 0.1, 0.01, 0.7)).toMatch(/^#N\/A .*must cover/);
  expect(await failure("ACTION", model, 0.7)).toMatch(/^#N\/A/);
  expect(await failure("PAYOFF", model, 0, 0.7)).toMatch(/^#N\/A/);
});

test("CHECK finds an edge, a coarse grid and a falling profit", async () => {
  const check = async (choices, profit) => value("CHECK", await tableOf(choices, profit), ...PILOT);
  expect(await check(spaced(2, 20, 21), advertising)).toMatch(/edge, at 20.*higher choices/);
  expect(await check(spaced(40, 160, 7), IRREGULAR[1][2])).toMatch(/too coarse/);
  const falling = (spend, effect) => advertising(spend, -effect);
  expect(await check(spaced(2, 90, 21), falling)).toMatch(
    /falls as the effect rises.*turn the sign/,
  );
  expect(await failure("DECIDE", await tableOf(spaced(2, 90, 21), falling), ...PILOT, 0.1)).toMatch(
    /^#N\/A .*turn the sign/,
  );
});
