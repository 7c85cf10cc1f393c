import { note } from "../../core/diagnostic";
import type { ScaleName } from "../../core/evidence/scales";
import { excel, sentence, whole } from "../../formula/excel";
import { step, type Data, type Expression, type Step } from "../../formula/expression";
import { isLogScale } from "../../scenario/percent";
import type { Check } from "../layout/gate";
import { positive, tableOf, type DataRows } from "./data-rows";
import { moments, nonZero, signed, type PlainEstimate } from "./welch";

/** `treated` and `control` hold a pair's outcomes in one row, or else both hold text. */
export interface PairRows extends Omit<DataRows, "tables"> {
  row: Data;
  /** Columns that only the checks need. */
  checked: Step[];
}

/** The paired t test, as ESTIMATE has it. */
export function pairedEstimate(rows: PairRows, scale: ScaleName): PlainEstimate {
  const { treated, control } = rows;
  const inLevels = step(
    "Difference",
    "number",
    excel`IF(ISNUMBER(${treated}),${signed(scale, treated, control)},"")`,
  );
  const logs = signed(scale, excel`LN(${treated})`, excel`LN(${control})`);
  const inLogs = step(
    "Difference of logs",
    "number",
    excel`IF(ISNUMBER(${treated}),IF(MIN(${treated},${control})>0,${logs},""),"")`,
  );
  const pairs = step("Pairs", "count", excel`COUNT(${treated})`);
  const { column, checks, ...result } =
    scale === "relative"
      ? asShare(rows, pairs, inLevels, inLogs)
      : asDifference(pairs, isLogScale(scale) ? inLogs : inLevels);
  const leftOut = step("Rows left out", "count", rows.leftOut, "Missing, or without a partner");
  const compared = sentence`The estimate compares ${pairs} pairs. Rows left out: ${leftOut}.`;
  return {
    ...result,
    df: excel`${pairs}-1`,
    checks: [
      ...rows.checks,
      { label: "Pairs", holds: excel`${pairs}>=2`, message: "The pilot needs at least 2 pairs." },
      ...positive("Treated", treated, isLogScale(scale)),
      ...positive("Control", control, isLogScale(scale)),
      ...checks,
      {
        label: "The differences vary",
        // Differences that are alike but for rounding, such as 0.3 - 0.2 and 0.4 - 0.3, are alike.
        holds: excel`MAX(${column})-MIN(${column})>0.000000001*ABS(MAX(${column}))`,
        message: "The pairs must not all differ by as much, or their noise cannot be measured.",
      },
    ],
    diagnostics: [note("compared", compared)],
    tables: [
      tableOf("The pilot, row by row", rows.row, [...rows.checked, inLevels, inLogs, column]),
    ],
  };
}

interface Measured {
  estimate: Expression;
  stdError: Expression;
  /** The differences that they come from. */
  column: Step;
  checks: Check[];
}

function asDifference(pairs: Step, column: Step): Measured {
  return {
    estimate: excel`AVERAGE(${column})`,
    stdError: excel`SQRT(VAR.S(${column})/${pairs})`,
    column,
    checks: [],
  };
}

/** From the logs while every outcome is above 0, and otherwise the ratio of the arms' means. */
function asShare(rows: PairRows, pairs: Step, inLevels: Step, inLogs: Step): Measured {
  const allPositive = excel`COUNT(${whole(inLogs)})=COUNT(${whole(inLevels)})`;
  const column = step("Difference used", "number", excel`IF(${allPositive},${inLogs},${inLevels})`);
  const [treated, control] = [moments("Treated", rows.treated), moments("Control", rows.control)];
  const { mean, variance } = moments("Differences'", column);
  const ratio = step("Ratio of the means", "number", excel`${treated.mean}/${control.mean}`);
  const residual = step(
    "Variance of treated less ratio times control",
    "number",
    excel`${ratio}*${variance}+(${ratio}-1)*(${ratio}*${control.variance}-${treated.variance})`,
    "Used only if an outcome is 0 or less",
  );
  const size = excel`ABS(${control.mean})`;
  return {
    estimate: excel`IF(${allPositive},EXP(${mean})-1,${mean}/${size})`,
    stdError: excel`IF(${allPositive},EXP(${mean})*SQRT(${variance}/${pairs}),SQRT(${residual}/${pairs})/${size})`,
    column,
    checks: [nonZero(control.mean)],
  };
}
