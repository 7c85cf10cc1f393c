import { localAddress } from "../../src/cells/area";
import { presentValues } from "../../src/sampling/model";
import { discardRestore, pendingRestore, restoreInputs } from "../../src/sampling/restore";
import { NO_DECISION } from "../../src/sampling/ranges";
import { sampleModel, writeSample } from "../../src/sampling/sample";
import { areaAt } from "../support/cell-notation";
import { everything, WORKBOOKS } from "../support/office-host/both-workbooks";
import { excelWorkbook } from "../support/office-host/in-node";
import { PURPOSE, RANGES, SHOP, shopProfit, writeShop } from "./shop-model";

// Both workbooks have finished calculating before they answer, so there is nothing to wait for.
jest.mock("../../src/workbook/pause", () => ({ pause: async () => {} }));

function expectProfits(grid, profit: (decision: number, effect: number) => number) {
  const [[, ...effects], ...rows] = grid;
  for (const [decision, ...profits] of rows) {
    expect(profits).toEqual(effects.map((effect) => expect.closeTo(profit(decision, effect), 8)));
  }
}

async function sampleToSheet(...request: Parameters<typeof sampleModel>) {
  const sample = await sampleModel(...request);
  return { grid: { values: sample.grid, area: await writeSample(request[0], request[1], sample) } };
}

const UP_TO_15 = { kind: "whole", step: 1, window: [12, 15] } as any;

/** Starts a sampling whose pane stops for good after the first rows. */
function dieMidway(workbook): Promise<void> {
  return new Promise((died) => {
    let batches = 0;
    const probe = (...args) =>
      ++batches < 3 ? workbook.probe(...args) : new Promise(() => died());
    sampleModel({ ...workbook, probe }, SHOP, RANGES, PURPOSE);
  });
}

describe.each(WORKBOOKS)("sampling a model on %s", (_, open) => {
  async function shop(changes = {}) {
    const book = await open();
    await writeShop(book, changes);
    const before = await everything(book);
    const expectUnchanged = async () => {
      expect(await everything(book)).toEqual(before);
      expect(await pendingRestore(book.workbook)).toBeNull();
    };
    return { ...book, expectUnchanged };
  }

  test("gives the model's own profits, with progress, and leaves the workbook as it was", async () => {
    const { workbook, expectUnchanged } = await shop({ B1: null });
    const shares = [];
    const { grid } = await sampleModel(workbook, SHOP, RANGES, PURPOSE, {
      report: (share) => shares.push(share),
    });
    expect(grid.map((row) => row[0])).toEqual([null, 12, 13, 14, 15, 16, 17, 18]);
    expect(grid[0]).toEqual(expect.arrayContaining([-20, 0, 20]));
    expectProfits(grid, shopProfit);
    expect(shares).toEqual([...shares].sort((one, other) => one - other));
    expect(shares.at(-1)).toBe(1);
    await expectUnchanged();
  });

  test("writes a table that PAYOFF_TABLE takes, and a new one when sampled again", async () => {
    const { workbook, write, value } = await shop();
    const first = await sampleToSheet(workbook, SHOP, RANGES, PURPOSE);
    await write("B3", [["=108+B1-4*B2"]]);
    const second = await sampleToSheet(workbook, SHOP, RANGES, PURPOSE);
    expect([first, second].map(({ grid }) => grid.area.sheet)).toEqual([
      "Payoff table",
      "Payoff table 2",
    ]);
    expect(await workbook.read(first.grid.area)).toEqual(first.grid.values);

    const bestPrice = ({ grid: { area } }) =>
      `=PATRO.ACTION(PATRO.PAYOFF_TABLE('${area.sheet}'!${localAddress(area)}),4)`;
    await write("D1", [[bestPrice(first), bestPrice(second)]]);
    // (demand at a price of 0 + 4 x cost) / 8
    expect(await value("D1")).toBeCloseTo(15.5, 3);
    expect(await value("E1")).toBeCloseTo(16.5, 3);
  });

  test("types named choices and logicals into the decision cell, and gives it back", async () => {
    const B4 = '=IF(B2="007",12,IF(B2=TRUE,15,20))*(100+B1)';
    const { workbook, expectUnchanged } = await shop({ B2: "Kiosk", B3: 0, B4 });
    const choices = ["Kiosk", "007", true];
    const { grid, listed } = await sampleModel(
      workbook,
      SHOP,
      { kind: "listed", choices },
      PURPOSE,
    );
    expect([listed, ...grid.slice(1).map(([choice]) => choice)]).toEqual([true, ...choices]);
    expectProfits(
      grid,
      (choice, effect) => [20, 12, 15][choices.indexOf(choice as any)] * (100 + effect),
    );
    await expectUnchanged();
  });

  test("needs no decision cell", async () => {
    const { workbook, expectUnchanged } = await shop();
    const model = { ...SHOP, decision: undefined };
    const { grid, check } = await sampleModel(workbook, model, NO_DECISION, PURPOSE);
    expect(grid).toHaveLength(2);
    expectProfits(grid, (_, effect) => shopProfit(12, effect));
    expect(check!.gain).toBeCloseTo(7 * 3.84, 3);
    await expectUnchanged();
  });

  test("gives the cells back after a cancel", async () => {
    const { workbook, expectUnchanged } = await shop({ B1: 0.1 + 0.2 });
    const stop = new AbortController();
    const report = (share) => share > 0.05 && stop.abort();
    const sampling = sampleToSheet(workbook, SHOP, RANGES, PURPOSE, {
      report,
      signal: stop.signal,
    });
    await expect(sampling).rejects.toMatchObject({ reason: "cancelled" });
    await expectUnchanged();
  });

  test.each([
    [
      "fails at some input",
      { B4: "=(B2-5)*B3+0/(B2-13)" },
      /is #DIV\/0! at a decision of 13 and an effect of -20/,
    ],
    ["ignores the effect", { B3: "=100-4*B2" }, /does not depend on the effect cell, Sheet1!B1\./],
    [
      "has text where a number is to be chosen",
      { B2: "high", B3: "=B1", B4: "=B3" },
      /one of a list/,
    ],
    ["ignores the decision", { B4: "=B1*2" }, /does not depend on the decision cell, Sheet1!B2\./],
    ["has random numbers", { B4: "=(B2-5)*B3+RAND()*1E9" }, /random numbers/],
    ["has an effect cell that follows the decision", { B1: "=B2-12" }, /changes with the decision/],
    [
      "has an input that spills",
      { B2: "=B6:C6+2", C6: 3, B4: "=(B2-C2)*B3" },
      /went from 364 to 624/,
    ],
  ])("says so, and gives the cells back, when the model %s", async (kind, changes, words) => {
    const { workbook, expectUnchanged } = await shop(changes);
    const inputs = await workbook.readContents(areaAt("B1:B2"));
    await expect(sampleToSheet(workbook, SHOP, RANGES, PURPOSE)).rejects.toThrow(words);
    expect(await workbook.readContents(areaAt("B1:B2"))).toEqual(inputs);
    if (kind !== "has random numbers") await expectUnchanged();
  });

  test("offers to restore the cells of a pane that died, and samples nothing until then", async () => {
    const { workbook, expectUnchanged } = await shop();
    await dieMidway(workbook);
    expect((await pendingRestore(workbook))!.cells).toEqual([
      { address: "Sheet1!B1", original: "0", current: expect.stringMatching(/^-?\d+$/) },
      { address: "Sheet1!B2", original: "=B6+2", current: "12" },
    ]);
    await expect(sampleModel(workbook, SHOP, RANGES, PURPOSE)).rejects.toThrow("Restore them");
    await restoreInputs(workbook);
    await expectUnchanged();
  });

  test("finds those cells after they have moved, or leaves them be on the user's word", async () => {
    const { workbook, spreadsheet, value } = await shop({ B2: 14 });
    await dieMidway(workbook);
    spreadsheet.sheet("Sheet1").insertRowsBefore(0, 3);
    expect((await pendingRestore(workbook))!.cells[1].address).toBe("Sheet1!B5 (was Sheet1!B2)");
    await discardRestore(workbook);
    expect(await pendingRestore(workbook)).toBeNull();
    expect(await value("B5")).toBe(12);
  });

  test.each([1, 3])(
    "stops when a row is inserted after batch %i, and writes into no other cell",
    async (batch) => {
      const { workbook, spreadsheet, read } = await shop({ B2: 14 });
      const report = () => --batch === 0 && spreadsheet.sheet("Sheet1").insertRowsBefore(0, 1);
      await expect(sampleModel(workbook, SHOP, RANGES, PURPOSE, { report })).rejects.toThrow(
        "was moved or deleted",
      );
      expect(await read("B1:B5")).toEqual([[null], [0], [14], [44], [396]]);
    },
  );

  test("stops when the decision cell is deleted meanwhile", async () => {
    const { workbook, spreadsheet, read } = await shop({
      B2: 14,
      B3: "=100+B1-4*D6",
      D6: 14,
      B4: "=D6*B3",
    });
    let batches = 0;
    const report = () => ++batches === 2 && spreadsheet.sheet("Sheet1").deleteRows(5, 1);
    const model = { ...SHOP, decision: areaAt("D6") };
    await expect(sampleModel(workbook, model, RANGES, PURPOSE, { report })).rejects.toThrow(
      "Sheet1!D6 was moved or deleted",
    );
    expect([await read("B1"), await read("D6")]).toEqual([[[0]], [[null]]]);
  });

  test("keeps a record that it cannot read", async () => {
    const { workbook } = await shop();
    await workbook.saveSetting("patro.borrowedInputs", '{"version":2}');
    expect(await pendingRestore(workbook)).toEqual({ cells: [] });
    await expect(restoreInputs(workbook)).rejects.toThrow("cannot read");
    expect(await workbook.loadSetting("patro.borrowedInputs")).toBe('{"version":2}');
  });

  test("restores from a record in the first release's format", async () => {
    const { workbook, expectUnchanged, write } = await shop();
    const anchor = await workbook.anchor(SHOP.decision);
    const cell = `{"anchor":"${anchor}","address":"Sheet1!B2","content":{"formula":"=B6+2"}}`;
    await workbook.saveSetting("patro.borrowedInputs", `{"version":1,"cells":[${cell}]}`);
    await write("B2", [[17]]);
    await restoreInputs(workbook);
    await expectUnchanged();
  });

  test.each([
    ["several cells", { effect: areaAt("B1:C1") }, {}, /must be one cell/],
    ["one cell twice", { decision: areaAt("B1") }, {}, /both Sheet1!B1/],
    ["text", {}, { B1: "5%" }, /must hold a number, but holds "5%"/],
    ["a typed profit", {}, { B4: 300 }, /has no formula/],
    [
      "a cell of a spill",
      { decision: areaAt("C2") },
      { B2: "=B6:C6+2" },
      /filled by another cell's formula/,
    ],
  ])("refuses %s", async (_, cells, changes, words) => {
    const { workbook } = await shop(changes);
    await expect(presentValues(workbook, { ...SHOP, ...cells })).rejects.toThrow(words);
  });
});

describe("sampling a model in Excel", () => {
  test.each([
    ["difference", (effect) => 100 + effect],
    ["reduction", (effect) => 100 - effect],
    ["relative", (effect) => 100 * (1 + effect)],
    ["log", (effect) => 100 * Math.exp(effect)],
    ["log_reduction", (effect) => 100 / Math.exp(effect)],
  ])("moves a cell that holds a level on the %s scale", async (scale, demand) => {
    const book = await excelWorkbook();
    await writeShop(book, { B1: 100, B3: "=B1-4*B2" });
    const ranges = { effects: [-0.4, 0.4], decisions: UP_TO_15 } as any;
    const { grid } = await sampleModel(
      book.workbook,
      { ...SHOP, effectCellHolds: "level", scale },
      ranges,
      { prior: { mean: 0, sd: 0.05 }, cost: 0 },
    );
    expectProfits(grid, (price, effect) => (price - 5) * (demand(effect) - 4 * price));
  });

  test("works under manual calculation, and leaves the model showing today's profit", async () => {
    const book = await excelWorkbook();
    await writeShop(book);
    book.excel.manualCalculation = true;
    await book.write("B6", [[11]]);
    const { grid, notes } = await sampleModel(
      book.workbook,
      SHOP,
      { ...RANGES, decisions: UP_TO_15 },
      PURPOSE,
    );
    expectProfits(grid, shopProfit);
    expect(notes[0]).toMatch(/best decision is the highest one tried, 15/);
    expect(await book.value("B4")).toBe(shopProfit(13, 0));
    expect(book.excel.manualCalculation).toBe(true);
  });

  test("changes nothing on a protected sheet, and leaves nothing behind", async () => {
    const book = await excelWorkbook();
    await writeShop(book);
    const before = await everything(book);
    book.excel.sheet("Sheet1").protected = true;
    await expect(sampleModel(book.workbook, SHOP, RANGES, PURPOSE)).rejects.toMatchObject({
      reason: "protected",
    });
    expect(await everything(book)).toEqual(before);
    expect([book.excel.settings.size, book.excel.bindings.size]).toEqual([0, 0]);
  });

  test("names what the cells held when it cannot put them back, and keeps its record", async () => {
    const book = await excelWorkbook();
    await writeShop(book);
    const sheet = book.excel.sheet("Sheet1");
    const sampling = sampleModel(book.workbook, SHOP, RANGES, PURPOSE, {
      report: () => (sheet.protected = true),
    });
    await expect(sampling).rejects.toThrow("Sheet1!B1 held 0 and Sheet1!B2 held =B6+2");
    sheet.protected = false;
    await restoreInputs(book.workbook);
    expect(await book.workbook.readContents(areaAt("B1:B2"))).toEqual([
      [0],
      [{ formula: "=B6+2" }],
    ]);
  });

  test("waits while the user edits a cell", async () => {
    const book = await excelWorkbook();
    await writeShop(book);
    const report = jest.fn().mockImplementationOnce(() => setTimeout(book.host.editCell(), 50));
    expectProfits(
      (await sampleModel(book.workbook, SHOP, RANGES, PURPOSE, { report })).grid,
      shopProfit,
    );
  });

  test("refuses a profit that keeps its old value until an add-in function answers", async () => {
    const book = await excelWorkbook();
    await writeShop(book);
    const probe = async (inputs, trials, output) =>
      (await book.workbook.probe(inputs, trials, output)).map(() => shopProfit(12, 0));
    await expect(sampleModel({ ...book.workbook, probe }, SHOP, RANGES, PURPOSE)).rejects.toThrow(
      "was still changing",
    );
  });

  test("refuses a profit that waits for an add-in function", async () => {
    const book = await excelWorkbook();
    await writeShop(book, { B4: "=IF(B1=0,(B2-5)*B3,NA())" });
    book.excel.errorSpellings = { "#N/A": "#BUSY!" };
    await expect(sampleModel(book.workbook, SHOP, RANGES, PURPOSE)).rejects.toThrow(
      "depend on add-in functions",
    );
  });
});
