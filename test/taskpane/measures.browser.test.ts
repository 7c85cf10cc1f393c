import { pilotText } from "../pilot-data/pilots";
import { useSandbox } from "../support/sandbox";
import { userOf } from "./pane-user";

const open = useSandbox();

async function withPilot(text: string) {
  const user = userOf(await open());
  await user.openFile("pilot.csv", text);
  await user.step("The pilot");
  await user.tick(/Its data is in/);
  await user.press("Use the selected data");
  await user.choose("In which week did the pilot start", "30 Mar 2026");
  return user;
}

test("conversion takes two choices, and stands beside its parts", async () => {
  const user = await withPilot(pilotText("conversion"));
  await user.pane.getByRole("radio", { name: /^Transactions/ }).click();
  await user.choose("Column to divide it by", "Visitors");
  await user.sees("The verdict rests on “Transactions per Visitors”");
  expect(await user.figure("Measured effect")).toBeCloseTo(0.03, 2);
  const names = user.pane.getByRole("table", { name: "Scorecard" }).getByRole("rowheader");
  expect(await names.allTextContents()).toEqual([
    "Transactions per Visitors",
    "Transactions",
    "Visitors",
  ]);
});

test("sales by category wait for their margins, and the sheet then agrees with the pane", async () => {
  const user = await withPilot(pilotText("cannibalised").replace(/,[^,\n]*$/gm, ""));
  await user.choose("A store has several", "Their sum, as for sales by product or by till");
  await user.step("What you expected");
  await user.fill({ "Lowest likely": -5, "Highest likely": 5 });
  await user.step("Your business");
  await user.sees("The mix of sales changed");
  await user.fill({ Branded: 20, "Own label": 45, Drinks: 30, "One-off rollout cost": 1 });
  await user.verdictIs("Do not roll out");
  const gain = await user.figure("Expected gain if rolled out");
  await user.press("Insert decision sheet");
  await user.call("calculate");
  expect(await user.cell("Decision2_expected_gain")).toBeCloseTo(gain, 3);
});
