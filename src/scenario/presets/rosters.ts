import { times } from "../../formula/expression";
import { POSITIVE, type InputSpec } from "../inputs/input-spec";
import type { Preset } from "./preset";

export const OPEN_HOURS: InputSpec = {
  key: "openHours",
  section: "economics",
  label: "Opening hours",
  unit: "hours per period",
  help: "How long one store is open in one period (a week, say).",
  ...POSITIVE,
};

/** A roster that need not be whole, because it is an average over the opening hours. */
export const AVERAGE_ROSTER = {
  actionUnit: "per store, on average over the opening hours",
  actionKind: "average",
  findings: (value, { action, currentAction, actionShift }) =>
    value("openHours")
      ? {
          staffHours: times(action, value("openHours")),
          staffHoursToday: times(currentAction, value("openHours")),
          actionShift: times(actionShift, value("openHours")),
        }
      : {},
} satisfies Partial<Preset>;
