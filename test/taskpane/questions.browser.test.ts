import { useSandbox } from "../support/sandbox";
import { userOf } from "./pane-user";

const open = useSandbox();

// A prior of N(2%, 2%) and a pilot of 4% ± 2% give N(3%, 1.414%). Each 1% earns 100,000.
test("the pane gives the risk, the turning values and the advice on testing longer", async () => {
  const user = userOf(await open());
  await user.step("The pilot");
  await user.fill({ "Pilot estimate": "4%", "Standard error": "2%" });
  await user.step("What you expected");
  await user.fill({ "Lowest likely": "-1.289707%", "Highest likely": "5.289707%" });
  await user.step("Your business");
  await user.fill({ "Sales today": 10_000, Margin: "40%", Stores: 50, "Payback horizon": 50 });
  await user.fill({ "One-off rollout cost": 240_000 });
  await user.sees("9 times in 10 the gain is between −173,000 and 293,000");
  expect(await user.figure("Chance of losing money")).toBeCloseTo(0.33569, 4);

  await user.tab("What if");
  await user.pane.getByRole("row", { name: "Margin 40% 32% (−20%)" }).waitFor();
  await user.sees(/the pilot alone says to roll out, for a gain of 160,000.*expected 0.8% or less/);
  await user.fill({ "Cost of testing longer": 3000, "Wait for its result": 5 });
  await user.sees("Decide now: after its cost and the wait, testing longer falls short by 16,300.");

  await user.tab("Decide");
  await user.press("Insert decision sheet");
  expect(await user.cell("Decision2_test_longer")).toMatch(/^Decide now.* 16,300/);
  expect(await user.call("read", await user.named("Decision2_turning_values"))).toContainEqual([
    "Margin (-20%)",
    0.4,
    expect.closeTo(0.32, 5),
  ]);
});

test("money takes the currency of a linked cell, or a chosen one, in the pane and on the sheet", async () => {
  const user = userOf(await open());
  await user.write("Plan!A1", [[400_000, 24_000]]);
  await user.page.evaluate(() => {
    const sheet = (window as any).patroSandbox.spreadsheet.sheet("Plan");
    sheet.getRange("A1").setValue({ s: { n: { pattern: '"£"#,##0' } } });
    sheet.getRange("B1").setValue({ s: { n: { pattern: '#,##0" €"' } } });
  });
  await user.step("Your business");
  await user.select("Plan!A1");
  await user.press("Link One-off rollout cost to the selected cell");
  await user.sees("A rollout is expected to gain £431,000");
  await user.press("Insert decision sheet");
  expect(await user.cell("Decision2_summary")).toMatch(/gain £431,000/);

  await user.select("Plan!B1");
  await user.press("Link Sales today to the selected cell");
  await user.sees(/The linked cells are in (£ and €|€ and £)/);
  await user.pane.getByText("Cost for each store, discount rate").click();
  await user.choose("Currency", "CHF");
  await user.press("Insert decision sheet");
  expect(await user.cell("Decision3_summary")).toMatch(/gain CHF 431,000/);
});
