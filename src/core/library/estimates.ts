import { ANY_NUMBER, type Bound, bounded, NOT_NEGATIVE } from "../bounds";
import { InputError } from "../errors";
import { type Arm, type Block, sharedBlocks } from "../evidence/arms";
import { estimateEffect } from "../evidence/estimate";
import {
  type ArmCounts,
  type ArmSummary,
  COUNT_BOUNDS,
  effectFromCounts,
  effectFromSummaries,
  SUMMARY_BOUNDS,
} from "../evidence/from-summaries";
import type { Estimate } from "../evidence/inference";
import type { Scale } from "../evidence/scales";
import { answer, checkedList, checkedScale } from "./guards";

interface CheckedArm extends Arm {
  outcomes: number[];
  before?: number[];
  blocks?: Block[];
  per?: number[];
  perBefore?: number[];
}

const PARTS = ["before", "blocks", "per", "perBefore"] as const;

/**
 * A pilot's effect. An arm is its units' outcomes, or those together with their earlier ones,
 * their blocks or their denominators. A block that holds one arm only is left out.
 */
export function estimate(
  treated: readonly number[] | Arm,
  control: readonly number[] | Arm,
  scale: Scale = "difference",
): Estimate {
  const effectScale = checkedScale(scale);
  let [one, zero] = [checkedArm("treated", treated), checkedArm("control", control)];
  for (const key of PARTS) {
    if (!one[key] !== !zero[key])
      throw new InputError(key, "must be given for both arms or for neither.");
  }
  if (one.blocks && zero.blocks) {
    const shared = sharedBlocks(one.blocks, zero.blocks);
    [one, zero] = [within(shared, one), within(shared, zero)];
  }
  return answer(() => estimateEffect(one, zero, effectScale));
}

/** The effect in matched pairs: `treated[i]` and `control[i]` are one pair. */
export function estimatePaired(
  treated: readonly number[],
  control: readonly number[],
  scale?: Scale,
): Estimate {
  const [one, zero] = [
    checkedList("treated", treated, ANY_NUMBER),
    checkedList("control", control, ANY_NUMBER),
  ];
  if (one.length !== zero.length) throw new InputError("control", "must be as long as treated.");
  const blocks = one.map((_, pair) => pair);
  return estimate({ outcomes: one, blocks }, { outcomes: zero, blocks }, scale);
}

/** The effect from each arm's mean, standard deviation and number of units. */
export function estimateFromSummary(
  treated: ArmSummary,
  control: ArmSummary,
  scale: Scale = "difference",
): Estimate {
  const arms = checkedFigures(treated, control, SUMMARY_BOUNDS);
  return answer(() => effectFromSummaries(arms, checkedScale(scale)));
}

/** The effect on a rate, from each arm's successes and trials. */
export function estimateFromCounts(
  treated: ArmCounts,
  control: ArmCounts,
  scale: Scale = "difference",
): Estimate {
  const arms = checkedFigures(treated, control, COUNT_BOUNDS);
  return answer(() => effectFromCounts(arms, checkedScale(scale)));
}

function checkedFigures<Key extends string>(
  treated: Record<NoInfer<Key>, number>,
  control: Record<NoInfer<Key>, number>,
  bounds: Record<Key, Bound>,
): Record<Key, number>[] {
  for (const key in bounds) {
    bounded(`treated.${key}`, treated?.[key], bounds[key]);
    bounded(`control.${key}`, control?.[key], bounds[key]);
  }
  return [treated, control];
}

function checkedArm(name: string, arm: readonly number[] | Arm): CheckedArm {
  const given: Arm = (arm as Arm)?.outcomes ? (arm as Arm) : { outcomes: arm as number[] };
  const checked = {
    outcomes: checkedList(name, given.outcomes, ANY_NUMBER),
    before: given.before && checkedList(`${name}.before`, given.before, ANY_NUMBER),
    blocks: given.blocks && Array.from(given.blocks),
    per: given.per && checkedList(`${name}.per`, given.per, NOT_NEGATIVE),
    perBefore: given.perBefore && checkedList(`${name}.perBefore`, given.perBefore, NOT_NEGATIVE),
  };
  for (const key of PARTS) {
    if (checked[key] && checked[key].length !== checked.outcomes.length)
      throw new InputError(`${name}.${key}`, "must be as long as the outcomes.");
  }
  if (checked.blocks?.some((block) => typeof block !== "string" && !Number.isFinite(block)))
    throw new InputError(`${name}.blocks`, "must hold a number or a text for every unit.");
  return checked;
}

function within(kept: Set<Block>, arm: CheckedArm): CheckedArm {
  const { outcomes, before, blocks = [], per, perBefore } = arm;
  const isKept = (_: unknown, unit: number): boolean => kept.has(blocks[unit]);
  return {
    outcomes: outcomes.filter(isKept),
    before: before?.filter(isKept),
    blocks: blocks.filter(isKept),
    per: per?.filter(isKept),
    perBefore: perBefore?.filter(isKept),
  };
}
