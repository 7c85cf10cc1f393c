import { note, type Diagnostic } from "../../core/diagnostic";
import { type ScaleName, SCALES } from "../../core/evidence/scales";
import { excel, sentence } from "../../formula/excel";
import { step, type Expression, type Step } from "../../formula/expression";
import { isLogScale } from "../../scenario/percent";
import type { Check } from "../layout/gate";
import type { SheetTable } from "../layout/table";
import type { DataRows } from "./data-rows";

/** A function's estimate, in plain formulas. */
export interface PlainEstimate {
  estimate: Expression;
  stdError: Expression;
  df: Expression;
  checks: Check[];
  diagnostics: Diagnostic<Expression>[];
  tables: SheetTable[];
}

/** An arm, on the scale of the analysis. */
export type Moments = Record<"count" | "mean" | "variance", Expression>;

/** Treated less control, with the sign that the scale gives it. */
export function signed(scale: ScaleName, treated: Expression, control: Expression): Expression {
  return SCALES[scale].sign < 0 ? excel`${control}-${treated}` : excel`${treated}-${control}`;
}

export function nonZero(controlMean: Expression): Check {
  return {
    label: "The control mean is not 0",
    holds: excel`${controlMean}<>0`,
    message: "This effect is a share of the control mean, so that must not be 0.",
  };
}

/** Welch's comparison of two arms. A share has its standard error by the delta method. */
export function welch(treated: Moments, control: Moments, scale: ScaleName): PlainEstimate {
  const [first, second] = Object.entries({ treated, control }).map(([arm, { variance, count }]) =>
    step(`Variance of the ${arm} mean`, "number", excel`${variance}/${count}`),
  );
  const difference = signed(scale, treated.mean, control.mean);
  const shared = {
    df: excel`(${first}+${second})^2/(${first}^2/(${treated.count}-1)+${second}^2/(${control.count}-1))`,
    diagnostics: [],
    tables: [],
  };
  if (scale !== "relative")
    return {
      ...shared,
      estimate: difference,
      stdError: excel`SQRT(${first}+${second})`,
      checks: [],
    };
  const size = excel`ABS(${control.mean})`;
  return {
    ...shared,
    estimate: excel`${difference}/${size}`,
    stdError: excel`SQRT(${first}+(${treated.mean}/${control.mean})^2*${second})/${size}`,
    checks: [nonZero(control.mean)],
  };
}

/** Two arms that are not matched, from their rows. */
export function armsEstimate(rows: DataRows, scale: ScaleName): PlainEstimate {
  const of = isLogScale(scale) ? "Of the stores' logs" : "Of the stores' outcomes";
  const [treated, control] = [
    moments("Treated", rows.treated, of),
    moments("Control", rows.control, of),
  ];
  const leftOut = step(
    "Rows left out",
    "count",
    rows.leftOut,
    "Missing, in neither arm, or a total",
  );
  const compared = sentence`The estimate compares ${treated.count} treated stores with ${control.count} control stores. Rows left out: ${leftOut}.`;
  const varies = (column: Step): Expression => excel`MAX(${column})>MIN(${column})`;
  const found = welch(treated, control, scale);
  return {
    ...found,
    checks: [
      ...rows.checks,
      {
        label: "Stores in each arm",
        holds: excel`MIN(${treated.count},${control.count})>=2`,
        message: "Each arm of the pilot needs at least 2 stores.",
      },
      {
        label: "The outcomes vary",
        holds: excel`OR(${varies(rows.treated)},${varies(rows.control)})`,
        message: "The outcomes must vary within an arm, or their noise cannot be measured.",
      },
      ...found.checks,
    ],
    diagnostics: [note("compared", compared)],
    tables: rows.tables,
  };
}

export function moments(name: string, column: Step, of?: string): Moments {
  return {
    count: step(`${name} stores`, "count", excel`COUNT(${column})`),
    mean: step(`${name} mean`, "number", excel`AVERAGE(${column})`, of),
    variance: step(`${name} variance`, "number", excel`VAR.S(${column})`, of),
  };
}
