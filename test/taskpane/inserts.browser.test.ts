import { eventually, useSandbox } from "../support/sandbox";
import { userOf } from "./pane-user";

const open = useSandbox();
const callsPatro = (contents: any[][]) =>
  contents.flat().filter((cell) => /PATRO\.\w+\(/.test(cell?.formula ?? "")).length;

/** By hand, for the linear pricing example: the best price earns (300 + m/2)^2 / 60 a store. */
function pricingGain(estimate: number, cost: number) {
  const priorVariance = (20 / 1.6448536269514722) ** 2;
  const mean = 5 + (priorVariance / (priorVariance + 100)) * (estimate - 5);
  return 80 * 26 * ((300 + mean / 2) ** 2 / 60 - 1500) - cost;
}

test("what-if tables and plain formulas give the gains worked by hand, and follow their inputs", async () => {
  const user = userOf(await open());
  await user.kind("Pricing (linear)");
  await user.tab("What if");
  const tableHolds = async (name: string, estimates: number[]) => {
    const costs = [120, 140, 160, 180, 200, 220, 240].map((cost) => 1000 * cost);
    expect(await user.call("read", await user.named(name))).toEqual(
      estimates.map((row) => costs.map((cost) => expect.closeTo(pricingGain(row, cost), 3))),
    );
  };
  await user.press("Insert what-if table");
  const table = await user.named("WhatIf_table");
  await tableHolds("WhatIf_table", [6, 11, 16, 21, 26, 31, 36]);
  expect(callsPatro(await user.call("readContents", table))).toBe(1);
  await user.write(`What if!A${table.row + 1}`, [[-40]]);
  await tableHolds("WhatIf_table", [-40, 11, 16, 21, 26, 31, 36]);
  // The greatest loss and the greatest gain, both in spilled cells.
  const fills = await user.page.evaluate(({ row }) => {
    const sheet = (window as any).patroSandbox.spreadsheet.sheet("What if").getSheet();
    return [sheet.getCell(row, 7), sheet.getCell(row + 6, 1)].map(({ s }) => s.bg.rgb);
  }, table);
  expect(fills).toEqual(["#f4b183", "#9dc3e6"]);

  await user.tick("Plain Excel formulas");
  await user.press("Insert what-if table");
  await tableHolds("WhatIf2_table", [6, 11, 16, 21, 26, 31, 36]);
  expect(callsPatro(await user.sheet("What if 2", "readContents"))).toBe(0);

  await user.tab("Decide");
  await user.write("Plan!B2", [[100_000]]);
  await user.select("Plan!B2");
  await user.step("Your business");
  await user.press("Link One-off rollout cost to the selected cell");
  await user.verdictIs("Roll out");
  await user.press("Insert decision sheet");
  expect(callsPatro(await user.sheet("Decision 2", "readContents"))).toBe(0);
  expect(await user.cell("Decision2_expected_gain")).toBeCloseTo(pricingGain(21, 100_000), 3);
  await user.write("Plan!B2", [[160_000]]);
  expect(await user.cell("Decision2_verdict")).toBe("Do not roll out");
  await user.verdictIs("Do not roll out");
});

test("a store list, a pilot that is not run yet, and a prior from past experiments reach their sheets", async () => {
  const user = userOf(await open());
  await user.kind("Inventory (extra units)");
  await user.write("Stores!A1", [
    ["Store", "Demand", "Std dev", "Price"],
    ["North", 300, 30, 6],
    ["South", 500, 60, 6.5],
    ["East", 150, 40, 3],
  ]);
  await user.select("Stores!B2");
  await user.step("Your business");
  await user.press("Use the selected store list");
  await user.fill({ "One-off rollout cost": "1,000" });
  await user.verdictIs("Roll out");
  // The figures in this test are from SciPy. The gain is for the best shift that all stores share.
  expect(await user.figure("Expected gain if rolled out")).toBeCloseTo(3660.92962, 3);
  await user.press("Insert per-store plan");
  const plan = await user.sheet("Store plan");
  const orders = (store: string) => plan.find(([name]) => name === store).slice(1, 4);
  expect(["North", "South", "East"].map(orders)).toEqual([
    [311, 334, expect.closeTo(334.2286, 3)],
    [527, 550, expect.closeTo(549.7196, 3)],
    [121, 142, expect.closeTo(141.9503, 3)],
  ]);

  await user.kind("Pricing (linear)");
  await user.step("The pilot");
  await user.tick("Not run yet");
  await user.verdictIs("No pilot pays");
  await user.fill({ "Pilot cost per store": 50 });
  await user.verdictIs("Pilot in 58 stores");
  expect(await user.figure("Net value of the pilot")).toBeCloseTo(4464.0897, 2);
  await user.press("Insert decision sheet");
  expect(await user.cell("Decision2_verdict")).toBe("Run a pilot with 29 stores in each arm");
  expect(await user.cell("Decision2_pilot_net_value")).toBeCloseTo(4464.0897, 2);

  await user.tick("I have an estimate");
  await user.write("Past!A1", [
    ["SE", "Lift"],
    [5, 4],
    [6, 22],
    [4, -6],
    [5, 15],
    [7, 9],
    [8, 30],
  ]);
  await user.select("Past!A1:B7");
  await user.step("What you expected");
  await user.tick("As in our past experiments");
  await user.press("Use the selected experiments");
  await user.sees("6 past experiments suggest an effect of about 11.48");
  const gain = await user.figure("Expected gain if rolled out");
  await user.press("Insert decision sheet");
  expect(await user.cell("Decision3_prior_mean")).toBeCloseTo(11.475252, 4);
  expect(await user.cell("Decision3_expected_gain")).toBeCloseTo(gain, 4);
});

test("a bad selection gets a plain message, and hostile headers and labels stay text", async () => {
  const user = userOf(await open());
  await user.kind("Inventory (extra units)");
  await user.step("The pilot");
  await user.tick("Its data is in this workbook");
  for (const nothing of ["Sheet1!C3", "Sheet1!A1:D20"]) {
    await user.select(nothing);
    await user.press("Use the selected data");
    await user.sees("The selection has no cells with anything in them");
    await user.press("Close");
  }
  await user.page.evaluate(() => {
    const { spreadsheet, workbook } = (window as any).patroSandbox;
    const range = (column: number) => ({
      startRow: 3,
      endRow: 20,
      startColumn: column,
      endColumn: column,
    });
    const sheet = spreadsheet.sheet("Pilot data").activate();
    spreadsheet.api.syncExecuteCommand("sheet.operation.set-selections", {
      unitId: spreadsheet.book.getId(),
      subUnitId: sheet.getSheetId(),
      selections: [1, 3].map((column) => ({ range: range(column), primary: null, style: null })),
    });
    return workbook.calculate();
  });
  await user.press("Use the selected data");
  await user.sees("Several separate ranges are selected");

  const [treated, control] = ['=1+1&"x"', "@SUM(A1), 'b' <b>bold</b>"];
  const headers = ["+store", '-group"), <i>', "<img src=x onerror=alert(1)> units"];
  const rows = [412, 400, 431, 395, 420, 411, 445, 390].map((units, row) => [
    `=S${row}`,
    row % 2 ? control : treated,
    units,
  ]);
  const sheet = 'O\'Neil "=x" <b>';
  await user.page.evaluate(
    ([name, cells]) => {
      const { spreadsheet } = (window as any).patroSandbox;
      spreadsheet.addSheet(name);
      spreadsheet.write({ sheet: name, row: 0, column: 0 }, cells);
    },
    [sheet, [headers, ...rows]],
  );
  await user.select(`${sheet}!A1:C9`);
  await user.press("Use the selected data");
  await user.tick(control);
  await user.press("Change");
  expect(await user.chosen("Outcome column")).toBe(headers[2]);
  expect(await user.figure("Measured effect")).toBeCloseTo(427 - 399, 10);
  expect(await user.pane.locator("img, b, i").count()).toBe(0);
  await user.step("What you expected");
  await user.press("This range fits my pilot");
  for (const [copy, formulas] of ["PATRO formulas", "Plain Excel formulas"].entries()) {
    await user.tick(formulas);
    await user.press("Insert decision sheet");
    expect(await user.cell(`Decision${copy + 2}_estimate`)).toBeCloseTo(427 - 399, 10);
    expect((await user.sheet(`Decision ${copy + 2}`, "readContents")).flat()).toEqual(
      expect.arrayContaining([treated, control]),
    );
  }

  // The same pilot against a business ten times the size: one of the two is in other units.
  await user.step("Your business");
  await user.fill({ "Average demand today": 4000 });
  await user.sees("The control stores' average outcome is under half of “Average demand today”");
  await user.banner.getByText("Warning", { exact: true }).waitFor();

  await user.write(await user.addressOf("Decision2_rollout_cost"), [[1e7]]);
  expect(await user.cell("Decision2_verdict")).toBe("Do not roll out");
});

test("the tools copy a sheet as values, repair formulas on the user's word, and check the spreadsheet", async () => {
  const user = userOf(await open());
  await user.tab("Tools");
  await user.press("Copy as values");
  const [notice, ...copy] = await user.sheet("Values of Decision", "readContents");
  expect(notice[0]).toMatch(/^Snapshot of "Decision"/);
  expect(copy.flat().filter((cell) => cell?.formula)).toEqual([]);
  expect(copy.flat()).toContain(await user.cell("Decision_expected_gain"));

  const cells = [["=_xldudf_PATRO_STD_ERROR(2,8,8)"], ['="_xldudf_PATRO_STD_ERROR(2,8,8)"']];
  await user.write("Sheet1!A1", cells);
  await user.press("Repair formulas");
  await user.sees("After: =PATRO.STD_ERROR(2,8,8)");
  expect(await user.read("Sheet1!A1")).toMatchObject([[{ code: "#NAME?" }]]);
  await user.press("Re-enter 1 formula");
  expect(await user.read("Sheet1!A1:A2")).toEqual([[1], ["_xldudf_PATRO_STD_ERROR(2,8,8)"]]);

  await user.press("Check this Excel");
  await user.sees("No check failed");
  await user.press("Copy the report");
  await eventually(async () =>
    expect(await user.page.evaluate("navigator.clipboard.readText()")).toMatch(
      /Passed: \d\d\. Failed: 0\./,
    ),
  );
});
