import { pilotText } from "../pilot-data/pilots";
import { useSandbox } from "../support/sandbox";
import { userOf } from "./pane-user";

const open = useSandbox();

async function start(name: string) {
  const user = userOf(await open());
  await user.openFile(`${name}.csv`, pilotText(name));
  await user.press("Start from my pilot's table");
  await user.choose("In which week did the pilot start?", "30 Mar 2026");
  return user;
}

test("a fading lift gets no verdict until the user chooses, and then a business case", async () => {
  const user = await start("fading");
  await user.step("What you expected");
  await user.fill({ "Lowest likely effect": "-5%", "Highest likely effect": "10%" });
  await user.step("Your business");
  await user.fill({ "Sales today": 19_000, "One-off rollout cost": 1_500_000 });
  await user.sees("Go to step 1");
  await user.press("Give the horizon in years");
  await user.fill({ "Payback horizon": 3 });
  await user.verdictIs("No answer yet");

  await user.step("The pilot");
  await user.pane.getByRole("img", { name: /The lift, period by period/ }).waitFor();
  await user.tick(/It stays/);
  await user.verdictIs("Roll out");
  await user.tab("What if");
  await user.sees(/pays only if \d+% of the gain lasts/);
  await user.tab("Decide");
  await user.tick(/It fades/);
  await user.verdictIs("Do not roll out");
  const gain = await user.figure("Expected gain if rolled out");
  expect(Math.abs(gain + 1_150_000)).toBeLessThan(60_000);

  await user.press("Insert business case");
  expect(await user.cell("Case_npv")).toBeCloseTo(gain, 2);
});

test("a dip after the end can be counted", async () => {
  const user = await start("dip_after");
  await user.choose("Which was its last week?", "13 Apr 2026");
  await user.sees("reversed after the end");
  expect(await user.figure("Measured effect")).toBeCloseTo(0.15, 2);
  await user.press(/Count the 3 periods after the end/);
  await user.sees("The lift falls only because its dip is counted");
  expect(await user.figure("Measured effect")).toBeLessThan(0.015);
});
