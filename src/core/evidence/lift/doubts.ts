/** Signs that a lift is not what it seems. Each is rare where all is well. */

import { twoSidedTail } from "../../../numerics/student";
import { sumOf, thinned } from "../../../numerics/vectors";
import { InputError } from "../../errors";
import { memoize } from "../../memoize";
import { totalsAt } from "./detail";
import { growthOf, type Lift, liftOf } from "./lift";
import type { Trial } from "./trial";

/** An actual and an expected amount. */
export interface Gap {
  actual: number;
  expected: number;
}

/** A store or a period, and the lift of all the others. */
export interface Dominant {
  index: number;
  without: Gap;
}

/** Far below 5%, because real sales have heavier tails than Student's t. */
const RARE = 0.002;
/** Controls enough for a check. */
const PLENTY = 250;

/** The same estimate for a dummy pilot in the last periods before the real one, if it finds a lift. */
export function earlyParting(trial: Trial, lift: Lift): (Gap & { periods: number }) | undefined {
  const periods = Math.min(Math.round(lift.start / 4), Math.max(4, trial.end - lift.start));
  const start = lift.start - periods;
  if (start < 3) return undefined;
  const dummy = memoize(trial, "dummy", () => ({
    ...trial,
    pilots: lift.stores.map(({ unit }) => ({ unit, start })),
    controls: thinned(trial.controls, Math.max(PLENTY, lift.stores.length)),
    end: lift.start,
    waves: false,
  }));
  try {
    const { actual, expected, sd, df } = liftOf(dummy);
    const clear = Math.abs(actual - expected) > 1e-9 * Math.abs(expected);
    if (clear && twoSidedTail((actual - expected) / sd, df) < RARE)
      return { actual, expected, periods };
  } catch (thrown) {
    // The baseline is too short for a dummy pilot.
    if (!(thrown instanceof InputError)) throw thrown;
  }
  return undefined;
}

export function dominantStore(lift: Lift): Dominant | undefined {
  const growth = lift.proportional ? growthOf(lift.actual, lift.expected) : 1;
  const parts = lift.stores.map((store) => ({ ...store, index: store.unit }));
  const noise = sumOf(parts, (part) => part.noise);
  return dominant(parts, lift, (part, share) => {
    return 4 * growth * Math.sqrt(part.noise + (noise - part.noise) * share ** 2);
  });
}

export function dominantPeriod(trial: Trial, lift: Lift): Dominant | undefined {
  const totals = Array.from({ length: trial.end }, (_, index) => {
    const live = lift.stores.filter(({ start, end }) => start <= index && index < end);
    return { index, ...totalsAt(trial, index < lift.start ? lift.stores : live, index) };
  }).filter(({ size }) => size > 0);
  const parts = totals.filter(({ index }) => index >= lift.start);
  const earlier = totals.filter(({ index }) => index < lift.start);
  const usual = sumOf(earlier, (each) => (each.actual - each.expected) ** 2 / each.size);
  if (parts.length < 3) return undefined;
  return dominant(parts, lift, (part, share, surprise) => {
    // The earlier periods were fitted, so they understate the noise, and the bar is higher.
    const others = sumOf(parts, (each) => (each === part ? 0 : surprise(each) ** 2 / each.size));
    return (
      5 *
      Math.sqrt(((usual + others) / (earlier.length + parts.length - 3)) * part.size * (1 + share))
    );
  });
}

type Totals = Gap & { index: number; size: number };

/** The part without which the lift would change by over half, if it is beyond `chance` too. */
function dominant<Part extends Totals>(
  parts: Part[],
  { proportional }: Lift,
  chance: (part: Part, share: number, surprise: (part: Part) => number) => number,
): Dominant | undefined {
  if (parts.length < 2) return undefined;
  const sizeOf = (part: Totals): number => (proportional ? part.expected : part.size);
  const gainOf = (part: Totals): number => part.actual - part.expected;
  const [size, gain] = [sumOf(parts, sizeOf), sumOf(parts, gainOf)];
  const rateWithout = (part: Totals): number => (gain - gainOf(part)) / (size - sizeOf(part));
  const pull = (part: Totals): number => Math.abs(gainOf(part) - (gain / size) * sizeOf(part));
  const most = parts.reduce((a, b) => (pull(b) > pull(a) ? b : a));
  const surprise = (part: Totals): number => gainOf(part) - rateWithout(most) * sizeOf(part);
  const bar = chance(most, sizeOf(most) / (size - sizeOf(most)), surprise);
  const matters = Math.abs(rateWithout(most) - gain / size) > Math.abs(gain / size) / 2;
  if (!matters || Math.abs(surprise(most)) <= bar + 1e-9 * Math.abs(most.expected))
    return undefined;
  const others = parts.filter((part) => part !== most);
  const mean = (key: keyof Gap): number =>
    sumOf(others, (part) => part[key]) / sumOf(others, ({ size }) => size);
  return { index: most.index, without: { actual: mean("actual"), expected: mean("expected") } };
}
