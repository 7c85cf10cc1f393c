import { callFunction } from "../../src/functions/call";
import { analyse } from "../../src/scenario/analysis/analyse";
import { typedField } from "../../src/decision/compose/inputs";
import { numbersFor } from "../../src/decision/numbers";
import { exampleDraft } from "../../src/decision/record/drafts";
import { CELLS, composed, composeWith, recordsIn } from "./stored-entries";

const numbers = numbersFor({ decimalSeparator: ".", groupSeparator: "," });
const Z95 = 1.6448536269514722;

/** An example after texts are typed in its boxes, one after another. */
function typedIn(preset, texts: Record<string, string>) {
  const draft = exampleDraft(preset, "business");
  for (const [key, text] of Object.entries(texts)) {
    const spec = composeWith(preset, draft).specs.find((each) => each.key === key);
    draft.fields[key] = typedField(spec, text, numbers);
  }
  return composeWith(preset, draft).scenario;
}
const messages = async (scenario) => (await analyse(scenario)).diagnostics.map((it) => it.message);

test.each([
  ["5.5%", 0.055],
  ["5.5", 0.055],
  ["0.4 %", 0.004],
  ["-3", -0.03],
  ["0", 0],
])("%s in a box for a percentage is %d", (text, value) => {
  expect(typedIn("capacity", { estimate: text }).inputs.estimate.value).toBe(value);
});

test("a bare 0.055 there is asked about, since it could mean either", async () => {
  expect(await messages(typedIn("capacity", { estimate: "0.055" }))).toEqual([
    "Pilot estimate needs a % sign here: 5.5% or 0.055%.",
  ]);
});

test.each([
  ["capacity", -Math.log(0.8), -Math.log(0.5)],
  ["logLinearPricing", Math.log(1.2), Math.log(1.5)],
])("for %s, 20%% and 50%% are true percentages", async (preset, low, high) => {
  const scenario = typedIn(preset, { priorLow: "20%", priorHigh: "50%", estimate: "20%" });
  const { prior, evidence } = await analyse(scenario);
  expect([prior.low, prior.high, evidence.estimate]).toEqual(
    [low, high, low].map((it) => expect.closeTo(it, 12)),
  );
});

test("a fall of all the time is refused", async () => {
  expect(await messages(typedIn("capacity", { priorHigh: "100%" }))).toEqual([
    "Highest likely effect must be at most 99.9%.",
  ]);
});

describe("logs that the first release saved keep their effect", () => {
  test.each(["capacity", "logLinearPricing"])("typed or linked, for %s", async (choice) => {
    const draft: any = exampleDraft(choice as any, "business");
    const logs = {
      priorLow: { value: -0.2 },
      priorHigh: { anchor: "high" },
      estimate: { value: 0.3 },
    };
    Object.assign(draft.fields, logs);
    const text = JSON.stringify({
      format: 1,
      choice,
      formulas: "live",
      drafts: { [choice]: draft },
    });
    const opened = recordsIn(text)[choice].draft;
    const { prior, evidence } = await analyse(
      composeWith(choice, opened, { high: [[0.6]] }).scenario,
    );
    expect(prior.mean).toBeCloseTo(0.2, 14);
    expect(prior.sd).toBeCloseTo(0.4 / Z95, 14);
    expect(evidence.estimate).toBeCloseTo(0.3, 14);
    expect(evidence.stdError).toBe(draft.fields.stdError.value);
  });

  test("in past experiments, which are percentages once chosen anew", async () => {
    const column = (index: number, convert = (it: number) => it) =>
      CELLS.experiments.map((row) => [convert(row[index])]);
    const meanOf = async (estimates) =>
      (await callFunction("PRIOR", [estimates, column(1), "prior_mean"]))[0][0];
    const kept = await analyse(composed("capacity").scenario);
    expect(kept.prior.mean).toBe(await meanOf(column(0)));
    const anew = await analyse(
      composed("capacity", (draft) => delete draft.history.inLogs).scenario,
    );
    expect(anew.prior.mean).toBeCloseTo(
      (await meanOf(column(0, (fall) => -Math.log(1 - fall)))) as number,
      10,
    );
  });
});

test("a discount rate asks how long a period is, and a running cost is discounted too", async () => {
  const terms = { runningCost: "10", discountRate: "8%" };
  expect(await messages(typedIn("linearPricing", terms))).toEqual([
    "Periods in a year needs a number.",
  ]);
  const [plain, folded] = await Promise.all(
    [{}, { ...terms, periodsPerYear: "52" }].map((texts) =>
      analyse(typedIn("linearPricing", texts)),
    ),
  );
  let annuity = 0;
  for (let week = 1; week <= 26; week++) annuity += 1.08 ** (-week / 52);
  const weekly = (plain.analysis.figures.expectedGain + 180_000) / 26;
  expect(folded.analysis.figures.expectedGain).toBeCloseTo(
    (weekly - 80 * 10) * annuity - 180_000,
    5,
  );
});
