import { PRESETS } from "../../src/scenario/presets";
import { EVERY_KIND, handWorkedLift as lift, ofArms, withInputs } from "../scenario/scenarios";
import { Book, inBothEngines } from "./support/book";

const withTurning = { withTurning: true };

inBothEngines((engine) => {
  test("the page answers each question, and hides the turning values once they are out of date", async () => {
    const book = new Book();
    const made = await book.decision(lift, "plain", withTurning);
    const changed = (await book.decision(lift, "plain", withTurning)).type("margin", 0.5);
    const settled = await book.decision(withInputs(lift, { estimate: -0.12 }), "plain");
    const hanging = await book.decision(withInputs(lift, { estimate: 0.12 }), "plain");
    const asked = (extensionDelay) => withInputs(lift, { extensionCost: 3000, extensionDelay });
    const [soon, late] = [
      await book.decision(asked(1), "plain"),
      await book.decision(asked(5), "plain"),
    ];
    await book.calculate(engine);

    // Φ(-0.4243), and 60,000 ± 1.645 × 141,421.
    expect(made.value("summary")).toBe(
      "Rolling out is expected to gain 60,000, and the chance that it loses money is 34%.",
    );
    expect(made.value("gain_low")).toBeCloseTo(-172_617.4, 0);
    expect(made.value("gain_high")).toBeCloseTo(292_617.4, 0);
    expect(made.value("sceptic")).toMatch(
      /alone says to roll out, for a gain of 160,000. You expected 2%.* expected 0.8% or less/,
    );
    expect(made.range("turning_values")).toContainEqual([
      "One-off rollout cost (+25%)",
      240_000,
      expect.closeTo(300_000, 2),
    ]);

    expect(changed.value("sceptic")).toMatch(/gain of 260,000.*An input has changed/);
    expect(changed.range("turning_values")).toContainEqual(["One-off rollout cost", "", ""]);

    expect(settled.value("test_longer")).toMatch(/^No further test is worth running/);
    // A best estimate of 7% earns 700,000, against a cost of 240,000.
    expect(hanging.value("test_longer")).toMatch(/measuring the same.*only if 34% of the gain/);
    expect(soon.value("test_longer")).toMatch(/^Test longer/);
    expect(late.value("test_longer")).toMatch(/^Decide now.* short by 16,300/);
  });
});

test.each(["stores over time", "a store list", "a payoff table"])(
  "with %s, both kinds of sheet show their turning values",
  async (kind) => {
    const book = new Book();
    for (const formulas of ["live", "plain"] as const)
      await book.decision(EVERY_KIND[kind], formulas, withTurning);
    await book.calculate();
    for (const sheet of book.sheets) {
      const [, , turnsAt] = sheet
        .range("turning_values")
        .find(([it]) => /^Pilot estimate/.test(it));
      expect(turnsAt).toBeCloseTo(sheet.value("required_estimate"), 3);
    }
  },
);

test("the printed page reads from the verdict to the inputs, with the method under it", async () => {
  const book = new Book();
  const sheet = await book.decision(PRESETS.inventory.example, "live", withTurning);
  await book.calculate();
  const rowOf = (words) => sheet.values.findIndex(([cell]) => String(cell).startsWith(words));
  const printed = ["Gain and risk", "The evidence", "What would change", "Should we", "Inputs"];
  const rows = [
    sheet.place("verdict").row,
    ...printed.map(rowOf),
    sheet.plan.print.at.rows,
    ...["Why: the two shifts", "What each way of deciding"].map(rowOf),
  ];
  expect(rows).toEqual([...rows].sort((a, b) => a - b));
});

test("a doubt about the data stands under the verdict, and on a live sheet follows the data", async () => {
  const book = new Book();
  const rows = [431, 455, 398, 442, 409, 4600].map((sales, row) => [sales, 380 + 7 * row]);
  const data = book.data("Data", rows);
  const scenario = {
    ...PRESETS.inventory.example,
    evidence: ofArms(data.column(0), data.column(1)),
  };
  const [live, plain] = [
    await book.decision(scenario, "live"),
    await book.decision(scenario, "plain"),
  ];
  await book.calculate();
  expect(live.value("warnings")).toMatch(/4,?600/);
  expect(plain.value("caveats")).toMatch(/4,?600/);

  data.type({ row: 5, column: 0 }, 460);
  await book.calculate();
  expect(live.value("warnings")).toBe("");
});
