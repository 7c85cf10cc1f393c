import { isMissing } from "../../cells/missing";
import { isTotalLabel } from "../../pilot-data/labels";
import { labelCells } from "../../scenario/calculation/evidence";
import { data, step, type Data, type Expression, type Step } from "../../formula/expression";
import type { CallOf } from "../../pilot-data/designs/call";
import { headerLength } from "../../pilot-data/headers";
import { sizeCheck } from "../forms/input-checks";
import { cellOfRow, excel, whole } from "../../formula/excel";
import { marksIn, MISSING, readable, readingOf } from "./data-rows";
import { rowNumbers, startingAt, UNREADABLE, type DataRows } from "./data-rows";
import { asWritten, isAmong, spellings, tidied } from "./labels";

const LEFT_OUT = "left out";

/** A list with a group column, each row put in an arm or left out. */
export interface SortedRows extends Pick<DataRows, "leftOut" | "outcomes" | "checks"> {
  row: Data;
  reading: Step;
  /** "treated", "control", or why the row is in neither. */
  use: Step;
  isUsed: Expression;
  store?: Step;
  block?: Step;
}

export function sortedRows(call: CallOf<"ESTIMATE_BY_GROUP">): SortedRows {
  const header = headerLength(call.outcomes.values.flat());
  const outcomes = data("Outcome", startingAt(header, call.outcomes));
  const groups = data("Group", startingAt(header, call.groups));
  const marks = marksIn([outcomes.range]);

  const row = rowNumbers(outcomes);
  const { cell, reading } = readingOf(outcomes, row, marks);
  const group = step("Group", "text", labelIn(groups, row));
  const isIn = (arm: "treated" | "control", label: string): Expression =>
    isAmong(group, labelCells(label, asWritten(call[`${arm}Label`], call.groups)));
  const arm = step(
    "Arm",
    "text",
    excel`IF(${group}="","",IF(${isIn("treated", "Treated label")},"treated",IF(${isIn("control", "Control label")},"control","")))`,
  );
  const ids = Object.entries({ Store: call.unitIds, Pair: call.blocks }).map(([label, range]) => {
    if (!range) return undefined;
    const source = data(label, startingAt(header, range));
    return { source, name: step(label, "text", labelIn(source, row)) };
  });
  const given = ids.filter((id) => id !== undefined);
  const isLeftOut = given.reduce(
    (other, { source, name }) => excel`OR(${other},${name}="",${isAmong(name, notIds(source))})`,
    excel`OR(${arm}="",${reading}=${MISSING})`,
  );
  const use = step(
    "Used as",
    "text",
    excel`IFERROR(IF(${isLeftOut},${LEFT_OUT},IF(ISNUMBER(${reading}),${arm},${UNREADABLE})),${UNREADABLE})`,
  );
  return {
    row,
    reading,
    use,
    isUsed: excel`OR(${use}="treated",${use}="control")`,
    store: ids[0]?.name,
    block: ids[1]?.name,
    leftOut: excel`COUNTIF(${use},${LEFT_OUT})`,
    outcomes: [outcomes.range],
    checks: [
      ...[outcomes, groups, ...given.map(({ source }) => source)].map(sizeCheck),
      readable("Pilot", use, cell),
    ],
  };
}

/** Rows that share a name are averaged, in the row where that name first appears. */
export function averagedBy(
  { row, isUsed, reading }: SortedRows,
  what: string,
  name: Expression,
): Record<"key" | "first" | "mean", Step> {
  const key = step(`${what}, if used`, "text", excel`IF(${isUsed},${name},"")`);
  const first = step(
    `${what}: first row`,
    "count",
    excel`IF(${key}="","",MATCH(${key},${whole(key)},0))`,
  );
  const mean = step(
    `${what}: average`,
    "number",
    excel`IF(${first}=${row},AVERAGEIF(${whole(first)},${row},${whole(reading)}),"")`,
  );
  return { key, first, mean };
}

/** MATCH would read three characters as wildcards, and a name of digits as a number. */
export function searchable(prefix: Expression, name: Step): Expression {
  return excel`${prefix}&" "&SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(${name},"~","<tilde>"),"*","<star>"),"?","<query>")`;
}

function labelIn(source: Data, row: Data): Expression {
  return excel`IFNA(${tidied(cellOfRow(source, row))},"")`;
}

function notIds({ label, range }: Data): Data {
  const found = range.values.flat().filter((cell) => isTotalLabel(cell) || isMissing(cell));
  return labelCells(`Not a ${label.toLowerCase()}`, spellings(["Total", ...found]));
}
