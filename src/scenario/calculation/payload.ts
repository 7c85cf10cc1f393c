import type { Cell } from "../../cells/cell";
import { memoize } from "../../core/memoize";
import { LEAVES_OUT_HIDDEN, type Argument, type Call } from "../../pilot-data/designs/call";

/** Excel passes at most 5 MB to an add-in in one call. A tenth is left for its own wrapping. */
export const MOST_BYTES = 4_500_000;

/** Why a sheet must hold the call's results as fixed values, if it must. */
export function whyFixed(call: Call): string | undefined {
  if (call[LEAVES_OUT_HIDDEN]) return "a formula would count the hidden rows";
  if (payloadBytes(call) <= MOST_BYTES) return undefined;
  return `the data, at about ${Math.round(payloadBytes(call) / 1e6)} MB, is more than Excel can pass to a formula of an add-in`;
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
