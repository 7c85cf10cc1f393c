import { HEADER, rowsOf, START, TREATED, WEEKS } from "../decision/weekly";
import { useSandbox } from "../support/sandbox";
import { userOf } from "./pane-user";

const open = useSandbox();

test("two decisions live side by side, and one click brings a sheet up to date", async () => {
  const user = userOf(await open());
  const rows = (from, to) =>
    rowsOf(from, to).map((row) => [...row, TREATED.includes(row[0]) ? "Pilot" : "Control"]);
  await user.write("Sales!A1", [[...HEADER, "Group"], ...rows(1, WEEKS)]);
  await user.select("Sales!B3");
  await user.press("Start from my pilot's table");
  await user.menu("In which week did the pilot start?").selectOption({ index: START });
  await user.step("What you expected");
  await user.fill({ "Highest likely effect": 9, "Lowest likely effect": -1 });
  await user.press("Decisions");
  await user.press("Rename");
  await user.fill({ Name: "Late opening", Owner: "Finance" });
  await user.press("Save");
  await user.press("Insert decision sheet");
  await user.sees("Added the sheet “Decision 2”");
  expect((await user.read("Decision 2!A2"))[0][0]).toMatch(/^Late opening · Finance · \d{4}-/);

  await user.press("New");
  await user.step("What you expected");
  expect(await user.box("Highest likely effect").inputValue()).not.toBe("9%");
  await user.reopen();
  await user.press("Decisions");
  await user.tick("Late opening · Finance");
  await user.press("Decisions");
  await user.type(await user.addressOf("Decision2_rollout_cost"), "1000");
  await user.write(`Sales!A${8 * WEEKS + 2}`, rows(WEEKS + 1, WEEKS + 2));
  await user.sees("included: 16 rows");
  expect(await user.cell("Decision2_warnings")).toMatch(/There are changes/);
  await user.press("Update “Decision 2”");
  await user.sees("Updated the sheet “Decision 2”. It keeps what you typed");
  expect(await user.cell("Decision2_warnings")).not.toMatch(/There are changes/);
  expect(await user.cell("Decision2_rollout_cost")).toBe(1000);
  expect(await user.button("Update “Decision 2”").count()).toBe(0);
});
