import type { Cell } from "../../cells/cell";
import type { DataRange } from "../../cells/data-range";
import { sourceOf } from "./derived";

/**
 * The worksheet function that measures a pilot, with its arguments under the names that it
 * declares, all but `field` and `scale`. A list of cells is held by the sheet that makes the call.
 * A range may be `Derived`.
 */
export type Call = { [LEAVES_OUT_HIDDEN]?: true } & (
  | { name: "ESTIMATE"; treated: DataRange; control: DataRange; paired?: true }
  | {
      name: "ESTIMATE_BY_GROUP";
      outcomes: DataRange;
      groups: DataRange;
      treatedLabel: Cell[];
      controlLabel: Cell[];
      unitIds?: DataRange;
      before?: DataRange | Marked;
      blocks?: DataRange;
      per?: DataRange;
    }
  | {
      name: "ESTIMATE_LIFT";
      outcomes: DataRange;
      groups: DataRange;
      unitIds: DataRange;
      periods: DataRange;
      start: DataRange | Cell[];
      end?: Cell[];
      treatedLabel: Cell[];
      controlLabel?: Cell[];
      combine?: string;
      per?: DataRange;
      blocks?: DataRange;
    }
  | ({ name: "ESTIMATE_FROM_SUMMARY" } & ForEachArm<"Mean" | "Sd" | "N">)
  | ({ name: "ESTIMATE_FROM_COUNTS" } & ForEachArm<"Successes" | "Trials">)
);

/** Marks a call whose ranges have blanks where the sheet has hidden rows. As a symbol, it is no argument. */
export const LEAVES_OUT_HIDDEN = Symbol("leaves out hidden rows");

/** Single cells. */
type ForEachArm<Figure extends string> = Record<`${"treated" | "control"}${Figure}`, DataRange>;

export type Argument = DataRange | Cell[] | Marked | string | true;

export type CallOf<Name extends Call["name"]> = Extract<Call, { name: Name }>;

/** TRUE on the rows whose period is one of `earlier`. */
export type Marked = { periods: DataRange; earlier: Cell[] };

/** The user's columns or blocks of outcomes. A table of figures has none. */
export function outcomeRanges(call: Call): DataRange[] {
  if ("outcomes" in call) return [sourceOf(call.outcomes)];
  return "treated" in call ? [call.treated, call.control] : [];
}
