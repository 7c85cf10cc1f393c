import { normalQuantile } from "../../numerics/normal";
import { studentQuantile, twoSidedTail } from "../../numerics/student";

/** An estimate, and what follows from its standard error and degrees of freedom. */
export interface Inference {
  estimate: number;
  stdError: number;
  df: number;
  /** Two-sided. */
  pValue: number;
  /** The ends of the 95% interval, by Student's t. */
  lower: number;
  upper: number;
  /** Widened so that the normal 90% interval equals Student's. It is the one to decide with. */
  effectiveStdError: number;
}

/** What every design of pilot gives. */
export interface Estimate extends Inference {
  treatedUnits: number;
  controlUnits: number;
  /** The arms' means on the scale of the analysis: of logs, if the scale takes logs. */
  treatedMean: number;
  controlMean: number;
  noiseSd: number;
}

export function inference(estimate: number, stdError: number, df: number): Inference {
  const margin = studentQuantile(0.975, df) * stdError;
  return {
    estimate,
    stdError,
    df,
    pValue: twoSidedTail(estimate / stdError, df),
    lower: estimate - margin,
    upper: estimate + margin,
    effectiveStdError: effectiveStdError(stdError, df),
  };
}

export function effectiveStdError(stdError: number, df: number): number {
  return (stdError * studentQuantile(0.95, df)) / normalQuantile(0.95);
}
