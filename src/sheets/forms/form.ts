import type { Diagnostic } from "../../core/diagnostic";
import type { Rule, RuleResult } from "../../scenario/analysis/results";
import type { Expression, Step } from "../../formula/expression";
import type { Figures } from "../../scenario/calculation/figures";
import type { Check } from "../layout/gate";
import type { InputRow } from "../layout/rows";
import type { SheetTable } from "../layout/table";
import type { Workings } from "../layout/workings";
import type { ChoiceForm } from "../stores/choice-form";

/** How a sheet arrives at its numbers. The page that shows them is the same for every form. */
export interface Form extends Workings {
  /** A sentence for the foot of the page: what the sheet needs in order to calculate. */
  needs: string;
  /** What to say under an error where the verdict should be. */
  onError: string;
  /** Warnings show beside the verdict, and notes under the inputs. A formula may give empty text. */
  diagnostics: Diagnostic<Expression>[];
  inputs: InputRow[];
  checks: Check[];
  /** What the page shows between the inputs and the answer, with the keys of their names. */
  derived: { step: Step; name?: string; value?: number }[];
  figures: Figures;
  comparison: RuleTable;
  /** Absent where the sheet cannot work them out. */
  curves?: Curves;
  storePlan?: SheetTable;
  choice?: ChoiceForm;
}

export interface RuleTable {
  rules: readonly Rule[];
  fields: readonly (keyof RuleResult)[];
  /** A value for each rule and field, or one formula that spills them all. */
  values: Expression[][] | Expression;
}

/** What the charts need. */
export interface Curves {
  /** Whether an argument may be a whole column. */
  spill: boolean;
  payoff(planned: Expression, effect: Expression): Expression;
  pilotValue(stdError: Expression): Expression;
}
