import { addressOf } from "../../src/cells/area";
import { copyOf, withKind } from "../../src/decision/record/records";
import { basisOf } from "../../src/decision/sheets/basis";
import { storePlanSheet } from "../../src/sheets/store-plan-sheet";
import { WORKBOOKS } from "../support/office-host/both-workbooks";
import { excelWorkbook } from "../support/office-host/in-node";
import { headlessWorkbook } from "../support/univer";
import { headlessPane } from "./headless-pane";
import { HEADER, rowsOf, START, STORES, TREATED, WEEKS } from "./weekly";

async function withSheet(user, key = "live") {
  await user.write("Data!A1", [HEADER, ...rowsOf(1, WEEKS)]);
  // The host's arrays are an old web view's, which in the product the polyfills complete.
  const read = async (area) => Array.from(await user.workbook.read(area), (row: any) => [...row]);
  const pane = await headlessPane({ ...user.workbook, read });
  await pane.selectPilot("Data");
  await pane.reply({ stores: TREATED, start: [START] });
  await pane.writeSheet(key);
  return {
    ...pane,
    at: async (ending: string) => addressOf(await pane.cellOf(key, ending)),
    on: async (ending: string) => (await user.workbook.read(await pane.cellOf(key, ending)))[0][0],
    addWeeks: () => user.write(`Data!A${8 * WEEKS + 2}`, rowsOf(WEEKS + 1, WEEKS + 3)),
    isCurrent: async () =>
      pane.record().draft.sheets[key].basis.all ===
      basisOf(pane.record(), await pane.readings()).all,
    sheetNames: async () => (await user.workbook.describe()).taken.sheets,
  };
}

test.each(WORKBOOKS)(
  "on %s a sheet is updated where it is, with all that the user typed",
  async (_, open) => {
    const user = await open();
    const pane = await withSheet(user);
    await user.write(await pane.at("rollout_cost"), [[123_456]]);
    await user.write("Decision!A1", [["Late opening"]]);
    await user.write("Decision!H4", [["Ask finance", `=${await pane.at("expected_gain")}/2`]]);
    await user.write("Board!A1", [
      ["=Decision_expected_gain", `=${await pane.at("expected_gain")}`],
    ]);
    expect(await pane.isCurrent()).toBe(true);
    await pane.addWeeks();
    expect([await pane.isCurrent(), await pane.on("warnings")]).toEqual([
      false,
      expect.stringMatching(/There are changes/),
    ]);

    // Twice, since what was kept must still count as the user's.
    for (let time = 0; time < 2; time++)
      expect(await pane.writeSheet("live")).toMatch(
        /^Updated the sheet “Decision”. It keeps what you typed for .*cost/,
      );
    expect([await pane.isCurrent(), await pane.sheetNames()]).toEqual([
      true,
      ["Sheet1", "Data", "Decision", "Board"],
    ]);
    expect(await pane.on("warnings")).not.toMatch(/There are changes/);
    await pane.change({
      fields: { ...pane.record().draft.fields, rolloutCost: { value: 123_456 } },
    });
    const gain = (await pane.answer()).analysis.figures.expectedGain;
    const [[byName, byAddress]] = await user.read("Board!A1:B1");
    const [[note, half]] = await user.read("Decision!H4:I4");
    for (const value of [await pane.on("expected_gain"), byName, byAddress, 2 * (half as number)])
      expect(value).toBeCloseTo(gain, 4);
    expect([await user.value("Decision!A1"), note]).toEqual(["Late opening", "Ask finance"]);
  },
);

test("in Excel an update replaces PATRO's charts, leaves the user's, and is refused on a protected sheet", async () => {
  const user = await excelWorkbook();
  const pane = await withSheet(user, "plain");
  const state = user.host.excel.sheet("Decision");
  state.charts.push({ id: "mine", name: "Chart 9", series: [] });
  const names = state.charts.map(({ name }) => name).sort();
  await pane.addWeeks();
  await pane.writeSheet("plain");
  expect(state.charts.map(({ name }) => name).sort()).toEqual(names);
  state.protected = true;
  await expect(pane.writeSheet("plain")).rejects.toMatchObject({ reason: "protected" });
});

test.each<[string, (user, pane) => Promise<unknown>, RegExp]>([
  [
    "a result was typed over",
    async (user, pane) => user.write(await pane.at("expected_gain"), [[5]]),
    /what you typed in B\d+/,
  ],
  [
    "a row was inserted",
    async (user) => user.spreadsheet.sheet("Decision").insertRowsBefore(8, 1),
    /what you typed in/,
  ],
  [
    "a cell that a formula refers to would move",
    async (user, pane) => {
      await user.write("Board!A1", [[`=${await pane.at("inputs_are_good")}`]]);
      await pane.change({ fields: { ...pane.record().draft.fields, runningCost: { value: 1 } } });
    },
    /a formula of yours refers to B\d+/,
  ],
])(
  "where %s, the sheet is left alone and a new one has the typed inputs",
  async (_, edit, reason) => {
    const user = headlessWorkbook();
    const pane = await withSheet(user);
    await user.write(await pane.at("rollout_cost"), [[123_456]]);
    await edit(user, pane);
    const contents = async () =>
      user.workbook.readContents(await user.workbook.usedArea("Decision"));
    const before = await contents();
    expect(await pane.writeSheet("live")).toMatch(reason);
    expect([
      await contents(),
      await pane.at("rollout_cost"),
      await pane.on("rollout_cost"),
    ]).toEqual([before, expect.stringContaining("Decision 2"), 123_456]);
  },
);

test("a renamed store plan takes in a new store, and a duplicate of its decision does not own it", async () => {
  const user = headlessWorkbook();
  await user.write("Data!A1", [
    ["Store", "Price"],
    ...STORES.slice(0, 3).map((store) => [store, 12]),
  ]);
  const pane = await headlessPane(user.workbook);
  await pane.store.update(pane.record().id, (record) => withKind(record, "linearPricing"));
  await pane.selectStores("Data");
  await pane.writeSheet("plan", storePlanSheet);
  user.spreadsheet.sheet("Store plan").setName("Prices");
  await user.write("Data!A5", [["Truro", 12]]);
  expect(await pane.writeSheet("plan", storePlanSheet)).toBe("Updated the sheet “Prices”.");
  expect((await user.read("Prices!A1:A20")).flat()).toContain("Truro");
  const [[gain]] = await user.workbook.read(await pane.cellOf("plan", "expected_gain"));
  expect(gain).toBeCloseTo((await pane.answer()).analysis.figures.expectedGain, 4);
  expect(copyOf(pane.record(), "Copy").draft.sheets).toBeUndefined();
});
