import { eventually } from "../support/sandbox";
import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { newRecord } from "../../src/decision/record/records";
import { STEP_TITLES } from "../../src/taskpane/steps/step-summary";
import { built } from "../support/build-folder";
import { areaAt } from "../support/cell-notation";
import { OfficeHost } from "../support/office-host/host";
import { useExcelPane } from "../support/office-host/in-browser";
import { userOf } from "../support/office-host/in-node";
import { ExcelError } from "../support/office-host/refusals";
import { weeklyExport } from "../support/planning";
import { storeHistories } from "../support/store-histories";

const verdict = (page: Page, words: string) =>
  page
    .getByRole("status", { name: "Answer" })
    .getByRole("heading", { name: words, exact: true })
    .waitFor();
const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const told = (page: Page, words: string) => page.getByText(words).waitFor();

describe("the built pane, on Microsoft's office.js and under its own security policy,", () => {
  const openPane = useExcelPane();

  async function withLinkedCost(host: OfficeHost) {
    const { write, select } = userOf(host);
    await write("Plan!B2", [[1000]]);
    select("Plan!B2");
    const page = await openPane(host);
    await page.getByRole("button", { name: STEP_TITLES.economics }).click();
    await page.getByRole("button", { name: /^Link .*rollout cost/i }).click();
    await told(page, "Linked to Plan!B2");
    return page;
  }

  test("opens on a verdict, answers functions from the same page, draws, and inserts its sheet", async () => {
    const host = new OfficeHost();
    const page = await openPane(host);
    await verdict(page, "Roll out");

    await host.functions.ready;
    const metadata = JSON.parse(readFileSync(built("functions.json"), "utf8"));
    expect(await host.functions.start(metadata, "STD_ERROR", [2, 8, 8]).result).toEqual([[1]]);

    await press(page, "Insert decision sheet");
    await told(page, "Added the sheet “Decision”");
    const engine = host.excel.engine.workbook;
    const named = async (name: string) => (await engine.read((await engine.locate(name))!))[0][0];
    expect(await named("Decision_verdict")).toBe("Roll out");
    const shown = page.locator('dt:text-is("Expected gain if rolled out") + dd data');
    expect(await named("Decision_expected_gain")).toBeCloseTo(
      Number(await shown.getAttribute("value")),
      3,
    );
    expect(host.excel.sheet("Decision").charts).toHaveLength(3);

    await page.getByRole("tab", { name: "Why" }).click();
    await page.locator("svg[class*=plot]").first().waitFor();
  });

  test("plans a pilot from a history, with the code that it borrows from the functions", async () => {
    const host = new OfficeHost();
    const { write, select } = userOf(host);
    const sales = storeHistories(1, 16, 24).map((row) => row.map((each) => 20 * each));
    await write("Sales!A1", weeklyExport(sales));
    select("Sales!A1");
    const page = await openPane(host);
    await page.getByRole("button", { name: STEP_TITLES.evidence }).click();
    await page.getByRole("radio", { name: /^Not run yet/ }).check();
    await press(page, "Use the selected history");
    await page.getByRole("button", { name: STEP_TITLES.prior }).last().click();
    await page.getByRole("textbox", { name: /^Lowest likely effect/ }).fill("-2.5");
    await page.getByRole("textbox", { name: /^Highest likely effect/ }).fill("6.5");
    await page.getByRole("radio", { name: /^4 stores for 3 weeks/ }).check();
    await verdict(page, "Pilot in 4 stores for 3 weeks");
  });

  test("saves its entries in the workbook, and has them when it opens again", async () => {
    const host = new OfficeHost();
    const first = await openPane(host);
    await first.getByLabel("Kind of decision").selectOption("capacity");
    await eventually(async () => expect(host.excel.settings.size).toBe(2));
    await first.close();

    const second = await openPane(host);
    expect(await second.getByLabel("Kind of decision").inputValue()).toBe("capacity");
  });

  test("follows a linked cell as Excel reports changes, and takes on Excel's dark theme", async () => {
    const host = new OfficeHost();
    const page = await withLinkedCost(host);
    await userOf(host).write("Plan!B2", [[1e9]]);
    await verdict(page, "Do not roll out");
    expect(
      await page.getByRole("main").evaluate((main) => getComputedStyle(main).colorScheme),
    ).toBe("dark");
  });

  test("says in plain words that a workbook is protected, or a cell is being edited", async () => {
    const host = new OfficeHost();
    const page = await openPane(host);
    await verdict(page, "Roll out");
    host.excel.structureProtected = true;
    await press(page, "Insert decision sheet");
    await told(page, "Unprotect it on the Review tab");

    const finishEditing = host.editCell();
    await press(page, "Insert decision sheet");
    await told(page, "A cell is being edited");
    finishEditing();
    expect(host.excel.spreadsheet.book.getSheets()).toHaveLength(1);
  });

  test("makes no call when a formula starts its page, until the user opens it", async () => {
    const host = new OfficeHost();
    host.paneVisible = false;
    const page = await openPane(host);
    await host.functions.ready;
    const metadata = JSON.parse(readFileSync(built("functions.json"), "utf8"));
    expect(await host.functions.start(metadata, "STD_ERROR", [2, 8, 8]).result).toEqual([[1]]);
    expect(host.usesSinceEdit).toEqual([]);
    host.showPane(true);
    await verdict(page, "Roll out");
  });

  test("says so while Excel will not report changes", async () => {
    const host = new OfficeHost();
    host.onUse = (member) => {
      if (member.includes("_Register")) throw new ExcelError("GeneralException");
    };
    const page = await withLinkedCost(host);
    await told(page, "not following changes");
    host.onUse = () => {};
    await page.getByText("not following changes").waitFor({ state: "detached" });
  });

  test("warns before sampling that AutoSave would share the trial values", async () => {
    const host = new OfficeHost();
    host.excel.autoSave = true;
    await userOf(host).write("B1", [[0], [10], ["=B1*B2"]]);
    const workbook = host.excel.engine.workbook;
    for (const [row, id] of ["effect", "decision", "profit"].entries())
      host.excel.bindings.set(id, await workbook.anchor(areaAt(`B${row + 1}`)));
    const model = { source: "cells", effect: "effect", decision: "decision", profit: "profit" };
    const record: any = newRecord("ownModel");
    record.draft = { ...record.draft, model: { ...record.draft.model, ...model } };
    host.excel.settings.set(`patro.decision.${record.id}`, JSON.stringify(record));
    const page = await openPane(host);
    await page.getByRole("button", { name: STEP_TITLES.economics }).first().click();
    await told(page, "AutoSave is on");
  });

  test("says that an Excel is too old", async () => {
    await told(await openPane(new OfficeHost(9)), "needs Excel 2021 or later");
  });
});
