import { analyse } from "../../src/scenario/analysis/analyse";
import { PRESETS } from "../../src/scenario/presets";
import { plainStorePlanSheet } from "../../src/sheets/store-plan-sheet";
import { expectClose } from "../support/calls";
import { Book } from "./support/book";

/** Three stores that differ only in their cost, of which the second cannot be repaid. */
function listed(preset): any {
  const { inputs, ...example } = PRESETS[preset].example;
  const column = (...cells) => ({ values: cells.map((cell) => [cell]) });
  const stores = {
    names: column("Quay", "Hill", "Mall"),
    columns: { storeCost: column(2, 1e9, 1) },
  };
  return {
    ...example,
    economics: { kind: "preset", preset, stores },
    inputs: { ...inputs, rolloutCost: { value: 0 } },
  };
}

test.each(["inventory", "staffing", "priceTest"])(
  "%s: a chosen store gets its own action, and another keeps today's",
  async (preset) => {
    const scenario = listed(preset);
    // One store alone, by DECIDE.
    const alone = {
      ...scenario,
      economics: { kind: "preset", preset },
      inputs: { ...scenario.inputs, stores: { value: 1 }, rolloutCost: { value: 1 } },
    };
    const { figures } = (await analyse(alone)).analysis as any;
    const book = new Book();
    const live = await book.storePlan(scenario);
    const plain = book.add(await plainStorePlanSheet(scenario, live.analysis, book.taken));
    await book.calculate();
    const shown = (action) =>
      PRESETS[preset].actionKind === "whole" ? Math.round(action) : action;
    for (const sheet of [live, plain]) {
      expect(sheet.value("verdict")).toBe("Roll out to 2 of 3 stores");
      const [first, , last] = sheet.tableUnder("Store", 3, 7);
      expect([first.slice(0, 3), last.slice(0, 3)]).toEqual([
        ["Mall", 1, "Roll out"],
        ["Hill", 3, "Leave"],
      ]);
      expectClose(first[3], figures.expectedGain, 1e-4);
      expectClose(first[5], shown(figures.action), 1e-3);
      for (const today of [first[6], last[5]])
        expectClose(today, shown(figures.currentAction), 1e-6);
    }
  },
);
