/** Each store's own weekdays and season, as far as they have been seen to repeat. */

import { zeroRows } from "../../../numerics/vectors";
import type { Indexed } from "./baseline";
import { lastYear } from "./last-year";
import { weekdays } from "./weekdays";

/** Takes the patterns out of all the stores' paths. Gives those of the pilot stores, if there are any. */
export function takeOutCalendar(indexed: Indexed): Float64Array[] | undefined {
  const { pilots, controls, common } = indexed;
  let patterns: Float64Array[] | undefined;
  const unused = new Float64Array(common.length);
  // The year is learned from what the weekdays leave.
  for (const learn of [weekdays, lastYear]) {
    const adjust = learn(indexed);
    if (!adjust) continue;
    const own = (patterns ??= zeroRows(pilots.length, common.length));
    pilots.forEach((store, i) => adjust(store, own[i]));
    for (const store of controls) adjust(store, unused);
  }
  return patterns;
}
