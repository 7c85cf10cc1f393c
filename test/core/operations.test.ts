import { capacity, chain, compare, decide, priceTest, staffing } from "../../src/core";
import { queue } from "../../src/core/models/staffing/queue";
import { call, expectClose, failure, value } from "../support/calls";
import { seeded } from "../support/random";

/** First come, first served, with a mean service time of 1. Each customer draws a patience. */
function simulatedShareLost(servers: number, load: number, patience: number): number {
  const { uniform } = seeded(servers);
  const { log, max } = Math;
  const draw = (mean: number) => -mean * log(uniform());
  const freeAt = new Array(servers).fill(0);
  const customers = 400_000;
  let lost = 0;
  for (let customer = 0, now = 0; customer < customers; customer++) {
    now += draw(1 / load);
    let first = 0;
    for (let i = 1; i < servers; i++) if (freeAt[i] < freeAt[first]) first = i;
    if (freeAt[first] - now > draw(patience)) lost++;
    else freeAt[first] = max(now, freeAt[first]) + draw(1);
  }
  return lost / customers;
}

/** The birth-and-death chain, state by state. */
function chainShareLost(servers: number, load: number, patience: number): number {
  let [weight, total, waiting] = [1, 1, 0];
  for (let present = 1; present < 5000; present++) {
    const queued = Math.max(0, present - servers);
    weight *= load / (present - queued + queued / patience);
    total += weight;
    waiting += queued * weight;
  }
  return waiting / total / patience / load;
}

const shareLost = (servers: number, load: number, patience: number) =>
  Math.exp(queue(servers, load * patience)(load).logLost);

describe("the queue", () => {
  const ROSTERS = [
    [1, 0.7, 2],
    [6, 4.3, 2],
    [6, 9, 0.5],
    [3, 20, 0.1],
    [40, 41, 0.3],
  ];

  test.each(ROSTERS)("of %d servers at a load of %d loses as many as a simulation", (...roster) =>
    // The simulation's own standard error is at most 0.0016.
    expectClose(shareLost(...roster), simulatedShareLost(...roster), 0, 0.005),
  );

  test.each(ROSTERS)("of %d servers at a load of %d is the birth-and-death chain", (...roster) =>
    expectClose(shareLost(...roster), chainShareLost(...roster), 1e-11),
  );

  test.each(ROSTERS)("of %d servers at a load of %d saves what a difference shows", (n, a, r) => {
    const fall = (shareLost(n - 1e-4, a, r) - shareLost(n + 1e-4, a, r)) / 2e-4;
    expectClose(Math.exp(queue(n, a * r)(a).logSaved), fall, 1e-7);
  });

  test("is finite from 1 to 2,000 servers and from 10% to 150% of capacity, or has no best roster", () => {
    for (const servers of [1, 2.5, 6, 50, 400, 2000]) {
      for (const usage of [0.1, 0.5, 0.9, 1, 1.1, 1.5]) {
        const load = servers * usage;
        const { logLost, logSaved } = queue(servers, 2 * load)(load);
        expect([logLost, logSaved].every(Number.isFinite)).toBe(true);
        expect(Math.exp(logLost)).toBeGreaterThanOrEqual(1 - 1 / usage - 1e-12);
        const inputs = { arrivals: load, serviceTime: 1, patience: 2, wage: 15, servers };
        if (load - servers > 3 * Math.sqrt(servers)) {
          expect(() => staffing(inputs)).toThrow(/no best roster/);
          continue;
        }
        const model = staffing(inputs);
        expectClose(model.action(1e-12) as number, servers, 1e-8);
        // Any roster may be kept, and faster service then loses no more customers.
        expect(model.plan(0.05).gain(0.05, 0)).toBeGreaterThan(0);
        expect(model.plan(0.05).gain(0.05, 0)).toBeLessThan(Infinity);
      }
    }
  });

  test("turns down a cost above all the wages, which no speed repays", () => {
    const inputs = { arrivals: 200, serviceTime: 0.04, patience: 0.08, wage: 15, servers: 10 };
    const pilot = { priorMean: 0.06, priorSd: 0.04, stdError: 0.03, estimate: 0.08 };
    const dear = staffing({ ...inputs, rolloutCost: 1000 });
    for (const model of [dear, chain([dear, staffing(inputs)])])
      expect(decide(model, pilot)).toMatchObject({ rollOut: false, breakEven: null });
  });

  test("warns of a roster that implies an absurd cost of a lost customer", async () => {
    const check = async (servers: number) =>
      value("CHECK", await call("STAFFING", 400, 0.05, 0.1, 15, servers), 0.05, 0.05, 0.03);
    expect(await check(24)).toBe("OK");
    expect(await check(60)).toMatch(/so idle/);
    expect(await check(13)).toMatch(/so overloaded/);
  });

  test("refuses, with the cause, a roster so idle that its gain overflows", async () => {
    const model = await call("STAFFING", 200, 1, 2, 15, 2000);
    expect(await failure("DECIDE", model, 0.05, 0.04, 0.03, 0.08, "decision")).toMatch(
      /^#N\/A .* so idle .* Check the arrivals/,
    );
  });

  test("names the cause where the effect is in the wrong unit", async () => {
    const model = await call("STAFFING", 1200, 0.04, 0.1, 15, 55);
    expect(await failure("DUAL", model, 5, 50, 30)).toMatch(/^#N\/A .*log service time/);
  });
});

describe("whole servers", () => {
  // Today's best number is 5, and each earns 1,000 less a cost of 100 times their square.
  const shop = { revenuePerJob: 10, costCoefficient: 100, serviceTime: 0.01 };
  const pilot = { priorMean: 0.05, priorSd: 0.08, stdError: 0.04 };
  const profit = (servers: number, effect: number) =>
    1000 * servers * Math.exp(effect) - 100 * servers ** 2;
  const bestProfit = (effect: number) =>
    Math.max(...[3, 4, 5, 6, 7, 8, 9].map((n) => profit(n, effect)));

  test("a rollout that pays only with a fraction of a server is turned down", () => {
    const seen = { ...pilot, estimate: 0.07 };
    const [any, whole] = (["any", "whole"] as const).map((choices) =>
      decide(capacity({ ...shop, rolloutCost: 350, choices }), seen),
    );
    expect([any.rollOut, whole.rollOut, whole.action]).toEqual([true, false, 5]);
    // The posterior has a mean of 0.066 and a variance of 0.00128.
    expectClose(whole.expectedGain, profit(5, 0.066 + 0.00064) - 2500 - 350, 1e-9);
  });

  test.each([1, 70])("the regret of %d stores is that of a plain double sum", (count) => {
    const store = capacity({ ...shop, rolloutCost: 450, choices: "whole" });
    const found = compare(count > 1 ? chain(Array(count).fill(store)) : store, pilot);
    const mean = (f: (z: number) => number) => {
      let sum = 0;
      for (let z = -7; z < 7; z += 0.001) sum += f(z) * Math.exp((-z * z) / 2);
      return (0.001 * sum) / Math.sqrt(2 * Math.PI);
    };
    const gainAt = (effect: number) => Math.max(0, bestProfit(effect) - 2950);
    const earned = mean((z) => gainAt(0.05 + Math.sqrt(0.0064 - 0.00128) * z + 0.00064));
    expectClose(found.patro.expectedGain, count * earned, 1e-6);
    expectClose(found.patro.regret, count * (mean((z) => gainAt(0.05 + 0.08 * z)) - earned), 1e-5);
    expectClose(found.bayes.regret, found.patro.regret, 1e-7);
  });
});

describe("a price test", () => {
  const cut = { price: 4, testPrice: 3.6, unitCost: 2.2, volume: 500 };
  const sure = (effect: number) => ({
    priorMean: effect,
    priorSd: 0.1,
    stdError: 0.02,
    estimate: effect,
  });

  test.each([
    [10.8, 0],
    [10.8, 50],
    [10.8, 5000],
    [9.5, 50],
    [9.5, 5000],
    [8, 5000],
  ])(
    "at %d with a cost of %d breaks even where the best of many prices does",
    (testPrice, rolloutCost) => {
      const model = priceTest({ price: 10, testPrice, unitCost: 7, volume: 1000, rolloutCost });
      const best = (effect: number) => {
        const profits = Array.from({ length: 2001 }, (_, i) => i / 2000).map(
          (share) => (3 + share * (testPrice - 10)) * 1000 * (1 + share * effect),
        );
        return Math.max(...profits) - 3000 - rolloutCost;
      };
      const breakEven = decide(model, sure(0)).breakEven!;
      expect(best(breakEven + 1e-3)).toBeGreaterThan(0);
      expect(best(breakEven - 1e-3)).toBeLessThanOrEqual(0);
    },
  );

  test("in a chain with no rollout cost pays from where its first store does", () => {
    const stores = chain([priceTest(cut), priceTest({ ...cut, unitCost: 2 })]);
    // A cut of 0.4 on a margin of 2 needs 20% more units.
    expectClose(decide(stores, sure(0.1)).breakEven!, 0.2, 1e-9);
    expect([0.19, 0.21].map((effect) => decide(stores, sure(effect)).rollOut)).toEqual([
      false,
      true,
    ]);
  });

  test("refuses a price that does not cover the unit cost", async () =>
    expect(await failure("PRICE_TEST", 4, 2, 2.2, 500)).toMatch(
      /^#VALUE! unit_cost must be below both/,
    ));
});

describe("slips in a formula", () => {
  test("shares beside a model in units are warned of, and units are not", async () => {
    const models = [
      await call("INVENTORY", 4, 4, 1.5, 120, 15),
      await call("PRICING", 100, 2, "linear"),
    ];
    for (const model of models) {
      expect(await value("CHECK", model, 0.03, 0.04, 0.02)).toMatch(/look like shares/);
      expect(await value("CHECK", model, 2, 4, 2)).toBe("OK");
    }
    const inLogs = await call("INVENTORY", 4, 4, 1.5, 120, 15, 1, 0, 1, "log");
    expect(await value("CHECK", inLogs, 0.03, 0.04, 0.02)).toBe("OK");
  });

  test("an estimate and a standard error that look swapped are noted", async () => {
    const model = await call("SALES_LIFT", 50_000, 0.4);
    const noteOn = (...seen: number[]) => value("DECIDE", model, 0.02, 0.03, ...seen, "note");
    expect(await noteOn(0.06, 0.015)).toMatch(/swapped/);
    for (const seen of [
      [0.015, 0.06],
      [0.02, 0.005],
      [0.06, -0.015],
      [0.06, 0.05],
    ])
      expect(await noteOn(...seen)).toBe("");
  });
});
