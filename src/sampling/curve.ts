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
    return (share * surprise[i]) / 2;
  });
  return { value, errors };
}

/** How high the curve may reach in each interval between its points. */
export function ceilings(x: number[], y: number[]): number[] {
  const slopes = slopesOf(x, y);
  const surprise = surprises(x, y);
  // A step says nothing of the curve beside it. The slope beyond the step does.
  const slopeBeside = (near: number, far: number): number => {
    const isStep = surprise[near] > Math.abs(y[near + 1] - y[near]) / 2;
    return (
      (isStep && Math.abs(slopes[far]) < Math.abs(slopes[near]) ? slopes[far] : slopes[near]) ?? 0
    );
  };
  return slopes.map((_, i) => {
    const width = x[i + 1] - x[i];
    const top = Math.max(y[i], y[i + 1]);
    const fromLeft = y[i] + width * slopeBeside(i - 1, i - 2);
    const fromRight = y[i + 1] - width * slopeBeside(i + 1, i + 2);
    return Math.max(top, Math.min(top + surprise[i], Math.max(fromLeft, fromRight)));
  });
}

/**
 * For each interval, how far the curve may stray from its chord, going by the slopes on either
 * side. Both must differ from the chord's, so only the interval that holds a kink or a step is blamed.
 */
function surprises(x: number[], y: number[]): number[] {
  const slopes = slopesOf(x, y);
  return slopes.map((slope, i) => {
    const width = x[i + 1] - x[i];
    const [before, after] = [slope - (slopes[i - 1] ?? NaN), (slopes[i + 1] ?? NaN) - slope];
    // Two turns the same way meet at a corner of this height.
    if (before * after > 0) return width * Math.abs((before * after) / (before + after));
    const turns = [before, after].filter((turn) => !Number.isNaN(turn)).map(Math.abs);
    // A step is as likely anywhere in the interval, and seldom at its worst place.
    return turns.length > 0 ? 0.6 * width * Math.min(...turns) : 0;
  });
}

function slopesOf(x: number[], y: number[]): number[] {
  return x.slice(1).map((next, i) => (y[i + 1] - y[i]) / (next - x[i]));
}
