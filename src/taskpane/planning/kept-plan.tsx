import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { changedInputs } from "../../scenario/planning/agreed";
import { Row, Stack } from "../controls/layout";
import { Notice } from "../controls/notice";
import { useTable } from "../controls/table-picker";
import { useSession } from "../session";
import { proposeFromPlan, withPlannedFigures } from "./agreed-plan";

/** The plan that was inserted last, and the way from it to a verdict. */
export function KeptPlan(): ReactElement | null {
  const { draft, change, composition, answer } = useSession();
  const { plan, planning } = draft;
  const table = useTable(planning);
  if (!plan) return null;
  const { scenario } = composition;
  const isWaiting = draft.evidence === "planned";
  const hasResults = isWaiting && (answer?.measurement?.times.at(-1) ?? -Infinity) >= plan.first;
  const isChanged = answer?.analysis && changedInputs(plan, scenario).length > 0;
  const readResults = (): void => {
    const { anchor, endedInBlank } = planning!;
    const pilot = { anchor, endedInBlank, ...proposeFromPlan(table!, draft), generated: false };
    change((now) => ({ ...now, evidence: "data", pilot }));
  };
  return (
    <Notice kind={hasResults ? "request" : "note"}>
      <Stack>
        <span>
          “{plan.sheet}” is agreed for {plan.dates}.
          {hasResults && " The history now holds its results."}
          {isWaiting && !hasResults && " Add its results to the history when they come in."}
        </span>
        <Row>
          {hasResults && (
            <Button size="small" appearance="primary" onClick={readResults}>
              Read the results
            </Button>
          )}
          {isChanged && (
            <Button size="small" onClick={() => change((now) => withPlannedFigures(now, scenario))}>
              Put its figures back
            </Button>
          )}
          <Button size="small" onClick={() => change((now) => ({ ...now, plan: undefined }))}>
            Forget the plan
          </Button>
        </Row>
      </Stack>
    </Notice>
  );
}
