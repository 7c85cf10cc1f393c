import { Button } from "@fluentui/react-components";
import { Component, useMemo, useState, type ReactElement, type ReactNode } from "react";
import type { Workbook } from "../workbook/workbook";
import { Page, Remark } from "./controls/layout";
import { Notice } from "./controls/notice";
import { useLatest } from "./hooks/use-latest";
import { Pane } from "./pane";
import type { Services } from "./session";
import { DecisionStore } from "../decision/saving/decision-store";
import { CellWatcher } from "../decision/tables/watcher";

type Given = Pick<Services, "workbook" | "onScenario">;

/** The pane, once the workbook has given its number format and its saved entries. */
export function Opening({ workbook, onScenario }: Given): ReactElement {
  const [attempt, setAttempt] = useState(0);
  const request = useMemo(() => ({ workbook, attempt }), [workbook, attempt]);
  const { result, failure } = useLatest(request, open);
  const refused = (message: string): ReactElement => (
    <Page>
      <Notice kind="error" announce>
        {message}
        <Button onClick={() => setAttempt(attempt + 1)}>Try again</Button>
      </Notice>
    </Page>
  );

  if (failure) return refused(failure);
  if (result) {
    return (
      <Safeguard fallback={(message) => refused(`PATRO met a fault of its own: ${message}`)}>
        <Pane services={{ ...result, onScenario }} />
      </Safeguard>
    );
  }
  return (
    <Page>
      <Remark>Opening… If you are typing in a cell, press Enter.</Remark>
    </Page>
  );
}

async function open({ workbook }: { workbook: Workbook }): Promise<Services> {
  // This waits for a cell's editing to end, where `describe` would refuse.
  const store = await DecisionStore.open(workbook);
  const separators = await workbook.describe();
  return { workbook, store, separators, watcher: new CellWatcher(workbook) };
}

/** Without it, React would answer an exception in a view with an empty pane. */
class Safeguard extends Component<
  { fallback(message: string): ReactNode; children: ReactNode },
  { message?: string }
> {
  override state: { message?: string } = {};

  static getDerivedStateFromError({ message }: Error): { message: string } {
    return { message };
  }

  override render(): ReactNode {
    const { message } = this.state;
    return message === undefined ? this.props.children : this.props.fallback(message);
  }
}
