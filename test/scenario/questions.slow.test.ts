import { analyse } from "../../src/scenario/analysis/analyse";
import { byWidestSwing, sensitivityOf } from "../../src/scenario/analysis/sensitivity";
import { expectClose } from "../support/calls";
import { randomScenarios } from "./random-scenarios";
import {
  analysisOf,
  asShown,
  EVERY_KIND,
  handWorkedLift as lift,
  PRESET_IDS,
  withInputs,
} from "./scenarios";

const rollsOut = async (scenario, values) =>
  (await analysisOf(withInputs(scenario, values))).rollOut;
const sensitivity = async (scenario) => sensitivityOf(scenario, await analysisOf(scenario));

// A queue's search is slow, and operations.test.ts holds one.
describe.each(PRESET_IDS.filter((id) => id !== "staffing"))("on random %s inputs", (preset) => {
  test("a higher estimate never turns the verdict from yes to no, however small the pilot", async () => {
    const seen = new Set();
    for (const [index, drawn] of randomScenarios(preset, 13, 4).entries()) {
      const { prior, stdError, scale } = await analysisOf(drawn);
      const verdicts = [];
      for (const score of [-3, -1, 0, 0.5, 1, 2, 4, 7]) {
        const estimate = asShown(scale, prior.mean + score * Math.hypot(prior.sd, stdError));
        verdicts.push(await rollsOut(drawn, { estimate, df: 2 + index }));
      }
      expect(verdicts).toEqual([...verdicts].sort());
      for (const verdict of verdicts) seen.add(verdict);
    }
    expect(seen.size).toBe(2);
  });

  test("an input just past its turning value turns the verdict, and one just short does not", async () => {
    let tried = 0;
    for (const scenario of randomScenarios(preset, 14, 3)) {
      const now = await rollsOut(scenario, {});
      for (const { key, value, turnsAt } of (await sensitivity(scenario)).influences) {
        if (turnsAt === undefined) continue;
        const at = (share) => rollsOut(scenario, { [key]: value + share * (turnsAt - value) });
        expect([key, await at(0.5), await at(0.9999), await at(1.0001)]).toEqual([
          key,
          now,
          now,
          !now,
        ]);
        tried++;
      }
    }
    expect(tried).toBeGreaterThan(8);
  });

  test("an input that is said never to turn the verdict does not, from a fiftieth to fifty times", async () => {
    let tried = 0;
    for (const scenario of randomScenarios(preset, 15, 4)) {
      const now = await rollsOut(scenario, {});
      for (const { key, value, turnsAt } of (await sensitivity(scenario)).influences) {
        for (const factor of turnsAt === undefined ? [0.02, 0.2, 0.6, 2, 4, 12, 50] : []) {
          const { analysis } = await analyse(withInputs(scenario, { [key]: factor * value }));
          if (!analysis) continue;
          expect([key, factor, analysis.rollOut]).toEqual([key, factor, now]);
          tried++;
        }
      }
    }
    expect(tried).toBeGreaterThan(8);
  });
});

test.each(["stores over time", "a prior from history", "a store list", "a payoff table"])(
  "with %s, the estimate turns the verdict where DECIDE says that it does",
  async (kind) => {
    const { figures } = await analysisOf(EVERY_KIND[kind]);
    const { influences } = await sensitivity(EVERY_KIND[kind]);
    const { turnsAt } = influences.find(({ key }) => key === "estimate");
    expectClose(turnsAt, figures.requiredEstimate, 1e-5);
  },
);

test("turning values are those worked by hand, the nearest first", async () => {
  const found = await sensitivity(lift);
  const turns = Object.fromEntries(found.influences.map(({ key, turnsAt }) => [key, turnsAt]));
  const byHand = { sales: 8000, margin: 0.32, periods: 40, rolloutCost: 300_000, estimate: 0.028 };
  for (const [key, value] of Object.entries(byHand)) expectClose(turns[key], value, 1e-7);
  expect(Object.keys(turns).slice(0, 5).sort()).toEqual(
    ["margin", "periods", "priorHigh", "sales", "stores"].sort(),
  );
  expectClose(found.turningPrior, 0.008, 1e-7);
  expectClose((await analysisOf(lift)).figures.gainOnPilotAlone, 160_000, 1e-8);

  const [widest] = byWidestSwing(found);
  expect(widest.key).toBe("estimate");
  expectClose(widest.higher.gain, 100_000, 1e-8);
  expectClose(widest.lower.gain, -100_000, 1e-8);
});

test("the search says how far it has got, and stops when it is cancelled", async () => {
  const [control, shares] = [new AbortController(), []];
  const report = (share) => shares.push(share) === 2 && control.abort();
  const search = sensitivityOf(lift, await analysisOf(lift), { signal: control.signal, report });
  await expect(search).rejects.toThrow();
  expect(shares).toEqual([0, 0.1]);
});

test("no sceptic is quoted who would have to expect sales to fall by over 100%", async () => {
  const { turningPrior } = await sensitivity(withInputs(lift, { estimate: 0.5, stdError: 0.005 }));
  expect(turningPrior).toBeUndefined();
});

test("a further test is worth its value, less its cost and the gain forgone", async () => {
  const asked = withInputs(lift, { extensionCost: 3000, extensionDelay: 5 });
  const { figures } = await analysisOf(asked);
  // From SciPy: s(φ(g/s) + (g/s)Φ(g/s)), with s = 81,650 and g = 60,000 now, and with
  // s = 73,485 and g = 30,000 once the wait has taken a tenth of the horizon.
  const [now, later] = [70992.96077, 46725.78975];
  expectClose(figures.extensionValue, now - 60_000, 1e-7);
  expectClose(figures.extensionForgone, now - later, 1e-7);
  expectClose(figures.extensionNet, later - 60_000 - 3000, 1e-7);
});

test("a wait beyond the horizon is named, and leaves the verdict standing", async () => {
  const { analysis, diagnostics } = await analyse(
    withInputs(lift, { extensionCost: 3000, extensionDelay: 60 }),
  );
  expect(analysis.figures.decision).toBe("Roll out");
  expect(analysis.figures.extensionNet).toBeUndefined();
  expect(diagnostics.map(({ message }) => message)).toContain(
    "The wait must be shorter than the payback horizon.",
  );
});
