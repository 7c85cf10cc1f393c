import { analyse } from "../../src/scenario/analysis/analyse";
import { sampleScenario } from "../../src/scenario/sample";
import { expectClose } from "../support/calls";
import { planningFrom, weeklyExport } from "../support/planning";
import { storeHistories } from "../support/store-histories";
import { cashFlows, everyTerm, presentValue, TERMS } from "./horizon-cases";
import { analysisOf, column, handWorkedLift, withInputs } from "./scenarios";

// The hand-worked lift is 3% of 10,000 at a margin of 40%: 120 for each of 50 stores in a period.
const GAIN = 120;

test("years, costs, discount, phasing and fade give the present value of each wave's cash", async () => {
  const { figures } = await analysisOf(everyTerm);
  expectClose(figures.expectedGain, presentValue(cashFlows(GAIN, 50, 130)), 1e-9);
});

test("a wait for more evidence shortens the same horizon", async () => {
  // The pilot is so precise that a further test changes nothing, and the wait is all that counts.
  const sure = { estimate: 0.03, stdError: 1e-7, extensionCost: 0, extensionDelay: 10 };
  const { figures } = await analysisOf(withInputs(everyTerm, sure));
  const [now, later] = [130, 120].map((periods) => presentValue(cashFlows(GAIN, 50, periods)));
  expectClose(figures.extensionForgone, now - later / 1.09 ** (10 / 52), 1e-6);
});

test("a pilot is planned on the same horizon", async () => {
  const terms = { ...TERMS, rolloutCost: 0, storeCost: 0, runningCost: 0 };
  const sure = { priorLow: 0.02999, priorHigh: 0.03001 };
  const { answer } = planningFrom(weeklyExport(storeHistories(1, 16, 20)), { ...terms, ...sure });
  const { length, forgone } = (await answer()).options.best;
  const worth = (periods) => presentValue(cashFlows(1100 * 0.3 * 0.03, 40, periods, terms));
  expectClose(forgone, worth(104) - worth(104 - length) / 1.09 ** (length / 52), 1e-6);
});

test.each([
  [{ rolloutLength: 2.5 }, "rolloutLength", "must be whole"],
  [{ rolloutLength: 130 }, "rolloutLength", "less time than the payback horizon"],
  [{ extensionCost: 0, extensionDelay: 125 }, "extensionDelay", "wait and the rollout together"],
  [{ lastingShare: 35 }, "lastingShare", "give 35%"],
  [{ halfLife: 0 }, "halfLife", "above 0"],
])("%j is refused", async (inputs, about, words) => {
  const { diagnostics } = await analyse(withInputs(everyTerm, inputs));
  expect(diagnostics).toMatchObject([{ about, message: expect.stringContaining(words) }]);
});

describe("the share of the gain that must last", () => {
  const share = async (scenario) => (await analysisOf(scenario)).figures.mustLast;

  test("is the cost over the whole gain, where the pilot's length is not known", async () => {
    expectClose(await share(handWorkedLift), 240_000 / 300_000, 1e-9);
  });

  test("is the same for a list of those stores", async () => {
    const stores = {
      columns: {
        sales: column(...Array(50).fill(10_000)),
        runningCost: column(...Array(50).fill(4)),
      },
    };
    const listed = { ...handWorkedLift, economics: { ...handWorkedLift.economics, stores } };
    expectClose(await share(listed), 250_000 / 300_000, 1e-9);
  });

  test("leaves out the periods that the pilot saw, and does not depend on the fade", async () => {
    const fade = { halfLife: 3, lastingShare: 0.1, pilotLength: 10 };
    expectClose(await share(withInputs(handWorkedLift, fade)), (240_000 - 60_000) / 240_000, 1e-9);
  });

  test("takes the pilot's length from its data", async () => {
    const { figures, pilotLength } = await analysisOf(sampleScenario("salesLift"));
    const weekly = (figures.expectedGain + 500_000) / 52;
    expect(pilotLength).toBe(8);
    expectClose(figures.mustLast, (500_000 / weekly - 8) / 44, 1e-9);
  });

  test("is no number where all would not be enough, or the horizon is short", async () => {
    expect(await share(withInputs(handWorkedLift, { rolloutCost: 310_000 }))).toBe("more than all");
    const short = { halfLife: 3, lastingShare: 0.1, pilotLength: 20 };
    expect(await share(withInputs(handWorkedLift, short))).toBeNull();
  });
});
