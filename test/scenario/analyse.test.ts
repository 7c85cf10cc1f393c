import { analyse } from "../../src/scenario/analysis/analyse";
import { PRESETS } from "../../src/scenario/presets";
import { sampleScenario } from "../../src/scenario/sample";
import {
  analysisOf,
  column,
  notRunYet,
  ofArms,
  ofGroups,
  payoffTable,
  PRESET_IDS,
  storeList,
  takenAsLogs,
  twoArms,
  withInputs,
} from "./scenarios";

const cafes = PRESETS.inventory.example;

/**
 * From each business's own profit (sales, salvage, wages), with no use of the closed forms: SciPy's
 * brentq for the best action and 60-point Gauss-Hermite quadrature over the posterior.
 */
const BY_QUADRATURE = {
  salesLift: {
    expectedGain: 331245.165,
    breakEven: 0.01669338,
    chanceAboveBreakEven: 0.77768457,
    requiredEstimate: 0.01488177,
  },
  percentInventory: {
    today: 414.644254,
    action: 438.959567,
    expectedGain: 54614.651,
    breakEven: 0.04165283,
    chanceAboveBreakEven: 0.70175589,
    requiredEstimate: 0.03937625,
  },
  keptStock: {
    today: 509.212088,
    action: 542.969199,
    expectedGain: 27129.527,
    breakEven: 0.0389052,
    chanceAboveBreakEven: 0.73601254,
    requiredEstimate: 0.03132312,
  },
  staffing: {
    today: 6,
    action: 5.694999,
    expectedGain: 338627.55,
    breakEven: 0.04574762,
    chanceAboveBreakEven: 0.86994774,
    requiredEstimate: 0.04022629,
  },
  wholeCapacity: {
    today: 8,
    action: 9,
    expectedGain: 553044.607,
    breakEven: 0.03577431,
    chanceAboveBreakEven: 0.86004482,
    requiredEstimate: 0.02779493,
  },
  priceTest: {
    today: 10,
    action: 10.8,
    expectedGain: 301434.871,
    breakEven: -0.2274727,
    chanceAboveBreakEven: 0.99679126,
    requiredEstimate: -0.24219411,
  },
  inventory: {
    today: 414.644254,
    action: 437.715164,
    expectedGain: 63047.993,
    breakEven: 16.02564103,
    chanceAboveBreakEven: 0.7205634,
    requiredEstimate: 15.07938679,
  },
  capacity: {
    today: 8.0,
    action: 8.441324,
    expectedGain: 333841.216,
    breakEven: 0.03515645,
    chanceAboveBreakEven: 0.73841057,
    requiredEstimate: 0.0268571,
  },
  linearPricing: {
    today: 12.0,
    action: 12.121203,
    expectedGain: -26905.515,
    breakEven: 17.06501341,
    chanceAboveBreakEven: 0.37207421,
    requiredEstimate: 25.22561792,
  },
  logLinearPricing: {
    today: 25.0,
    action: 25.0,
    expectedGain: 77792.333,
    breakEven: 0.03154836,
    chanceAboveBreakEven: 0.63896467,
    requiredEstimate: 0.03157584,
  },
};

test.each(PRESET_IDS)(
  "the %s example agrees with direct quadrature of its profit",
  async (preset) => {
    const { today, action, expectedGain, ...effects } = BY_QUADRATURE[preset];
    const { rollOut, figures, currentAction, diagnostics } = await analysisOf(
      takenAsLogs(PRESETS[preset].example),
    );
    expect(rollOut).toBe(expectedGain > 0);
    // A queue's one shift for all results is a little off the best plan for this one.
    const slack = preset === "staffing" ? 2 : 0;
    expect(figures.expectedGain).toBeCloseTo(expectedGain, 2 - 1.5 * slack);
    const actions = [today, expectedGain > 0 ? action : today];
    expect([currentAction, figures.action]).toEqual(
      actions.map((it) => (it === undefined ? "none" : expect.closeTo(it, 5 - slack))),
    );
    for (const [key, value] of Object.entries(effects))
      expect(figures[key]).toBeCloseTo(value, 6 - slack / 2);
    expect(diagnostics).toEqual([]);
  },
);

// The paper's capacity figures are off in the second digit (docs/method.md).
test.each([
  ["inventory", 4.5712, 3],
  ["capacity", 5.1897, 1],
  ["logLinearPricing", 8.4664, 3],
])("the paper's %s example gives its improvement in Table 1", async (preset, percent, digits) => {
  const { comparison } = await analysisOf(PRESETS[preset].paperExample);
  expect(100 * comparison.patro.improvement).toBeCloseTo(percent, digits);
});

test.each(PRESET_IDS)(
  "the generated %s pilot counts stores, and measures an effect near the true one",
  async (preset) => {
    const { evidence } = await analysisOf(sampleScenario(preset));
    expect(evidence.data).toMatchObject({ treatedCount: 6, controlCount: 18 });
    expect(Math.abs(evidence.estimate - PRESETS[preset].sample.effect)).toBeLessThan(
      evidence.stdError,
    );
  },
);

test("two arms give Welch's estimate, and their degrees of freedom reach the verdict", async () => {
  const { evidence, figures } = await analysisOf(twoArms);
  // scipy.stats.ttest_ind with equal_var=False.
  expect(evidence).toMatchObject({
    estimate: expect.closeTo(34.33333333, 7),
    stdError: expect.closeTo(12.47976139, 7),
    df: expect.closeTo(9.03992158, 7),
  });
  const typed = withInputs(cafes, { estimate: evidence.estimate, stdError: evidence.stdError });
  expect(figures).toEqual((await analysisOf(withInputs(typed, { df: evidence.df }))).figures);
  expect(figures.posteriorSd).toBeGreaterThan((await analysisOf(typed)).figures.posteriorSd);
});

test("rows of an earlier period are found whatever their case and spaces", async () => {
  const [before, after] = [
    [10, 14, 19, 11, 15, 22],
    [15, 18, 25, 12, 15, 24],
  ];
  const groups = [1, 1, 1, 0, 0, 0];
  const ids = ["a", "b", "c", "d", "e", "f"];
  const grouped = { treatedLabel: [1], controlLabel: [0] };
  const wide = {
    ...grouped,
    outcomes: column(...after),
    groups: column(...groups),
    before: column(...before),
  };
  const periods = column(
    "Pre *",
    "PRE  *",
    " pre *",
    "Pre *",
    "Pre *",
    "Pre *",
    ...after.map(() => "Pre launch"),
  );
  const long = {
    ...grouped,
    outcomes: column(...before, ...after),
    groups: column(...groups, ...groups),
    unitIds: column(...ids, ...ids),
    before: { periods, earlier: ["Pre *"] },
  };
  for (const evidence of [wide, long].map(ofGroups)) {
    // The group's coefficient from numpy.linalg.lstsq.
    expect((await analysisOf({ ...cafes, evidence })).evidence.estimate).toBeCloseTo(
      4.194805195,
      8,
    );
  }
});

test("a payoff table with a quadratic cost of the wrong choice has the gain that algebra gives", async () => {
  const { figures } = await analysisOf(payoffTable);
  const variance = 1 / ((1.6448536269514722 / 30) ** 2 + 1 / 14 ** 2);
  const mean = 20 + (variance / 14 ** 2) * (24 - 20);
  expect(figures.expectedGain).toBeCloseTo(120 * 26 * (3.6 * mean - 0.02 * variance) - 180_000, 1);
  expect(figures.action).toBeCloseTo(400 + mean, 4);
});

test("a list of equal stores is the preset with that many stores", async () => {
  const stores = { columns: { price: column(6, 6, 6), rolloutCost: column(1000, 1000, 1000) } };
  const listed = await analysisOf({ ...cafes, economics: { ...cafes.economics, stores } });
  const single = await analysisOf(withInputs(cafes, { stores: 3, rolloutCost: 3000 }));
  expect(listed.figures.expectedGain).toBeCloseTo(single.figures.expectedGain, 5);
  expect(listed.figures.action).toBe("varies by unit");
});

test("before a pilot, the prior alone is judged with all of its uncertainty", async () => {
  const { figures, stdError } = await analysisOf(
    notRunYet(takenAsLogs(PRESETS.logLinearPricing.example)),
  );
  const priorSd = 0.09 / 1.6448536269514722;
  expect(figures.expectedGain).toBeCloseTo(
    60 * 52 * 2000 * Math.expm1(0.03 + priorSd ** 2 / 2) - 200_000,
    3,
  );
  expect(figures.pilotCost).toBe(2 * figures.storesPerArm * 1200);
  // Student's and the normal 95% points, the first on 1.5 * (11 - 1) degrees of freedom.
  expect(figures.storesPerArm).toBe(11);
  expect(stdError).toBeCloseTo((0.1 * Math.sqrt(2 / 11) * 1.753050355693) / 1.644853626951, 10);
});

test.each([
  [withInputs(cafes, { price: NaN }), "price", "Selling price needs a number."],
  [withInputs(cafes, { price: 2.4 }), "price", "The price must be above the unit cost."],
  [withInputs(cafes, { stdError: 0 }), "stdError", "Standard error must be above 0."],
  [withInputs(cafes, { priorLow: 50 }), "priorHigh", "must be above the lowest"],
  [withInputs(storeList, { unitCost: 4 }), "storeList", "Store 3 of the list (Airport): The price"],
  [
    {
      ...cafes,
      economics: {
        ...cafes.economics,
        stores: { columns: { demandMean: column(300, null, 500) } },
      },
    },
    "storeList",
    "an empty row after store 1",
  ],
  [{ ...cafes, evidence: ofArms(column(1, "oops", 3), column(1, 2)) }, "evidence", "oops"],
  [withInputs(payoffTable, { priorHigh: 500 }), "answer", "effects"],
])("an error is reported where it belongs (%#)", async (scenario, about, words) => {
  const { analysis, diagnostics } = await analyse(scenario);
  expect(analysis).toBeUndefined();
  expect(diagnostics[0]).toMatchObject({
    about,
    severity: "error",
    message: expect.stringContaining(words),
  });
});

test("each part is summed up while another is still wrong", async () => {
  const { economics, prior, evidence } = await analyse(withInputs(cafes, { price: NaN }));
  expect(economics).toBeUndefined();
  expect(prior).toMatchObject({ mean: 20, high: expect.closeTo(50, 10) });
  expect(evidence).toMatchObject({ estimate: 24, stdError: 14 });
});

test("an aborted analysis rejects", async () => {
  await expect(analyse(cafes, AbortSignal.abort("stop"))).rejects.toBe("stop");
});
