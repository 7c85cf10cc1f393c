import { isMeasure } from "../table/roles";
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

/** Of sales, margin and visits, only the user knows which the decision turns on. */
export function doubtOutcome({ table, roles, doubtful }: Interview): void {
  const used = Object.values(roles);
  if (
    table.columns.some(
      (column) => !used.includes(column) && column.labels.size > 4 && isMeasure(column),
    )
  ) {
    doubtful.push("outcome");
  }
}
