import { Button, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Row } from "./controls/layout";
import { Notice } from "./controls/notice";
import { TaskButton } from "./controls/task-button";
import { useSession } from "./session";
import { anchorsInUse } from "../decision/record/anchors";

/** The id of a place at the top of the pane, for a notice from a view that is further down. */
export const TOP_NOTICES = "patro-top-notices";

const useStyles = makeStyles({
  slot: { display: "grid", gap: "8px", ":empty": { display: "none" } },
  bar: {
    display: "grid",
    gap: "6px",
    padding: "8px 12px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground1,
    position: "sticky",
    bottom: 0,
  },
});

/** The foot of the pane: what is running, or how the last task ended. */
export function StatusBar(): ReactElement {
  const { tasks, watched } = useSession();
  const { result } = tasks;
  const reading =
    watched.progress === undefined ? undefined : { label: "Reading", share: watched.progress };
  const running = tasks.running ?? reading;
  const { bar } = useStyles();
  // The empty bar stays in the page, because a screen reader announces only changes to it.
  return (
    <div role="status" aria-label="Progress" className={running || result ? bar : undefined}>
      {running && (
        <>
          <Row spread>
            <span>{running.label}…</span>
            {tasks.running?.share !== undefined && (
              <Button size="small" onClick={tasks.cancel}>
                Cancel
              </Button>
            )}
          </Row>
          <ProgressBar thickness="large" value={running.share} aria-label={running.label} />
        </>
      )}
      {!running && result && (
        <Notice kind={result.failed ? "error" : "done"} onClose={tasks.dismiss}>
          {result.message}
        </Notice>
      )}
    </div>
  );
}

/** What is amiss between the pane and the workbook, whichever tab is showing. */
export function WorkbookNotices(): ReactElement {
  const { watcher, watched, draft, record, conflictCopy, unsaved, awaitingCells } = useSession();
  const linked = anchorsInUse(draft).length > 0;
  return (
    <>
      <div id={TOP_NOTICES} className={useStyles().slot} />
      {conflictCopy === record.id && (
        <Notice kind="warning" announce>
          Another pane changed this decision too. Your version is this copy, and theirs is under
          Decisions.
        </Notice>
      )}
      {unsaved && (
        <Notice kind="warning" announce>
          Your entries are not saved in the workbook. {unsaved}
        </Notice>
      )}
      {awaitingCells && watched.failure && (
        <Notice kind="error" announce>
          {watched.failure}
          <Button onClick={watcher.lookAgain}>Try again</Button>
        </Notice>
      )}
      {watched.notFollowing && linked && (
        <Notice kind="error" announce>
          PATRO is not following changes to the workbook, so this answer may be out of date. It
          keeps trying. {watched.notFollowing}
          <Button onClick={watcher.lookAgain}>Read the cells again</Button>
        </Notice>
      )}
      {watched.info?.manualCalculation && linked && (
        <Notice kind="warning">
          Calculation is manual, so cells that PATRO reads may be out of date.
          <CalculateButton />
        </Notice>
      )}
    </>
  );
}

/** For wherever PATRO is about to try values in the user's cells. */
export function AutoSaveNotice(): ReactElement | null {
  if (!useSession().watched.info?.autoSave) return null;
  return (
    <Notice kind="warning">
      AutoSave is on, so anyone who shares this workbook would see the trial values, and its version
      history may keep them. Work in a copy of the workbook. Desktop Excel also lets you turn
      AutoSave off.
    </Notice>
  );
}

function CalculateButton(): ReactElement {
  const { workbook, watcher } = useSession();
  const calculate = async (): Promise<void> => {
    await workbook.calculate();
    watcher.distrust();
  };
  return (
    <TaskButton label="Calculating" work={calculate}>
      Calculate now
    </TaskButton>
  );
}
