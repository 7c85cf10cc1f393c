import type { Cell } from "../../cells/cell";
import { beliefOf, type Analysis } from "./results";
import { hasAction, wordingOf } from "../presets";
import type { Scenario } from "../scenario";

/** Why PATRO differs from acting on the best estimate. A sentence that has no answer is absent. */
export interface Explanation {
  rollout?: string;
  operational?: string;
  interaction?: string;
  /** How much the shifts are worth here, said plainly when it is little. */
  worth?: string;
}

/** A shift under this share of the effect's standard deviation is the solver's noise. */
export const NEGLIGIBLE_SHIFT = 1e-5;
/** Under this share of plug-in's loss, the shifts are not worth an argument. */
export const SMALL_IMPROVEMENT = 0.01;

/** For a shift below zero, at zero and above it. */
export type BySign = [string, string, string];

export const ROLLOUT_SENTENCES: BySign = [
  "The rollout test is stricter than the best estimate alone: being unsure of the effect costs money here.",
  "The rollout test needs no shift: an effect above the best estimate gains what one below it loses.",
  "The rollout test is more lenient than the best estimate alone: an effect above it gains more than one below it loses.",
];

export function planningSentences(actionName: string): BySign {
  const plan = `The plan (${actionName.toLowerCase()}) is set for`;
  return [
    `${plan} a smaller effect than the best estimate: planning too high costs more than planning too low.`,
    `${plan} the best estimate itself: no other plan would gain more.`,
    `${plan} a larger effect than the best estimate: planning too low costs more than planning too high.`,
  ];
}

export const WORTH_SENTENCES = {
  little: "Here the shifts add little: acting on the best estimate (plug-in) does nearly as well.",
  some: "The shifts save a part of what acting on the best estimate (plug-in) would lose.",
};

export const NO_SHIFTS =
  "There are no shifts to the estimate here: with no order, roster or price to set, roll out when the best estimate is above break-even.";

/** By the word for how the two shifts act on each other. */
export const INTERACTION_SENTENCES: Record<string, string> = {
  substitutes: "With the plan shifted, the test needs less of a shift.",
  complements: "With the plan shifted, the test shifts further.",
  independent: "Neither changes the other.",
};

export function explain(scenario: Scenario, analysis: Analysis): Explanation {
  if (!hasAction(scenario.economics)) return { rollout: NO_SHIFTS };
  const { rolloutShift, operationalShift, interaction, improvement } = analysis.figures;
  const negligible = NEGLIGIBLE_SHIFT * beliefOf(analysis).sd;
  const bySign = (shift: Cell, sentences: BySign): string | undefined => {
    if (typeof shift !== "number") return undefined;
    return sentences[Math.abs(shift) <= negligible ? 1 : 1 + Math.sign(shift)];
  };
  const worth = (improvement as number) < SMALL_IMPROVEMENT ? "little" : "some";
  return {
    rollout: bySign(rolloutShift, ROLLOUT_SENTENCES),
    operational: bySign(
      operationalShift,
      planningSentences(wordingOf(scenario.economics).actionName),
    ),
    interaction:
      typeof interaction === "string"
        ? `The two shifts are ${interaction}. ${INTERACTION_SENTENCES[interaction]}`
        : undefined,
    worth: typeof improvement === "number" ? WORTH_SENTENCES[worth] : undefined,
  };
}
