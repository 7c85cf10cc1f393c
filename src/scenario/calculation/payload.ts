import type { Cell } from "../../cells/cell";
import { memoize } from "../../core/memoize";
import type { Argument, Call } from "../../pilot-data/designs/call";

/** Excel passes at most 5 MB to an add-in in one call. A tenth is left for its own wrapping. */
export const MOST_BYTES = 4_500_000;

/** Whether a formula could not hand the call's ranges to the add-in. */
export function exceedsPayload(call: Call): boolean {
  return payloadBytes(call) > MOST_BYTES;
}

/** The size of the ranges as JSON. One that is given twice is sent twice. */
export function payloadBytes(call: Call): number {
  return memoize(call, "bytes", () => {
    let bytes = 0;
    for (const argument of Object.values<Argument | undefined>(call)) {
      if (typeof argument !== "object" || Array.isArray(argument)) continue;
      for (const row of ("earlier" in argument ? argument.periods : argument).values)
        bytes += row.reduce<number>((sum, cell) => sum + bytesOf(cell) + 1, 2);
    }
    return bytes;
  });
}

/** A letter beyond ASCII takes up to three bytes. */
function bytesOf(cell: Cell): number {
  if (typeof cell !== "string") return typeof cell === "number" ? String(cell).length : 5;
  return 2 + cell.length + 2 * (cell.match(/\P{ASCII}/gu)?.length ?? 0);
}
