import { chancesOfBest } from "../../core/choices/chance-best";
import { GAIN_TAIL } from "../../core/risk";
import { input } from "../../formula/expression";
import { normalQuantile } from "../../numerics/normal";
import type { Decided } from "../analysis/results";
import { choseNone } from "../analysis/rollout";
import { PRESETS } from "../presets";
import type { Scenario } from "../scenario";

/** Whether the gain is a straight line in the effect, and so is normal. */
export function isLinear({ economics }: Scenario): boolean {
  return (
    economics.kind === "preset" && PRESETS[economics.preset].derive(input).name === "SALES_LIFT"
  );
}

/** The chance that each normal gain is the best. An option that goes to no store is no change. */
export function linearChances(verdicts: Decided[], correlation: number): (number | undefined)[] {
  const running = verdicts.filter((verdict) => !choseNone(verdict));
  const gains = running.flatMap(({ figures: { expectedGain, gainLow } }) => {
    if (typeof gainLow !== "number") return [];
    const sd = (gainLow - expectedGain) / normalQuantile(GAIN_TAIL);
    return (score: number): number => expectedGain + sd * score;
  });
  if (gains.length === 0 || gains.length < running.length) return [];
  const chances = chancesOfBest(gains, correlation);
  return verdicts.map((verdict) => chances[running.indexOf(verdict)]);
}
