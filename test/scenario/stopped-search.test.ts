import { analyse } from "../../src/scenario/analysis/analyse";
import { sensitivityOf } from "../../src/scenario/analysis/sensitivity";
import { PRESETS } from "../../src/scenario/presets";
import { expectClose } from "../support/calls";
import { analysisOf, withInputs } from "./scenarios";

const LIFT = PRESETS.salesLift.example;
async function turns(scenario): Promise<any> {
  const { influences } = await sensitivityOf(scenario, (await analyse(scenario)).analysis as any);
  return Object.fromEntries(
    influences.map(({ key, turnsAt, searched }) => [key, { turnsAt, searched }]),
  );
}

test.each([40, 52])(
  "a wait of %s for a longer test moves no turning value",
  async (extensionDelay) => {
    const alone = await turns(LIFT);
    expect(alone.periods.turnsAt).toBeLessThan(40);
    expect(await turns(withInputs(LIFT, { extensionCost: 100, extensionDelay }))).toEqual(alone);
  },
);

test("a store with a thin margin stops the search for the price, and that is said", async () => {
  const example = withInputs(PRESETS.inventory.example, { rolloutCost: 1000 });
  const stores = { columns: { unitCost: { values: [[2.4], [2.5], [5.9]] } } };
  const { price } = await turns({ ...example, economics: { ...example.economics, stores } });
  expect(price).toEqual({ turnsAt: undefined, searched: { from: expect.closeTo(5.9, 6) } });
});

test("a cost of 0 turns the verdict at the whole gain, however large the currency's sums are", async () => {
  const scenario = withInputs(LIFT, { sales: 4e9, rolloutCost: 0 });
  const { rolloutCost, sales } = await turns(scenario);
  expectClose(rolloutCost.turnsAt, (await analysisOf(scenario)).figures.expectedGain, 1e-6);
  expect(sales).toEqual({ turnsAt: undefined, searched: undefined });
});
