import { useRef, useState } from "react";
import { WorkbookError, type Progress } from "../../workbook/workbook";
import type { CellWatcher } from "../../decision/tables/watcher";

/** Something that the user asked of the workbook. It may give a sentence about what was done. */
export type Work = (progress: Progress) => Promise<string | void>;

export interface Tasks {
  /** `share` is there once the work has reported any, and such work can be cancelled. */
  running?: { label: string; share?: number };
  result?: { failed: boolean; message: string };
  /** Does nothing while another task runs. */
  run(label: string, work: Work): Promise<void>;
  cancel(): void;
  dismiss(): void;
}

export function useTasks(watcher: CellWatcher): Tasks {
  const [running, setRunning] = useState<Tasks["running"]>();
  const [result, setResult] = useState<Tasks["result"]>();
  const current = useRef<AbortController>(undefined);

  async function run(label: string, work: Work): Promise<void> {
    if (current.current) return;
    const { signal } = (current.current = new AbortController());
    setResult(undefined);
    setRunning({ label });
    try {
      const report = (share: number): void => setRunning({ label, share });
      const message = await watcher.hold(() => work({ report, signal }));
      if (message) setResult({ failed: false, message });
    } catch (error) {
      const cancelled = error instanceof WorkbookError && error.reason === "cancelled";
      setResult({ failed: !cancelled, message: (error as Error).message });
    } finally {
      current.current = undefined;
      setRunning(undefined);
    }
  }

  return {
    running,
    result,
    run,
    cancel: () => current.current?.abort(),
    dismiss: () => setResult(undefined),
  };
}
