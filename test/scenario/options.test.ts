import { Evaluator } from "../../src/functions/evaluator";
import { chooseOption } from "../../src/scenario/options/choose-option";
import { correlationOf } from "../../src/scenario/options/correlation";
import { chanceOfNoChange, leadingOption } from "../../src/scenario/options/wording";
import { decisionSheet } from "../../src/sheets/decision-sheet";
import { Book } from "../sheets/support/book";
import { seeded } from "../support/random";
import { eachOption } from "../../src/scenario/scenario";
import { analysisOf, handWorkedLift } from "./scenarios";

test("each option is calculated with what it has of its own, and shares the rest", async () => {
  const options = [
    { name: "As it is" },
    { name: "Dearer", inputs: { rolloutCost: { value: 400_000 } } },
  ];
  const [first, second] = await Promise.all(
    eachOption({ ...handWorkedLift, options }).map(analysisOf),
  );
  expect(first.figures.expectedGain).toBeCloseTo(60_000, 4);
  expect(second.figures.expectedGain).toBeCloseTo(-100_000, 4);
});

// Against a prior of N(2%, 2%), 4% ± 2% gives N(3%, 1.414%) and 6% ± 2% gives N(4%, 1.414%).
const typed = (name: string, estimate: number, rolloutCost?: number) => ({
  id: name,
  name,
  inputs: {
    estimate: { value: estimate },
    ...(rolloutCost !== undefined && { rolloutCost: { value: rolloutCost } }),
  },
});
const among = (...options): Promise<any> => chooseOption({ ...handWorkedLift, options });

test("the option that gains most wins, which need not be the one that lifts most", async () => {
  const { analysis, scenario } = await among(typed("Refit", 0.06, 390_000), typed("Signs", 0.04));
  expect(leadingOption(analysis)).toBe("Signs");
  expect(scenario.inputs.estimate.value).toBe(0.04);
  const gains = analysis.options.rows.map((row) => Math.round(row.analysis.figures.expectedGain));
  expect(gains).toEqual([10_000, 60_000]);
});

test("the chances of being the best are those of a simulation", async () => {
  const { analysis } = await among(typed("Refit", 0.06, 390_000), typed("Signs", 0.04));
  const { normal } = seeded(3);
  const [wins, draws] = [[0, 0, 0], 200_000];
  for (let i = 0; i < draws; i++) {
    // Half of each variance of 2 is shared, and each 1% earns 100,000.
    const shared = normal();
    const gains = [10_000, 60_000].map((mean) => mean + 100_000 * (shared + normal()));
    wins[[...gains, 0].indexOf(Math.max(...gains, 0))] += 1 / draws;
  }
  const found = [
    ...analysis.options.rows.map((row) => row.chanceBest),
    chanceOfNoChange(analysis.options),
  ];
  found.forEach((chance, index) => expect(chance).toBeCloseTo(wins[index], 2));
});

test("where every option loses, the answer is no", async () => {
  const { analysis } = await among(typed("Refit", 0.06, 900_000), typed("Signs", 0.04, 400_000));
  expect(analysis.figures).toMatchObject({ decision: "Do not roll out" });
  expect(leadingOption(analysis)).toBe("Signs");
});

test("an option without an answer withholds the verdict, and is named beside its own input", async () => {
  const { analysis, diagnostics } = await among(typed("Signs", 0.04), typed("Refit", 0.06, -5));
  expect(analysis).toBeUndefined();
  expect(diagnostics).toMatchObject([
    { about: "rolloutCost@Refit", message: expect.stringMatching(/^Refit: /) },
  ]);
});

test("arms of 2 and 8 stores against 8 controls have errors that correlate by the root of 0.1", async () => {
  const arm = (n: number): any => ({ measured: (field) => (field === "n_treated" ? n : 8) });
  const correlation = await new Evaluator({}).need(correlationOf([arm(2), arm(8)]));
  expect(correlation).toBeCloseTo(Math.sqrt((2 / 10) * (8 / 16)), 12);
});

describe("a decision sheet", () => {
  async function sheetOf(formulas, edits = {}) {
    const options = [typed("Refit", 0.06, 390_000), typed('=Signs "A"', 0.04)];
    const { scenario, analysis } = await among(...options);
    const book = new Book();
    const sheet = book.add(decisionSheet(scenario, analysis, { formulas, taken: book.taken }));
    for (const [name, value] of Object.entries(edits)) sheet.type(name, value);
    await book.calculate();
    return { sheet, analysis };
  }

  test.each(["live", "plain"])(
    "of %s formulas has the pane's row for each option",
    async (kind) => {
      const { sheet, analysis } = await sheetOf(kind);
      const chances = analysis.options.rows.map((row) => expect.closeTo(row.chanceBest, 6));
      const near = (...values) => values.map((value) => expect.closeTo(value, 3));
      expect(sheet.value("verdict")).toBe('Roll out =Signs "A"');
      expect(sheet.value("warnings")).toBe("");
      expect(sheet.range("options")).toEqual([
        ["Refit", ...near(0.06, 10_000, 0.4718), chances[0]],
        ['=Signs "A"', ...near(0.04, 60_000, 0.3357), chances[1]],
        ["No change", "", 0, 0, ...near(chanceOfNoChange(analysis.options))],
      ]);
    },
  );

  test("follows a rival's own cost, and warns once the rival gains more", async () => {
    const { sheet } = await sheetOf("live", { rollout_cost_of_option_1: 300_000 });
    expect(sheet.range("options")[0][2]).toBeCloseTo(100_000, 3);
    expect(sheet.value("warnings")).toMatch(/^Refit now gains more than/);
  });

  test("of plain formulas hides the options, and warns, once an input changes", async () => {
    const { sheet } = await sheetOf("plain", { rollout_cost: 299_000 });
    expect(sheet.range("options")[0]).toEqual(["Refit", "", "", "", ""]);
    expect(sheet.value("warnings")).toMatch(/another option may now be the best/);
  });
});

test("the allowance for stores differing is no part of what options share", async () => {
  // 16 of each variance of 25 comes from the measurement, and half of that from the control.
  const option: any = { measured: () => 4, allowance: 3, effectiveStdError: 5 };
  expect(await new Evaluator({}).part(correlationOf([option, option]))).toBeCloseTo(8 / 25, 12);
});
