import type { EffectScale } from "../models/effect-unit";

export type Scale = "difference" | "reduction" | "log" | "logReduction" | "relative";

export const SCALES: Record<Scale, EffectScale> = {
  difference: { power: 1, sign: 1 },
  reduction: { power: 1, sign: -1 },
  log: { power: 0, sign: 1 },
  logReduction: { power: 0, sign: -1 },
  relative: { power: 1, sign: 1, relative: true },
};

/** An outcome as a scale of this power measures it. */
export function onScale(outcome: number, power: number): number {
  if (power === 1) return outcome;
  return power === 0 ? Math.log(outcome) : Math.expm1(power * Math.log(outcome)) / power;
}

export function fitsScale(outcome: number, power: number): boolean {
  return power === 1 || outcome > 0 || (outcome === 0 && power > 0);
}

export function scaleDemand(power: number): string {
  return power === 0
    ? "a log scale needs outcomes above 0"
    : "this model's scale needs outcomes of 0 or more";
}
