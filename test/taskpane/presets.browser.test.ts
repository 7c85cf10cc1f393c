import { storeWeeks } from "../scenario/store-weeks";
import { useSandbox } from "../support/sandbox";
import { userOf } from "./pane-user";

const open = useSandbox();
const near = (value: number) => expect.closeTo(value, 5 - Math.log10(Math.abs(value)));

// From SciPy: Welch's test on each store's mean, a normal posterior with the standard error widened
// by Student's t, and a bounded search for the action with the highest expected profit.
const PRESETS = [
  {
    id: "inventory",
    kind: "Inventory (extra units)",
    outcome: "Units demanded",
    action: "Order quantity to plan",
    expected: [26.85416667, 15.39226032, 439.1519316, 76357.42923],
  },
  {
    id: "capacity",
    kind: "Capacity",
    outcome: "Minutes per job",
    action: "Servers to plan",
    expected: [0.05147579294, 0.03668646407, 8.436747991, 323900.8353],
  },
  {
    id: "linearPricing",
    kind: "Pricing (linear)",
    outcome: "Units sold",
    action: "Price to plan",
    expected: [23.14583333, 10.90595379, 12, -25647.45955],
  },
  {
    id: "logLinearPricing",
    kind: "Pricing (log-linear)",
    outcome: "Units sold",
    action: "Price to plan",
    expected: [0.05495993506, 0.04315348319, 25, 76458.00878],
  },
] as const;
const AS_SHARE = { capacity: (log: number) => -Math.expm1(-log), logLinearPricing: Math.expm1 };

test("each preset goes from selected data to a sheet with the pane's numbers, whose verdict an input turns", async () => {
  const user = userOf(await open());
  for (const [index, { id, kind, outcome, action, expected }] of PRESETS.entries()) {
    await user.kind(kind);
    await user.verdictIs(/roll out$/i);
    await user.banner.getByText("Example", { exact: true }).waitFor();

    await user.write(`${id}!A1`, [["A title"]]);
    await user.write(`${id}!A4`, storeWeeks(id));
    // One cell inside the table, or its whole columns with the titles above it.
    await user.select(`${id}!${index % 2 ? "A1:D1000" : "B9"}`);
    await user.step("The pilot");
    await user.tick("Its data is in this workbook");
    await user.press("Use the selected data");
    await user.sees(": 96 rows.");
    await user.choose("In which week did the pilot start?", "All the rows are from the pilot");
    await user.press("Change");
    const columns = ["Outcome column", "Group column", "Store column"];
    expect(await Promise.all(columns.map(user.chosen))).toEqual([outcome, "Group", "Store"]);
    expect(await user.pane.getByRole("radio", { name: "Control (48" }).isChecked()).toBe(true);
    const measured = await Promise.all(["Measured effect", "Standard error"].map(user.figure));

    await user.verdictIs("No answer yet");
    await user.press("Next: What you expected");
    await user.press("This range fits my pilot");
    const decided = await Promise.all([action, "Expected gain if rolled out"].map(user.figure));
    expect([...measured, ...decided]).toEqual(expected.map(near));
    const [verdict, opposite] =
      expected[3] > 0 ? ["Roll out", "Do not roll out"] : ["Do not roll out", "Roll out"];
    await user.verdictIs(verdict);

    const odds = ["Chance of losing money", "Pilot result that turns the verdict"];
    const inPane = [...measured, ...decided, ...(await Promise.all(odds.map(user.figure)))];
    // The pane's figures hold logs, where a sheet's cells hold the percentages that both show.
    for (const effect of [0, 5]) inPane[effect] = AS_SHARE[id]?.(inPane[effect]) ?? inPane[effect];
    await user.press("Insert decision sheet");
    await user.sees(`Added the sheet “Decision ${index + 2}”`);
    const name = (key: string) => `Decision${index + 2}_${key}`;
    const keys = "estimate std_error action expected_gain chance_of_loss required_estimate";
    expect(await Promise.all(keys.split(" ").map(name).map(user.cell))).toEqual(
      inPane.map((value) => expect.closeTo(value, 10 - Math.log10(Math.abs(value)))),
    );
    expect(await user.cell(name("verdict"))).toBe(verdict);
    expect(await user.cell(name("caveats"))).toMatch(/Made-up figures .*one-off rollout cost/);

    // Just past the cost that takes the whole gain.
    const cost = await user.cell(name("rollout_cost"));
    const turning = Math.round(cost + expected[3] + Math.sign(expected[3]) * 10);
    await user.type(await user.addressOf(name("rollout_cost")), String(turning));
    expect(await user.cell(name("verdict"))).toBe(opposite);
  }
  expect(await user.cell("Decision_verdict")).toBe("Roll out");
  expect(await user.cell("Decision2_expected_gain")).toBeCloseTo(-9.571, 1);
}, 240_000);
