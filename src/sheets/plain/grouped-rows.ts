import { isMissing } from "../../cells/missing";
import { isTotalLabel } from "../../pilot-data/labels";
import { labelCells } from "../../scenario/calculation/evidence";
import { data, step, type Data, type Expression, type Step } from "../../formula/expression";
import type { CallOf } from "../../pilot-data/designs/call";
import { headerLength } from "../../pilot-data/headers";
import { sizeCheck } from "../forms/input-checks";
import { cellOfRow, excel, sentence, whole } from "../../formula/excel";
import type { Check } from "../layout/gate";
import { marksIn, MISSING, onScale, positive, readable, readingOf } from "./data-rows";
import { rowNumbers, startingAt, tableOf, UNREADABLE, type DataRows } from "./data-rows";
import { asWritten, isAmong, spellings, tidied } from "./labels";

const LEFT_OUT = "left out";

export function rowsOfGroups(call: CallOf<"ESTIMATE_BY_GROUP">, inLogs: boolean): DataRows {
  const header = headerLength(call.outcomes.values.flat());
  const outcomes = data("Outcome", startingAt(header, call.outcomes));
  const groups = data("Group", startingAt(header, call.groups));
  const stores = call.unitIds && data("Store", startingAt(header, call.unitIds));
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
  const store = stores && step("Store", "text", labelIn(stores, row));
  const unusable = excel`OR(${arm}="",${reading}=${MISSING})`;
  const isLeftOut =
    store && stores
      ? excel`OR(${unusable},${store}="",${isAmong(store, notStores(stores))})`
      : unusable;
  const use = step(
    "Used as",
    "text",
    excel`IFERROR(IF(${isLeftOut},${LEFT_OUT},IF(ISNUMBER(${reading}),${arm},${UNREADABLE})),${UNREADABLE})`,
  );
  const isUsed = excel`OR(${use}="treated",${use}="control")`;

  const averaged = store && storeMeans(row, store, { use, isUsed, reading });
  const outcome =
    averaged?.mean ?? step("Outcome used", "number", excel`IF(${isUsed},${reading},"")`);
  const valueIn = (name: string, label: string): Step =>
    step(
      inLogs ? `${label}, log` : label,
      "number",
      onScale(excel`AND(${use}=${name},ISNUMBER(${outcome}))`, outcome, inLogs),
    );
  const [treated, control] = [valueIn("treated", "Treated"), valueIn("control", "Control")];
  return {
    treated,
    control,
    leftOut: excel`COUNTIF(${use},${LEFT_OUT})`,
    outcomes: [outcomes.range],
    checks: [
      ...[outcomes, groups, ...(stores ? [stores] : [])].map(sizeCheck),
      readable("Pilot", use, cell),
      ...(averaged ? [averaged.check] : []),
      ...positive("Pilot", outcome, inLogs),
    ],
    tables: [tableOf("The pilot, row by row", row, [treated, control, averaged?.changesArm])],
  };
}

/** A store's weeks are not stores: they are averaged, in the row where the store first appears. */
function storeMeans(
  row: Data,
  store: Step,
  { use, isUsed, reading }: { use: Step; isUsed: Expression; reading: Step },
): { mean: Step; changesArm: Step; check: Check } {
  // MATCH would read these three characters as wildcards.
  const plain = excel`SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(${store},"~","<tilde>"),"*","<star>"),"?","<query>")`;
  const key = step("Store, if used", "text", excel`IF(${isUsed},"id "&${plain},"")`);
  const first = step(
    "Store's first row",
    "count",
    excel`IF(${key}="","",MATCH(${key},${whole(key)},0))`,
  );
  const mean = step(
    "Store's average",
    "number",
    excel`IF(${first}=${row},AVERAGEIF(${whole(first)},${row},${whole(reading)}),"")`,
  );
  const changesArm = step(
    "In both arms",
    "count",
    excel`IF(${first}="",0,IF(INDEX(${whole(use)},${first})=${use},0,1))`,
  );
  const culprit = sentence` In both: ${excel`INDEX(${store},MATCH(1,${changesArm},0))`}.`;
  const message = sentence`Each store must be in one arm only.${excel`IFERROR(${culprit},"")`}`;
  return {
    mean,
    changesArm,
    check: { label: "Each store is in one arm", holds: excel`SUM(${changesArm})=0`, message },
  };
}

function labelIn(source: Data, row: Data): Expression {
  return excel`IFNA(${tidied(cellOfRow(source, row))},"")`;
}

function notStores({ range }: Data): Data {
  const found = range.values.flat().filter((cell) => isTotalLabel(cell) || isMissing(cell));
  return labelCells("Not a store", spellings(["Total", ...found]));
}
