import type { Cell, Matrix } from "./cell";
import { shown } from "./errors";
import { type ParsedNumber, TypedNumbers } from "./typed-number";

/** Reads any cell of a range as a number. The range's other cells settle a form such as "1,234". */
export function numberReader(range: Matrix): (cell: Cell) => ParsedNumber {
  let typed: TypedNumbers | undefined;
  let surveyed = false;
  return (cell) => {
    if (typeof cell !== "string") return Number.isFinite(cell) ? (cell as number) : "not a number";
    typed ??= new TypedNumbers();
    const parsed = typed.read(cell);
    if (parsed !== "ambiguous") return parsed;
    if (!surveyed) {
      for (const row of range)
        for (const other of row) if (typeof other === "string") typed.read(other);
      surveyed = true;
    }
    return typed.settle(cell);
  };
}

export function ambiguity(where: string, cell: Cell): string {
  return `${where} is the text ${shown(cell)}, whose separator could mark thousands or decimals. Enter it as a number.`;
}
