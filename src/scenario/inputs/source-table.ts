import type { Area } from "../../cells/area";
import type { PlacedRange } from "../../cells/data-range";

/** A table of the user's as it was read, by which a sheet can tell that it has changed. */
export interface SourceTable {
  /** What a message calls it. */
  what: string;
  /** The table with its titles and totals, and then the margins into which it may grow. */
  cells: PlacedRange[];
  /** Its rows of data. */
  body: Area;
  /** The cells that the answer depends on. */
  used: PlacedRange[];
  /** Those of them that name the stores, of which a sheet may hold a list. */
  names?: PlacedRange;
  /** Some of the scenario's values were worked out from it, and have no formula. */
  copied?: boolean;
}
