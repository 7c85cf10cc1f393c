import { clamp } from "./axis";

export type Curve = (x: number) => number;
export type Surface = (x: number) => Curve;
type Range = [from: number, to: number];

/** A fast approximation of a function that is analytic around [from, to]. */
export function chebyshev(f: Curve, from: number, to: number): Curve {
  return series(coefficientsOf(nodesOf(from, to, 18).map(f)), from, to);
}

/**
 * An approximant of a slow function that errs by under `tolerance`, judged by its last coefficients.
 * Where a few nodes cannot follow it, the range is halved up to `splits` times, as it comes to be
 * needed. Failing that, and outside [from, to], it is the function itself.
 */
export function approximant(
  f: Curve,
  from: number,
  to: number,
  tolerance: number,
  splits = 0,
): Curve {
  const coefficients = fit(f, from, to, tolerance);
  if (coefficients) {
    const fitted = series(coefficients, from, to);
    return (x) => (x >= from && x <= to ? fitted(x) : f(x));
  }
  if (splits === 0) return f;
  const middle = (from + to) / 2;
  let lower: Curve | undefined;
  let upper: Curve | undefined;
  return (x) =>
    x < middle
      ? (lower ??= approximant(f, from, middle, tolerance, splits - 1))(x)
      : (upper ??= approximant(f, middle, to, tolerance, splits - 1))(x);
}

/**
 * The same for a family of curves, over ranges of `x` and of their own variable, which are halved
 * together. `toleranceIn` is for the patches. Outside the ranges a fit keeps the values at their ends.
 */
export function surfaceApproximant(
  curveAt: Surface,
  xs: Range,
  ys: Range,
  tolerance: number,
  splits: number,
  toleranceIn: (xs: Range, ys: Range) => number,
): Surface {
  const fitted = fitSurface(curveAt, xs, ys, tolerance);
  if (fitted || splits === 0) return fitted ?? curveAt;
  const [xHalves, yHalves] = [halvesOf(xs), halvesOf(ys)];
  const patch = (...ranges: [Range, Range]): Surface =>
    surfaceApproximant(curveAt, ...ranges, toleranceIn(...ranges), splits - 1, toleranceIn);
  const patches: Surface[][] = [[], []];
  return (x) => {
    const i = x < xHalves[0][1] ? 0 : 1;
    const curves: Curve[] = [];
    return (y) => {
      const j = y < yHalves[0][1] ? 0 : 1;
      patches[i][j] ??= patch(xHalves[i], yHalves[j]);
      return (curves[j] ??= patches[i][j](x))(y);
    };
  };
}

function halvesOf([from, to]: Range): [Range, Range] {
  const middle = (from + to) / 2;
  return [
    [from, middle],
    [middle, to],
  ];
}

function fitSurface(
  curveAt: Surface,
  xs: Range,
  ys: Range,
  tolerance: number,
): Surface | undefined {
  const fits = new Map<number, Float64Array | undefined>();
  const orders: Curve[] = [];
  for (let order = 0, count = 1; order < count; order++) {
    const coefficientAt = (x: number): number => {
      if (count === Infinity) return NaN;
      if (!fits.has(x)) fits.set(x, fit(curveAt(x), ...ys, tolerance / 4));
      const coefficients = fits.get(x);
      count = Math.max(count, coefficients?.length ?? Infinity);
      return coefficients ? (coefficients[order] ?? 0) : NaN;
    };
    const coefficients = fit(coefficientAt, ...xs, tolerance);
    if (!coefficients) return undefined;
    orders.push(series(coefficients, ...xs));
  }
  return (x) => {
    const curve = series(
      Float64Array.from(orders, (order) => order(clamp(x, ...xs))),
      ...ys,
    );
    return (y) => curve(clamp(y, ...ys));
  };
}

function fit(f: Curve, from: number, to: number, tolerance: number): Float64Array | undefined {
  let values: number[] = [];
  for (const degree of [4, 8, 16, 32]) {
    // Each set of nodes holds the one before it.
    const known = values;
    values = nodesOf(from, to, degree).map((x, i) => (i % 2 ? undefined : known[i / 2]) ?? f(x));
    if (!values.every(Number.isFinite)) break;
    const coefficients = coefficientsOf(values);
    if (coefficients.slice(-2).every((each) => Math.abs(each) <= tolerance)) return coefficients;
  }
  return undefined;
}

function nodesOf(from: number, to: number, degree: number): number[] {
  return Array.from(
    { length: degree + 1 },
    (_, i) => (from + to + (to - from) * Math.cos((Math.PI * i) / degree)) / 2,
  );
}

function coefficientsOf(values: number[]): Float64Array {
  const degree = values.length - 1;
  const share = (i: number): number => (i === 0 || i === degree ? 0.5 : 1);
  return Float64Array.from(values, (_, order) => {
    const sum = values.reduce(
      (total, value, i) => total + share(i) * value * Math.cos((Math.PI * order * i) / degree),
      0,
    );
    return (2 * share(order) * sum) / degree;
  });
}

/** Clenshaw's recurrence. */
function series(coefficients: Float64Array, from: number, to: number): Curve {
  return (x) => {
    const t = (2 * x - from - to) / (to - from);
    let next = 0;
    let afterNext = 0;
    for (let order = coefficients.length - 1; order > 0; order--) {
      const current = coefficients[order] + 2 * t * next - afterNext;
      afterNext = next;
      next = current;
    }
    return coefficients[0] + t * next - afterNext;
  };
}
