import type { WorksheetFunction } from "./define";
import { DECISION_FUNCTIONS } from "./definitions/decision";
import { ESTIMATE_FUNCTIONS } from "./definitions/estimates";
import { HORIZON_FUNCTION } from "./definitions/horizon";
import { LIFT_FUNCTIONS } from "./definitions/lift";
import { CHAIN_FUNCTION, PRESET_FUNCTIONS } from "./definitions/models";
import { OPERATIONS_FUNCTIONS } from "./definitions/operations";
import { BEST_OPTION_FUNCTION } from "./definitions/options";
import { PAYOFF_TABLE_FUNCTION } from "./definitions/payoff-table";
import { PAYOFF_FUNCTIONS } from "./definitions/payoffs";
import { PLANNING_FUNCTIONS } from "./definitions/planning";
import { PRIOR_FUNCTIONS } from "./definitions/priors";
import { REGRET_FUNCTIONS } from "./definitions/regret";
import { SHIFT_FUNCTIONS } from "./definitions/shifts";
import { STORE_FUNCTIONS } from "./definitions/stores";

/** Every worksheet function, in the order of the reference. */
export const FUNCTIONS: WorksheetFunction[] = [
  ...PRESET_FUNCTIONS,
  ...OPERATIONS_FUNCTIONS,
  PAYOFF_TABLE_FUNCTION,
  CHAIN_FUNCTION,
  HORIZON_FUNCTION,
  ...PAYOFF_FUNCTIONS,
  ...DECISION_FUNCTIONS,
  BEST_OPTION_FUNCTION,
  ...STORE_FUNCTIONS,
  ...SHIFT_FUNCTIONS,
  ...REGRET_FUNCTIONS,
  ...ESTIMATE_FUNCTIONS,
  ...LIFT_FUNCTIONS,
  ...PRIOR_FUNCTIONS,
  ...PLANNING_FUNCTIONS,
];
