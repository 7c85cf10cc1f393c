import type { Cell } from "../../cells/cell";
import type { DataRange } from "../../cells/data-range";

/**
 * The worksheet function that measures a pilot, with its arguments under the names that it
 * declares, all but `field` and `scale`. A list of cells is held by the sheet that makes the call.
 */
export type Call =
  | { name: "ESTIMATE"; treated: DataRange; control: DataRange }
  | {
      name: "ESTIMATE_BY_GROUP";
      outcomes: DataRange;
      groups: DataRange;
      treatedLabel: Cell[];
      controlLabel: Cell[];
      unitIds?: DataRange;
      before?: DataRange | Marked;
    };

export type Argument = DataRange | Cell[] | Marked | string;

export type CallOf<Name extends Call["name"]> = Extract<Call, { name: Name }>;

/** TRUE on the rows whose period is one of `earlier`. */
export type Marked = { periods: DataRange; earlier: Cell[] };

/** The ranges that hold the outcomes. */
export function outcomeRanges(call: Call): DataRange[] {
  return "outcomes" in call ? [call.outcomes] : [call.treated, call.control];
}
