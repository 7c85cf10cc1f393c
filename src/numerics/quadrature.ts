import { finite, NumericalError } from "./numerical-error";

/** The 21-point Kronrod rule on [-1, 1], outermost node first; the middle node is apart. */
const NODES = [
  0.9956571630258081, 0.9739065285171717, 0.9301574913557082, 0.8650633666889845,
  0.7808177265864169, 0.6794095682990244, 0.5627571346686047, 0.4333953941292472,
  0.2943928627014602, 0.14887433898163122,
];
const KRONROD = [
  0.011694638867371874, 0.032558162307964725, 0.054755896574351995, 0.07503967481091996,
  0.0931254545836976, 0.10938715880229764, 0.12349197626206584, 0.13470921731147334,
  0.14277593857706009, 0.14773910490133849,
];
const KRONROD_MIDDLE = 0.1494455540029169;
/** The 10-point Gauss rule within it. */
const GAUSS = [
  0, 0.06667134430868814, 0, 0.1494513491505806, 0, 0.21908636251598204, 0, 0.26926671930999635, 0,
  0.29552422471475287,
];
/** That rule on its own: each node above 0, and its weight. */
export const HALF_GAUSS_RULE = NODES.flatMap((node, i) => (GAUSS[i] ? [[node, GAUSS[i]]] : []));

const MAX_SPLITS = 1500;
/** What is still accepted once rounding in the integrand keeps the error from falling. */
const ROUNDING_TOLERANCE = 1e-6;

export interface Tolerance {
  /** A share of the integral of the absolute value. */
  relative: number;
  absolute?: number;
}

interface Panel {
  from: number;
  to: number;
  value: number;
  magnitude: number;
  error: number;
}

function panel(f: (x: number) => number, from: number, to: number): Panel {
  const half = (to - from) / 2;
  const middle = from + half;
  let kronrod = KRONROD_MIDDLE * f(middle);
  let magnitude = Math.abs(kronrod);
  let gauss = 0;
  for (let i = 0; i < NODES.length; i++) {
    const left = f(middle - half * NODES[i]);
    const right = f(middle + half * NODES[i]);
    kronrod += KRONROD[i] * (left + right);
    gauss += GAUSS[i] * (left + right);
    magnitude += KRONROD[i] * (Math.abs(left) + Math.abs(right));
  }
  const error = Math.abs(kronrod - gauss) * half;
  return { from, to, value: kronrod * half, magnitude: finite(magnitude * half), error };
}

/**
 * Adaptive Gauss-Kronrod quadrature from the first of the ascending `edges` to the last. Put an
 * edge at each kink or narrow feature: one that falls between two nodes goes unseen. The error is
 * judged by the weaker rule, so on smooth integrands the result is far better than the tolerance.
 */
export function integrate(f: (x: number) => number, edges: number[], tolerance: Tolerance): number {
  const panels = edges.slice(1).map((to, i) => panel(f, edges[i], to));
  let futileSplits = 0;
  for (let splits = 0; splits <= MAX_SPLITS; splits++) {
    let [value, magnitude, error, worst] = [0, 0, 0, 0];
    for (let i = 0; i < panels.length; i++) {
      value += panels[i].value;
      magnitude += panels[i].magnitude;
      error += panels[i].error;
      if (panels[i].error > panels[worst].error) worst = i;
    }
    const stalled = futileSplits >= 10 || splits === MAX_SPLITS;
    const relative = Math.max(tolerance.relative, stalled ? ROUNDING_TOLERANCE : 0);
    if (error <= Math.max(relative * magnitude, tolerance.absolute ?? 0, 1e-300)) return value;

    const { from, to, error: before } = panels[worst];
    const left = panel(f, from, (from + to) / 2);
    const right = panel(f, (from + to) / 2, to);
    if (left.error + right.error > 0.7 * before) futileSplits++;
    panels[worst] = left;
    panels.push(right);
  }
  throw new NumericalError("no convergence");
}
