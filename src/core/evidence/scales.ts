import type { EffectScale } from "../models/effect-unit";

/** By the names that formulas and saved decisions use, which never change. */
export const SCALE_NAMES = ["difference", "reduction", "log", "log_reduction", "relative"] as const;
export type ScaleName = (typeof SCALE_NAMES)[number];

export const SCALES: Record<ScaleName, EffectScale> = {
  difference: { power: 1, sign: 1 },
  reduction: { power: 1, sign: -1 },
  log: { power: 0, sign: 1 },
  log_reduction: { power: 0, sign: -1 },
  relative: { power: 1, sign: 1, relative: true },
};

/** As the library spells them. */
export type Scale = "difference" | "reduction" | "log" | "logReduction" | "relative";

/** Undoes an estimate: the treated level that has this effect beside the control's `level`. */
export function movedLevel(scale: ScaleName, level: number, effect: number): number {
  const { power, sign, relative } = SCALES[scale];
  if (power === 0) return level * Math.exp(sign * effect);
  return level + sign * effect * (relative ? Math.abs(level) : 1);
}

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
