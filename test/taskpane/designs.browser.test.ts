import { pilotText } from "../pilot-data/pilots";
import { useSandbox } from "../support/sandbox";
import { userOf } from "./pane-user";

const open = useSandbox();

async function startedFrom(name: string) {
  const user = userOf(await open());
  await user.openFile(`${name}.csv`, pilotText(name));
  await user.press("Start from my pilot's table");
  return user;
}

test("a weekly export is described in a sentence, and gets no estimate until its start is given", async () => {
  const user = await startedFrom("weekly_rows");
  await user.sees("16 stores over 20 weeks of Sales; 5 got the change.");
  await user.verdictIs("No answer yet");
  expect(await user.menu("Store column").count()).toBe(0);
  expect(await user.beside("Measured effect").count()).toBe(0);

  await user.choose("In which week did the pilot start?", "30 Mar 2026");
  expect(await user.figure("Measured effect")).toBeCloseTo(0.118, 2);
  await user.reopen();
  await user.step("The pilot");
  await user.sees("5 got the change from 30 Mar 2026.");
  await user.press("Change");
  expect(await user.chosen("Store column")).toBe("Store");
});

test("pilot stores come from a list on another sheet and from ticks, and the sheet agrees", async () => {
  const user = await startedFrom("stores_across");
  await user.write("Plan!B2", [["Pilot stores"], ["S101"], ["S102"], ["S103"], ["S104"]]);
  await user.select("Plan!B4");
  await user.press("Use the selected list");
  await user.sees("4 got the change");
  await user.pane.getByRole("checkbox", { name: "S105" }).check();
  await user.choose("In which week did the pilot start?", "30 Mar 2026");
  const lift = await user.figure("Measured effect");
  expect(lift).toBeCloseTo(0.118, 2);

  await user.step("What you expected");
  await user.press("This range fits my pilot");
  await user.press("Insert decision sheet");
  expect(await user.cell("Decision2_estimate")).toBeCloseTo(lift, 10);

  await user.kind("Capacity");
  await user.sees("The answer above is an example's.");
  await user.press("Use the same pilot for this decision");
  await user.sees("5 got the change from 30 Mar 2026.");
});

test("a share is also given in the data's own units", async () => {
  const user = await startedFrom("pairs");
  await user.sees("In the data's own units: 12, with a standard error of 1");
});

test("a percentage that is not that of the two averages says why", async () => {
  const user = await startedFrom("on_and_off");
  // The geometric mean of 111/100, 312/300, 511/502 and 208/200, against 1142/1102.
  expect(await user.figure("Measured effect")).toBeCloseTo(0.0514, 4);
  await user.sees("The two averages differ by 3.63%.");
  await user.sees("The stores agree on the amount more than on the percentage");
});

test("the start outlasts selecting the data again with a week added", async () => {
  const user = await startedFrom("weekly_rows");
  await user.choose("In which week did the pilot start?", "30 Mar 2026");
  const monday = 46167;
  await user.write("weekly_rows!A322", [
    [monday, "S101", "Pilot", 1600],
    [monday, "S116", "Control", 1300],
  ]);
  await user.select("weekly_rows!B4");
  await user.press("Use the selected data");
  await user.sees("16 stores over 21 weeks of Sales; 5 got the change from 30 Mar 2026.");
});
