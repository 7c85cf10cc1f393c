import { addressOf, type Area } from "../cells/area";
import { isBusy, WorkbookError, type Workbook } from "../workbook/workbook";
import { shown } from "../workbook/wording";

/** The three cells through which PATRO sees a user's planning workbook. */
export interface ModelCells {
  effect: Area;
  decision: Area;
  profit: Area;
}

export interface OwnModel extends ModelCells {
  /**
   * `effect`: the cell is the uplift itself, and 0 means no change. `level`: the cell is today's
   * level, such as a demand of 100 or a multiplier of 1, which the effect moves on `scale`.
   */
  effectCellHolds: "effect" | "level";
  /** One of ESTIMATE's. */
  scale: string;
}

export interface Prior {
  mean: number;
  sd: number;
}

export type PresentValues = Record<keyof ModelCells, number>;

/** Each undoes what ESTIMATE does to a treated and a control level on that scale. */
const MOVED_LEVEL: Record<string, (level: number, effect: number) => number> = {
  difference: (level, effect) => level + effect,
  reduction: (level, effect) => level - effect,
  relative: (level, effect) => level + Math.abs(level) * effect,
  log: (level, effect) => level * Math.exp(effect),
  log_reduction: (level, effect) => level * Math.exp(-effect),
};

/** What to put in the effect cell, which holds `present` today, for each true effect. */
export function effectEntry(model: OwnModel, present: number): (effect: number) => number {
  if (model.effectCellHolds === "effect") return (effect) => effect;
  const moved = MOVED_LEVEL[model.scale];
  if (!moved) throw unusable(`The scale must be one of ${Object.keys(MOVED_LEVEL).join(", ")}.`);
  return (effect) => moved(present, effect);
}

/** What the three cells show. It refuses cells that cannot be sampled, and changes nothing. */
export async function presentValues(workbook: Workbook, cells: ModelCells): Promise<PresentValues> {
  const roles = ["effect", "decision", "profit"] as const;
  const addresses = roles.map((role) => addressOf(cells[role]).toLowerCase());
  roles.forEach((role, index) => {
    const address = addressOf(cells[role]);
    if (cells[role].rows * cells[role].columns > 1) {
      throw unusable(`The ${role} must be one cell, but ${address} is several.`);
    }
    const first = roles[addresses.indexOf(addresses[index])];
    if (first !== role) {
      throw unusable(`The ${first} and the ${role} are both ${address}. Each needs its own cell.`);
    }
  });

  const present = { effect: 0, decision: 0, profit: 0 };
  for (const role of roles) {
    const [[value]] = await workbook.read(cells[role]);
    const [[content]] = await workbook.readContents(cells[role]);
    const cell = `The ${role} cell, ${addressOf(cells[role])},`;
    const spilled = content === null && value !== null;
    if (isBusy(value)) throw unusable(`${cell} is still calculating. Try again when it is done.`);
    if (value !== null && typeof value !== "number") {
      throw unusable(`${cell} must hold a number, but holds ${shown(value)}.`);
    }
    if (role === "profit" && !spilled && (content === null || typeof content !== "object")) {
      throw unusable(`${cell} has no formula, so it cannot depend on the other two cells.`);
    }
    if (role !== "profit" && spilled) {
      throw unusable(`${cell} is filled by another cell's formula. Choose a cell to type in.`);
    }
    present[role] = value ?? 0;
  }
  return present;
}

export function unusable(message: string): WorkbookError {
  return new WorkbookError("failed", message);
}
