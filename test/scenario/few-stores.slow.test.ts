import { Evaluator } from "../../src/functions/evaluator";
import { calculation } from "../../src/scenario/calculation/calculation";
import { furtherError } from "../../src/scenario/calculation/waiting";
import { RANGE_REACH } from "../../src/scenario/presets/preset";
import { expectClose } from "../support/calls";
import { seeded } from "../support/random";
import { column, spaced } from "../support/ranges";
import { storeHistories } from "../support/store-histories";

const [PRIOR_MEAN, PRIOR_SD, BREAK_EVEN] = [0.02, 0.05, 0.02];
const [CONTROLS, BEFORE, DURING] = [15, 14, 8];
const ROUNDS = 300;

function scenarioOf(outcomes, pilots, own = {}): any {
  const inputs = {
    ...{ sales: 1000, margin: 1, stores: 1, periods: 1, rolloutCost: 1000 * BREAK_EVEN },
    priorLow: PRIOR_MEAN - RANGE_REACH * PRIOR_SD,
    priorHigh: PRIOR_MEAN + RANGE_REACH * PRIOR_SD,
    ...own,
  };
  const call = {
    name: "ESTIMATE_LIFT",
    outcomes: { values: outcomes },
    groups: { values: outcomes.map((_, store) => [store < pilots ? "Pilot" : "Control"]) },
    unitIds: { values: column(outcomes.map((_, store) => `S${store}`)) },
    periods: { values: [spaced(1, BEFORE + DURING, BEFORE + DURING).map(Math.round)] },
    start: [BEFORE + 1],
    treatedLabel: ["Pilot"],
    controlLabel: ["Control"],
  };
  return {
    economics: { kind: "preset", preset: "salesLift" },
    prior: { kind: "range" },
    evidence: { kind: "data", call },
    inputs: Object.fromEntries(Object.entries(inputs).map(([key, value]) => [key, { value }])),
  };
}

/** Of the rollouts that were given under a 10% chance of loss, the share that lose. */
async function lossRate(pilots, own?) {
  const { normal } = seeded(21 + pilots);
  let [sure, lost] = [0, 0];
  for (let round = 0; round < ROUNDS; round++) {
    const chain = normal(PRIOR_MEAN, PRIOR_SD);
    const histories = storeHistories(round + 1, pilots + CONTROLS, BEFORE + DURING, {
      drift: 0.004,
      noise: 0.02,
    });
    const outcomes = histories.map((row, store) => {
      const lift = store < pilots ? normal(chain, PRIOR_SD) : 0;
      return row.map((sales, week) => sales * (week < BEFORE ? 1 : 1 + lift));
    });
    const scenario = scenarioOf(outcomes, pilots, own);
    const chance = await new Evaluator(scenario.inputs).need(
      calculation(scenario).decided("chance_of_loss"),
    );
    if (chance < 0.1) sure++;
    if (chance < 0.1 && chain < BREAK_EVEN) lost++;
  }
  expect(sure).toBeGreaterThan(ROUNDS / 15);
  return lost / sure;
}

test.each([1, 3, 6])(
  "with %i pilot stores as spread as the prior, at most 12% of safe rollouts lose",
  async (pilots) => {
    expect(await lossRate(pilots)).toBeLessThanOrEqual(0.12);
  },
);

test("with one pilot store and no allowance, far more do", async () => {
  expect(await lossRate(1, { storeSpread: 0 })).toBeGreaterThan(0.15);
});

test("one pilot store adds the whole of the spread that the user gives", async () => {
  const scenario = scenarioOf(storeHistories(1, 16, BEFORE + DURING), 1, { storeSpread: 0.03 });
  const [values, steps] = [new Evaluator(scenario.inputs), calculation(scenario)];
  const measured = await values.need(steps.measured("effective_std_error"));
  expectClose(await values.need(steps.effectiveStdError), Math.hypot(measured, 0.03), 1e-12);
});

test("running the same stores for longer leaves the allowance as it is", async () => {
  // Four times the length halves an error of 4. With an allowance of 3, the variance falls from 25 to 13.
  const further = furtherError(5, { decay: 0.5, periods: 10 }, 3);
  const found = await new Evaluator({ extensionDelay: { value: 30 } }).need(further);
  expectClose(found, (1 / 13 - 1 / 25) ** -0.5, 1e-12);
});
