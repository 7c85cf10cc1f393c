import { excel, sentence, whole } from "../../formula/excel";
import { step, type Step } from "../../formula/expression";
import type { CallOf } from "../../pilot-data/designs/call";
import type { Check } from "../layout/gate";
import { onScale, positive, tableOf, type DataRows } from "./data-rows";
import type { PairRows } from "./paired";
import { averagedBy, searchable, sortedRows, type SortedRows } from "./sorted-rows";

export function rowsOfGroups(call: CallOf<"ESTIMATE_BY_GROUP">, inLogs: boolean): DataRows {
  const rows = sortedRows(call);
  const { use, isUsed, reading, store } = rows;
  const averaged = store && storeMeans(rows, store);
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
    ...rows,
    treated,
    control,
    checks: [
      ...rows.checks,
      ...(averaged ? [averaged.check] : []),
      ...positive("Pilot", outcome, inLogs),
    ],
    tables: [tableOf("The pilot, row by row", rows.row, [treated, control, averaged?.changesArm])],
  };
}

/** A store's weeks are not stores, so they are averaged. */
function storeMeans(rows: SortedRows, store: Step): { mean: Step; changesArm: Step; check: Check } {
  const { first, mean } = averagedBy(rows, "Store", searchable("id", store));
  const changesArm = step(
    "In both arms",
    "count",
    excel`IF(${first}="",0,IF(INDEX(${whole(rows.use)},${first})=${rows.use},0,1))`,
  );
  const culprit = sentence` In both: ${excel`INDEX(${store},MATCH(1,${changesArm},0))`}.`;
  const message = sentence`Each store must be in one arm only.${excel`IFERROR(${culprit},"")`}`;
  return {
    mean,
    changesArm,
    check: { label: "Each store is in one arm", holds: excel`SUM(${changesArm})=0`, message },
  };
}

/** Blocks of one unit in each arm: matched pairs, or stores that were switched on and off. */
export function rowsOfBlocks(call: CallOf<"ESTIMATE_BY_GROUP">): PairRows {
  const rows = sortedRows(call);
  const { row, use, store } = rows;
  const { key, first, mean } = averagedBy(rows, "Half of a pair", searchable(use, rows.block!));
  const otherKey = excel`IF(${use}="treated","control","treated")&MID(${key},8,LEN(${key}))`;
  const partner = step(
    "Other half: first row",
    "count",
    excel`IF(${key}="","",IFNA(MATCH(${otherKey},${whole(key)},0),0))`,
  );
  const opensPair = excel`AND(${use}="treated",${first}=${row},${partner}<>0)`;
  const isSame = store ? excel`INDEX(${whole(store)},${first})=${store}` : excel`${first}=${row}`;
  const extra = step("One too many", "count", excel`IF(${first}="",0,IF(${isSame},0,1))`);
  return {
    ...rows,
    treated: step("Treated", "number", excel`IF(${opensPair},${mean},"")`),
    control: step("Control", "number", excel`IF(${opensPair},INDEX(${whole(mean)},${partner}),"")`),
    checked: [extra],
    leftOut: excel`${rows.leftOut}+COUNTIF(${partner},0)`,
    checks: [
      ...rows.checks,
      {
        label: "Each pair has one store in each arm",
        holds: excel`SUM(${extra})=0`,
        message:
          "Each pair must have one store in each arm. For larger blocks, insert a new sheet.",
      },
    ],
  };
}
