import { useMemo, type ReactElement } from "react";
import { createPortal } from "react-dom";
import { basisOf } from "../../decision/sheets/basis";
import type { Workbook } from "../../workbook/workbook";
import { Notice } from "../controls/notice";
import { TaskButton } from "../controls/task-button";
import { useLatest } from "../hooks/use-latest";
import { useSession } from "../session";
import { TOP_NOTICES } from "../status";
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
  const { name, byTables } = useOutdated(key);
  const unavailable = !answer?.analysis;
  const offer = name !== undefined && (
    <Notice kind="request">
      The sheet “{name}” was made before the latest changes. An update keeps what you typed on it.
      <TaskButton
        label="Updating"
        appearance="primary"
        unavailable={unavailable}
        work={insert(planner, { key, update: true })}
      >
        {`Update “${name}”`}
      </TaskButton>
    </Notice>
  );
  // After a change to an entry it stays down here, or it would move the box that is being typed in.
  const top = byTables && document.getElementById(TOP_NOTICES);
  return (
    <>
      {top ? createPortal(offer, top) : offer}
      <TaskButton
        label="Inserting"
        appearance={primary && !offer ? "primary" : "secondary"}
        unavailable={unavailable}
        work={insert(planner, { key })}
      >
        {children}
      </TaskButton>
    </>
  );
}

/** The name of the sheet, if it is out of date and still there. */
function useOutdated(key: string): { name?: string; byTables: boolean } {
  const { workbook, record, watched } = useSession();
  const written = record.draft.sheets?.[key];
  const basis = written && basisOf(record, watched.readings);
  const anchor = written?.basis.all === basis?.all ? undefined : written?.anchor;
  const request = useMemo(() => (anchor ? { workbook, anchor } : undefined), [workbook, anchor]);
  return {
    name: useLatest(request, sheetAt).result,
    byTables: written?.basis.tables !== basis?.tables,
  };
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
