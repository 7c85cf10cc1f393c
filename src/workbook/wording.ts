import { CellError, type Cell } from "../cells/cell";
import type { Content } from "../sheets/plan";

/** A cell's value or formula for a person to read, with text in quotes so that it shows as text. */
export function shown(cell: Cell | Content): string {
  if (cell === null) return "an empty cell";
  if (cell instanceof CellError) return cell.code;
  if (typeof cell === "object") return cell.formula;
  if (typeof cell === "string") return `"${cell}"`;
  return typeof cell === "number" ? String(Number(cell.toPrecision(12))) : `${cell}`.toUpperCase();
}

/** With the month in words, so that no reader swaps it with the day. */
export function today(): string {
  return new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
}
