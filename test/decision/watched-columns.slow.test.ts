import { businessCaseSheet } from "../../src/sheets/business-case-sheet";
import { storePlanSheet } from "../../src/sheets/store-plan-sheet";
import { areaAt } from "../support/cell-notation";
import { headlessWorkbook } from "../support/univer";
import { headlessPane } from "./headless-pane";
import { rowsOf, sales, START, STORES, TREATED, WEEKS, weeks } from "./weekly";

async function paneOn(rows, answers = {}) {
  const user = headlessWorkbook();
  await user.write("Data!A1", rows);
  const pane = await headlessPane(user.workbook);
  await pane.selectPilot("Data");
  await pane.reply(answers);
  const warns = async (key: string) =>
    /There are changes to/.test(
      (await user.workbook.read(await pane.cellOf(key, "warnings")))[0][0] as string,
    );
  const said = async (code) =>
    (await pane.answer()).diagnostics.find((each) => each.code === code)?.message;
  return { ...user, ...pane, warns, said };
}

test("a ranked store plan warns of each cell that its fixed sizes and segments came from", async () => {
  const format = (store) => (STORES.indexOf(store) < 4 ? "Large" : "Small");
  const pane = await paneOn(
    [
      ["Store", "Week", "Sales", "Format"],
      ...rowsOf(1, WEEKS).map((row) => [...row, format(row[0])]),
    ],
    { stores: TREATED, start: [START] },
  );
  await pane.write("List!A1", [
    ["Store", "Refit cost"],
    ...STORES.map((store, i) => [store, 900 + 70 * i]),
  ]);
  await pane.selectStores("List");
  await pane.change({ storeChoice: { fromPilot: true, segments: "column Format" } });
  expect((await pane.answer()).analysis.choice.ranked[0].segment).toBeDefined();
  await pane.writeSheet("plan", storePlanSheet);
  expect(await pane.warns("plan")).toBe(false);
  for (const [at, wrong, right] of [
    ["Data!D2", "Small", "Large"],
    ["Data!C2", 9000, sales("Leeds", 1)],
    ["List!A2", "Truro", "Leeds"],
  ] as const) {
    await pane.write(at, [[wrong]]);
    expect([at, await pane.warns("plan")]).toEqual([at, true]);
    await pane.write(at, [[right]]);
  }
  await pane.write("List!B2", [[950]]);
  expect(await pane.warns("plan")).toBe(false);
});

test("a sheet that holds the other options as values warns when one of them is corrected", async () => {
  const rows = Object.entries({ Control: 1000, Coupon: 1020, Bundle: 1060 }).flatMap(
    ([group, mean]) => [-9, -3, 4, 8].map((noise, i) => [`S${mean + i}`, group, mean + noise]),
  );
  const pane = await paneOn([["Store", "Group", "Sales"], ...rows]);
  for (const key of ["live", "plain"]) await pane.writeSheet(key);
  expect(await pane.warns("plain")).toBe(false);
  await pane.write("Data!C6", [[1101], [1107], [1114], [1118]]);
  expect([await pane.warns("live"), await pane.warns("plain")]).toEqual([false, true]);
});

test("a business case warns once the cell that its estimate is linked to changes", async () => {
  const { workbook, write } = headlessWorkbook();
  await write("Data!A1", [[-0.03]]);
  const pane = await headlessPane(workbook);
  const estimate = { anchor: await workbook.anchor(areaAt("Data!A1")) };
  await pane.change({ evidence: "typed", fields: { ...pane.record().draft.fields, estimate } });
  await pane.writeSheet("case", (scenario, analysis, taken) =>
    businessCaseSheet(scenario, analysis, { by: "year", start: 46_000, periodsPerYear: 52, taken }),
  );
  const warning = async () => (await workbook.read(await pane.cellOf("case", "warnings")))[0][0];
  expect(await warning()).toBeFalsy();
  await write("Data!A1", [[0.03]]);
  expect(await warning()).toMatch(/^A linked cell/);
});

describe("beside a table with its weeks across", () => {
  const column = (header, cell) => [[header], ...STORES.map((store, i) => [cell(store, i + 2)])];
  const open = () =>
    paneOn(
      [
        ["Store", ...weeks(1, WEEKS).map((week) => `Wk ${week}`)],
        ...STORES.map((store) => [store, ...weeks(1, WEEKS).map((week) => sales(store, week))]),
      ],
      { stores: TREATED, start: ["Wk 13"] },
    );

  test.each([
    ["past an empty column", "S", (store) => sales(store, 17)],
    ["of formulas", "R", (store) => `=${sales(store, 17)}+0`],
  ])("a week %s is warned of, until it is selected", async (_, letter, cell) => {
    const pane = await open();
    await pane.write(`Data!${letter}1`, column("Wk 17", cell));
    expect(await pane.said("columns-added")).toMatch(`Column ${letter}, beside the pilot's data`);
    await pane.selectPilot("Data");
    expect([await pane.said("columns-added"), await pane.summary()]).toEqual([
      undefined,
      expect.stringMatching(/over 17 weeks.*3 got the change from Wk 13/),
    ]);
  });

  test("the user's own workings are neither taken nor warned of", async () => {
    const pane = await open();
    await pane.write(
      "Data!R1",
      column("Last 4 weeks", (_, row) => `=SUM(N${row}:Q${row})`),
    );
    await pane.write(
      "Data!T1",
      column("Growth", (_, row) => `=Q${row}/B${row}`),
    );
    expect([await pane.said("columns-added"), await pane.said("table-grown")]).toEqual([
      undefined,
      undefined,
    ]);
  });
});

test("a store past an empty column is warned of, whatever its name", async () => {
  const byWeek = (cells) => weeks(1, WEEKS).map(cells);
  const pane = await paneOn(
    [
      ["Week", ...STORES],
      ...byWeek((week) => [week, ...STORES.map((store) => sales(store, week))]),
    ],
    { stores: TREATED, start: [START] },
  );
  await pane.write("Data!K1", [["St Ives 2"], ...byWeek((week) => [sales("St Ives", week)])]);
  expect(await pane.said("columns-added")).toMatch("Column K");
});
