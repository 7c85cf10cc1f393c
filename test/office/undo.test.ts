import { setTimeout } from "node:timers/promises";
import { DecisionStore } from "../../src/decision/saving/decision-store";
import { CellWatcher } from "../../src/decision/tables/watcher";
import { officeWorkbook } from "../../src/workbook/office/office-workbook";
import { canTouch, noteSheet } from "../../src/workbook/office/reach";
import { paneVisibility } from "../../src/workbook/office/visibility";
import { areaAt } from "../support/cell-notation";
import { excelWorkbook } from "../support/office-host/in-node";
import { ExcelError } from "../support/office-host/refusals";

const stops = [];
afterEach(() => stops.splice(0).forEach((stop) => stop()));

async function until(holds: () => unknown) {
  while (!holds()) await setTimeout(10);
}

/** A pane that has linked Plan!C3:C4, where C4 is a formula on Costs!A1. */
async function linkedPane(prepare?: (host) => void) {
  const user = await excelWorkbook();
  Object.assign(globalThis, { window: new EventTarget() });
  await user.write("Costs!A1", [[5]]);
  await user.write("Plan!C3", [[1], ["=Costs!A1"]]);
  await user.read("Plan!C4");
  const workbook = officeWorkbook(paneVisibility({}));
  const anchor = await workbook.anchor(areaAt("Plan!C3:C4"));
  const watcher = new CellWatcher(workbook);
  prepare?.(user.host);
  watcher.watch([anchor]);
  stops.push(watcher.start());
  const reading = () => !watcher.snapshot().stale && watcher.snapshot().readings.get(anchor);
  const shows = (text: string) => until(() => String((reading() || {}).values) === text);
  await shows("1,5");
  /** The calls that follow an edit, given well over the time that the watcher waits. */
  const callsAfter = async (address: string, value: unknown) => {
    await user.write(address, [[value]]);
    await user.read(address);
    await setTimeout(300);
    return user.host.usesSinceEdit;
  };
  return { ...user, watcher, reading, shows, callsAfter };
}

describe("since a call may clear Undo in Excel 2021, the pane", () => {
  test("makes none after an edit that cannot touch its cells, and follows those that can", async () => {
    const { callsAfter, write, shows, reading, spreadsheet } = await linkedPane();
    expect(await callsAfter("Sheet1!C3", 7)).toEqual([]);
    expect(await callsAfter("Plan!D3", "=1+1")).toEqual([]);
    await write("Plan!C3", [[2]]);
    await shows("2,5");
    await write("Costs!A1", [[6]]);
    await shows("2,6");
    spreadsheet.sheet("Plan").setName("Budget");
    spreadsheet.sheet("Budget").insertRowsBefore(0, 1);
    await until(() => (reading() || {}).area?.row === 3);
    await write("Budget!C4", [[8]]);
    await shows("8,6");
  });

  test("makes none while it is closed, and catches up when it is opened", async () => {
    const { callsAfter, host, shows } = await linkedPane();
    host.showPane(false);
    expect(await callsAfter("Plan!C3", 2)).toEqual([]);
    host.showPane(true);
    await shows("2,5");
  });

  test("saves its entries only when they have changed", async () => {
    const { workbook, host } = await excelWorkbook();
    const store = await DecisionStore.open(workbook);
    const choose = async (formulas) => {
      host.usesSinceEdit = [];
      await store.update(store.snapshot().record.id, (record) => ({ ...record, formulas }));
      return host.usesSinceEdit;
    };
    expect(await choose("plain")).toContain("SettingCollection.add");
    expect(await choose("plain")).toEqual([]);
  });
});

test("a subscription that fails is reported and tried again, and what it missed is read", async () => {
  const { host, watcher, write, shows } = await linkedPane((host) => {
    host.onUse = (member) => {
      if (member.includes("_Register")) throw new ExcelError("GeneralException", "Not now.");
    };
  });
  expect(watcher.snapshot().notFollowing).toMatch(/Not now/);
  await write("Plan!C3", [[2]]);
  host.onUse = () => {};
  await shows("2,5");
  expect(watcher.snapshot().notFollowing).toBeUndefined();
  await write("Plan!C3", [[3]]);
  await shows("3,5");
});

test.each([
  ...["C3", "A1", "B2:D9", "$C$4", "2:3", "A:A", "Z9,C4", "Z9, C4", "'Q1, A'!C3"].map((at) => [
    at,
    true,
  ]),
  ...["", null, undefined, "unheard of"].map((at) => [at, true]),
  ...["D1", "A5", "5:7", "D:D", "AA1:AB9", "Z9,D4", "Plan!D3"].map((at) => [at, false]),
])("an event at %p can touch C3:C4: %p", (address: any, expected) => {
  noteSheet("Plan", "{1}");
  expect(canTouch({ worksheetId: "{1}", address }, areaAt("Plan!C3:C4"))).toBe(expected);
  expect(canTouch({ worksheetId: "{2}", address }, areaAt("Plan!C3:C4"))).toBe(false);
});
