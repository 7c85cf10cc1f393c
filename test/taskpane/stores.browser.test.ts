import { exported } from "../decision/formats";
import { useSandbox } from "../support/sandbox";
import { userOf } from "./pane-user";

const open = useSandbox();

test("an export whose formats differ leads to the stores that pay, within a budget", async () => {
  const user = userOf(await open());
  await user.openFile(
    "formats.csv",
    exported()
      .map((row) => row.join())
      .join("\n"),
  );
  await user.step("The pilot");
  await user.tick("Its data is in this workbook");
  await user.press("Use the selected data");
  await user.choose("In which week did the pilot start?", "11");
  await user.sees(/The lift plainly differs by “Format”/);
  await user.step("What you expected");
  await user.fill({ "Lowest likely effect": "-4%", "Highest likely effect": "12%" });
  await user.press("Choose among the 24 stores");
  await user.step("Your business");
  await user.fill({
    "One-off rollout cost": 20_000,
    "Payback horizon": 100,
    "One-off cost for each store": 50_000,
  });
  await user.verdictIs("Roll out to 7 of 24 stores");
  await user.fill({ Budget: 160_000 });
  await user.verdictIs("Roll out to 3 of 24 stores");

  await user.tab("Why");
  await user.press("Judge all the stores or none");
  await user.verdictIs("Do not roll out");
});
