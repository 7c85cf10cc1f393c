import { requireAnalysis } from "../../src/scenario/analysis/analyse";
import { PRESET_IDS, PRESETS, wordingOf } from "../../src/scenario/presets";
import { sampleScenario } from "../../src/scenario/sample";
import { storeWeeksScenario } from "./store-weeks";

export { PRESET_IDS };
export const WITH_CLOSED_FORM = PRESET_IDS.filter((id) => PRESETS[id].closedForm);

const AS_PERCENTAGE = {
  log: (log) => Math.exp(log) - 1,
  log_reduction: (log) => 1 - Math.exp(-log),
};

/** An effect in the model's unit, as it is typed and as a sheet shows it. */
export function asShown(scale: string, effect) {
  return typeof effect === "number" ? (AS_PERCENTAGE[scale]?.(effect) ?? effect) : effect;
}

export const analysisOf = async (scenario): Promise<any> => ({
  ...(await requireAnalysis(scenario)),
  scale: wordingOf(scenario.economics).scale,
});

/** The scenario whose effects, in the model's unit, are the numbers that this one has typed. */
export function takenAsLogs(scenario) {
  const { scale } = wordingOf(scenario.economics);
  const keys = ["priorLow", "priorHigh", "estimate"];
  const shown = keys.map((key) => [key, asShown(scale, scenario.inputs[key].value)]);
  return withInputs(scenario, Object.fromEntries(shown));
}

export function withInputs(scenario, values: Record<string, number>) {
  const changed = Object.entries(values).map(([key, value]) => [key, { value }]);
  return { ...scenario, inputs: { ...scenario.inputs, ...Object.fromEntries(changed) } };
}

export function column(...cells: any[]) {
  return { values: cells.map((cell) => [cell]) };
}

export const ofArms = (treated, control) => ({
  kind: "data",
  call: { name: "ESTIMATE", treated, control },
});
export const ofGroups = (given) => ({
  kind: "data",
  call: { name: "ESTIMATE_BY_GROUP", ...given },
});

const cafes = PRESETS.inventory.example;

export const notRunYet = (scenario) => ({ ...scenario, evidence: { kind: "planned" } });

export const fromHistory = {
  ...cafes,
  prior: {
    kind: "history",
    estimates: column(31, 4, 22, -9, 45, 18),
    stdErrors: column(9, 8, 12, 10, 11, 7),
  },
};

export const twoArms = {
  ...cafes,
  evidence: ofArms(
    column(431, 455, 398, null, 442, 409, 460),
    column(402, 377, 425, 391, 410, 384),
  ),
};

const sample = storeWeeksScenario("inventory");

/** The first two of the sample's four weeks count as the earlier period. */
export const withEarlierPeriod = {
  ...sample,
  evidence: ofGroups({
    ...sample.evidence.call,
    before: {
      periods: column(
        ...sample.evidence.call.outcomes.values.map((_, row) => `Week ${1 + (row % 4)}`),
      ),
      earlier: ["week 1", "Week 2"],
    },
  }),
};

/** One label, a number, whose digits also occur in the other period's. */
const withNumberedPeriods = {
  ...sample,
  evidence: ofGroups({
    ...sample.evidence.call,
    before: {
      periods: column(...sample.evidence.call.outcomes.values.map((_, row) => 10 * (row % 2))),
      earlier: [0],
    },
  }),
};

/** The first store gains from stocking more when unsure, and the last from stocking less. */
export const storeList = {
  ...withInputs(cafes, { rolloutCost: 4000 }),
  economics: {
    kind: "preset",
    preset: "inventory",
    stores: {
      names: column("Quay", '=1+1 "Old" <b>Town</b>', "Airport"),
      columns: {
        price: column(9, 6, 3),
        demandMean: column(300, 400, 650),
        demandSd: column(30, 40, 70),
      },
    },
  },
};

const effects = Array.from({ length: 15 }, (_, index) => -70 + 14 * index);
const choices = Array.from({ length: 15 }, (_, index) => 300 + 20 * index);

/** A margin of 3.6 on the effect, less a cost of 0.02 × (choice - 400 - effect)². */
export const payoffTable = {
  ...cafes,
  economics: {
    kind: "table",
    scale: "difference",
    grid: {
      values: [
        [null, ...effects],
        ...choices.map((choice) => [
          choice,
          ...effects.map((effect) => 3.6 * effect - 0.02 * (choice - 400 - effect) ** 2),
        ]),
      ],
    },
  },
};

/** One of each kind of economics, prior and evidence. */
export const EVERY_KIND = {
  ...Object.fromEntries(PRESET_IDS.map((id) => [`the ${id} example`, PRESETS[id].example])),
  "the paper's inventory example": PRESETS.inventory.paperExample,
  "a typed estimate with degrees of freedom": withInputs(cafes, { df: 6 }),
  "weekly rows for each store": storeWeeksScenario("capacity"),
  "stores over time": sampleScenario("salesLift"),
  "two arms": twoArms,
  "an earlier period": withEarlierPeriod,
  "periods that are numbers": withNumberedPeriods,
  "a prior from history": fromHistory,
  "a pilot that is not run yet": notRunYet(cafes),
  "a store list": storeList,
  "a store list before the pilot": notRunYet({
    ...withInputs(cafes, { rolloutCost: 18_000, pilotCostPerStore: 50 }),
    economics: {
      ...cafes.economics,
      stores: { columns: { price: column(5, 5, 6, 6, 6, 7, 7, 4, 5, 6, 8, 9) } },
    },
  }),
  "a payoff table": payoffTable,
};

// A prior of N(2%, 2%) and a pilot of 4% ± 2% give N(3%, 1.414%). Each 1% earns 100,000.
const Z = 1.6448536269514722;
export const handWorkedLift = withInputs(PRESETS.salesLift.example, {
  ...{ sales: 10_000, margin: 0.4, stores: 50, periods: 50, rolloutCost: 240_000 },
  ...{ priorLow: 0.02 - 0.02 * Z, priorHigh: 0.02 + 0.02 * Z, estimate: 0.04, stdError: 0.02 },
});
