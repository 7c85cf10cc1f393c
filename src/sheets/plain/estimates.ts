import { outcomeRanges, type Call } from "../../pilot-data/designs/call";
import { rowsOfGroups } from "./grouped-rows";
import { storesMatchAsInExcel } from "./labels";
import { rowsOfArms } from "./two-arms";
import { welchEstimate, type PlainEstimate } from "./welch";

/** Every row of data takes a row of formulas, and finding each row's store takes a search. */
const MOST_DATA_ROWS = 5000;

/** How plain formulas make a function's estimate on a given scale, or why they cannot. */
export function plainEstimator(call: Call): ((scale: string) => PlainEstimate) | string {
  const cells = outcomeRanges(call).reduce((sum, { values }) => sum + values.flat().length, 0);
  if (cells > MOST_DATA_ROWS) return `it has over ${MOST_DATA_ROWS.toLocaleString("en-US")} rows`;
  if (Object.values(call).some((argument) => typeof argument === "object" && "from" in argument)) {
    return "its layout has no plain formula";
  }
  switch (call.name) {
    case "ESTIMATE":
      if (call.paired) return "its pairs have no plain formula";
      return (scale) => welchEstimate((inLogs) => rowsOfArms(call, inLogs), scale);
    case "ESTIMATE_BY_GROUP":
      if (call.blocks) return "a regression within blocks has no plain formula";
      if (call.before) return "a regression on the earlier period has no plain formula";
      if (call.unitIds && !storesMatchAsInExcel(call.unitIds)) {
        return "one store's name is written in ways that Excel would not match";
      }
      return (scale) => welchEstimate((inLogs) => rowsOfGroups(call, inLogs), scale);
    default:
      return "its estimate has no plain formula";
  }
}
