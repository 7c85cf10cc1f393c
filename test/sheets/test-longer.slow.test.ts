import { normalCdf, normalDensity } from "../../src/numerics/normal";
import { PRESETS } from "../../src/scenario/presets";
import { analysisOf, withInputs } from "../scenario/scenarios";
import { expectClose } from "../support/calls";
import { asList, lifted, storeHistories } from "../support/store-histories";
import { Book } from "./support/book";

const [PILOTS, DURING, WAIT] = [2, 4, 8];

/** A pilot of four weeks in two of twelve stores, whose verdict is close. */
function pilotAfter(before, inputs = {}) {
  const histories = storeHistories(3, 12, before + DURING, { drift: 0, noise: 0.08 });
  const lifts = histories.map((_, store) => (store < PILOTS ? 0.02 : 0));
  const [outcomes, groups, unitIds, periods] = asList(lifted(histories, lifts, before), PILOTS).map(
    (values) => ({ values }),
  );
  const ranges = { outcomes, groups, unitIds, periods };
  const call = { name: "ESTIMATE_LIFT", ...ranges, start: [before + 1], treatedLabel: ["Pilot"] };
  return withInputs(
    { ...PRESETS.salesLift.example, evidence: { kind: "data", call } },
    {
      ...{ sales: 1000, margin: 0.4, stores: 50, periods: 50, rolloutCost: 20_000 },
      ...{ extensionCost: 100, extensionDelay: WAIT, ...inputs },
    },
  );
}

/** What deciding gains on average if the posterior's deviation falls to `after`. Each 1% earns 10,000. */
function valueOf({ posteriorSd, expectedGain }, after) {
  const spread = 1e6 * Math.sqrt(posteriorSd ** 2 - after ** 2);
  const z = -Math.abs(expectedGain) / spread;
  return spread * (normalDensity(z) + z * normalCdf(z));
}
const combined = (...sds) => sds.reduce((sum, sd) => sum + sd ** -2, 0) ** -0.5;

test("testing longer is valued at the error that the stores' history gives the longer pilot", async () => {
  const { lengthening, stdError, prior, figures } = await analysisOf(pilotAfter(60));
  expect(lengthening.decay).toBeGreaterThan(0.2);
  // More weeks in the same two stores leave the allowance for stores differing as it is.
  const allowance = (prior.sd ** 2 * (6 / 7)) / PILOTS;
  const shrunk =
    (stdError ** 2 - allowance) * (DURING / (DURING + WAIT)) ** (2 * lengthening.decay);
  const longer = Math.sqrt(shrunk + allowance);
  expectClose(figures.extensionValue, valueOf(figures, combined(prior.sd, longer)), 1e-6);

  const book = new Book();
  const sheets = [
    await book.decision(pilotAfter(60), "live"),
    await book.decision(pilotAfter(60), "plain"),
  ];
  await book.calculate();
  for (const sheet of sheets) {
    expectClose(sheet.value("extension_value"), figures.extensionValue, 1e-6);
    expectClose(sheet.value("extension_forgone"), figures.extensionForgone, 1e-6);
    expect(sheet.values.flat().join()).toMatch(/twice the length cuts the error by \d+%/);
  }
});

test.each([
  ["too short a past", pilotAfter(6)],
  ["economics in other periods than the data's", pilotAfter(60, { sales: 4000, margin: 0.1 })],
])("with %s, the further test is taken to be as precise as the pilot", async (_, scenario) => {
  const { stdError, prior, figures } = await analysisOf(scenario);
  expectClose(
    figures.extensionValue,
    valueOf(figures, combined(prior.sd, stdError, stdError)),
    1e-6,
  );
});

test("no further periods add nothing", async () => {
  const { figures } = await analysisOf(pilotAfter(60, { extensionDelay: 0 }));
  expect(figures.extensionNet).toBeCloseTo(-100, 1);
});
