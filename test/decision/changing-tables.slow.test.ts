import { businessCaseSheet } from "../../src/sheets/business-case-sheet";
import { decisionSheet } from "../../src/sheets/decision-sheet";
import { storePlanSheet } from "../../src/sheets/store-plan-sheet";
import { withKind } from "../../src/decision/record/records";
import { isPartOf } from "../../src/decision/tables/reselect";
import { areaAt } from "../support/cell-notation";
import { headlessWorkbook } from "../support/univer";
import { headlessPane } from "./headless-pane";
import {
  FLAGGED_HEADER,
  flaggedRow,
  HEADER,
  rowsOf,
  sales,
  START,
  STORES,
  TREATED,
  WEEKS,
  weeks,
} from "./weekly";

const ROWS = rowsOf(1, WEEKS);
const END = ROWS.length + 1;
const NEW = rowsOf(WEEKS + 1, WEEKS + 2);
const GIVEN = { stores: TREATED, start: [START] };

async function paneOn(rows, answers = {}, area: any = "Data") {
  const user = headlessWorkbook();
  await user.write("Data!A1", rows);
  const pane = await headlessPane(user.workbook);
  await pane.selectPilot(area);
  await pane.reply(answers);
  const insertRows = async (at: number, added) => {
    user.spreadsheet.sheet("Data").insertRowsBefore(at - 1, added.length);
    await user.write(`Data!A${at}`, added);
  };
  const said = async (code) =>
    (await pane.answer()).diagnostics.find((each) => each.code === code)?.message;
  return { ...user, ...pane, insertRows, said };
}

/** Inserts a sheet, and gives how to ask whether it warns of a change. */
async function watch(pane, planner) {
  const { scenario, analysis } = await pane.answer();
  const plan = planner(scenario, analysis, (await pane.workbook.describe()).taken);
  await pane.workbook.insertSheet(plan);
  const { at } = plan.names.find(({ name }) => name.endsWith("_warnings"));
  return async () =>
    /There are changes to/.test((await pane.workbook.read({ ...at, sheet: plan.name }))[0][0]);
}

async function bothSheets(pane) {
  const asked = [];
  for (const formulas of ["live", "plain"] as const)
    asked.push(
      await watch(pane, (scenario, analysis, taken) =>
        decisionSheet(scenario, analysis, { formulas, taken }),
      ),
    );
  const warned = () => Promise.all(asked.map((ask) => ask()));
  expect(await warned()).toEqual([false, false]);
  return warned;
}

const asText = NEW.map(([store, week, amount]) => [
  store,
  week,
  `£${amount.toLocaleString("en-GB")}`,
]);
const TOTAL = ["Total", null, `=SUM(C2:C${END})`];

describe("two more weeks are taken by the pane, which says so, and each sheet warns", () => {
  test.each<[string, any[][], (pane) => Promise<void>]>([
    ["as money stored as text", ROWS, (pane) => pane.write(`Data!A${END + 1}`, asText)],
    ["above a Total row", [...ROWS, TOTAL], (pane) => pane.insertRows(END + 1, NEW)],
    ["at the top of a newest-first export", [...ROWS].reverse(), (pane) => pane.insertRows(2, NEW)],
    ["after a blank row", ROWS, (pane) => pane.write(`Data!A${END + 2}`, NEW)],
  ])("%s", async (_, rows, add) => {
    const pane = await paneOn([HEADER, ...rows], GIVEN);
    const warned = await bothSheets(pane);
    await add(pane);
    expect(await pane.summary()).toMatch(/over 18 weeks.*3 got the change from week 13/);
    expect(await pane.said("table-grown")).toMatch(/included: 1[67] rows/);
    const whole = await paneOn([HEADER, ...ROWS, ...NEW], GIVEN);
    expect((await pane.answer()).analysis.evidence.estimate).toBeCloseTo(
      (await whole.answer()).analysis.evidence.estimate,
      10,
    );
    expect(await warned()).toEqual([true, true]);
  });

  test("as columns", async () => {
    const across = (from, to) => [
      weeks(from, to).map((week) => `Wk ${week}`),
      ...STORES.map((store) => weeks(from, to).map((week) => sales(store, week))),
    ];
    const pane = await paneOn(
      across(1, WEEKS).map((row, i) => [i ? STORES[i - 1] : "Store", ...row]),
      { stores: TREATED, start: ["Wk 13"] },
    );
    const warned = await bothSheets(pane);
    await pane.write("Data!R1", across(17, 18));
    expect([await pane.summary(), await pane.said("table-grown")]).toEqual([
      expect.stringMatching(/over 18 weeks/),
      expect.stringMatching(/2 columns/),
    ]);
    expect(await warned()).toEqual([true, true]);
    const { area } = (await pane.readings()).get(pane.record().draft.pilot.anchor);
    expect(
      isPartOf(areaAt("Data!R1:S9"), await pane.table(), area, pane.record().draft.pilot),
    ).toBe(true);
  });
});

test("a total, a note and the user's own workings under the table are not taken", async () => {
  const pane = await paneOn([HEADER, ...ROWS], GIVEN);
  const warned = await bothSheets(pane);
  await pane.write(`Data!A${END + 1}`, [TOTAL]);
  expect(await warned()).toEqual([false, false]);
  await pane.write(
    `Data!A${END + 2}`,
    [
      ["Source: tills"],
      ["Uplift", null, "=C3/C2"],
      [],
      ["Region", "Stores", "Budget"],
      ["North", 4, 900],
    ].map((row) => [0, 1, 2].map((i) => row[i] ?? null)),
  );
  expect([await pane.said("table-grown"), await pane.said("rows-added")]).toEqual([
    undefined,
    undefined,
  ]);
});

test("rows that the user left out of the selection stay out", async () => {
  const pane = await paneOn([HEADER, ...ROWS, ...NEW], GIVEN, areaAt(`Data!A1:C${END}`));
  expect(await pane.summary()).toMatch(/over 16 weeks/);
});

test("rows that might be data or workings draw a warning", async () => {
  const pane = await paneOn([HEADER, ...ROWS], GIVEN);
  await pane.write(`Data!A${END + 1}`, [["Leeds", 17, "=C2+1"]]);
  expect(await pane.said("rows-added")).toMatch(`Row ${END + 1}, under the pilot's data`);
});

test("pasted weeks that are still selected are no new table", async () => {
  const pane = await paneOn([HEADER, ...ROWS], GIVEN);
  await pane.write(`Data!A${END + 1}`, NEW);
  const { pilot } = pane.record().draft;
  const [table, { area }] = [await pane.table(), (await pane.readings()).get(pilot.anchor)];
  const parts = [`A${END + 1}:C${END + 16}`, "A1:C100"].map((at) =>
    isPartOf(areaAt(`Data!${at}`), table, area, pilot),
  );
  expect(parts).toEqual([true, false]);
});

test.each<[string, string[], number, RegExp]>([
  ["a flag", ["York", "Bath", "Ely", "Hull"], START, /4 got the change from week 13/],
  ["Before and During", TREATED, 11, /3 got the change from week 11/],
])(
  "the pane follows a correction of %s, and each sheet warns",
  async (_, treated, start, summary) => {
    const pane = await paneOn([FLAGGED_HEADER, ...ROWS.map((row) => flaggedRow(row))]);
    const warned = await bothSheets(pane);
    await pane.write(
      "Data!A2",
      ROWS.map((row) => flaggedRow(row, treated, start)),
    );
    expect([await pane.summary(), pane.record().draft.pilot.answers]).toEqual([
      expect.stringMatching(summary),
      {},
    ]);
    expect(await warned()).toEqual([true, true]);
  },
);

test("an answer that format 2 took from the table is doubted once the table differs, and given up on selecting again", async () => {
  const pane = await paneOn([FLAGGED_HEADER, ...ROWS.map((row) => flaggedRow(row))]);
  await pane.change({ pilot: { ...pane.record().draft.pilot, chosen: undefined, answers: GIVEN } });
  expect(await pane.said("answer-differs")).toBeUndefined();
  await pane.write(
    "Data!A2",
    ROWS.map((row) => flaggedRow(row, TREATED, 11)),
  );
  expect(await pane.said("answer-differs")).toMatch(/In which week did the pilot start/);
  await pane.selectPilot("Data");
  expect(await pane.summary()).toMatch(/from week 11/);
});

test("a ticked store that is renamed does not become a control unnoticed", async () => {
  const pane = await paneOn([HEADER, ...ROWS], GIVEN);
  const warned = await bothSheets(pane);
  await pane.write(
    "Data!A2",
    ROWS.map(([store]) => [store.replace("York", "Yorq")]),
  );
  expect(await pane.said("answer-gone")).toMatch(/included .York./);
  expect(await warned()).toEqual([true, true]);
});

test("a business case warns of a corrected sale", async () => {
  const pane = await paneOn([HEADER, ...ROWS], GIVEN);
  const warns = await watch(pane, (scenario, analysis, taken) =>
    businessCaseSheet(scenario, analysis, { by: "year", start: 46_000, periodsPerYear: 52, taken }),
  );
  expect(await warns()).toBe(false);
  await pane.write("Data!C40", [[1]]);
  expect(await warns()).toBe(true);
});

test("a fixed estimate warns of a corrected year beside the week", async () => {
  const rows = ROWS.map(([store, week, amount]) => [
    store,
    week < 9 ? 2025 : 2026,
    ((week + 43) % 52) + 1,
    amount,
  ]);
  const pane = await paneOn([["Store", "Year", "Week", "Sales"], ...rows], {
    stores: TREATED,
    start: ["2026 week 5"],
  });
  const warned = await bothSheets(pane);
  await pane.write("Data!B2", [[2024]]);
  expect((await warned())[1]).toBe(true);
});

test("a corrected sale is followed by a live sheet, and warned of by one with a fixed estimate", async () => {
  const pane = await paneOn([HEADER, ...ROWS], GIVEN);
  const warned = await bothSheets(pane);
  await pane.write("Data!C40", [[ROWS[38][2] + 0.01]]);
  expect(await warned()).toEqual([false, true]);
});

test.each([
  ["above the Total row", [["Total", "=SUM(B2:B4)"]]],
  ["below, with the same price as the others", []],
])("the store plan warns of a store added %s", async (_, footer) => {
  const user = headlessWorkbook();
  await user.write("Data!A1", [
    ["Store", "Price"],
    ...STORES.slice(0, 3).map((store) => [store, 12]),
    ...footer,
  ]);
  const pane = await headlessPane(user.workbook);
  await pane.store.update(pane.record().id, (record) => withKind(record, "linearPricing"));
  await pane.selectStores("Data");
  const warns = await watch(pane, storePlanSheet);
  expect(await warns()).toBe(false);
  if (footer.length > 0) user.spreadsheet.sheet("Data").insertRowsBefore(4, 1);
  await user.write("Data!A5", [["Bath", 12]]);
  expect([
    await warns(),
    (await pane.answer()).scenario.economics.stores.names.values.length,
  ]).toEqual([true, 4]);
});
