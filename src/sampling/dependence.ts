import type { Cell } from "../cells/cell";
import { addressOf } from "../cells/area";
import { columnsOf } from "../numerics/vectors";
import type { Label } from "../core/models/model";
import { shown } from "../workbook/wording";
import { unusable, type ModelCells } from "./model";

/** Whether the numbers among the cells differ by more than rounding. */
export function varies(cells: Cell[]): boolean {
  const numbers = cells.filter((cell) => typeof cell === "number");
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  return most - least > 1e-13 * Math.max(Math.abs(least), Math.abs(most));
}

/** `profits` has a row for each decision and a column for each effect. */
export function requireDependence(
  cells: ModelCells,
  { decisions, profits }: { decisions: Label[]; profits: Cell[][] },
): void {
  const ignored = [
    ...(profits.some(varies) ? [] : [`the effect cell, ${addressOf(cells.effect)}`]),
    ...(cells.decision && profits.length > 1 && !columnsOf(profits).some(varies)
      ? [`the decision cell, ${addressOf(cells.decision)}`]
      : []),
  ];
  if (ignored.length === 0) return;
  // A cap can hide the effect from all the decisions that were tried, although the cells are right.
  const capped =
    columnsOf(profits).some(varies) && decisions.every((it) => typeof it === "number")
      ? " If they are right, a limit in the model hides the effect from the decisions tried, " +
        `${shown(Math.min(...decisions))} to ${shown(Math.max(...decisions))}.`
      : "";
  throw unusable(
    `The profit, ${addressOf(cells.profit)}, does not depend on ${ignored.join(", or on ")}. ` +
      "Choose cells that its formula leads back to (Formulas > Trace Precedents shows them)." +
      capped,
  );
}
