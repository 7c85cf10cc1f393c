import { decide, estimate, estimateLift, pilotSize, salesLift } from "../../src/core";
import { normalQuantile } from "../../src/numerics/normal";
import { analyse } from "../../src/scenario/analysis/analyse";
import { drawStores } from "../../src/scenario/planning/draw";
import { BUSINESS, fieldsOf, planningFrom, weeklyExport } from "../support/planning";
import { seeded } from "../support/random";
import { lifted, storeHistories } from "../support/store-histories";

const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const noiseOfMean = (values) => {
  const centre = mean(values);
  return Math.sqrt(mean(values.map((each) => (each - centre) ** 2)) / values.length);
};

/** What the pane promises for the best pilot in each of several chains, and what such pilots then earn. */
async function simulated(inputs) {
  const [CHAINS, PILOTS, WEEKS] = [12, 150, 52];
  const { sales, margin, stores: units, rolloutCost, periods } = { ...BUSINESS, ...inputs };
  const prior = { priorMean: 0.02, priorSd: 0.1 / (2 * normalQuantile(0.95)) };
  const gainOf = (effect, weeks) => sales * margin * units * weeks * effect - rolloutCost;
  const model = salesLift({ sales, margin, units, rolloutCost, periods });
  const [sizes, promised, earned] = [[], [], []];
  for (let chain = 0; chain < CHAINS; chain++) {
    const whole = storeHistories(chain, units, WEEKS + 26);
    const { options } = await planningFrom(
      weeklyExport(whole.map((row) => row.slice(0, WEEKS))),
      // Every store is given the same effect here, so none need be allowed for.
      { ...inputs, storeSpread: 0 },
    ).answer();
    const { stores: count, length, cost, netValue } = options.best;
    const rowOf = ({ name }) => whole[Number(name.slice(1)) - 1].slice(0, WEEKS + length);
    const all = options.measurement.stores;
    sizes.push(count);
    promised.push(netValue);
    const gains = Array.from({ length: PILOTS }, (_, pilot) => {
      // Effects at the prior's quantiles, which takes their own noise out of the mean.
      const effect = prior.priorMean + prior.priorSd * normalQuantile((pilot + 0.5) / PILOTS);
      const drawn = drawStores(all, count, 1 + 977 * pilot + chain, () => "").map(
        ({ store }) => store,
      );
      const result = estimateLift({
        treated: lifted(drawn.map(rowOf), effect, WEEKS),
        control: all.filter((store) => !drawn.includes(store)).map(rowOf),
        start: WEEKS,
      });
      const { rollOut } = decide(model, {
        ...prior,
        stdError: result.effectiveStdError,
        estimate: result.estimate,
      });
      return rollOut ? gainOf(effect, periods - length) : 0;
    });
    earned.push(mean(gains) - Math.max(0, gainOf(prior.priorMean, periods)) - cost);
  }
  const shortfalls = promised.map((each, chain) => each - earned[chain]);
  return { sizes, promised, earned, shortfalls };
}

test("planning, drawing, piloting, estimating and deciding earn the net value promised", async () => {
  const { promised, shortfalls } = await simulated({});
  expect(noiseOfMean(shortfalls)).toBeLessThan(0.04 * mean(promised));
  expect(Math.abs(mean(shortfalls))).toBeLessThan(3 * noiseOfMean(shortfalls));
});

test("so do the pilots of a few stores that are advised where stores are dear", async () => {
  const { sizes, earned, shortfalls } = await simulated({
    rolloutCost: 40_000,
    pilotCostPerStore: 1000,
  });
  expect(Math.max(...sizes)).toBeLessThanOrEqual(4);
  expect(mean(earned)).toBeGreaterThan(3 * noiseOfMean(earned));
  expect(mean(shortfalls)).toBeLessThan(2 * noiseOfMean(shortfalls));
});

test("a pilot that pays only if its standard error were known is not advised", async () => {
  const inputs = {
    ...BUSINESS,
    priorLow: -0.04,
    priorHigh: 0.06,
    rolloutCost: 27_000,
    pilotNoiseSd: 0.03,
  };
  const { sales, margin, stores: units, rolloutCost, periods } = inputs;
  const model = salesLift({ sales, margin, units, rolloutCost, periods });
  const prior = { priorMean: 0.01, priorSd: 0.1 / (2 * normalQuantile(0.95)) };
  const { normal } = seeded(1);
  const earnedBy = (size, costPerUnit) => {
    const gains = Array.from({ length: 8000 }, (_, pilot) => {
      const effect = prior.priorMean + prior.priorSd * normalQuantile((pilot + 0.5) / 8000);
      const arm = (level) => Array.from({ length: size }, () => normal(level, 0.03));
      const { estimate: seen, effectiveStdError: stdError } = estimate(arm(effect), arm(0));
      const { rollOut } = decide(model, { ...prior, stdError, estimate: seen });
      return rollOut ? sales * margin * units * periods * effect - rolloutCost : 0;
    });
    return mean(gains) - 2 * size * costPerUnit;
  };
  const advice = async (pilotCostPerStore) => {
    const scenario: any = {
      economics: { kind: "preset", preset: "salesLift" },
      prior: { kind: "range" },
      evidence: { kind: "planned" },
      inputs: fieldsOf({ ...inputs, pilotCostPerStore }),
    };
    return (await analyse(scenario)).analysis.figures;
  };

  const known = pilotSize(model, { ...prior, noiseSd: 0.03, costPerUnit: 1400 });
  expect([known.unitsPerArm, known.netValue > 0]).toEqual([2, true]);
  expect(earnedBy(2, 1400)).toBeLessThan(0);
  expect((await advice(1400)).storesPerArm).toBe(0);
  const { storesPerArm, pilotNetValue: netValue } = await advice(500);
  expect(earnedBy(storesPerArm, 500)).toBeGreaterThan(0.9 * netValue);
});
