import jStat from "jstat";
import { NumericalError } from "./numerical-error";

/**
 * The incomplete gamma functions, scaled so that they cannot overflow, with their derivatives by
 * the order. jstat has neither the scaling nor the derivatives.
 */

const NEGLIGIBLE = 1e-17;
/** The series stops here: whatever is added to so large a sum is lost in rounding. */
const VAST = 1e24;
const MOST_TERMS = 100_000;

/** Sums over the terms t(j) = y^j / ((x + 1) … (x + j)), for j from 1. */
export interface GammaSeries {
  /** Of t(j). One more than this is x e^y y^(-x) γ(x, y). */
  sum: number;
  /** Of j t(j). */
  moment: number;
  /** The derivatives of those two by x. */
  sumSlope: number;
  momentSlope: number;
}

/** Nothing where the sum is vast. */
export function gammaSeries(x: number, y: number): GammaSeries | undefined {
  let sum = 0;
  let moment = 0;
  let sumSlope = 0;
  let momentSlope = 0;
  for (let j = 1, term = 1, logSlope = 0; j < MOST_TERMS; j++) {
    const inverse = 1 / (x + j);
    term *= y * inverse;
    logSlope -= inverse;
    sum += term;
    moment += j * term;
    sumSlope += term * logSlope;
    momentSlope += j * term * logSlope;
    if (sum > VAST) return undefined;
    if (term <= NEGLIGIBLE * sum) return { sum, moment, sumSlope, momentSlope };
  }
  throw new NumericalError("no convergence");
}

/** A positive number as its log, and the derivative of that log by the order. */
export interface Logged {
  log: number;
  slope: number;
}

/** e^a a^(-n) Γ(n + 1, a) - 1, as a function of a. */
export function upperGammaExcess(n: number): (a: number) => Logged {
  const logFactorial = jStat.loggam(n + 1);
  const logFactorialSlope = digamma(n + 1);
  // Up to here, the whole gamma function less its lower part loses at most two digits.
  const seriesLimit = n + 2 * Math.sqrt(n) + 2;
  return (a) => {
    if (a > seriesLimit) return byContinuedFraction(n, a);
    const logA = Math.log(a);
    const logWhole = a - n * logA + logFactorial;
    const { sum, sumSlope } = gammaSeries(n, a)!;
    const inverseWhole = Math.exp(-logWhole);
    const upperShare = 1 - (1 + sum) * inverseWhole;
    return {
      log: logWhole + Math.log(upperShare),
      slope: (logFactorialSlope - logA - sumSlope * inverseWhole) / upperShare,
    };
  };
}

/** n / (a - n + 1 + 1 (n - 1) / (a - n + 3 + 2 (n - 2) / …)), by Lentz's method. */
function byContinuedFraction(n: number, a: number): Logged {
  let fraction = a - n + 1;
  let logSlope = -1 / fraction;
  let above = fraction;
  let aboveSlope = -1;
  let below = 0;
  let belowSlope = 0;
  for (let i = 1; i < MOST_TERMS; i++) {
    const top = i * (n - i);
    const base = a - n + 1 + 2 * i;
    aboveSlope = (i - (top * aboveSlope) / above) / above - 1;
    above = base + top / above;
    const divisorSlope = i * below + top * belowSlope - 1;
    below = 1 / (base + top * below);
    belowSlope = -divisorSlope * below * below;
    fraction *= above * below;
    const change = aboveSlope / above - divisorSlope * below;
    logSlope += change;
    if (Math.abs(above * below - 1) < 1e-15 && Math.abs(change) < 1e-14 * Math.abs(logSlope))
      return { log: Math.log(n / fraction), slope: 1 / n - logSlope };
  }
  throw new NumericalError("no convergence");
}

/** The derivative of log Γ, by its asymptotic series from where that is good to 1e-15. */
function digamma(x: number): number {
  let lowered = 0;
  for (; x < 20; x++) lowered += 1 / x;
  const square = 1 / (x * x);
  const series = square * (1 / 12 - square * (1 / 120 - square * (1 / 252 - square / 240)));
  return Math.log(x) - 0.5 / x - series - lowered;
}
