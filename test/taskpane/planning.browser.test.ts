import { readFileSync } from "node:fs";
import { openFile } from "../../src/sandbox/file/open";
import { weeklyExport } from "../support/planning";
import { useSandbox } from "../support/sandbox";
import { lifted, storeHistories } from "../support/store-histories";
import { headlessWorkbook } from "../support/univer";
import { userOf } from "./pane-user";

const open = useSandbox();
const whole = storeHistories(1, 16, 30).map((row) => row.map((sales) => 20 * sales));
const csv = (rows) =>
  weeklyExport(rows)
    .map((row) => row.join())
    .join("\n");

test("a history leads to a plan, and the plan's results to a verdict", async () => {
  const user = userOf(await open());
  await user.openFile("sales.csv", csv(whole.map((row) => row.slice(0, 24))));
  await user.step("The pilot");
  await user.tick(/^Not run yet/);
  await user.press("Use the selected history");
  await user.sees("16 stores over 24 weeks of Sales, up to 16 Jun 2025.");
  await user.step("What you expected");
  await user.fill({ "Lowest likely effect": -2, "Highest likely effect": 6.5 });
  await user.verdictIs(/^Pilot in \d stores for \d weeks$/);

  await user.tick(/^4 stores for 3 weeks/);
  await user.verdictIs("Pilot in 4 stores for 3 weeks");
  await user.press("Insert pilot plan");
  const drawn = (await user.sheet("Pilot plan")).filter(([, group]) => group === "Pilot");
  expect(drawn).toHaveLength(4);

  await user.reopen();
  await user.verdictIs("Planned in 4 stores");
  await user.sees(drawn.map(([name]) => name).join(", "));
  await user.step("What you expected");
  await user.fill({ "Highest likely effect": 30 });
  const [download] = await Promise.all([
    user.page.waitForEvent("download"),
    user.page.locator("#download").click(),
  ]);
  const file = headlessWorkbook();
  await (await openFile(readFileSync(await download.path()))).place(file.spreadsheet, "replace");
  const downloaded = await file.workbook.read(await file.workbook.usedArea("Pilot plan"));
  expect(downloaded).toEqual(await user.sheet("Pilot plan"));
  await user.fill({ "Highest likely effect": 6.5 });
  await user.press("Read the results");
  await user.sees("The history ends before the pilot starts.");
  const lifts = whole.map((_, store) =>
    drawn.some(([name]) => name === `S${store + 1}`) ? 0.2 : 0,
  );
  const [, ...rows] = weeklyExport(lifted(whole, lifts, 24));
  const results = rows.filter((_, row) => row % 30 >= 24);
  await user.paste(`sales!A${2 + 16 * 24}`, results.map((row) => row.join("\t")).join("\n"));
  await user.press("Read the results");
  await user.step("The pilot");
  await user.sees("4 got the change from 23 Jun 2025 to 7 Jul 2025");
  await user.verdictIs("Roll out");
  await user.sees("The stores and dates are those of the plan");
  await user.step("What you expected");
  await user.fill({ "Highest likely effect": 9 });
  await user.sees("Changed since the pilot was planned: highest likely effect (was 6.5%, is 9%)");
  await user.press("Put the plan's figures back");
  await user.pane.getByText("Changed since the pilot").waitFor({ state: "detached" });
  await user.press("Forget the plan");
  await user.pane.getByText("those of the plan").waitFor({ state: "detached" });
});
