import {
  bestOption,
  capacity,
  decide,
  inventory,
  posterior,
  pricing,
  rolloutList,
  salesLift,
  segmentEffects,
} from "../../src/core";
import { bestWithin } from "../../src/core/choices/knapsack";
import { payoff } from "../../src/core/models/model";
import { expectClose } from "../support/calls";
import { seeded } from "../support/random";

const total = (items, key) => [...items].reduce((sum, item) => sum + item[key], 0);
const lift = (rolloutCost) => salesLift({ sales: 100, margin: 1, rolloutCost });

describe("the best option", () => {
  const alike = (count) =>
    Array.from({ length: count }, () => ({
      model: lift(0),
      priorMean: 0,
      priorSd: 0.1,
      stdError: 0.05,
      estimate: 0,
    }));

  // With a correlation of a half, 0 is as likely to be the highest as any one option is.
  test.each([1, 2, 3, 5, 12])(
    "%i options that are alike share the chance equally with no change",
    (count) => {
      const { options, chanceNoChangeBest } = bestOption(alike(count));
      for (const chance of [chanceNoChangeBest, ...options.map((each) => each.chanceBest)])
        expectClose(chance, 1 / (count + 1), 0, 0.001);
    },
  );

  test.each([-0.5, -0.2, 0, 0.9, 1])(
    "at a correlation of %s, no change is best with the orthant's chance",
    (correlation) => {
      const orthant = 1 / 8 + (3 * Math.asin(correlation)) / (4 * Math.PI);
      const { options, chanceNoChangeBest } = bestOption(alike(3), correlation);
      expectClose(chanceNoChangeBest, orthant, 0, 0.001);
      expectClose(options[1].chanceBest, (1 - orthant) / 3, 0, 0.001);
    },
  );

  test("a correlation that no three errors can have is refused", () => {
    expect(() => bestOption(alike(3), -0.6)).toThrow("correlation cannot be below -0.5");
  });

  test("the chances hold where a gain falls again as the effect rises", () => {
    const stock = { margin: 2, underCost: 12, overCost: 3, demandMean: 100, demandSd: 2 };
    const given = [3, 4].map((estimate, k) => ({
      model: inventory({ ...stock, rolloutCost: k }),
      priorMean: 5,
      priorSd: 4,
      stdError: 3,
      estimate,
    }));
    const alone = given.map((each) => decide(each.model, each));
    const { normal } = seeded(3);
    const wins = [0, 0, 0];
    for (let draw = 0; draw < 50_000; draw++) {
      const shared = normal();
      const gains = alone.map(({ planningEffect, posteriorMean, posteriorSd }, k) =>
        payoff(
          given[k].model,
          planningEffect,
          posteriorMean + posteriorSd * Math.SQRT1_2 * (shared + normal()),
        ),
      );
      wins[[...gains, 0].indexOf(Math.max(...gains, 0))] += 1 / 50_000;
    }
    const { options } = bestOption(given);
    options.forEach((option, k) => {
      expectClose(option.chanceBest, wins[k], 0, 0.008);
      expect(alone[k]).toMatchObject({
        action: option.action,
        expectedGain: option.expectedGain,
        chanceOfLoss: option.chanceOfLoss,
      });
    });
  });
});

describe("segments", () => {
  const prior = { priorMean: 0.02, priorSd: 0.03 };

  test.each([1e-7, 0.02, 50])("one alone with the error %s is the posterior", (stdError) => {
    const [{ mean, sd }] = segmentEffects([{ estimate: 0.4, stdError }], prior);
    const want = posterior({ ...prior, stdError, estimate: 0.4 });
    expectClose(mean, want.mean, 1e-10);
    expectClose(sd, want.sd, 1e-10);
  });

  test("with no pilot store at all, each has the prior and its share of the spread between them", () => {
    const [{ mean, sd }] = segmentEffects([null, null, null, null], prior);
    expectClose(mean, 0.02, 1e-12);
    expectClose(sd, 0.03 * Math.sqrt(1 + 3 / 4), 1e-9);
  });

  test("precise results keep their own values, however far apart", () => {
    const effects = segmentEffects(
      [-3, 5].map((estimate) => ({ estimate, stdError: 1e-5 })),
      prior,
    );
    expectClose(effects[0].mean, -3, 1e-6);
    expectClose(effects[1].sd, 1e-5, 1e-6);
  });

  test("over draws from the model, the errors have the stated size", () => {
    const { normal } = seeded(5);
    let squares = 0;
    for (let round = 0; round < 600; round++) {
      const [average, spread] = [normal(0.02, 0.03), Math.abs(normal(0, 0.03))];
      const own = [0, 1, 2, 3].map(() => normal(0, spread));
      const effects = own.map((u) => average + u - own.reduce((a, b) => a + b) / 4);
      const results = effects.map((effect, g) =>
        g ? { estimate: normal(effect, 0.01 * g), stdError: 0.01 * g } : null,
      );
      segmentEffects(results, prior).forEach(
        ({ mean, sd }, g) => (squares += ((mean - effects[g]) / sd) ** 2),
      );
    }
    expectClose(squares / 2400, 1, 0.1);
  });
});

describe("a budget", () => {
  const shapes = {
    unrelated: (outlay, uniform) => 100 * uniform() - 10,
    proportional: (outlay) => 2 * outlay,
    "a constant above": (outlay) => outlay + 10,
  };

  test.each(Object.entries(shapes))(
    "takes the best of every subset, with gains %s to outlays",
    (_, gainOf) => {
      const { uniform } = seeded(7);
      for (let round = 0; round < 40; round++) {
        const items = Array.from({ length: 11 }, () => (uniform() < 0.1 ? 0 : 100 * uniform())).map(
          (outlay) => ({ outlay, gain: gainOf(outlay, uniform) }),
        );
        const budget = 500 * uniform();
        let subsets = [{ gain: 0, outlay: 0 }];
        for (const item of items)
          subsets = subsets.flatMap((set) => [
            set,
            { gain: set.gain + item.gain, outlay: set.outlay + item.outlay },
          ]);
        const best = Math.max(
          ...subsets.filter((set) => set.outlay <= budget).map((set) => set.gain),
        );
        const chosen = bestWithin(items, budget);
        expect(total(chosen, "outlay")).toBeLessThanOrEqual(budget);
        expectClose(total(chosen, "gain"), best, 1e-10);
      }
    },
  );

  test("is within 1% where no bound helps: ten fit, and the ten largest are best", () => {
    const { uniform } = seeded(8);
    const items = Array.from({ length: 300 }, () => 1 + 0.05 * uniform()).map((outlay) => ({
      outlay,
      gain: outlay * (1 - 1e-3 * outlay),
    }));
    const best = total([...items].sort((a, b) => b.gain - a.gain).slice(0, 10), "gain");
    const chosen = bestWithin(items, 10.9);
    expect(chosen.size).toBe(10);
    expect(total(chosen, "gain")).toBeGreaterThan(0.99 * best);
  });

  test("holds outlays that add up to it exactly", () => {
    expect(
      bestWithin(
        [0.1, 0.2].map((outlay) => ({ outlay, gain: 1 })),
        0.3,
      ).size,
    ).toBe(2);
  });
});

describe("a rollout list", () => {
  test.each([
    [
      "capacity",
      (rolloutCost) =>
        capacity({ revenuePerJob: 20, costCoefficient: 1, serviceTime: 0.5, rolloutCost }),
    ],
    [
      "inventory",
      (rolloutCost) =>
        inventory({
          margin: 3,
          underCost: 5,
          overCost: 4,
          demandMean: 400,
          demandSd: 60,
          effectUnit: "log",
          rolloutCost,
        }),
    ],
    [
      "pricing",
      (rolloutCost) =>
        pricing({ baseDemand: 400, sensitivity: 1, shape: 0.5, noiseSd: 1, rolloutCost }),
    ],
  ])("of one %s store is what DECIDE says of it", (_, model) => {
    const alone = decide(model(7), { priorMean: 0.1, priorSd: 0.1, stdError: 0.1, estimate: 0.1 });
    const list = rolloutList([{ model: model(7), effectMean: 0.1, effectSd: alone.posteriorSd }]);
    expectClose(list.verdicts[0].action as number, alone.action!, 1e-5);
    expectClose(list.totalOutlay, 7, 1e-12);
    expectClose(list.totalGain, alone.expectedGain, 1e-6);
    for (const key of ["chanceOfLoss", "gainLow", "gainHigh"])
      expectClose(list[key], alone[key], 1e-4);
    expect(rolloutList([{ model: model(0), effectMean: 0.1, effectSd: 0.1 }]).totalOutlay).toBe(0);
  });

  test("ranks free stores by their gain, ahead of the rest if they gain and behind if they lose", () => {
    const stores = [
      [0, -0.1],
      [1, 0.5],
      [0, 0.01],
      [0, 0.02],
      [9, 0.01],
    ].map(([cost, effectMean]) => ({ model: lift(cost), effectMean, effectSd: 0.01 }));
    expect(rolloutList(stores).verdicts.map(({ rank }) => rank)).toEqual([5, 3, 2, 1, 4]);
  });

  test("names the store with a bad input", () => {
    const stores = [0.01, -1].map((effectSd) => ({ model: lift(0), effectMean: 0, effectSd }));
    expect(() => rolloutList(stores)).toThrow("stores[1].effectSd must be a number above 0");
  });
});
