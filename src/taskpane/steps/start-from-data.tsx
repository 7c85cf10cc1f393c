import type { ReactElement } from "react";
import type { Progress } from "../../workbook/workbook";
import { TaskButton } from "../controls/task-button";
import { useSession } from "../session";
import { selectedRange, takeTable } from "../state/choosing";
import { holdsOwnEntries } from "../state/drafts";
import { interpreted, proposePilot } from "../state/pilot-choice";
import type { PilotChoice } from "../state/state";

/** The way in: it takes the selected table if that is a pilot, and otherwise opens the step that asks for one. */
export function StartFromData({ onStart }: { onStart(): void }): ReactElement | null {
  const session = useSession();
  if (holdsOwnEntries(session.draft)) return null;
  const given = Object.values(session.state.drafts).find(
    ({ pilot }) => pilot && !pilot.generated,
  )?.pilot;
  async function selectedPilot(progress: Progress): Promise<PilotChoice | undefined> {
    const { table, choice } = await takeTable(
      session,
      await selectedRange(session.workbook),
      progress,
    );
    const setup = proposePilot(table);
    if (interpreted(table, setup).summary) return { ...choice, ...setup, generated: false };
    await session.workbook.release(choice.anchor);
  }
  async function start(progress: Progress): Promise<void> {
    // The step's own button says what is wrong with a selection, if the user did mean it.
    const pilot = given ?? (await selectedPilot(progress).catch(() => undefined));
    session.change((now) => ({ ...now, evidence: "data", ...(pilot && { pilot }) }));
    onStart();
  }
  return (
    <TaskButton appearance="primary" label="Reading" work={start}>
      {given ? "Use the same pilot for this decision" : "Start from my pilot's table"}
    </TaskButton>
  );
}
