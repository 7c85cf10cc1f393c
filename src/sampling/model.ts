import { addressOf, type Area } from "../cells/area";
import { CellError } from "../cells/cell";
import { type ScaleName, movedLevel } from "../core/evidence/scales";
import type { Label } from "../core/models/model";
import { isBusy, WorkbookError, type Workbook } from "../workbook/workbook";
import { shown } from "../workbook/wording";

/** The cells through which PATRO sees a user's planning workbook. */
export interface ModelCells {
  effect: Area;
  /** Absent if nothing is left to choose once the change is rolled out. */
  decision?: Area;
  profit: Area;
}

export interface OwnModel extends ModelCells {
  /**
   * `effect`: the cell is the uplift itself, and 0 means no change. `level`: the cell is today's
   * level, such as a demand of 100 or a multiplier of 1, which the effect moves on `scale`.
   */
  effectCellHolds: "effect" | "level";
  scale: ScaleName;
}

export const MODEL_ROLES = ["effect", "decision", "profit"] as const;

export interface PresentValues {
  effect: number;
  /** Absent if its cell is blank, or if there is none. */
  decision?: Label;
  profit: number;
}

/** What to put in the effect cell, which holds `present` today, for each true effect. */
export function effectEntry(model: OwnModel, present: number): (effect: number) => number {
  if (model.effectCellHolds === "effect") return (effect) => effect;
  return (effect) => movedLevel(model.scale, present, effect);
}

/** What the cells show. It refuses cells that cannot be sampled, and changes nothing. */
export async function presentValues(workbook: Workbook, cells: ModelCells): Promise<PresentValues> {
  const chosen = MODEL_ROLES.flatMap((role) => (cells[role] ? { role, area: cells[role] } : []));
  for (const { role, area } of chosen) {
    const address = addressOf(area);
    if (area.rows * area.columns > 1) {
      throw unusable(`The ${role} must be one cell, but ${address} is several.`);
    }
    const first = chosen.find(
      (other) => addressOf(other.area).toLowerCase() === address.toLowerCase(),
    )!.role;
    if (first !== role) {
      throw unusable(`The ${first} and the ${role} are both ${address}. Each needs its own cell.`);
    }
  }

  const present: PresentValues = { effect: 0, profit: 0 };
  for (const { role, area } of chosen) {
    const [[value]] = await workbook.read(area);
    const [[content]] = await workbook.readContents(area);
    const cell = `The ${role} cell, ${addressOf(area)},`;
    const spilled = content === null && value !== null;
    if (isBusy(value)) throw unusable(`${cell} is still calculating. Try again when it is done.`);
    if (value instanceof CellError || (role !== "decision" && typeof (value ?? 0) !== "number")) {
      const wanted = role === "decision" ? "a choice" : "a number";
      throw unusable(`${cell} must hold ${wanted}, but holds ${shown(value)}.`);
    }
    if (role === "profit" && !spilled && (content === null || typeof content !== "object")) {
      throw unusable(`${cell} has no formula, so it cannot depend on the other cells.`);
    }
    if (role !== "profit" && spilled) {
      throw unusable(`${cell} is filled by another cell's formula. Choose a cell to type in.`);
    }
    if (value !== null) Object.assign(present, { [role]: value });
  }
  return present;
}

export function unusable(message: string): WorkbookError {
  return new WorkbookError("failed", message);
}
