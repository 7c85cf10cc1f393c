import { isMeasure } from "../table/roles";
import type { Outcomes } from "./contrast";
import type { Role } from "./design";
import type { Interview } from "./interview";

export const OUTCOME_ROLE: Role = {
  key: "outcome",
  label: "Outcome column",
  request: "Choose the column that holds the outcome.",
};

export const GROUP_ROLE: Role = {
  key: "group",
  label: "Group column",
  request: "Choose the column that says who got the change.",
  decides: ["treated", "control"],
};

export const STORE_ROLE: Role = {
  key: "store",
  label: "Store column",
  request: "Choose the column that names the stores.",
};

export const BLOCK_ROLE: Role = {
  key: "block",
  label: "Pair or stratum column",
  none: "None",
  hint: "If stores were matched, or assigned within regions or formats.",
};

/** The outcome, and then the table's other measures. Only the user knows which the decision turns on. */
export function measuresIn(pilot: Interview): Outcomes[] {
  const used = Object.values(pilot.roles);
  const others = pilot.table.columns.filter(
    (column) => !used.includes(column) && column.labels.size > 4 && isMeasure(column),
  );
  if (others.length > 0) pilot.doubtful.push("outcome");
  return [pilot.column("outcome"), ...others].map((column) => ({
    name: column.name,
    column,
    outcomes: column.range,
  }));
}
