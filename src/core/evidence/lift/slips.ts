/** Faults in the data that would pass for an effect. Each is named only if it moves the answer. */

import { InputError } from "../../errors";
import { memoize } from "../../memoize";
import { type Lift, liftOf } from "./lift";
import type { Trial } from "./trial";
import { residualsOf } from "./residuals";
import { closing, dropped, endsInPart, type Part, ramping, upset } from "./suspects";

export interface Slip extends Required<Part> {
  kind: "wild" | "closing" | "upset" | "ramping" | "partial";
  without?: Lift;
}

/** For each kind, by how many of its standard errors the answer must move. */
const KINDS = [
  ["closing", closing, 0.25],
  ["wild", dropped, 0.25],
  ["upset", upset, 1],
  ["ramping", ramping, 0.5],
] as const;

/** The likeliest one. Once it is left out, the next shows. */
export function slipOf(trial: Trial, lift: Lift): Slip | undefined {
  if (!lift.proportional) return undefined;
  const { stores, usual } = memoize(lift, "residuals", () => residualsOf(trial, lift));
  if (trial.end === trial.panel[0].length && endsInPart(usual, stores)) {
    const part = { stores: [], periods: [trial.end - 1] };
    return { kind: "partial", ...part, without: liftWithout(trial, part) };
  }
  for (const [kind, find, bar] of KINDS) {
    const { part } = memoize(lift, kind, () => ({ part: find(stores) }));
    const without = part && liftWithout(trial, part);
    if (!part || !without) continue;
    if (shiftOf(lift, without) > bar || (kind === "wild" && blurs(lift, without)))
      return { kind, periods: [], ...part, without };
  }
  return undefined;
}

/** A slip that leaves the lift alone may still widen its error, and so shrink the gain. */
export function blurs(lift: Lift, without: Lift): boolean {
  return lift.sd / Math.abs(lift.expected) > (1.3 * without.sd) / Math.abs(without.expected);
}

/** How far the lift moves to another, in that one's standard errors. */
export function shiftOf(lift: Lift, { actual, expected, sd }: Lift): number {
  const growth = lift.proportional ? expected / lift.expected : 1;
  return Math.abs(actual - expected - growth * (lift.actual - lift.expected)) / sd;
}

/** The lift with a part of the data taken as missing, if that leaves one to measure. */
export function liftWithout(trial: Trial, { stores, periods = [] }: Part): Lift | undefined {
  const rest = memoize(trial, `without ${stores.join()} in ${periods.join()}`, (): Trial => {
    const out = new Set(stores);
    if (periods.length === 0) {
      const pilots = trial.pilots.filter(({ unit }) => !out.has(unit));
      return { ...trial, pilots, controls: trial.controls.filter((unit) => !out.has(unit)) };
    }
    const panel = trial.panel.map((row, unit) => {
      if (out.size > 0 && !out.has(unit)) return row;
      const gapped = row.slice();
      for (const period of periods) gapped[period] = NaN;
      return gapped;
    });
    return { ...trial, panel };
  });
  try {
    return liftOf(rest);
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
  }
  return undefined;
}
