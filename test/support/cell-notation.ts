import type { Area } from "../../src/cells/area";

/** `B2`, `B2:C9` or `Pilot data!B2:C9`, with no quotes around the sheet's name. */
export function areaAt(address: string, sheet = "Sheet1"): Area {
  const split = address.lastIndexOf("!");
  const [first, last = first] = address
    .slice(split + 1)
    .split(":")
    .map((corner) => {
      const [, letters, digits] = /^([A-Z]+)(\d+)$/.exec(corner)!;
      const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
      return { row: Number(digits) - 1, column: column - 1 };
    });
  return {
    sheet: split < 0 ? sheet : address.slice(0, split),
    ...first,
    rows: last.row - first.row + 1,
    columns: last.column - first.column + 1,
  };
}

/** Cells as a user types them: text that starts with = is a formula. */
export function contentsFrom(rows: any[][]) {
  return rows.map((row) =>
    row.map((cell) =>
      typeof cell === "string" && cell.startsWith("=") ? { formula: cell } : cell,
    ),
  );
}
