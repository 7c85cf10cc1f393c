import { sameJson } from "../../cells/same-json";
import {
  WorkbookError,
  type ChangeListener,
  type Workbook,
  type WorkbookInfo,
} from "../../workbook/workbook";
import type { TableChoice } from "../record/record";
import { Observable } from "../observable";
import { marginsOf, readAnchors, type Reading, type Readings } from "./readings";

export interface Watched {
  readings: Readings;
  /** The workbook has changed since the readings were taken. No answer may rest on them. */
  stale: boolean;
  info?: WorkbookInfo;
  /** The share of a large read that is done. */
  progress?: number;
  /** Why the last read failed. */
  failure?: string;
  /** Why the workbook is not reporting its changes, so that the readings may be old unnoticed. */
  notFollowing?: string;
}

/** One edit raises several events, and a paste many. */
const QUIET_MILLISECONDS = 150;
/** Leaving a cell with Esc raises no event, so the only way to notice is to ask again. */
const RETRY_MILLISECONDS = 1000;

/**
 * Keeps the cells that the pane's entries point at up to date. It reads no more often than it must,
 * because in Excel 2021 and 2024 any call from an add-in may clear the user's Undo.
 */
export class CellWatcher extends Observable<Watched> {
  private anchors: string[] = [];
  private tables: TableChoice[] = [];
  private sources: string[] = [];
  private running?: AbortController;
  private timer?: ReturnType<typeof setTimeout>;
  private held = false;

  constructor(private readonly workbook: Workbook) {
    super({ readings: new Map(), stale: false });
  }

  /** Returns how to stop. */
  start(): () => void {
    const stopListening = this.workbook.onChange(this.changed, (notFollowing) =>
      this.publish({ notFollowing }),
    );
    this.refreshAfter(0);
    return () => {
      stopListening();
      this.stopReading();
    };
  }

  /** Cells may have changed. */
  distrust(): void {
    this.stopReading();
    this.publish({ stale: true });
    this.refreshAfter(QUIET_MILLISECONDS);
  }

  watch(anchors: string[], tables: TableChoice[] = [], sources: string[] = []): void {
    const readsOtherwise = tables.some(({ anchor, hiddenRows }) =>
      this.tables.some((was) => was.anchor === anchor && !sameJson(was.hiddenRows, hiddenRows)),
    );
    [this.anchors, this.tables, this.sources] = [anchors, tables, sources];
    if (readsOtherwise) this.distrust();
    else if (this.lacksReadings()) this.refreshAfter(0);
  }

  /** Takes over cells that were only just read, so that a large range is not read twice. */
  remember(anchor: string, reading: Reading): void {
    this.publish({ readings: new Map(this.snapshot().readings).set(anchor, reading) });
  }

  /** Reads nothing on its own while `work` runs: sampling fills the cells with trial values. */
  async hold<Result>(work: () => Promise<Result>): Promise<Result> {
    this.held = true;
    this.stopReading();
    try {
      return await work();
    } finally {
      this.held = false;
      if (this.snapshot().stale || this.lacksReadings()) this.refreshAfter(0);
    }
  }

  /** For changes that raise no event, such as a sheet's new name. A refusal changes nothing. */
  readonly lookAgain = (): void => {
    if (!this.running && this.anchors.length > 0) this.refreshAfter(0);
  };

  /** The cells as they are at this moment. */
  async readNow(): Promise<Readings> {
    this.stopReading();
    const run = (this.running = new AbortController());
    const report = (share: number): void => {
      if (!run.signal.aborted && share < 1) this.publish({ progress: share });
    };
    try {
      const progress = { report, signal: run.signal };
      const info = await this.workbook.describe();
      const before = this.snapshot().readings;
      const followed = { anchors: this.anchors, tables: this.tables, sources: this.sources };
      const readings = await readAnchors(this.workbook, followed, before, progress);
      if (run.signal.aborted) {
        throw new WorkbookError("failed", "The workbook changed meanwhile. Try again.");
      }
      this.publish({ readings, info, stale: false, progress: undefined, failure: undefined });
      return readings;
    } finally {
      if (this.running === run) this.running = undefined;
    }
  }

  private readonly changed: ChangeListener = (canTouch = () => true) => {
    // Where cells that are being read lie is not known yet, and deleted ones may come back anywhere.
    const unplaced = this.held || this.lacksReadings() || this.running !== undefined;
    const touched = [...this.snapshot().readings].some(([anchor, reading]) => {
      if (!reading) return true;
      const table = this.tables.find((choice) => choice.anchor === anchor);
      return [reading.area, ...(table ? marginsOf(reading.area, table) : [])].some(canTouch);
    });
    if (unplaced || touched) this.distrust();
  };

  private refreshAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    if (!this.held) this.timer = setTimeout(() => void this.refresh(), milliseconds);
  }

  private async refresh(): Promise<void> {
    const reading = this.readNow();
    const { signal } = this.running!;
    try {
      await reading;
      if (this.lacksReadings()) this.refreshAfter(0);
    } catch (error) {
      if (signal.aborted) return;
      this.publish({ progress: undefined, failure: (error as Error).message });
      const editing = error instanceof WorkbookError && error.reason === "editingCell";
      if (editing) this.refreshAfter(RETRY_MILLISECONDS);
    }
  }

  private stopReading(): void {
    clearTimeout(this.timer);
    this.running?.abort();
    this.running = undefined;
    this.publish({ progress: undefined });
  }

  private lacksReadings(): boolean {
    return this.anchors.some((anchor) => !this.snapshot().readings.has(anchor));
  }
}
