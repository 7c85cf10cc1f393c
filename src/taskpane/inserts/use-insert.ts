import { analysisIn } from "../../scenario/analysis/analyse";
import type { Analysis } from "../../scenario/analysis/results";
import type { Scenario } from "../../scenario/scenario";
import type { SheetPlan, TakenNames } from "../../sheets/plan";
import { WorkbookError, type Progress } from "../../workbook/workbook";
import { answerOf } from "../../decision/answer";
import type { Work } from "../hooks/use-tasks";
import { useSession } from "../session";

type Planner = (
  scenario: Scenario,
  analysis: Analysis,
  taken: TakenNames,
  progress: Progress,
) => SheetPlan | Promise<SheetPlan>;

/** Makes the work of an Insert button from how its sheet is planned. */
export function useInsert(): (planner: Planner) => Work {
  const { workbook, watcher, record, numbers } = useSession();
  return (planner) => async (progress) => {
    // Renaming a sheet raises no event, and the formulas must name the cells where they are now.
    const readings = await watcher.readNow();
    const answer = await answerOf(record, readings, numbers);
    const [{ scenario }, analysis] = [answer, analysisIn(answer)];
    const { taken, manualCalculation } = await workbook.describe();
    const plan = await Promise.resolve(planner(scenario, analysis, taken, progress)).finally(() => {
      if (progress.signal?.aborted)
        throw new WorkbookError("cancelled", "Cancelled. No sheet was added.");
    });
    await workbook.insertSheet(plan);
    const manual = manualCalculation ? " Calculation is manual: press F9 after a change." : "";
    return `Added the sheet “${plan.name}”.${manual}`;
  };
}
