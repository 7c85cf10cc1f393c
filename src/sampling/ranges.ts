import { unusable } from "./model";

/** The edges of the payoff table to sample. Effects are in the prior's unit. */
export interface SamplingRanges {
  effectLow: number;
  effectHigh: number;
  decisionLow: number;
  decisionHigh: number;
  wholeDecisions: boolean;
}

/** A spline through about 41 x 41 points finds the shifts to four digits or so. */
const INTERVALS = 40;
const FEWEST_POINTS = 4;
const ROUND_STEPS = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

export function axesOf(ranges: SamplingRanges): { effects: number[]; decisions: number[] } {
  const { effectLow, effectHigh, decisionLow, decisionHigh, wholeDecisions } = ranges;
  requireRising("effect", effectLow, effectHigh);
  requireRising("decision", decisionLow, decisionHigh);
  if (effectLow > 0 || effectHigh < 0) {
    throw unusable("The effects must include 0, which stands for leaving things as they are.");
  }
  const decisions = wholeDecisions
    ? axis(Math.ceil(decisionLow), Math.floor(decisionHigh), true)
    : axis(decisionLow, decisionHigh, false);
  if (decisions.length < FEWEST_POINTS) {
    throw unusable(`The decision's range must hold at least ${FEWEST_POINTS} whole numbers.`);
  }
  return { effects: axis(effectLow, effectHigh, false), decisions };
}

function requireRising(name: string, low: number, high: number): void {
  // Any closer, and neighbouring points would be the same number in a cell's 15 digits.
  const closest = 1e-10 * Math.max(Math.abs(low), Math.abs(high));
  if (!(high - low > closest && Number.isFinite(high - low))) {
    throw unusable(`The highest ${name} must be a number above the lowest ${name}.`);
  }
}

/** The two ends, and between them the multiples of a round step: so 0 too, where it lies there. */
function axis(low: number, high: number, whole: boolean): number[] {
  if (high <= low) return [];
  const step = roundStep(low, high, whole);
  const points = [low];
  for (let multiple = Math.floor(low / step) + 1; multiple * step < high; multiple++) {
    const point = tidy(multiple * step);
    const crowded = Math.min(point - low, high - point) < step / 4;
    if (!crowded || (point === 0 && low < 0)) points.push(point);
  }
  return [...points, high];
}

/** The nearest ends that hold `low` to `high` and lie on round numbers. */
export function roundOutwards(low: number, high: number, whole: boolean): [number, number] {
  const step = roundStep(low, high, whole);
  return [tidy(Math.floor(low / step) * step), tidy(Math.ceil(high / step) * step)];
}

function roundStep(low: number, high: number, whole: boolean): number {
  const exact = (high - low) / INTERVALS;
  const decade = 10 ** Math.floor(Math.log10(exact));
  const distance = (step: number): number => Math.abs(Math.log(step / exact));
  const [nearest] = ROUND_STEPS.map((step) => tidy(step * decade)).sort(
    (one, other) => distance(one) - distance(other),
  );
  return whole ? Math.max(1, Math.floor(nearest)) : nearest;
}

/** 0.3 for 0.30000000000000004, and 0 for -0. */
function tidy(value: number): number {
  return Number(value.toPrecision(14)) + 0;
}
