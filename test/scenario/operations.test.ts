import { exampleDraft, withField } from "../../src/decision/record/drafts";
import { menuItemOf, withForm, withMenuItem } from "../../src/decision/record/forms";
import { newRecord } from "../../src/decision/record/records";
import { analyse } from "../../src/scenario/analysis/analyse";
import { sensitivityOf } from "../../src/scenario/analysis/sensitivity";
import { shiftsInWords } from "../../src/scenario/analysis/shift-words";
import { PRESET_IDS, PRESETS } from "../../src/scenario/presets";
import { numbersFor } from "../../src/decision/numbers";
import { termsOf } from "../../src/scenario/terms";
import { expectClose } from "../support/calls";
import { seeded } from "../support/random";
import { analysisOf, withInputs } from "./scenarios";

const implied = ({ derived }, label: RegExp) =>
  derived.find((each) => label.test(each.label))?.value;
const codesOf = async (scenario) => (await analyse(scenario)).diagnostics.map(({ code }) => code);

describe("stock that keeps", () => {
  /** Unmet demand waits. It gives how often the stock lasts until a delivery. */
  function stockRoom(level: number, { mean, sd, leadTime, reviewTime, caseSize }) {
    const { normal } = seeded(leadTime + caseSize);
    const due = new Map<number, number>();
    let [stock, position, cycles, lasted] = [level, level, 0, 0];
    for (let period = 0; period < 40_000; period++) {
      if (period % reviewTime === 0) {
        const order = caseSize * Math.max(0, Math.round((level - position) / caseSize));
        due.set(period + leadTime, order);
        position += order;
      }
      if (due.has(period)) [cycles, lasted] = [cycles + 1, lasted + Number(stock >= 0)];
      stock += due.get(period) ?? 0;
      const demand = normal(mean, sd);
      [stock, position] = [stock - demand, position - demand];
    }
    return lasted / cycles;
  }

  test.each([
    [2, 1, 12, 0.98],
    [0, 2, 1, 0.9],
    [3, 2, 144, 0.95],
  ])(
    "with a lead time of %d, orders every %d and cases of %d, a simulated stock room meets %d",
    async (leadTime, reviewTime, caseSize, serviceLevel) => {
      const given = { leadTime, reviewTime, caseSize };
      // A pilot that leaves no doubt of a rise of 30%.
      const sure = { priorLow: 0.2, priorHigh: 0.4, estimate: 0.3, stdError: 1e-5 };
      const scenario = withInputs(PRESETS.keptStock.example, { ...given, ...sure, serviceLevel });
      const { currentAction, figures } = await analysisOf(scenario);
      const today = stockRoom(currentAction, { ...given, mean: 140, sd: 25 });
      expectClose(today, serviceLevel, 0, 0.006);
      // The allowance for cases grows with demand although a case does not, which errs towards service.
      const after = stockRoom(figures.action, { ...given, mean: 182, sd: 32.5 });
      expect(after).toBeGreaterThan(serviceLevel - 0.006);
      expect(after).toBeLessThan(serviceLevel + (caseSize > 100 ? 0.025 : 0.006));
    },
  );
});

describe("given traffic", () => {
  test("faster checkouts save staff hours, and do not repay more than the wages are worth", async () => {
    const analysis = await analysisOf(withInputs(PRESETS.staffing.example, { rolloutCost: 2e6 }));
    // 8% of all the wages over the horizon is 1,258,000.
    expect(analysis.rollOut).toBe(false);
    const { figures } = await analysisOf(PRESETS.staffing.example);
    expect(figures.staffHoursToday).toBe(504);
    expectClose(figures.staffHours, 84 * figures.action, 1e-12);
    expect(figures.staffHours).toBeLessThan(504);
  });

  test("an input just past its turning value turns the verdict, and one just short does not", async () => {
    const { example } = PRESETS.staffing;
    const { influences } = await sensitivityOf(example, await analysisOf(example));
    for (const input of ["arrivals", "servers"]) {
      const { value, turnsAt } = influences.find(({ key }) => key === input);
      const at = async (share) =>
        (await analysisOf(withInputs(example, { [input]: value + share * (turnsAt - value) })))
          .rollOut;
      expect([await at(0.999), await at(1.001)]).toEqual([true, false]);
    }
  });

  test("shows what today's roster implies, with the default patience stated", async () => {
    const analysis = await analysisOf(PRESETS.staffing.example);
    expectClose(implied(analysis, /Utilisation/), 0.7, 1e-12);
    expectClose(implied(analysis, /taken to wait/), 4.8, 1e-12);
    // From SciPy's incomplete gamma functions, and a difference for the derivative.
    expectClose(implied(analysis, /give up/), 0.04099577, 1e-6);
    expectClose(implied(analysis, /lost customer/), 4.2114536, 1e-6);
    const patient = await analysisOf(withInputs(PRESETS.staffing.example, { patience: 20 }));
    expect(implied(patient, /taken to wait/)).toBeUndefined();
    expect(implied(patient, /give up/)).toBeLessThan(0.03);
  });
});

describe("pricing", () => {
  test("a price test shows its elasticity, and what going all the way would lose", async () => {
    const sure = { estimate: -0.25, stdError: 1e-6, rolloutCost: 0, stores: 1, periods: 1 };
    const { figures, currentAction } = await analysisOf(
      withInputs(PRESETS.priceTest.example, sure),
    );
    expectClose(figures.elasticity, 25 / 8, 0, 0.0051);
    expectClose(figures.gainAtTestPrice, 900 * (3.8 * 0.75 - 3), 1e-6);
    // (3 + 0.8 s) (1 - 0.25 s) is highest at s = 1/8.
    expect([currentAction, figures.action]).toEqual([10, expect.closeTo(10.1, 6)]);
  });

  test("a prior that was meant for a rise is doubted beside a cut", async () =>
    expect(await codesOf(withInputs(PRESETS.priceTest.example, { testPrice: 9.2 }))).toContain(
      "doubtful-economics",
    ));

  test("that doubt names the store of a list that tried the cut", async () => {
    const { example } = PRESETS.priceTest;
    const stores = { columns: { testPrice: { values: [[10.8], [9.2]] } } };
    const { diagnostics } = await analyse({
      ...example,
      economics: { ...example.economics, stores },
    });
    expect(diagnostics.find(({ code }) => code === "doubtful-economics").message).toMatch(
      /^Store 2 of the list: .* price cut of 8%/,
    );
  });

  test("a known elasticity says that today's price is not the best, and adds nothing to the gain", async () => {
    const { example } = PRESETS.logLinearPricing;
    const known = withInputs(example, { elasticity: 1.25 });
    const [before, after] = [await analysisOf(example), await analysisOf(known)];
    expect(after.figures).toEqual(before.figures);
    expectClose(implied(after, /Best price/), 35, 1e-12);
    expectClose(implied(after, /repricing/), 200 * (20 * Math.exp(-0.5) - 10), 1e-12);
    expect(await codesOf(known)).toContain("doubtful-economics");
    expect(await codesOf(withInputs(example, { elasticity: 2.5 }))).toEqual([]);
  });
});

test("the answer says what the shifts did, in the user's units", async () => {
  const told = async (scenario) => {
    const { show } = numbersFor({ decimalSeparator: ".", groupSeparator: "," }, termsOf(scenario));
    return shiftsInWords(scenario, await analysisOf(scenario), show);
  };
  // The paper's example at 100 times the scale: shifts of -12.95 and -10.04.
  const { paperExample } = PRESETS.inventory;
  const scaled = ["demandMean", "demandSd", "priorLow", "priorHigh", "estimate", "stdError"].map(
    (key) => [key, 100 * paperExample.inputs[key].value],
  );
  expect(await told(withInputs(paperExample, Object.fromEntries(scaled)))).toMatch(
    /order 13 fewer .* a leftover costs 5 times as much as a missed sale\. .* raises the bar .* from 0 to 10\.04\./,
  );
  expect(await told(PRESETS.staffing.example)).toMatch(/roster [\d.]+ more staff hours a period/);
  expect(await told(PRESETS.priceTest.example)).toMatch(
    /best estimate alone suggests\. .* at break-even/,
  );
});

describe("an order of a few units", () => {
  const few = (rolloutCost: number) =>
    withInputs(PRESETS.percentInventory.example, { demandMean: 5, demandSd: 1, rolloutCost });
  const said = async (scenario) =>
    (await analyse(scenario)).diagnostics.find(({ code }) => code === "whole-orders")?.message;
  // SciPy's integral of the newsvendor's profit with 6 units, less today's with 5, in 3,120 store-periods.
  const WHOLE = 2783.81;

  test("says what the whole order gains, and where that turns the verdict", async () => {
    const { figures, gainFromRounding } = await analysisOf(few(2700));
    expectClose(figures.expectedGain + gainFromRounding, WHOLE - 2700, 0, 0.05);
    expect(await said(few(2700))).toMatch(/gains about 83\.8, which turns the verdict/);
    expect(await said(few(3000))).toMatch(/loses about 216\.$/);
    expect(await said(few(20_000))).toBeUndefined();
  });

  test("is priced in a list too, for the chosen stores alone", async () => {
    const scenario = few(0);
    const columns = { demandMean: { values: [[5], [5]] }, storeCost: { values: [[1], [1000]] } };
    const { figures, gainFromRounding } = await analysisOf({
      ...scenario,
      economics: { ...scenario.economics, stores: { columns } },
    });
    expectClose(figures.expectedGain + gainFromRounding, WHOLE / 120 - 1, 0, 0.001);
  });
});

test("whole servers that start from a fraction are doubted", async () =>
  expect(await codesOf(withInputs(PRESETS.wholeCapacity.example, { servers: 5.5 }))).toEqual([
    "doubtful-economics",
  ]));

describe("the menu", () => {
  test("has a place for every form, and opens each kind on its default", () => {
    expect([...new Set(PRESET_IDS.map(menuItemOf))]).toEqual([
      "salesLift",
      "inventory",
      "capacity",
      "pricing",
    ]);
    expect(withMenuItem(newRecord(), "capacity").kind).toBe("staffing");
  });

  test("goes back to the form that holds the user's entries", () => {
    const draft = withField(exampleDraft("capacity", "business"), "servers", { value: 5 });
    const away = withMenuItem({ ...newRecord("capacity"), draft }, "salesLift");
    expect(withMenuItem(away, "capacity")).toMatchObject({ kind: "capacity", draft });
  });

  test("carries entries to another form, but no effect that is in another unit there", () => {
    const own = { price: { value: 7 }, estimate: { value: 0.09 }, stdError: { value: 0.01 } };
    const record = newRecord("percentInventory");
    record.draft = { ...record.draft, fields: { ...record.draft.fields, ...own } };
    expect(withForm(record, "keptStock").draft.fields).toMatchObject(own);
    const { price, estimate, stdError } = withForm(record, "inventory").draft.fields;
    expect([price, estimate, stdError]).toEqual([
      own.price,
      { value: 24, example: true },
      { value: 14, example: true },
    ]);
  });
});
