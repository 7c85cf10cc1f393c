import type { ReactElement } from "react";
import { ofKind } from "../../scenario/analysis/results";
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
      const planned = ofKind("planned", analysis)!;
      const { pilotPlanSheet } = await import("../../sheets/pilot-plan/pilot-plan-sheet");
      const { sheet, protocol } = await pilotPlanSheet(scenario, planned, taken);
      plan = agreedPlan(sheet.name, scenario, planned.pilots, protocol);
      return sheet;
    })(progress);
    change((now) => ({ ...now, plan }));
    return done;
  };
  return (
    <TaskButton
      appearance="primary"
      label="Inserting"
      unavailable={draft.plan !== undefined || !ofKind("planned", answer?.analysis)?.pilots.wanted}
      work={work}
    >
      Insert pilot plan
    </TaskButton>
  );
}
