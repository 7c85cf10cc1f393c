import { useMemo, type ReactElement } from "react";
import { basisOf } from "../../decision/sheets/basis";
import type { Workbook } from "../../workbook/workbook";
import { Notice } from "../controls/notice";
import { TaskButton } from "../controls/task-button";
import { useLatest } from "../hooks/use-latest";
import { useSession } from "../session";
import { useInsert, type Planner } from "./use-insert";

interface SheetButtonsProps {
  /** Records keep the sheet under this key, so it never changes. */
  sheet: string;
  planner: Planner;
  primary?: boolean;
  children: string;
}

/** Inserts a sheet, and offers to update it once the entries or the data have changed. */
export function SheetButtons({
  sheet: key,
  planner,
  primary,
  children,
}: SheetButtonsProps): ReactElement {
  const { answer } = useSession();
  const insert = useInsert();
  const outdated = useOutdated(key);
  const unavailable = !answer?.analysis;
  return (
    <>
      {outdated !== undefined && (
        <Notice kind="request">
          “{outdated}” was made before the latest changes. An update keeps what you typed on it.
          <TaskButton
            label="Updating"
            appearance="primary"
            unavailable={unavailable}
            work={insert(planner, { key, update: true })}
          >
            {`Update “${outdated}”`}
          </TaskButton>
        </Notice>
      )}
      <TaskButton
        label="Inserting"
        appearance={primary && outdated === undefined ? "primary" : "secondary"}
        unavailable={unavailable}
        work={insert(planner, { key })}
      >
        {children}
      </TaskButton>
    </>
  );
}

/** The name of the sheet, if it is out of date and still there. */
function useOutdated(key: string): string | undefined {
  const { workbook, record, watched } = useSession();
  const written = record.draft.sheets?.[key];
  const isOutdated = written && written.basis !== basisOf(record, watched.readings);
  const anchor = isOutdated ? written.anchor : undefined;
  const request = useMemo(() => (anchor ? { workbook, anchor } : undefined), [workbook, anchor]);
  return useLatest(request, sheetAt).result;
}

async function sheetAt({
  workbook,
  anchor,
}: {
  workbook: Workbook;
  anchor: string;
}): Promise<string | undefined> {
  return (await workbook.locate(anchor))?.sheet;
}
