import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Progress } from "../../workbook/workbook";
import { Notice } from "../controls/notice";
import { TaskButton } from "../controls/task-button";
import { useSession } from "../session";
import { selectedRange, takeTable } from "../../decision/tables/choosing";
import { holdsOwnEntries, isExample } from "../../decision/record/drafts";
import { withOutcomeFor } from "../../decision/tables/outcome-for-kind";
import { interpreted, proposePilot } from "../../decision/tables/pilot-choice";
import type { DecisionRecord, PilotChoice } from "../../decision/record/record";

/** The way in: it takes the selected table if that is a pilot, and otherwise opens the step that asks for one. */
export function StartFromData({ onStart }: { onStart(): void }): ReactElement | null {
  const session = useSession();
  if (holdsOwnEntries(session.draft) || ownPilot(session.record)) return null;
  async function selectedPilot(progress: Progress): Promise<PilotChoice | undefined> {
    const { table, choice } = await takeTable(
      session,
      await selectedRange(session.workbook),
      progress,
    );
    const setup = withOutcomeFor(session.record.kind, table, proposePilot(table));
    if (interpreted(table, setup).summary) return { ...choice, ...setup, generated: false };
    await session.workbook.release(choice.anchor);
  }
  async function start(progress: Progress): Promise<void> {
    // The step's own button says what is wrong with a selection, if the user did mean it.
    const pilot = await selectedPilot(progress).catch(() => undefined);
    session.change((now) => ({ ...now, evidence: "data", ...(pilot && { pilot }) }));
    onStart();
  }
  return (
    <TaskButton appearance="primary" label="Reading" work={start}>
      Start from my pilot's table
    </TaskButton>
  );
}

/** Each kind of decision has its own entries, so a change of kind leaves the user's pilot behind. */
export function SamePilot({ onStart }: { onStart(): void }): ReactElement | null {
  const { record, draft, change } = useSession();
  const pilot = ownPilot(record);
  const lacksPilot =
    draft.evidence === "typed"
      ? isExample(draft.fields.estimate)
      : draft.evidence === "data" && (!draft.pilot || draft.pilot.generated);
  if (!pilot || !lacksPilot) return null;
  const use = (): void => {
    // An earlier choice for this very kind comes first.
    change((now) => ({ ...now, evidence: "data", pilot: isOwn(now.pilot) ? now.pilot : pilot }));
    onStart();
  };
  return (
    <Notice kind="request" announce>
      <strong>Your pilot is not in use for this kind of decision.</strong>
      {(draft.evidence === "typed" || draft.pilot) && " The answer above is an example's."}
      <Button appearance="primary" onClick={use}>
        Use the same pilot for this decision
      </Button>
    </Notice>
  );
}

function ownPilot({ draft, otherKinds = {} }: DecisionRecord): PilotChoice | undefined {
  return [draft, ...Object.values(otherKinds)].map(({ pilot }) => pilot).find(isOwn);
}

function isOwn(pilot?: PilotChoice): boolean {
  return pilot !== undefined && !pilot.generated;
}
