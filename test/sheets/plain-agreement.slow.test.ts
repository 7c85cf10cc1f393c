import { effectiveStdError } from "../../src/core/evidence/inference";
import { callFunction } from "../../src/functions/call";
import { calculatePlans } from "../../src/sandbox/workbook/calculate-plans";
import { calculation } from "../../src/scenario/calculation/calculation";
import { Evaluator } from "../../src/functions/evaluator";
import { PRESETS } from "../../src/scenario/presets";
import { randomScenarios } from "../scenario/random-scenarios";
import { STORE_WEEKS_PRESETS, storeWeeksScenario } from "../scenario/store-weeks";
import { expectClose } from "../support/calls";
import { disagreements, figuresOf } from "./support/agreement";
import { Book, inBothEngines } from "./support/book";
import {
  analysisOf,
  asShown,
  notRunYet,
  WITH_CLOSED_FORM,
  withInputs,
} from "../scenario/scenarios";

const CASES_PER_PRESET = Number(process.env.PLAIN_CASES ?? 10);

async function singleShifts(scenario) {
  const evaluator = new Evaluator(scenario.inputs);
  const setting = await Promise.all(calculation(scenario).setting.map((it) => evaluator.range(it)));
  const { scale, actionKind } = PRESETS[scenario.economics.preset];
  if (actionKind === "none") return {};
  const shift = async (name) => asShown(scale, (await callFunction(name, setting))[0][0]);
  return {
    rollout_shift_alone: await shift("ROLLOUT_SHIFT"),
    operational_shift_alone: await shift("OP_SHIFT"),
  };
}

/** Shares are judged against 1%, effects against 1e-4 posterior deviations, and money against 1e-4 of the expected gain. */
function floorsFor({ figures, comparison }) {
  return (key: string) => {
    if (/chance|improvement/.test(key)) return 0.01;
    if (/gain|regret|value|cost|forgone/.test(key))
      return 1e-4 * Math.abs(comparison.patro.expectedGain);
    return 1e-4 * figures.posteriorSd;
  };
}

/** A fixed quadrature rule is promised to 1e-6, and the closed forms to 1e-8. Past 100, whole servers are smoothed. */
const TOLERANCES = {
  percentInventory: 1e-6,
  keptStock: 1e-6,
  priceTest: 1e-6,
  wholeCapacity: 1e-4,
};
const toleranceOf = (preset: string) => TOLERANCES[preset] ?? 1e-8;

inBothEngines((engine) => {
  test.each(WITH_CLOSED_FORM)(
    "plain %s formulas agree with the functions on random inputs",
    async (preset) => {
      const book = new Book();
      const scenarios = [
        ...randomScenarios(preset, 6, CASES_PER_PRESET),
        PRESETS[preset].paperExample,
      ].filter(Boolean);
      for (const scenario of scenarios) await book.decision(scenario, "plain");
      await book.calculate(engine);

      for (const [index, sheet] of book.sheets.entries()) {
        const expected = {
          ...figuresOf(sheet.analysis),
          ...(await singleShifts(scenarios[index])),
        };
        expect(
          disagreements(
            (key) => sheet.value(key),
            expected,
            floorsFor(sheet.analysis),
            toleranceOf(preset),
          ),
        ).toEqual([]);
      }
      const verdicts = new Set(book.sheets.map((sheet) => sheet.value("verdict")));
      expect(verdicts).toEqual(new Set(["Roll out", "Do not roll out"]));
    },
  );

  test("with a small pilot and a further test, the pane and both kinds of sheet agree", async () => {
    const book = new Book();
    for (const [index, preset] of WITH_CLOSED_FORM.entries()) {
      const [drawn] = randomScenarios(preset, 40 + index, 1);
      const scenario = withInputs(drawn, {
        df: 2 + index,
        extensionCost: 0.01 * drawn.inputs.rolloutCost.value,
        extensionDelay: 0.1 * drawn.inputs.periods.value,
        ...(index % 2 && { discountRate: 0.08, periodsPerYear: 52 }),
      });
      await book.decision(scenario, "plain");
      if (engine === calculatePlans) await book.decision(scenario, "live");
    }
    await book.calculate(engine);

    for (const sheet of book.sheets) {
      const { extensionValue, extensionForgone } = sheet.analysis.figures;
      const expected = {
        ...figuresOf(sheet.analysis),
        extension_value: extensionValue,
        extension_forgone: extensionForgone,
      };
      const stake = Math.abs(sheet.analysis.figures.expectedGain);
      const floor = (key) =>
        Math.max(floorsFor(sheet.analysis)(key), /value|forgone/.test(key) ? 1e-4 * stake : 0);
      expect(disagreements((key) => sheet.value(key), expected, floor, 1e-5)).toEqual([]);
    }
    const worthwhile = book.sheets.filter((sheet) => sheet.value("extension_value") > 1);
    expect(worthwhile.length).toBeGreaterThan(1);
  });

  test("plain formulas value a pilot that is not run yet as the functions do", async () => {
    const book = new Book();
    for (const preset of WITH_CLOSED_FORM) {
      await book.decision(
        notRunYet(
          withInputs(PRESETS[preset].example, { rolloutCost: 150_000, pilotCostPerStore: 50 }),
        ),
        "plain",
      );
    }
    await book.calculate(engine);

    for (const [index, sheet] of book.sheets.entries()) {
      expect(sheet.analysis.figures.storesPerArm).toBeGreaterThan(0);
      expect(
        disagreements(
          (key) => sheet.value(key),
          figuresOf(sheet.analysis),
          floorsFor(sheet.analysis),
          toleranceOf(WITH_CLOSED_FORM[index]),
        ),
      ).toEqual([]);
    }
  });

  test("from data, plain formulas give the functions' answer for the effective standard error", async () => {
    const book = new Book();
    for (const preset of STORE_WEEKS_PRESETS)
      await book.decision(storeWeeksScenario(preset), "plain");
    await book.calculate(engine);

    for (const [index, sheet] of book.sheets.entries()) {
      const { stdError, df } = sheet.analysis.evidence;
      // The functions' quantile of Student's t is good to 1e-7, so the sheet's own is passed on.
      const widened = sheet.value("effective_std_error");
      expectClose(widened, effectiveStdError(stdError, df), 1e-7);
      const estimate = asShown(sheet.analysis.scale, sheet.analysis.evidence.estimate);
      const typed = await analysisOf(
        withInputs(PRESETS[STORE_WEEKS_PRESETS[index]].example, { estimate, stdError: widened }),
      );
      const expected = { ...figuresOf(typed), estimate, std_error: stdError, df };
      expect(disagreements((key) => sheet.value(key), expected, floorsFor(typed))).toEqual([]);
    }
  });
});
