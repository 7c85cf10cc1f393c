import { curvatures } from "./roughness";

/** What a curve with corners and steps does between two of its knots. */
export interface Gap {
  /** The best guess, measured from the chord. */
  bulge(at: number): number;
  /** How much higher than that the curve might well be. */
  doubt(at: number): number;
  /** The size of a corner in it or at its ends, in the units of the curve. */
  corner: number;
  /** The size of the step that would account for what the guess cannot. */
  unexplained: number;
}

/** A corner must bend over this many times as much as its sides do. */
const SHARPNESS = 3;

export function gapsOf(x: number[], y: number[]): Gap[] {
  const bends = curvatures(x, y);
  // NaN marks a curvature that would need a knot beyond the ends.
  const bend = (knot: number): number => (knot > 0 && knot < x.length - 1 ? bends[knot] : NaN);
  return x
    .slice(1)
    .map((end, i) =>
      gapBetween(
        [x[i - 1], x[i], end, x[i + 2]],
        [bend(i - 2), bend(i - 1), bend(i), bend(i + 1), bend(i + 2), bend(i + 3)],
      ),
    );
}

/**
 * Each side is carried on into the gap. Where the two cross there is a corner, which this finds
 * exactly between straight sides. Where they miss each other there is a step, whose place is
 * unknown, so the chord stands. Sides that bend nearly as much as the gap belong to a smooth curve,
 * and the guess passes gradually to the cubic through four knots.
 */
function gapBetween(
  [before, start, end, after]: number[],
  [farLeft, left, entry, exit, right, farRight]: number[],
): Gap {
  // A side's curvature must be seen twice, since once may be a corner of its own.
  const leftBend = gentler(left, either(farLeft, right)) || 0;
  const rightBend = gentler(right, either(farRight, left)) || 0;
  const turnIn = entry - leftBend;
  const turnOut = exit - rightBend;
  const fromLeft = (at: number): number =>
    (start - at) * (leftBend * (end - at) + turnIn * (end - before)) || 0;
  const fromRight = (at: number): number =>
    (at - end) * (rightBend * (at - start) + turnOut * (after - start)) || 0;

  const crossing = turnIn * turnOut > 0;
  const turn = Math.abs(turnIn) + Math.abs(turnOut) || 0;
  const leftSize = Math.abs(either(left, right));
  const rightSize = Math.abs(either(right, left));
  const calmer = Math.abs(turnIn) < Math.abs(turnOut) ? leftSize : rightSize;
  // A side counts as far as the curve follows it, so that a turn of mere rounding changes nothing.
  const followed = (2 * (leftSize * turnOut + rightSize * turnIn)) / (turnIn + turnOut);
  const sideSize = crossing ? Math.min(followed, leftSize + rightSize) : calmer;
  // With only four knots neither side is seen, and nothing counts as sharp.
  const sharp = (turn && Math.max(0, 1 - (SHARPNESS * sideSize) / turn)) || 0;

  const bulge = (at: number): number => {
    const arch = (start - at) * (end - at);
    if (Number.isNaN(entry)) return arch * gentler(exit, right);
    if (Number.isNaN(exit)) return arch * gentler(entry, left);
    const cubic = (arch * (entry * (after - at) + exit * (at - before))) / (after - before);
    const angular = crossing ? gentler(fromLeft(at), fromRight(at)) : arch * gentler(entry, exit);
    return sharp * angular + (1 - sharp) * cubic;
  };

  // The best account stands: a side runs on straight or curved, a cubic fits, or there is a corner.
  const change = exit - entry;
  const sides = least(left - farLeft, leftSize) + least(right - farRight, rightSize);
  const misfit = least(
    entry,
    exit,
    entry - left,
    right - exit,
    (change - entry + left) / 3,
    (right - exit - change) / 3,
    Number.isNaN(leftSize) ? change : NaN,
    crossing ? sides + ((1 - sharp) * turn) / 4 : NaN,
  );
  const area = (end - start) ** 2;
  const unexplained = 2 * misfit * area;
  return {
    bulge,
    doubt: (at) =>
      Math.min(unexplained, Math.max(0, Math.max(fromLeft(at), fromRight(at), 0) - bulge(at))),
    corner: (sharp * turn * area) / 3,
    unexplained,
  };
}

function either(first: number, second: number): number {
  return Number.isNaN(first) ? second : first;
}

/** The one nearer to 0 if they agree in sign, else 0. A NaN in second place is passed over. */
function gentler(first: number, second: number): number {
  if (first * second <= 0) return 0;
  return Math.abs(second) < Math.abs(first) ? second : first;
}

/** The smallest size among those that are not NaN, or 0 if all are. */
function least(...values: number[]): number {
  let smallest = Infinity;
  for (const value of values) if (Math.abs(value) < smallest) smallest = Math.abs(value);
  return smallest === Infinity ? 0 : smallest;
}
