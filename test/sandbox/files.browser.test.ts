import { readFileSync } from "node:fs";
import { pilotText } from "../pilot-data/pilots";
import { useSandbox } from "../support/sandbox";
import { handWritten } from "../support/xlsx";
import { userOf } from "../taskpane/pane-user";

const open = useSandbox();

const choose = ({ page }, name: string, bytes: Uint8Array) =>
  page
    .locator("#file")
    .setInputFiles({ name, mimeType: "application/zip", buffer: Buffer.from(bytes) });
const said = ({ page }, words: string) => page.locator("#message").getByText(words).waitFor();
const answer = ({ page }, name: string) =>
  page.getByRole("dialog").getByRole("button", { name }).click();
async function save({ page }) {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save as .xlsx" }).click();
  return download;
}

test("a workbook opens, a CSV file joins it, and the saved copy reopens with the pane's entries", async () => {
  const user = userOf(await open());
  await choose(
    user,
    "Plan.xlsx",
    await handWritten({ Model: { A1: 1234, B1: ["MYMACRO(A1)", 7] } }),
  );
  await user.page.getByRole("dialog").getByText("lacks the function MYMACRO").waitFor();
  await answer(user, "OK");
  await user.openFile("Weekly.csv", pilotText("weekly_rows"));
  expect(await user.sheetNames()).toEqual(["Model", "Weekly"]);
  await user.write("Model!A3", [["=PATRO.STD_ERROR(A1,8,8)"]]);
  await user.select("Model!A1");
  await user.step("Your business");
  await user.press(/^Link .*rollout cost/i);
  await user.sees("Linked to Model!A1");

  const saved = await save(user);
  expect(saved.suggestedFilename()).toBe("Plan (sandbox).xlsx");

  const later = userOf(await open());
  await choose(later, saved.suggestedFilename(), readFileSync(await saved.path()));
  await answer(later, "OK");
  expect(await later.sheet("Weekly")).toEqual(await user.sheet("Weekly"));
  expect(await later.read("Model!A3")).toEqual([[617]]);
  await later.step("Your business");
  await later.sees("Linked to Model!A1");
  expect((await save(later)).suggestedFilename()).toBe("Plan (sandbox 2).xlsx");
});

test("unsaved work is not replaced without asking, and a refused file changes nothing", async () => {
  const user = userOf(await open());
  await user.write("Sheet1!A1", [[5]]);
  const sheets = await user.sheetNames();
  const file = await handWritten({ Costs: { A1: 1 } });
  await choose(user, "Cut.xlsx", file.slice(0, 500));
  await said(user, "Cut.xlsx was not opened. It is damaged");
  await choose(user, "Costs.xlsx", file);
  await answer(user, "Cancel");
  await said(user, "Costs.xlsx was not opened.");
  expect(await user.sheetNames()).toEqual(sheets);

  await choose(user, "Costs.xlsx", file);
  await answer(user, "Add its sheets");
  await said(user, "Opened Costs.xlsx: 1 sheet.");
  expect(await user.sheetNames()).toEqual([...sheets, "Costs"]);
});

test("money and percentages become numbers that keep their signs", async () => {
  const user = userOf(await open());
  await user.openFile("Money.csv", 'A,B,C,D\n" $1,493,660 ",12.5 €,5%,7');
  expect(await user.read("Money!A2:D2")).toEqual([[1493660, 12.5, 0.05, 7]]);
  const area = { sheet: "Money", row: 1, column: 0, rows: 1, columns: 4 };
  expect(await user.call("readShown", area)).toEqual([["$1,493,660", "12.50 €", "5.0%", "7"]]);
});

test("dates become dates where their column settles the order, and otherwise it says so", async () => {
  const user = userOf(await open());
  await user.openFile("Days.csv", "Sure,Unsure\n2026-01-05,05/01/2026\n2026-01-13,06/02/2026");
  await said(user, "The dates in column B stay text");
  expect(await user.read("Days!A2:B2")).toEqual([[46027, "05/01/2026"]]);
});
