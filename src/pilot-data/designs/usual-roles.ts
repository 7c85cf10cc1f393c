import { likelyOutcomes } from "../table/outcomes";
import type { Role } from "./design";

export const OUTCOME_ROLE: Role = {
  key: "outcome",
  label: "Outcome column",
  request: "Choose the column that holds the outcome.",
  rivals: { title: "Which column is the outcome?", among: likelyOutcomes, meanwhile: true },
};

export const PER_ROLE: Role = {
  key: "per",
  label: "Column to divide it by",
  none: "None",
  hint: "For a ratio, such as purchases per visitor.",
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
