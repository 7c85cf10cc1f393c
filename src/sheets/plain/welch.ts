import { note, type Diagnostic } from "../../core/diagnostic";
import { step, type Expression, type Step } from "../../formula/expression";
import { PILOT_DATA, unreadRowsWarning } from "../forms/unread-rows";
import { excel, sentence } from "../../formula/excel";
import type { Check } from "../layout/gate";
import type { SheetTable } from "../layout/table";
import type { DataRows } from "./data-rows";

export interface PlainEstimate {
  estimate: Step;
  stdError: Step;
  checks: Check[];
  diagnostics: Diagnostic<Expression>[];
  tables: SheetTable[];
}

/** The difference between two arms' means, as ESTIMATE has it, on one of the presets' scales. */
export function welchEstimate(read: (inLogs: boolean) => DataRows, scale: string): PlainEstimate {
  const inLogs = scale.startsWith("log");
  const rows = read(inLogs);
  const [treated, control] = [
    summary("Treated", rows.treated, inLogs),
    summary("Control", rows.control, inLogs),
  ];
  const [more, less] = scale.endsWith("reduction") ? [control, treated] : [treated, control];
  const isRelative = scale === "relative";
  // The delta method: noise in the control mean also moves what the difference is divided by.
  const controlVariance = isRelative
    ? excel`(${treated.mean}/${control.mean})^2*${control.variance}`
    : control.variance;
  const variance = excel`${treated.variance}/${treated.count}+${controlVariance}/${control.count}`;
  const onScale = (value: Expression): Expression =>
    isRelative ? excel`${value}/ABS(${control.mean})` : value;
  const leftOut = step(
    "Rows left out",
    "count",
    rows.leftOut,
    "Missing, in neither arm, or a total",
  );
  const compared = sentence`The estimate compares ${treated.count} treated stores with ${control.count} control stores. Rows left out: ${leftOut}.`;
  const varies = (column: Step): Expression => excel`MAX(${column})>MIN(${column})`;
  return {
    estimate: step(
      "Pilot estimate",
      "effect",
      onScale(excel`${more.mean}-${less.mean}`),
      "From the pilot's data",
    ),
    stdError: step(
      "Standard error",
      "spread",
      onScale(excel`SQRT(${variance})`),
      "Of that estimate",
    ),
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
    ],
    diagnostics: [...unreadRowsWarning(PILOT_DATA, rows.outcomes), note("compared", compared)],
    tables: rows.tables,
  };
}

function summary(
  arm: string,
  column: Step,
  inLogs: boolean,
): Record<"count" | "mean" | "variance", Step> {
  const note = inLogs ? "Of the stores' logs" : "Of the stores' outcomes";
  return {
    count: step(`${arm} stores`, "count", excel`COUNT(${column})`),
    mean: step(`${arm} mean`, "number", excel`AVERAGE(${column})`, note),
    variance: step(`${arm} variance`, "number", excel`VAR.S(${column})`, note),
  };
}
