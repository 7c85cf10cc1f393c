import {
  chain,
  customModel,
  decide,
  inventory,
  payoffTable,
  pricing,
  salesLift,
} from "../../src/core";
import { evenlySpaced } from "../../src/numerics/axis";
import { expectClose } from "../support/calls";

// The effect is then N(1, 1). Every expected value below is from scipy.stats.norm.
const result = { priorMean: 1, priorSd: Math.SQRT2, stdError: Math.SQRT2, estimate: 1 };
const Z95 = 1.6448536269514722;
const BELOW_ZERO = 0.15865525393145707;
/** E max(-effect, 0). */
const DOWNSIDE = 0.08331547058768629;

const effects = evenlySpaced(-6, 8, 29);
const tableOf = (profit, rolloutCost = 0) =>
  payoffTable({
    choices: [-2, -1, 0, 1, 2],
    effects,
    profits: [-2, -1, 0, 1, 2].map((choice) => effects.map((at) => profit(at) - choice ** 2)),
    rolloutCost,
  });

test.each([
  ["a sales lift", salesLift({ sales: 20, margin: 0.5 })],
  ["a chain", chain([salesLift({ sales: 6, margin: 1 }), salesLift({ sales: 8, margin: 0.5 })])],
  ["a table", tableOf((effect) => 10 * effect)],
  ["a custom model", customModel({ payoff: (_, effect) => 10 * effect })],
])("the risk of %s whose gain is ten times the effect is the effect's own", (_, model) => {
  const found = decide(model, result);
  expectClose(found.chanceOfLoss, BELOW_ZERO, 1e-8);
  expectClose(found.gainLow, 10 * (1 - Z95), 1e-8);
  expectClose(found.gainHigh, 10 * (1 + Z95), 1e-8);
  expectClose(found.valueOfCertainty, 10 * DOWNSIDE, 1e-7);
});

test("a gain that peaks loses money on both sides", () => {
  // Planning for 1, the gain is 1.25 - (effect - 1.5)²: a noncentral chi-square.
  const payoff = (planned, effect) => effect + 1 - (planned - effect) ** 2;
  const found = decide(customModel({ payoff }), result);
  expectClose(found.chanceOfLoss, 0.32110410350985524, 1e-7);
  expectClose(found.gainLow, -3.508843831386585, 1e-7);
  expectClose(found.gainHigh, 1.2449512769375122, 1e-7);
});

test("a gain that is flat at 0 is no loss, and is its own percentile", () => {
  const found = decide(customModel({ payoff: (_, effect) => Math.max(0, effect) }), result);
  expect([found.chanceOfLoss, found.gainLow]).toEqual([0, 0]);
  expectClose(found.gainHigh, 1 + Z95, 1e-8);
});

test("where no effect pays, the loss is certain and certainty is worth nothing", () => {
  const found = decide(
    tableOf((effect) => 10 * effect, 1000),
    result,
  );
  expect([found.chanceOfLoss, found.valueOfCertainty]).toEqual([1, 0]);
  expectClose(found.gainLow, 10 * (1 - Z95) - 1000, 1e-8);
});

test.each([
  [
    "inventory",
    (units) =>
      inventory({
        margin: 2,
        underCost: 17,
        overCost: 2,
        demandMean: 400,
        demandSd: 0.5,
        units,
        rolloutCost: units / 2,
      }),
  ],
  [
    "curved pricing",
    (units) =>
      pricing({
        baseDemand: 100,
        sensitivity: 0.8,
        shape: 0.5,
        noiseSd: 0.3,
        units,
        rolloutCost: 20 * units,
      }),
  ],
])("a chain of like stores has the risk of one %s model of as many units", (_, modelOf) => {
  const [whole, parts] = [modelOf(3), chain([modelOf(1), modelOf(2)])].map((model) =>
    decide(model, result),
  );
  for (const field of ["chanceOfLoss", "gainLow", "gainHigh", "valueOfCertainty"])
    expectClose(parts[field], whole[field], 1e-7);
});
