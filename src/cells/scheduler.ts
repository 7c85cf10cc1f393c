import { runUntil } from "../core/memoize";
import { noAnswer } from "./errors";

/**
 * Long work runs in slices, so that Excel and the pane stay responsive and a cancellation gets
 * through. All calls share one clock: a thousand short calls at once would block as one long one does.
 */

const SLICE_MILLISECONDS = 40;
const ROWS_AT_A_TIME = 2048;

/** When the current turn of the event loop has had its share. */
let deadline: number | undefined;
let waiting: (() => void)[] = [];

export interface Cancellation {
  readonly aborted: boolean;
}

export class Scheduler {
  constructor(private readonly cancellation?: Cancellation) {}

  /** Calls `work` until it returns true. It should return false soon after the time it is given. */
  async run(work: (until: number) => boolean): Promise<void> {
    for (;;) {
      if (this.cancellation?.aborted) throw noAnswer("The calculation was cancelled.");
      const until = (deadline ??= startSlice());
      if (Date.now() <= until && runUntil(until, () => work(until))) return;
      await new Promise<void>((resume) => waiting.push(resume));
    }
  }

  /** The result of work that pauses itself at the steps that it memoizes. */
  async result<Value>(work: () => Value): Promise<Value> {
    let value: Value | undefined;
    await this.run(() => ((value = work()), true));
    return value as Value;
  }

  /** Visits the rows from 0 up to `count`, a block at a time. */
  overRows(count: number, visit: (from: number, to: number) => void): Promise<void> {
    let from = 0;
    return this.run((until) => {
      do visit(from, (from = Math.min(count, from + ROWS_AT_A_TIME)));
      while (from < count && Date.now() <= until);
      return from === count;
    });
  }
}

function startSlice(): number {
  onNextTurn(() => {
    // The first in line had the last slice, so it goes to the back.
    const line = [...waiting.slice(1), ...waiting.slice(0, 1)];
    [deadline, waiting] = [undefined, []];
    for (const resume of line) resume();
  });
  return Date.now() + SLICE_MILLISECONDS;
}

/** A page that is hidden, as the closed pane's is, may have its timers slowed to one a second. */
function onNextTurn(callback: () => void): void {
  if (typeof MessageChannel === "function") {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      callback();
    };
    port2.postMessage(null);
  } else if (typeof setTimeout === "function") setTimeout(callback);
  else void Promise.resolve().then(callback);
}
