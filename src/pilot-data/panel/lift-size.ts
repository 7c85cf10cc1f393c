import type { Gap } from "../../core/evidence/lift/doubts";
import type { Lift } from "../../core/evidence/lift/lift";

/** A lift as a message gives it: the trial's own, or another in the same terms. */
export function sizeOf(lift: Lift, { actual, expected }: Gap = lift): string {
  return lift.aroundZero
    ? String(Number((actual - expected).toPrecision(3)))
    : `${((100 * (actual - expected)) / Math.abs(expected)).toFixed(1)}%`;
}
