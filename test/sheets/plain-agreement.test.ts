import fc from "fast-check";
import { effectiveStdError } from "../../src/core/evidence/inference";
import { callFunction } from "../../src/functions/call";
import { calculation } from "../../src/scenario/calculation/calculation";
import { Evaluator } from "../../src/formula/evaluator";
import { PRESETS } from "../../src/scenario/presets";
import { STORE_WEEKS_PRESETS, storeWeeksScenario } from "../scenario/store-weeks";
import { expectClose } from "../support/calls";
import { disagreements, figuresOf } from "./support/agreement";
import { Book, inBothEngines } from "./support/book";
import { analysisOf, asShown, notRunYet, PRESET_IDS, withInputs } from "../scenario/scenarios";

const CASES_PER_PRESET = Number(process.env.PLAIN_CASES ?? 10);

/** Every input is drawn across orders of magnitude, with the break-even within reach of the prior. */
function randomScenarios(preset, seed: number) {
  const draws = fc.array(fc.noBias(fc.integer({ min: 0, max: 1e6 })), {
    minLength: 16,
    maxLength: 16,
  });
  return fc.sample(draws, { seed, numRuns: CASES_PER_PRESET }).map((numbers) => {
    const between = (low: number, high: number) => low + ((high - low) * numbers.pop()) / 1e6;
    const sized = (low: number, high: number) => Math.exp(between(Math.log(low), Math.log(high)));
    const [margin, level, stores, periods] = [
      sized(0.1, 100),
      sized(5, 5000),
      Math.round(sized(1, 2000)),
      sized(1, 200),
    ];
    const unitCost = margin * sized(0.05, 10);
    const { scale } = PRESETS[preset];
    const inLogs = scale !== "difference";
    const priorSd = inLogs ? sized(0.005, 0.6) : level * sized(0.005, 0.3);
    const priorMean = priorSd * between(-1, 1.5);
    const stdError = priorSd * sized(0.1, 5);
    const perEffect = stores * periods * margin * (inLogs ? level : 1);
    return withInputs(PRESETS[preset].example, {
      price: unitCost + margin,
      unitCost,
      salvage: unitCost * between(-0.5, 0.95),
      shortagePenalty: margin * between(-0.9, 3),
      demandMean: level,
      demandSd: level * sized(0.01, 0.4),
      volume: level,
      sales: level * margin * 4,
      margin: 0.25,
      revenuePerJob: margin,
      jobsPerServer: level / 7,
      servers: 7,
      stores,
      periods,
      rolloutCost: perEffect * priorSd * Math.max(0, between(-0.3, 1.5)),
      priorLow: asShown(scale, priorMean - 1.645 * priorSd),
      priorHigh: asShown(scale, priorMean + 1.645 * priorSd),
      stdError,
      estimate: asShown(scale, priorMean + Math.hypot(priorSd, stdError) * between(-2, 2.5)),
    });
  });
}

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
function floorsFor({ verdict, prior, comparison }) {
  return (key: string) => {
    if (/chance|improvement/.test(key)) return 0.01;
    if (/gain|regret|value|cost/.test(key)) return 1e-4 * Math.abs(comparison.patro.expectedGain);
    return 1e-4 * (verdict?.posteriorSd ?? prior.sd);
  };
}

/** A fixed quadrature rule is promised to 1e-6, and the closed forms to 1e-8. */
const toleranceOf = (preset: string) => (preset === "percentInventory" ? 1e-6 : 1e-8);

inBothEngines((engine) => {
  test.each(PRESET_IDS)(
    "plain %s formulas agree with the functions on random inputs",
    async (preset) => {
      const book = new Book();
      const scenarios = [...randomScenarios(preset, 6), PRESETS[preset].paperExample].filter(
        Boolean,
      );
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

  test("plain formulas value a pilot that is not run yet as the functions do", async () => {
    const book = new Book();
    for (const preset of PRESET_IDS) {
      await book.decision(
        notRunYet(
          withInputs(PRESETS[preset].example, { rolloutCost: 150_000, pilotCostPerStore: 50 }),
        ),
        "plain",
      );
    }
    await book.calculate(engine);

    for (const sheet of book.sheets) {
      expect(sheet.analysis.pilot.storesPerArm).toBeGreaterThan(0);
      expect(
        disagreements(
          (key) => sheet.value(key),
          figuresOf(sheet.analysis),
          floorsFor(sheet.analysis),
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
