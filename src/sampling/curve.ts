import { normalDensity, normalProbability, type Normal } from "../numerics/normal";

// What a few points of a curve say about it. Between them it may bend, kink or step.

/** The mean of a curve, and how far each interval between its points may put that out. */
export interface Average {
  value: number;
  errors: number[];
}

/** The curve is taken as straight between its points, and as level beyond them. */
export function averageOf(x: number[], y: number[], { mean, sd }: Normal): Average {
  if (sd === 0) return { value: y[x.indexOf(mean)], errors: [] };
  const chance = (from: number, to: number): number => normalProbability(mean, sd, from, to);
  const height = (at: number): number => sd * normalDensity((at - mean) / sd);
  const last = x.length - 1;
  const surprise = surprises(x, y);
  let value = y[0] * chance(-Infinity, x[0]) + y[last] * chance(x[last], Infinity);
  const errors = slopesOf(x, y).map((slope, i) => {
    const share = chance(x[i], x[i + 1]);
    value += y[i] * share + slope * ((mean - x[i]) * share + height(x[i]) - height(x[i + 1]));
    return (share * surprise[i]) / 4;
  });
  return { value, errors };
}

/** How high the curve may reach in each interval between its points. */
export function ceilings(x: number[], y: number[]): number[] {
  const slopes = slopesOf(x, y);
  // The steeper of two slopes may be a step, which says nothing of the curve beside it.
  const gentler = (near: number | undefined, far: number | undefined): number =>
    far !== undefined && Math.abs(far) < Math.abs(near!) ? far : (near ?? 0);
  return surprises(x, y).map((surprise, i) => {
    const width = x[i + 1] - x[i];
    const top = Math.max(y[i], y[i + 1]);
    const fromLeft = y[i] + width * gentler(slopes[i - 1], slopes[i - 2]);
    const fromRight = y[i + 1] - width * gentler(slopes[i + 1], slopes[i + 2]);
    return Math.max(top, Math.min(top + surprise / 2, Math.max(fromLeft, fromRight)));
  });
}

/**
 * For each interval, by how much the curve misses the straight continuation of a neighbouring
 * one. The nearer of the two counts, so only the interval that holds a kink or a step is blamed.
 */
function surprises(x: number[], y: number[]): number[] {
  const slopes = slopesOf(x, y);
  return slopes.map((slope, i) => {
    const turns = [slopes[i - 1], slopes[i + 1]].flatMap((other) =>
      other === undefined ? [] : Math.abs(slope - other),
    );
    return turns.length > 0 ? Math.min(...turns) * (x[i + 1] - x[i]) : 0;
  });
}

function slopesOf(x: number[], y: number[]): number[] {
  return x.slice(1).map((next, i) => (y[i + 1] - y[i]) / (next - x[i]));
}
