import type { Quantity } from "../../formula/expression";
import { hasAction, PRESETS } from "../presets";
import type { ShiftWords } from "../presets/preset";
import type { Scenario } from "../scenario";
import type { Decided } from "./results";

// What the two shifts did, in the user's units. A sentence is a list of words and of numbers, which
// the pane fills with text and a sheet with formulas.

type Phrase<Part> = (string | Part)[];

export const PLAN_UNSHIFTED = "The plan is the one that the best estimate alone suggests.";
export const BAR_UNSHIFTED = "Being unsure leaves the bar for a rollout at break-even.";
/** Costs that are nearer to each other than this do not explain a shift. */
export const LEAST_RATIO = 1.05;

export interface PlanWording extends ShiftWords {
  noun: string;
  decimals: number;
}

/** Whether the shifts can be told in one action. */
export function tellsShifts({ economics }: Scenario): boolean {
  return economics.kind === "preset" && !economics.stores && hasAction(economics);
}

/** Nothing where the plan is never shifted. */
export function planWording({ economics, inputs }: Scenario): PlanWording | undefined {
  const preset = economics.kind === "preset" ? PRESETS[economics.preset] : undefined;
  if (!preset?.shiftWords) return undefined;
  const { shiftWords, actionKind } = preset;
  if (actionKind !== "average") return { ...shiftWords, noun: "", decimals: 0 };
  return inputs.openHours
    ? { ...shiftWords, noun: " staff hours a period", decimals: 1 }
    : { ...shiftWords, noun: " on average", decimals: 3 };
}

/** `times` is the larger cost over the smaller, where that is the reason. */
export function planPhrase<Part>(
  words: PlanWording,
  way: "fewer" | "more",
  amount: Part,
  times?: Part,
): Phrase<Part> {
  const [dearer, cheaper] =
    way === "fewer" ? (words.costs ?? []) : [...(words.costs ?? [])].reverse();
  const reason =
    times === undefined
      ? [`${words[way]}.`]
      : [`${dearer} costs `, times, ` times as much as ${cheaper}.`];
  const rest = ` ${way}${words.noun} than the best estimate alone suggests, because `;
  return [`In a rollout, ${words.verb} `, amount, rest, ...reason];
}

export function barPhrase<Part>(way: "raises" | "lowers", from: Part, to: Part): Phrase<Part> {
  return [
    `Being unsure ${way} the bar that the best estimate must clear, from `,
    from,
    " to ",
    to,
    ".",
  ];
}

/** The two sentences, for the pane. */
export function shiftsInWords(
  scenario: Scenario,
  { figures }: Decided,
  show: (value: number, quantity?: Quantity) => string,
): string | undefined {
  const { actionShift, costRatio, breakEven, rolloutShift } = figures;
  if (!tellsShifts(scenario) || typeof breakEven !== "number" || typeof rolloutShift !== "number")
    return undefined;
  const [from, to] = [breakEven, breakEven - rolloutShift].map((bar) => show(bar, "effect"));
  const bar =
    from === to
      ? BAR_UNSHIFTED
      : barPhrase(rolloutShift < 0 ? "raises" : "lowers", from, to).join("");

  const words = planWording(scenario);
  const shift = Number(actionShift);
  const amount = words ? Number(Math.abs(shift).toFixed(words.decimals)) : 0;
  if (!words || !(amount > 0)) return `${PLAN_UNSHIFTED} ${bar}`;
  const ratio = Number(costRatio) ** -Math.sign(shift);
  const times = ratio >= LEAST_RATIO ? show(Number(ratio.toFixed(1))) : undefined;
  return `${planPhrase(words, shift < 0 ? "fewer" : "more", show(amount), times).join("")} ${bar}`;
}
