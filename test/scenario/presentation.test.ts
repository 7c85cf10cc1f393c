import { bracketed } from "../../src/formula/brackets";
import { chartData } from "../../src/scenario/analysis/charts";
import { checkInputs } from "../../src/scenario/inputs/checks";
import { explain } from "../../src/scenario/analysis/explain";
import { inputSpecs } from "../../src/scenario/inputs/specs";
import { hasAction, PRESETS } from "../../src/scenario/presets";
import { defaultAxis } from "../../src/scenario/inputs/what-if";
import { analysisOf, EVERY_KIND, notRunYet, withInputs } from "./scenarios";

const cafes = PRESETS.inventory.example;

test.each([
  ["a dear shortage", cafes, /stricter/, /a larger effect/, /substitutes/],
  ["dear leftovers", PRESETS.inventory.paperExample, /stricter/, /a smaller effect/, /substitutes/],
  ["capacity", PRESETS.capacity.example, /more lenient/, /a larger effect/, /complements/],
  ["linear pricing", PRESETS.linearPricing.example, /no shift/, /estimate itself/, /independent/],
])(
  "the explanation for %s follows the signs that the paper proves",
  async (_, scenario, rollout, operational, interaction) => {
    expect(explain(scenario, await analysisOf(scenario))).toMatchObject({
      rollout: expect.stringMatching(rollout),
      operational: expect.stringMatching(operational),
      interaction: expect.stringMatching(interaction),
    });
  },
);

test("the explanation admits it when the shifts add little", async () => {
  const worth = async (scenario) => explain(scenario, await analysisOf(scenario)).worth;
  expect(await worth(PRESETS.linearPricing.example)).toMatch(/add little/);
  expect(await worth(PRESETS.inventory.paperExample)).not.toMatch(/add little/);
});

test.each(Object.entries(EVERY_KIND))(
  "the charts for %s have points, and no plan beats foresight",
  async (_, scenario: any) => {
    const { posterior, netValue, regret, payoff, bySize } = await chartData(
      scenario,
      await analysisOf(scenario),
    );
    if (hasAction(scenario.economics)) {
      expect(regret).toHaveLength(6);
      expect(bySize.points.length).toBeGreaterThan(2);
    } else expect([regret, bySize]).toEqual([undefined, undefined]);
    expect((scenario.evidence.kind === "planned" ? netValue : posterior).length).toBeGreaterThan(0);
    expect(payoff.filter(({ planned, foreseen }) => planned > foreseen + 1e-6)).toEqual([]);
  },
);

test("the posterior's chart has the mean of the verdict, also with degrees of freedom", async () => {
  const scenario = withInputs(cafes, { df: 4, estimate: 45 });
  const analysis = await analysisOf(scenario);
  const { posterior } = await chartData(scenario, analysis);
  const width = posterior[1].effect - posterior[0].effect;
  const moment = (power: number) =>
    posterior.reduce((sum, point) => sum + point.effect ** power * point.posterior * width, 0);
  expect(moment(0)).toBeCloseTo(1, 2);
  expect(moment(1) / moment(0)).toBeCloseTo(analysis.figures.posteriorMean, 0);
});

test("the chart of net value peaks at the recommended size", async () => {
  const scenario = notRunYet(cafes);
  const analysis = await analysisOf(scenario);
  const { netValue } = await chartData(scenario, analysis);
  const peak = netValue.reduce((best, point) => (point.netValue > best.netValue ? point : best));
  expect(peak).toMatchObject({
    storesPerArm: analysis.figures.storesPerArm,
    netValue: expect.closeTo(analysis.figures.pilotNetValue, 5),
  });
});

test("every default axis holds the present value and only values that are allowed", () => {
  for (const scenario of Object.values(PRESETS).flatMap(({ example, paperExample }) =>
    [example, paperExample ?? []].flat(),
  )) {
    for (const { key } of inputSpecs(scenario).filter(({ key }) => key in scenario.inputs)) {
      const { values } = defaultAxis(scenario, key);
      expect(values).toContain(scenario.inputs[key].value);
      expect(values.length).toBeGreaterThan(3);
      expect(
        values.flatMap((value) => checkInputs(withInputs(scenario, { [key]: value }))),
      ).toEqual([]);
    }
  }
  expect(defaultAxis(cafes, "estimate").values).toEqual([9, 14, 19, 24, 29, 34, 39]);
});

test.each([
  ["A1+B1", "(A1+B1)"],
  ["-3", "(-3)"],
  ["(A1+B1)*(C1+D1)", "((A1+B1)*(C1+D1))"],
  ["SQRT(A1+B1)", "SQRT(A1+B1)"],
  ["'Q1-Q2 (\"old'!$A$1", "'Q1-Q2 (\"old'!$A$1"],
  ['"it\'s )"&A1', '("it\'s )"&A1)'],
])("beside an operator, %s is written %s", (text, written) => {
  expect(bracketed(text)).toBe(written);
});
