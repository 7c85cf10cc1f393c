import type { Diagnostic } from "../../core/diagnostic";
import { brief } from "../../core/errors";
import type { Arm } from "../../core/evidence/arms";
import { estimateEffect } from "../../core/evidence/estimate";
import type { Estimate } from "../../core/evidence/inference";
import { fitsScale, scaleDemand } from "../../core/evidence/scales";
import type { EffectScale } from "../../core/models/effect-unit";
import { refusal } from "../../cells/errors";
import type { UnitsPicture } from "../picture";

export interface SampledArm extends Arm {
  /** Where a unit's outcome, or its earlier outcome, came from. */
  place(unit: number, period: "outcomes" | "before"): string;
}

/** A pilot's data once it is read: one outcome for each unit, and what the user should know. */
export interface Sample {
  treated: SampledArm;
  control: SampledArm;
  notes: Diagnostic[];
  /** Where rows were averaged: looks for one that is far from the rest of its unit. */
  wildRow?(): Diagnostic | undefined;
}

export function estimateFrom({ treated, control }: Sample, scale: EffectScale): Estimate {
  // A scale applies to the ratio of the totals, whatever the units' own are.
  for (const arm of treated.per ? [] : [treated, control]) {
    for (const period of ["outcomes", "before"] as const) {
      const values = arm[period] ?? [];
      for (let unit = 0; unit < values.length; unit++) {
        if (fitsScale(values[unit], scale.power)) continue;
        throw refusal(
          `The scale does not fit: ${scaleDemand(scale.power)}, but ${arm.place(unit, period)} is ${brief(values[unit])}.`,
        );
      }
    }
  }
  return estimateEffect(treated, control, scale);
}

/** With denominators: the units that have a ratio, each with its own. */
export function asRatios(arm: SampledArm): SampledArm {
  const { outcomes, per, before, perBefore, blocks } = arm;
  if (!per) return arm;
  const units = Array.from(per, (_, unit) => unit).filter((it) => per[it] && perBefore?.[it] !== 0);
  return {
    outcomes: units.map((unit) => outcomes[unit] / per[unit]),
    before: before && units.map((unit) => before[unit] / (perBefore?.[unit] ?? 1)),
    blocks: blocks && units.map((unit) => blocks[unit]),
    place: (unit, period) => `the ratio for ${arm.place(units[unit], period)}`,
  };
}

export function pictureOf(sample: Sample): UnitsPicture {
  const [treated, control] = [sample.treated, sample.control]
    .map(asRatios)
    .map(({ outcomes, before, blocks }) => ({ outcomes, before, blocks }));
  return { kind: "units", treated, control };
}
