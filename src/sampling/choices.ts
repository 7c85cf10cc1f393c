import type { Cell } from "../cells/cell";
import type { Label } from "../core/models/model";

/**
 * The choices to propose for a decision cell, from its drop-down and its value. Excel joins a typed
 * list with commas, so 9,99 and 12,99 come back as four choices. A list that lacks the cell's own
 * value may be such a one, and then only that value is sure.
 */
export function proposedChoices(dropDown: Label[] | null, value: Cell): Label[] | undefined {
  if (typeof value === "object") return dropDown ?? undefined;
  if (dropDown?.some((choice) => isSame(choice, value))) return dropDown;
  if (typeof value === "boolean") return [false, true];
  if (typeof value === "number") return dropDown ? [value] : undefined;
  return /^(yes|no)$/i.test(value) ? ["No", "Yes"] : [value];
}

/** As Excel's validation compares them. */
function isSame(choice: Label, value: Label): boolean {
  const spelled = (label: Label): string =>
    typeof label === "number" ? label.toPrecision(14) : String(label).trim().toLowerCase();
  return spelled(choice) === spelled(value);
}
