import type { ReactElement } from "react";
import { pilotPlanSheet } from "../../sheets/pilot-plan/pilot-plan-sheet";
import { TaskButton } from "../controls/task-button";
import type { Work } from "../hooks/use-tasks";
import { useInsert } from "../inserts/use-insert";
import { useSession } from "../session";
import type { AgreedPlan } from "../../decision/record/record";
import { agreedPlan } from "../../decision/agreed-plan";

/** Writes the plan's page, and keeps what it says for when the results come in. */
export function InsertPilotPlan(): ReactElement {
  const { answer, change, draft } = useSession();
  const insert = useInsert();
  const work: Work = async (progress) => {
    let plan: AgreedPlan | undefined;
    const done = await insert(async (scenario, analysis, taken) => {
      const { sheet, protocol } = await pilotPlanSheet(scenario, analysis, taken);
      plan = agreedPlan(sheet.name, scenario, analysis.options!, protocol);
      return sheet;
    })(progress);
    change((now) => ({ ...now, plan }));
    return done;
  };
  return (
    <TaskButton
      appearance="primary"
      label="Inserting"
      unavailable={draft.plan !== undefined || !answer?.analysis?.options?.wanted}
      work={work}
    >
      Insert pilot plan
    </TaskButton>
  );
}
