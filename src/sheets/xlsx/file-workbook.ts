import type { Area } from "../../cells/area";
import type { Cell } from "../../cells/cell";
import { emptyPlan, type Place, type SheetPlan } from "../plan";
import type { Deployment } from "./deployment";

/** The most that the sandbox takes from one file or one paste. */
export const MOST_CELLS = 1_000_000;

/** What the sandbox takes from an .xlsx file and puts into one. Formulas are as a user types them. */
export interface FileWorkbook {
  sheets: FileSheet[];
  activeSheet: number;
  /** A name with a `sheet` is known on that sheet only. */
  names: { name: string; formula: string; sheet?: string }[];
  /** The add-in's settings, and the areas that they refer to by the ids of Office bindings. */
  settings: Map<string, string>;
  bindings: Map<string, Area>;
  deployment?: Deployment;
}

/** The plan gives the sheet's look. Its contents are in `cells`, since they may lie far apart. */
export interface FileSheet extends Omit<SheetPlan, "blocks" | "names"> {
  cells: FileCell[];
  /** Cells that offer a list: its items, or a formula that gives them. */
  lists: { at: Place; source: string[] | string }[];
  hidden?: boolean;
  hiddenRows: number[];
  hiddenColumns: number[];
  frozen?: { rows: number; columns: number };
}

export interface FileCell {
  row: number;
  column: number;
  /** A constant, or the formula's last result if the file has one. */
  value?: Cell;
  formula?: string;
  /** The cells that an array formula fills, its own included. */
  fills?: Place;
  /** It shows part of an array formula's result, and holds nothing itself. */
  spilled?: boolean;
}

export function emptySheet(name: string): FileSheet {
  return { ...emptyPlan(name), cells: [], lists: [], hiddenRows: [], hiddenColumns: [] };
}

/** Counts what was left out or changed on the way, by kind, to tell the user. */
export class Losses {
  private readonly kinds = new Map<string, { count: number; first?: string }>();
  private readonly grave = new Set<string>();

  /** `kind` is a sentence. `where` may name a cell or a sheet. */
  add(kind: string, where?: string): void {
    const { count = 0, first = where } = this.kinds.get(kind) ?? {};
    this.kinds.set(kind, { count: count + 1, first });
  }

  /** For what may make a number wrong. It is told before the rest. */
  warn(kind: string, where?: string): void {
    this.grave.add(kind);
    this.add(kind, where);
  }

  sentences(): string[] {
    const rank = (kind: string): number => (this.grave.has(kind) ? 0 : 1);
    return [...this.kinds]
      .sort(([a], [b]) => rank(a) - rank(b))
      .map(([kind, { count, first }]) => {
        const more = count > 1 ? ` and ${(count - 1).toLocaleString("en-US")} more` : "";
        return first ? `${kind} See ${first}${more}.` : kind;
      });
  }
}
