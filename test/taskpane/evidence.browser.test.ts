import { pilotText } from "../pilot-data/pilots";
import { useSandbox } from "../support/sandbox";
import { userOf } from "./pane-user";

const open = useSandbox();

test("the sample export is drawn over time, and its charts follow the start and the data", async () => {
  const user = userOf(await open());
  const chart = (title: RegExp) => user.pane.getByRole("img", { name: title }).locator("svg");
  await user.select("Pilot data!B9");
  await user.press("Start from my pilot's table");
  await user.sees("24 stores over 26 weeks of Sales; 6 got the change");
  expect(await chart(/Actual against expected/).count()).toBe(0);

  await user.choose("In which week did the pilot start?", "11 May 2026");
  await user.sees("The pilot: 11 May 2026 to 29 Jun 2026");
  const overTime = chart(/Actual against expected/);
  const [band, line] = await Promise.all(
    ["rect rect", "line path"].map((mark) => {
      const [label, element] = mark.split(" ");
      return overTime.locator(`[aria-label=${label}] ${element}`).first().boundingBox();
    }),
  );
  // Eight weeks are shaded, and a line through 26 weeks is 25 long.
  expect(band.width / line.width).toBeCloseTo(8 / 25, 1);
  expect(band.x + band.width).toBeGreaterThan(line.x + line.width - 3);
  expect(
    await chart(/Each pilot store/)
      .locator("[aria-label=bar] rect")
      .count(),
  ).toBe(6);

  // Store 01 all but closes in the last week.
  await user.write("Pilot data!D605", [[100]]);
  await user.sees(/The lifts run from −[\d.]+% \(Store 01\)/);
});

test("pairs are drawn as their differences", async () => {
  const user = userOf(await open());
  await user.openFile("pairs.csv", pilotText("pairs"));
  await user.press("Start from my pilot's table");
  await user.sees("A dot is a pair. A bar marks the average: 12.");
  expect(
    await user.pane
      .getByRole("img", { name: /Each pair/ })
      .locator("circle")
      .count(),
  ).toBe(6);
});
