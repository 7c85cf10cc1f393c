import { analysisIn } from "../../scenario/analysis/analyse";
import type { Analysis } from "../../scenario/analysis/results";
import type { Scenario } from "../../scenario/scenario";
import type { SheetPlan, TakenNames } from "../../sheets/plan";
import { pause } from "../../workbook/pause";
import { WorkbookError, type Progress } from "../../workbook/workbook";
import { answerOf } from "../../decision/answer";
import { basisOf } from "../../decision/sheets/basis";
import type { Work } from "../hooks/use-tasks";
import { useSession } from "../session";

export type Planner = (
  scenario: Scenario,
  analysis: Analysis,
  taken: TakenNames,
  progress: Progress,
) => SheetPlan | Promise<SheetPlan>;

/** For a sheet that the decision keeps track of, by its `key`, so that it can be updated. */
interface Tracked {
  key: string;
  update?: boolean;
}

/** Makes the work of an Insert button from how its sheet is planned. */
export function useInsert(): (planner: Planner, tracked?: Tracked) => Work {
  const { workbook, watcher, record, numbers, change } = useSession();
  return (planner, tracked) => async (progress) => {
    // From now on it can be cancelled: on a large table each step takes seconds.
    progress.report?.(0);
    // Renaming a sheet raises no event, and the formulas must name the cells where they are now.
    const readings = await watcher.readNow();
    const answer = await answerOf(record, readings, numbers);
    const [{ scenario }, analysis] = [answer, analysisIn(answer)];
    const { taken, manualCalculation } = await workbook.describe();
    const planning = Promise.resolve(planner(scenario, analysis, taken, progress));
    const plan = await planning.finally(async () => {
      // Lets a press of Cancel arrive that was made while the page was held up.
      await pause(0);
      if (progress.signal?.aborted)
        throw new WorkbookError("cancelled", "Cancelled. No sheet was added.");
    });
    const manual = manualCalculation ? " Calculation is manual: press F9 after a change." : "";
    if (!tracked) {
      await workbook.insertSheet(plan);
      return `Added the sheet “${plan.name}”.${manual}`;
    }
    const { addSheet, updateSheet } = await import("../../decision/sheets/write-sheet");
    const before = tracked.update && record.draft.sheets?.[tracked.key];
    const { written, message } = await (before
      ? updateSheet(workbook, before, plan)
      : addSheet(workbook, plan));
    const sheet = { ...written, basis: basisOf(record, readings) };
    change((now) => ({ ...now, sheets: { ...now.sheets, [tracked.key]: sheet } }));
    return message + manual;
  };
}
