import type { Area } from "../../cells/area";
import type { Matrix } from "../../cells/cell";
import type { PlacedRange } from "../../cells/data-range";

/** Anchored cells as they are now. */
export interface Reading {
  area: Area;
  values: Matrix;
  /** For a table: the cells just under it and beside it, into which it may grow. */
  margins?: PlacedRange[];
  /** A row of the sheet, under the table, that is left out though it may be more of it. */
  doubted?: number;
  /** The same of a column beside it. */
  doubtedColumn?: number;
  hidden?: Hidden;
  /** For a sampled model's workings. */
  fingerprint?: number;
  /** Its middle row, as the user sees it. */
  shown: string[];
}

/** A table's rows of data that a filter or the user has hidden. */
export interface Hidden {
  /** Of the sheet, counted from 0. */
  rows: number[];
  /** If they are left out: the table's cells as they are, where the reading has blanks. */
  whole?: Matrix;
}

/** By anchor. `null` where the cells were deleted. */
export type Readings = ReadonlyMap<string, Reading | null>;
