import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Area } from "../../cells/area";
import { changedInputs } from "../../scenario/planning/agreed";
import { namesInBrief } from "../../scenario/planning/wording";
import type { Progress, Workbook } from "../../workbook/workbook";
import { Paragraph, Row, Stack } from "../controls/layout";
import { TaskButton } from "../controls/task-button";
import { useSession } from "../session";
import { takeTable } from "../../decision/tables/choosing";
import { interpreted } from "../../decision/tables/pilot-choice";
import type { AgreedPlan, Draft } from "../../decision/record/record";
import { proposeFromPlan, withPlannedFigures } from "../../decision/agreed-plan";

const withoutPlan = (draft: Draft): Draft => ({ ...draft, plan: undefined });

const ELSEWHERE = "For a new export, choose “Its data is in this workbook” in step 1.";

/** In place of the heat map once a plan is inserted, so that no other draw is ever shown beside it. */
export function AwaitedPlan({ plan }: { plan: AgreedPlan }): ReactElement {
  const session = useSession();
  const { draft, change, workbook } = session;
  async function readResults(progress: Progress): Promise<void> {
    const history = (await session.watcher.readNow()).get(draft.planning?.anchor ?? "");
    if (!history) throw new Error(`The history is no longer there. ${ELSEWHERE}`);
    const { table, choice } = await takeTable(
      session,
      await withResults(workbook, history.area),
      progress,
    );
    const setup = proposeFromPlan(table, draft);
    const start = interpreted(table, setup).questions.find(({ key }) => key === "start");
    if (start?.options.every(({ time = -Infinity }) => time < plan.first)) {
      await workbook.release(choice.anchor);
      throw new Error(
        `The history ends before the pilot starts. Paste the results at its end. ${ELSEWHERE}`,
      );
    }
    change((now) => ({
      ...now,
      evidence: "data",
      pilot: { ...choice, ...setup, generated: false },
    }));
  }
  return (
    <Stack>
      <Paragraph>
        <strong>These stores get the change:</strong> {namesInBrief(plan.stores)}. The sheet “
        {plan.sheet}” has the whole plan.
      </Paragraph>
      <Paragraph>When the pilot is over, paste its results at the end of the history.</Paragraph>
      <Row>
        <TaskButton appearance="primary" label="Reading" work={readResults}>
          Read the results
        </TaskButton>
        <Button onClick={() => change(withoutPlan)}>Plan again</Button>
      </Row>
    </Stack>
  );
}

/** Downwards and to the right only: what lies above or to the left was left out on purpose. */
async function withResults(workbook: Workbook, area: Area): Promise<Area> {
  const lastRow = { ...area, row: area.row + area.rows - 1, rows: 1, columns: 1 };
  const around = await workbook.surroundings(lastRow);
  return {
    ...area,
    rows: Math.max(area.rows, around.row + around.rows - area.row),
    columns: Math.max(area.columns, around.column + around.columns - area.column),
  };
}

/** Under a verdict that is held to a plan. */
export function PlanActions(): ReactElement | null {
  const { draft, change, composition } = useSession();
  const { scenario } = composition;
  if (!draft.plan) return null;
  return (
    <Row>
      {changedInputs(draft.plan, scenario).length > 0 && (
        <Button size="small" onClick={() => change((now) => withPlannedFigures(now, scenario))}>
          Put the plan's figures back
        </Button>
      )}
      <Button size="small" onClick={() => change(withoutPlan)}>
        Forget the plan
      </Button>
    </Row>
  );
}
