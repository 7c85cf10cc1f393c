type Curve = (x: number) => number;

/** A fast approximation of a function that is analytic around [from, to]. */
export function chebyshev(f: Curve, from: number, to: number): Curve {
  return series(coefficientsOf(nodesOf(from, to, 18).map(f)), from, to);
}

/**
 * An approximant of a slow function that errs by under `tolerance`, judged by its last coefficients.
 * Outside [from, to], and where a few nodes cannot follow it, it is the function itself.
 */
export function approximant(f: Curve, from: number, to: number, tolerance: number): Curve {
  let values: number[] = [];
  for (const degree of [4, 8, 16, 32]) {
    // Each set of nodes holds the one before it.
    const known = values;
    values = nodesOf(from, to, degree).map((x, i) => (i % 2 ? undefined : known[i / 2]) ?? f(x));
    const coefficients = coefficientsOf(values);
    if (!coefficients.slice(-2).every((each) => Math.abs(each) <= tolerance)) continue;
    const fitted = series(coefficients, from, to);
    return (x) => (x >= from && x <= to ? fitted(x) : f(x));
  }
  return f;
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
