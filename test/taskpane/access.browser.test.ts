import { readFileSync } from "node:fs";
import { weeklyExport } from "../support/planning";
import { eventually, useSandbox } from "../support/sandbox";
import { storeHistories } from "../support/store-histories";
import { userOf, type PaneUser } from "./pane-user";

const open = useSandbox();
const AXE = readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");
const THEMES = {
  light: { colorScheme: "light", forcedColors: "none" },
  dark: { colorScheme: "dark", forcedColors: "none" },
  "high contrast": { colorScheme: "dark", forcedColors: "active" },
} as const;

/** What axe finds, and whatever reaches past the pane's side, in each theme. */
async function faultsOf({ page }: PaneUser): Promise<string[]> {
  const faults: string[] = [];
  for (const [theme, media] of Object.entries(THEMES)) {
    await page.emulateMedia({ ...media, reducedMotion: "reduce" });
    await eventually(async () => {
      const now = await page
        .locator("#pane > *")
        .first()
        .evaluate((root) => ({
          scheme: root.style.colorScheme,
          moving: root
            .getAnimations({ subtree: true })
            .filter(({ playState }) => playState === "running")
            .map(({ effect }: any) => effect.target.outerHTML.slice(0, 200)),
        }));
      expect(now).toEqual({ scheme: media.colorScheme, moving: [] });
    });
    const found = await page.evaluate(async () => {
      const pane = document.querySelector("#pane")!;
      const { violations } = await (window as any).axe.run(pane, { resultTypes: ["violations"] });
      const { left, right } = pane.getBoundingClientRect();
      const wide = [...pane.querySelectorAll("*")].filter((element) => {
        const box = element.getBoundingClientRect();
        return box.width > 0 && (box.right > right + 0.5 || box.left < left - 0.5);
      });
      return [
        ...violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
        ),
        ...wide.map((element) => `too wide: ${element.outerHTML.slice(0, 200)}`),
      ];
    });
    faults.push(...found.map((fault) => `${theme}, ${fault}`));
  }
  return faults;
}

test("at 320 px, the heat map and a plan that waits for its results fit and pass axe", async () => {
  const user = userOf(await open({ viewport: { width: 1000, height: 700 } }));
  await user.page.evaluate(AXE);
  const histories = storeHistories(1, 16, 52).map((row) => row.map((sales) => 20 * sales));
  await user.openFile("sales.csv", weeklyExport(histories).join("\n"));
  await user.step("The pilot");
  await user.tick("Not run yet");
  await user.press("Use the selected history");
  await user.step("What you expected");
  await user.fill({ "Lowest likely effect": -3, "Highest likely effect": 7 });
  await user.step("The pilot");
  await user.verdictIs(/^Pilot in/);
  expect(await faultsOf(user)).toEqual([]);
  await user.press("Insert pilot plan");
  await user.verdictIs(/^Planned in/);
  expect(await faultsOf(user)).toEqual([]);
});

test("at 320 px, every screen fits and passes axe in light, dark and high contrast", async () => {
  const user = userOf(await open({ viewport: { width: 1000, height: 700 } }));
  const { page, pane } = user;
  expect((await pane.boundingBox())!.width).toBe(320);
  await page.evaluate(AXE);
  const faults: Record<string, string> = {};
  const check = async (screen: string) => {
    await pane.locator("[aria-label=Answer][aria-busy=false]").waitFor();
    for (const fault of await faultsOf(user)) faults[fault] ??= screen;
  };

  await check("opening");
  await user.kind("Inventory (extra units)");
  await user.step("The pilot");
  await user.fill({ "Standard error": "many" });
  await check("a typed estimate with a mistake");
  await user.tick("Not run yet");
  await check("not run yet");
  await user.tick("Its data is in this workbook");
  await user.press("Try it with generated data");
  await user.press("Change");
  await check("pilot data");
  await user.step("What you expected");
  await check("a range");

  await user.write("Lists!A1", [
    ["Store", "Demand", "A_very_long_header_without_any_space_in_it_for_the_effect", "SE"],
    ["North", 300, 4, 5],
    ["South", 500, 22, 6],
    ["East", 450, -6, 4],
  ]);
  await user.select("Lists!A1");
  await user.tick("As in our past experiments");
  await user.press("Use the selected experiments");
  await check("past experiments");
  await user.step("Your business");
  await user.press("Use the selected store list");
  await user.verdictIs("Do not roll out");
  await check("the business, with a store list");
  await user.press("Stop using the list");

  await user.tab("Why");
  await user.sees("The numbers");
  await pane.locator("details").evaluateAll((all: any[]) => all.forEach((it) => (it.open = true)));
  await check("why");
  await user.tab("What if");
  await check("what if");
  await user.tab("Tools");
  await user.write("Lists!F1", [["=_xldudf_PATRO_STD_ERROR(2,8,8)"]]);
  await user.press("Repair formulas");
  await user.press("Check this Excel");
  await user.press("Copy as values");
  await check("tools");

  await user.tab("Decide");
  await user.kind("My own model");
  await user.step("What you expected");
  await user.fill({ "Lowest likely effect": -5, "Highest likely effect": 9 });
  await user.step("Your business");
  await user.write("Plan!A1", [[0], [12], ["=(A2-5)*(100+A1-4*A2)"]]);
  for (const [row, role] of ["effect", "decision", "profit"].entries()) {
    await user.select(`Plan!A${row + 1}`);
    await user.press(`Use selection as the ${role} cell`);
  }
  await user.press("Propose ranges");
  await user.button("Sample my model").waitFor();
  await check("my own model");
  expect(faults).toEqual({});
}, 240_000);

test("the keyboard alone leads from selected data to a decision sheet, and through the tabs", async () => {
  const user = userOf(await open());
  const { keyboard } = user.page;
  const isFocused = (target) => target.evaluate((element) => element === document.activeElement);
  /** Fails if the focus leaves the pane on the way. */
  async function tabTo(target, key = "Tab") {
    while (!(await isFocused(target))) {
      await keyboard.press(key);
      await user.pane.locator(":focus").waitFor();
    }
  }
  async function enter(name: string | RegExp) {
    await tabTo(user.button(name));
    await keyboard.press("Enter");
  }

  await user.select("Pilot data!A5");
  await user.menu("Kind of decision").focus();
  await enter(/The pilot/);
  await tabTo(user.pane.getByRole("radio", { name: "I have an estimate" }));
  await keyboard.press("ArrowUp");
  await enter("Use the selected data");
  await tabTo(user.menu("In which week did the pilot start?"));
  await keyboard.type("11 May");
  await user.sees("from 11 May 2026");
  await user.sees("Measured effect");
  await enter("Next: What you expected");
  await enter("This range fits my pilot");
  await user.verdictIs("Roll out");
  // The button has gone, and must not have taken the focus with it.
  await user.pane.locator(":focus").waitFor();
  await enter("Next: Your business");
  await tabTo(user.box("One-off rollout cost"));
  await keyboard.type("4,000,000");
  await user.verdictIs("Do not roll out");
  await enter("Done");
  await enter("These are right for us");
  await user.pane.locator(":focus").waitFor();
  await enter("Insert decision sheet");
  await user.sees("Added the sheet “Decision 2”");
  expect(await user.cell("Decision2_rollout_cost")).toBe(4_000_000);

  await tabTo(user.pane.getByRole("tab", { name: "Decide" }), "Shift+Tab");
  for (const words of ["From the pilot to the verdict", "Vary down the side", "Copy as values"]) {
    await keyboard.press("ArrowRight");
    await user.sees(words);
  }
});
