import { CellError, type Cell, type Matrix } from "../cells/cell";
import type { Area } from "../cells/area";
import type { Label } from "../core/models/model";
import type { Content, Place, SheetPlan, TakenNames } from "../sheets/plan";

/** All that the pane and its tools may do to a workbook. A refusal is a `WorkbookError`. */
export interface Workbook {
  describe(): Promise<WorkbookInfo>;

  /**
   * The selected rectangle. One cell is returned as it is; anything larger is cut to the part in
   * use, so whole columns are bounded. Several areas, or a larger selection with nothing in it,
   * are refused.
   */
  selection(): Promise<Area>;
  /** The table or the block of filled cells around a cell. */
  surroundings(cell: Area): Promise<Area>;
  /** The part of a sheet that holds values or formulas, or `null` if there is none. */
  usedArea(sheet: string): Promise<Area | null>;

  /** Values, with blanks as `null` and errors as `CellError`. Large areas are read in blocks. */
  read(area: Area, progress?: Progress): Promise<Matrix>;
  /** What was entered: a formula or a constant. A cell that a formula spills into is `null`. */
  readContents(area: Area, progress?: Progress): Promise<Content[][]>;
  /** A few cells as their number formats show them. */
  readShown(area: Area): Promise<string[][]>;
  /** The rows of the area that a filter or the user has hidden, counted from its first. */
  hiddenRows(area: Area): Promise<number[]>;
  /** Where a defined name of the whole workbook refers to, or `null` if that is no range. */
  named(name: string): Promise<Area | null>;
  /** The choices of a cell's drop-down list. `null` if it has none, or if a formula works it out. */
  validationList(cell: Area): Promise<Label[] | null>;

  /** A key that keeps finding the area after rows are inserted or its sheet is renamed. */
  anchor(area: Area): Promise<string>;
  /** Where an anchored area is now, or `null` if it was deleted. */
  locate(anchor: string): Promise<Area | null>;
  release(anchor: string): Promise<void>;

  /** Adds the sheet whole and shows it, or leaves the workbook as it was. */
  insertSheet(plan: SheetPlan): Promise<void>;
  /**
   * Carries a plan out on the sheet of its name, once `cleared`, PATRO's charts and the names `dropped`
   * are removed from it. The plan's names are moved where they exist, so formulas that use them hold.
   */
  rewriteSheet(plan: SheetPlan, cleared: Place[], dropped: string[]): Promise<void>;
  /** Adds a sheet with `notice` in A1 and, a row lower, the look and the values of `source`. */
  insertSnapshot(source: string, name: string, notice: string): Promise<void>;
  /** Overwrites cells, so only for putting back or mending what was there, on the user's word. */
  enter(entries: Entry[]): Promise<void>;
  /**
   * For each trial: puts its values in `inputs`, calculates (also in manual mode) and reads
   * `output`. The inputs are left as the last trial set them. Given the inputs' `anchors`, it
   * refuses to write unless each is still at its input, which costs no further round trip.
   */
  probe(inputs: Area[], trials: Label[][], output: Area, anchors?: string[]): Promise<Cell[]>;
  /** Calculates what is out of date, also in manual mode. */
  calculate(): Promise<void>;

  /** Text kept in the workbook's file. */
  loadSetting(key: string): Promise<string | null>;
  /** All those whose keys begin so. */
  loadSettings(prefix: string): Promise<Map<string, string>>;
  saveSetting(key: string, text: string | null): Promise<void>;

  /**
   * Calls back after cells change or recalculate, and returns how to stop. `onFailure` hears why
   * changes are not being reported, and hears `undefined` once they are again.
   */
  onChange(listener: ChangeListener, onFailure?: (reason?: string) => void): () => void;
}

/** `canTouch` is false for an area, as it was last read, that is sure to be as it was. */
export type ChangeListener = (canTouch?: (area: Area) => boolean) => void;

/** The error code of a cell that still waits for an add-in function. */
export const BUSY = "#BUSY!";

export function isBusy(cell: Cell): boolean {
  return cell instanceof CellError && cell.code === BUSY;
}

export interface WorkbookInfo {
  /** The spreadsheet program and its version, for a report. */
  application: string;
  taken: TakenNames;
  activeSheet: string;
  manualCalculation: boolean;
  /** Every write is saved at once, and so reaches co-authors. */
  autoSave?: boolean;
  decimalSeparator: string;
  groupSeparator: string;
}

/** One cell and what to put in it. `null` clears the cell. */
export interface Entry {
  cell: Area;
  content: Content;
}

export interface Progress {
  /** Receives the share that is done, from 0 to 1. */
  report?: (share: number) => void;
  signal?: AbortSignal;
}

export type Refusal =
  | "protected"
  | "editingCell"
  | "severalAreas"
  | "emptySelection"
  | "tooLarge"
  | "tooOld"
  | "missingSheet"
  | "cancelled"
  | "failed";

/** Its message is written for the user: what happened and what to do. */
export class WorkbookError extends Error {
  constructor(
    readonly reason: Refusal,
    message: string,
  ) {
    super(message);
  }
}
