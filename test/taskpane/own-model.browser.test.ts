import { eventually, useSandbox } from "../support/sandbox";
import { userOf, type PaneUser } from "./pane-user";

const open = useSandbox();

/** Both input cells hold formulas, which sampling has to type over and put back. */
const SHOP = [
  ["Uplift", "=B6*0"],
  ["Price", "=B6+2"],
  ["Demand", "=100+B1-4*B2"],
  ["Profit", "=(B2-5)*B3"],
  ["Unused", 1],
  ["List price", 10],
];
const profit = (price: number, effect: number) => (price - 5) * (100 + effect - 4 * price);

// By hand. The profit is linear in the effect, so the best price is that for the posterior mean m,
// 15 + m/8. It earns (80 + m)^2 / 16, against 400 with no effect.
const priorVariance = (7 / 1.6448536269514722) ** 2;
const MEAN = 2 + (priorVariance / (priorVariance + 3 ** 2)) * (6 - 2);
const PRICE = 15 + MEAN / 8;
const GAIN = 10 * ((80 + MEAN) ** 2 / 16 - 400) - 300;

async function withEntries() {
  const user = userOf(await open());
  await user.kind("My own model");
  await user.step("The pilot");
  await user.tick("I have an estimate");
  await user.fill({ "Pilot estimate": 6, "Standard error": 3 });
  await user.step("What you expected");
  await user.fill({ "Lowest likely effect": -5, "Highest likely effect": 9 });
  await user.step("Your business");
  await user.fill({ "Stores in the rollout": 10, "One-off rollout cost": 300 });
  return user;
}

async function point(user: PaneUser, role: string, address: string) {
  await user.select(address);
  await user.press(`Use selection as the ${role} cell`);
}

async function expectHandWorkedAnswer(user: PaneUser) {
  await user.verdictIs("Roll out");
  expect(await user.figure("Best choice to plan")).toBeCloseTo(PRICE, 4);
  expect(await user.figure("Expected gain if rolled out")).toBeCloseTo(GAIN, 3);
}

test("a model of ordinary formulas gives the verdict worked by hand, and is left as it was, also by a cancel", async () => {
  const user = await withEntries();
  await user.write("Plan!A1", SHOP);
  const plan = async () => [await user.sheet("Plan", "readContents"), await user.sheet("Plan")];
  const [before, sheets] = [await plan(), await user.sheetNames()];

  await point(user, "effect", "Plan!B1");
  await point(user, "decision", "Plan!B5");
  await point(user, "profit", "Plan!B4");
  await user.press("Propose ranges");
  await user.sees("does not depend on the decision cell, Plan!B5");
  expect(await plan()).toEqual(before);

  await point(user, "decision", "Plan!B2");
  await user.press("Propose ranges");
  const end = async (label: string) => Number(await user.box(label).inputValue());
  expect(await end("Lowest decision")).toBeLessThan(15);
  expect(await end("Highest decision")).toBeGreaterThan(PRICE);

  await user.button("Sample my model").click();
  // It waits once, with a trial in the cells, to see whether the profit goes on changing.
  await user.button("Cancel").waitFor();
  expect((await plan())[0]).not.toEqual(before[0]);
  await user.press("Cancel");
  await user.sees("Cancelled.");
  expect(await plan()).toEqual(before);
  expect(await user.sheetNames()).toEqual(sheets);

  await user.press("Sample my model");
  await expectHandWorkedAnswer(user);
  expect(await plan()).toEqual(before);
  expect(await user.sheetNames()).toEqual([...sheets, "Payoff table"]);
  await user.sees("Confirmed on your model");
  await user.sees(/The decision cell holds [\d.]+, but the model's best choice for today is/);

  await user.press("Insert decision sheet");
  expect(await user.cell("Decision2_expected_gain")).toBeCloseTo(GAIN, 3);
  expect(await user.cell("Decision2_action")).toBeCloseTo(PRICE, 4);

  expect(await user.cell("Decision2_caveats")).toMatch(
    /do not follow later changes to the model.*decision cell holds/,
  );

  await user.reopen();
  await expectHandWorkedAnswer(user);
  await user.write("Plan!B3", [["=90+B1-4*B2"]]);
  await user.sees("Your model has changed since it was sampled");
  await user.verdictIs("No answer yet");
}, 240_000);

test("the check of a kinked model holds only for its inputs, and finds a change that today's profit hides", async () => {
  const user = await withEntries();
  await user.write("Plan!A1", [
    ["Uplift", 0],
    ["Order", 100],
    ["Salvage", 0],
    ["Profit", "=10*MIN(B2,100+B1)-4*B2+B3*MAX(0,B2-100-B1)"],
  ]);
  for (const [role, row] of Object.entries({ effect: 1, decision: 2, profit: 4 }))
    await point(user, role, `Plan!B${row}`);
  await user.fill({ "One-off rollout cost": 50 });
  await user.choose("What can be chosen", "A whole number, such as staff or cases");
  await user.press("Sample my model");
  await user.sees("Confirmed on your model");
  await user.sees("Its gain is confirmed.");
  // Demand is normal, with mean 104.67 and deviation 2.45. Its 60% quantile is 105.29.
  expect(await user.figure("Best choice to plan")).toBe(105);
  expect(await user.figure("Best choice today")).toBe(100);

  await user.step("The pilot");
  await user.fill({ "Pilot estimate": 8 });
  await user.sees("not checked on your model for these inputs");
  await user.step("Your business");
  await user.press("Check the table");
  await user.sees(/(Not c|C)onfirmed on your model/);

  await user.write("Plan!B3", [[2]]);
  await user.press("Check the table");
  await user.sees(/The table is out of date\. At a decision of/);
  await user.verdictIs("No answer yet");
  expect(await user.read("Plan!B1:B2")).toEqual([[0], [100]]);
}, 240_000);

test("a decision cell offers its validation list, and a model needs no decision cell", async () => {
  const user = await withEntries();
  await user.write("Plan!A1", [
    ["Uplift", 0, "Kiosk", 10, 100],
    ["Format", "Kiosk", "Aisle", 20, 1130],
    ["Profit", "=VLOOKUP(B2,C1:E2,2,FALSE)*(100+B1)-VLOOKUP(B2,C1:E2,3,FALSE)", null, null, null],
  ]);
  await user.page.evaluate(() => {
    const { spreadsheet } = (window as any).patroSandbox;
    const sheet = spreadsheet.sheet("Plan");
    const rule = spreadsheet.api.newDataValidation().requireValueInRange(sheet.getRange("C1:C2"));
    sheet.getRange("B2").setDataValidation(rule.build());
  });
  for (const [role, row] of Object.entries({ effect: 1, decision: 2, profit: 3 }))
    await point(user, role, `Plan!B${row}`);
  expect(await user.box("The choices").inputValue()).toBe("Kiosk\nAisle");
  await user.press("Sample my model");
  await user.verdictIs("Roll out");
  expect(await user.beside("Best choice to plan").textContent()).toBe("Aisle");
  await user.sees(/^Against Kiosk today$/);
  expect(await user.figure("Expected gain if rolled out")).toBeCloseTo(
    10 * (20 * MEAN - 30) - 300,
    3,
  );
  await user.press("Insert decision sheet");
  expect(await user.cell("Decision2_summary")).toMatch(/Best choice: Aisle, against Kiosk today\./);

  await user.step("Your business");
  await user.choose("What can be chosen", "Nothing: there is no decision cell");
  await user.press("Sample my model");
  await user.sees("Confirmed on your model");
  expect(await user.figure("Expected gain if rolled out")).toBeCloseTo(10 * 10 * MEAN - 300, 3);
}, 240_000);

test("a pane that died while sampling offers the cells back, and an existing table needs no sampling", async () => {
  const user = await withEntries();
  await user.write("Plan!A1", SHOP);
  const before = await user.sheet("Plan", "readContents");
  await point(user, "effect", "Plan!B1");
  await point(user, "decision", "Plan!B2");
  await point(user, "profit", "Plan!B4");
  // From its fourth batch of trials on, the pane hears nothing more from the workbook.
  await user.page.evaluate(() => {
    const { workbook } = (window as any).patroSandbox;
    const { probe } = workbook;
    let batches = 0;
    workbook.probe = (...request) =>
      ++batches < 4 ? probe(...request) : new Promise(() => ((window as any).died = true));
  });
  await user.button("Propose ranges").click();
  await eventually(async () => expect(await user.page.evaluate("window.died")).toBe(true));
  await user.reopen();
  await user.sees(/Plan!B2 holds .*, but held =B6\+2/);
  await user.press("Restore my cells");
  expect(await user.sheet("Plan", "readContents")).toEqual(before);

  const prices = [10, 12, 14, 15, 16, 18, 20];
  const effects = [-24, -16, -8, 0, 8, 16, 24];
  await user.write("Table!A1", [
    [null, ...prices],
    ...effects.map((effect) => [effect, ...prices.map((price) => profit(price, effect))]),
  ]);
  await user.select("Table!C3");
  await user.step("Your business");
  await user.tick("In a Data Table");
  await user.press("Use the selected table");
  await expectHandWorkedAnswer(user);
});

test("a drop-down of percentages reads as percentages, and an edit that today's profit hides withdraws the check", async () => {
  const user = await withEntries();
  await user.write("Plan!A1", [
    ["Uplift", 0, 0.1, 10, 100],
    ["Discount", 0.1, 0.2, 20, 1130],
    ["Profit", "=VLOOKUP(B2,C1:E2,2,FALSE)*(100+B1)-VLOOKUP(B2,C1:E2,3,FALSE)", null, null, null],
  ]);
  await user.page.evaluate(() => {
    const { spreadsheet } = (window as any).patroSandbox;
    const cell = spreadsheet.sheet("Plan").getRange("B2").setNumberFormat("0%");
    cell.setDataValidation(
      spreadsheet.api.newDataValidation().requireValueInList(["10%", "20%"]).build(),
    );
  });
  for (const [role, row] of Object.entries({ effect: 1, decision: 2, profit: 3 }))
    await point(user, role, `Plan!B${row}`);
  expect(await user.box("The choices").inputValue()).toBe("10%\n20%");
  await user.press("Sample my model");
  await user.sees("Confirmed on your model");
  expect(await user.beside("Best choice to plan").textContent()).toBe("20%");

  await user.write("Plan!E2", [[5000]]);
  await user.reopen();
  await user.sees("Your model may have been edited");
  expect(await user.pane.getByText("Confirmed on your model").count()).toBe(0);
  await user.press("Check it on my model");
  await user.sees(/The table is out of date/);
  await user.verdictIs("No answer yet");
}, 240_000);
