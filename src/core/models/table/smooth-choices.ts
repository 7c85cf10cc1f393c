import { curvatures, irregularities, markRough } from "../../../numerics/roughness";
import { type Run, smoothRuns } from "../../../numerics/spline";
import type { Grid } from "./grid";

/** A cubic spline's ripple shrinks by this factor from one knot to the next. */
const RIPPLE_DECAY = 2 - Math.sqrt(3);

/**
 * The runs of rows between which a best choice may be interpolated. A kink or a step ends a run if,
 * for any effect, the spline's ripple from it could move the best choice or invent a better one.
 */
export function smoothChoices({ choices, effects, profits, labels }: Grid): Run[] {
  if (labels) return [];
  const rough = choices.slice(1).map(() => false);
  for (let column = 0; column < effects.length && choices.length > 3; column++) {
    const values = profits.map((row) => row[column]);
    const highest = Math.max(...values);
    const best = values.indexOf(highest);
    const bend = curvatures(choices, values);
    for (const irregularity of irregularities(choices, values, bend)) {
      const { knot, size } = irregularity;
      const ripple = size * RIPPLE_DECAY ** Math.max(0, Math.abs(knot - best) - 1);
      const overshoot = (size * (choices[knot + 1] - choices[knot - 1]) ** 2) / 16;
      const rival = Math.abs(knot - best) > 2 && values[knot] + overshoot >= highest;
      if (rival || ripple > 0.1 * Math.abs(bend[best])) markRough(rough, irregularity);
    }
  }
  return smoothRuns(rough);
}
