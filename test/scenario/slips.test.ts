import { requireAnalysis } from "../../src/scenario/analysis/analyse";
import { slipsIn } from "../../src/scenario/analysis/slips";
import { PRESETS } from "../../src/scenario/presets";
import { sampleScenario } from "../../src/scenario/sample";

async function slipsWith(scenario, values = {}, example?: true) {
  const changed = Object.entries(values).map(([key, value]) => [key, { value, example }]);
  const inputs = { ...scenario.inputs, ...Object.fromEntries(changed) };
  const changedScenario = { ...scenario, inputs };
  const slips = slipsIn(changedScenario, await requireAnalysis(changedScenario));
  return slips.map(({ message }) => message);
}
const only = (words: RegExp) => [expect.stringMatching(words)];

test.each(Object.values(PRESETS))("the example of $title raises no doubt", async (preset) => {
  expect(await slipsWith(preset.example)).toEqual([]);
  expect(await slipsWith(sampleScenario(preset.id))).toEqual([]);
});

test("an outcome on another level than the business's is doubted, unless the effect is in logs", async () => {
  const [inventory, linear] = [sampleScenario("inventory"), sampleScenario("linearPricing")];
  expect(await slipsWith(inventory, { demandMean: 2800 })).toEqual(only(/under half of/));
  expect(await slipsWith(inventory, { demandMean: 600 })).toEqual([]);
  expect(await slipsWith(linear, { volume: 100 })).toEqual(only(/over twice “Volume today”/));
  expect(await slipsWith(sampleScenario("logLinearPricing"), { volume: 20 })).toEqual([]);

  const listed = (...volumes: number[]) => ({
    ...linear,
    economics: {
      ...linear.economics,
      stores: { columns: { volume: { values: volumes.map((volume) => [volume]) } } },
    },
  });
  expect(await slipsWith(listed(100, 500))).toEqual([]);
  expect(await slipsWith(listed(100, 120))).toEqual(only(/over twice/));
});

test("5 for 5% is doubted, but not a figure of the paper's own example", async () => {
  const { example } = PRESETS.logLinearPricing;
  const percents = { priorLow: 0, priorHigh: 3, estimate: 2, stdError: 1 };
  expect(await slipsWith(example, percents)).toEqual(only(/is 5% and not 5/));
  expect(await slipsWith(example, percents, true)).toEqual([]);
});

test("a decision cell that is not at the model's best is doubted", async () => {
  const effects = [-200, -100, 0, 100, 200];
  const rows = [0, 5, 10, 15, 20, 25, 30, 35, 40, 45].map((price) => [
    price,
    ...effects.map((effect) => (price - 5) * (100 + effect - 4 * price)),
  ]);
  const at = (decision: number, listed = false) => ({
    ...PRESETS.inventory.example,
    economics: {
      kind: "table",
      grid: { values: [[null, ...effects], ...rows] },
      scale: "difference",
      listed,
      sampled: { decision },
    },
  });
  expect(await slipsWith(at(16))).toEqual([]);
  expect(await slipsWith(at(15, true))).toEqual([]);
  expect(await slipsWith(at(20, true))).toEqual(only(/holds 20, but/));
  expect(await slipsWith(at(25))).toEqual(
    only(/holds 25, but the model's best choice for today is 15\./),
  );
});

test("a share where units are meant is doubted, in the prior or in the estimate", async () => {
  const { example } = PRESETS.inventory;
  for (const shares of [
    { priorLow: -0.02, priorHigh: 0.12 },
    { estimate: 0.06, stdError: 0.03 },
  ]) {
    expect(await slipsWith(example, shares)).toEqual(only(/in units, not percentages/));
    const slowMover = await slipsWith(example, { ...shares, demandMean: 3, demandSd: 1 });
    expect(slowMover).toEqual([]);
  }
});

test("a measured profit that is entered as sales is doubted, until its margin is 100%", async () => {
  // The sample's stores average about 22,000, and its margin is 30%.
  const sample = sampleScenario("salesLift");
  const ofProfit = {
    ...sample,
    evidence: { ...sample.evidence, outcome: "Weekly Gross Margin", figure: "profit" },
  };
  expect(await slipsWith(ofProfit, { sales: 22_000 })).toEqual(only(/set the margin to 100%/));
  expect(await slipsWith(ofProfit, { sales: 22_000, margin: 1 })).toEqual([]);
  expect(await slipsWith(ofProfit, { sales: 70_000 })).toEqual([]);
});

test("sales for another period than the horizon's are doubted", async () => {
  // The sample's stores sell about 22,000 a week.
  const weekly = sampleScenario("salesLift");
  const yearly = 52 * 22_000;
  expect(await slipsWith(weekly, { sales: yearly, periods: 26 })).toEqual(only(/is 5\d times/));
  expect(await slipsWith(weekly, { sales: 300, periods: 26 })).toEqual(only(/for one store/));
  expect(await slipsWith(weekly, { sales: yearly, periods: 2 })).toEqual([]);
  const visits = { ...weekly, evidence: { ...weekly.evidence, outcome: "Visits" } };
  expect(await slipsWith(visits, { sales: yearly, periods: 26 })).toEqual([]);

  const { call } = weekly.evidence as any;
  const [[first]] = call.periods.values;
  const asDays = ({ values }) => ({ values: values.map(([day]) => [first + (day - first) / 7]) });
  const inDays = {
    ...call,
    periods: asDays(call.periods),
    start: [first + 18],
  };
  const daily = { ...weekly, evidence: { kind: "data", call: inDays } };
  expect(await slipsWith(daily, { sales: 22_000, periods: 26 })).toEqual(only(/only 26 days/));
  expect(await slipsWith(daily, { sales: 7 * 22_000, periods: 26 })).toEqual([]);
});
