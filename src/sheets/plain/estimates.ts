import { isMissing } from "../../cells/missing";
import type { ScaleName } from "../../core/evidence/scales";
import {
  LEAVES_OUT_HIDDEN,
  outcomeRanges,
  type Call,
  type CallOf,
} from "../../pilot-data/designs/call";
import { isDerived, sourceOf } from "../../pilot-data/designs/derived";
import { labelKey } from "../../pilot-data/labels";
import { whyFixed } from "../../scenario/calculation/payload";
import { isLogScale } from "../../scenario/percent";
import { rowsOfBlocks, rowsOfGroups } from "./grouped-rows";
import { storesMatchAsInExcel } from "./labels";
import { pairedEstimate } from "./paired";
import { reportedEstimate } from "./reported";
import { rowsOfArms, rowsOfPairs } from "./two-arms";
import { armsEstimate, type PlainEstimate } from "./welch";

/** Every row of data takes a row of formulas, and finding each row's store takes a search. */
const MOST_DATA_ROWS = 5000;

type Estimator = (scale: ScaleName) => PlainEstimate;

/** How plain formulas make a function's estimate on a given scale, or why they cannot. */
export function plainEstimator(call: Call): Estimator | string {
  if (call[LEAVES_OUT_HIDDEN]) return whyFixed(call)!;
  if (call.name === "ESTIMATE_LIFT")
    return "a prediction from the stores' past has no plain formula";
  if (call.name === "ESTIMATE_FROM_COUNTS" && sourceOf(call.treatedTrials).values.length > 1)
    return "its layout has no plain formula";
  if (call.name === "ESTIMATE_FROM_SUMMARY" || call.name === "ESTIMATE_FROM_COUNTS")
    return (scale) => reportedEstimate(call, scale);
  const cells = outcomeRanges(call).reduce((sum, { values }) => sum + values.flat().length, 0);
  if (cells > MOST_DATA_ROWS) return `it has over ${MOST_DATA_ROWS.toLocaleString("en-US")} rows`;
  if (
    Object.values(call).some(
      (argument) => typeof argument === "object" && "values" in argument && isDerived(argument),
    )
  )
    return "its layout has no plain formula";
  if (call.name === "ESTIMATE_BY_GROUP") return groupedEstimator(call);
  return (scale) =>
    call.paired
      ? pairedEstimate(rowsOfPairs(call), scale)
      : armsEstimate(rowsOfArms(call, isLogScale(scale)), scale);
}

function groupedEstimator(call: CallOf<"ESTIMATE_BY_GROUP">): Estimator | string {
  const { before, unitIds, blocks } = call;
  if (before) return "a regression on the earlier period has no plain formula";
  if ([unitIds, blocks].some((names) => names && !storesMatchAsInExcel(names)))
    return "one store's or pair's name is written in ways that Excel would not match";
  if (!blocks) return (scale) => armsEstimate(rowsOfGroups(call, isLogScale(scale)), scale);
  if (!blocksArePairs(call)) return "a regression within blocks has no plain formula";
  return (scale) => pairedEstimate(rowsOfBlocks(call), scale);
}

function blocksArePairs(call: CallOf<"ESTIMATE_BY_GROUP">): boolean {
  const [groups, blocks, units] = [call.groups, call.blocks!, call.unitIds].map((range) =>
    range?.values.flat(),
  );
  return [call.treatedLabel, call.controlLabel].every((labels) => {
    const keys = new Set(labels.map(labelKey));
    const unitIn = new Map<string, string | number>();
    return blocks!.every((cell, row) => {
      if (isMissing(cell) || !keys.has(labelKey(groups![row]))) return true;
      const [block, unit] = [labelKey(cell), units ? labelKey(units[row]) : row];
      if (!unitIn.has(block)) unitIn.set(block, unit);
      return unitIn.get(block) === unit;
    });
  });
}
