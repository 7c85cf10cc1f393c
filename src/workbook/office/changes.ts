import { pause } from "../pause";
import type { Workbook } from "../workbook";
import { canTouch, type SheetEvent } from "./reach";
import { runAfterEditing } from "./run";
import type { Visibility } from "./visibility";

const FIRST_RETRY_MILLISECONDS = 1000;
const LONGEST_RETRY_MILLISECONDS = 60_000;

/**
 * Excel's events are subscribed to once: the page lives as long as the workbook is open. Listeners
 * hear of a change only once the pane is in view, so that a closed pane makes no calls.
 */
export function changeNotifier(visibility?: Visibility): Workbook["onChange"] {
  const listeners = new Set<Parameters<Workbook["onChange"]>>();
  let subscribed = false;
  let failure: string | undefined;
  let missed = false;

  async function notify(event?: SheetEvent): Promise<void> {
    if (visibility?.hidden) {
      if (missed) return;
      missed = true;
      await visibility.shown();
      [missed, event] = [false, undefined];
    }
    for (const [listener] of listeners) listener(event && ((area) => canTouch(event, area)));
  }

  function report(reason?: string): void {
    failure = reason;
    for (const [, onFailure] of listeners) onFailure?.(reason);
  }

  async function subscribe(wait: number): Promise<void> {
    try {
      await runAfterEditing(async (context) => {
        const { worksheets } = context.workbook;
        worksheets.onChanged.add(notify);
        worksheets.onCalculated.add(notify);
        worksheets.onRowHiddenChanged.add(notify);
        worksheets.onDeleted.add(notify);
        await context.sync();
      });
    } catch (error) {
      report((error as Error).message);
      await pause(wait);
      await visibility?.shown();
      subscribed = listeners.size > 0;
      if (subscribed) await subscribe(Math.min(2 * wait, LONGEST_RETRY_MILLISECONDS));
      return;
    }
    if (failure === undefined) return;
    await notify();
    report();
  }

  return (...listening) => {
    listeners.add(listening);
    if (failure) report(failure);
    if (!subscribed) void subscribe(FIRST_RETRY_MILLISECONDS);
    subscribed = true;
    return () => void listeners.delete(listening);
  };
}
