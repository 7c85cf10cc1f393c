import { LARGEST_SIDE } from "../core/models/table/grid";
import type { Label } from "../core/models/model";
import { shown } from "../workbook/wording";
import { unusable } from "./model";

export type Window = [low: number, high: number];

/** What the decision can be. A whole number is a multiple of `step`, such as a case of 12. */
export type DecisionKind =
  { kind: "any" } | { kind: "whole"; step: number } | { kind: "listed"; choices: Label[] };

type Quantities = Exclude<DecisionKind, { kind: "listed" }> & { window: Window };
export type Decisions = Quantities | Extract<DecisionKind, { kind: "listed" }>;

/** What to try. Effects are in the prior's unit. */
export interface SamplingRanges {
  effects: Window;
  decisions: Decisions;
}

/** The one row of a model that has no decision cell. */
export const NO_DECISION: Decisions = { kind: "listed", choices: ["none"] };

/** The first table is coarse: it is refined only where the model needs it. */
const INTERVALS = 10;
/** Up to this many whole numbers, all are tried. */
const FEW_NUMBERS = 16;
const ROUND_STEPS = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

export function isOrdered(decisions: Decisions): decisions is Quantities {
  return decisions.kind !== "listed";
}

export function axesOf({ effects, decisions }: SamplingRanges): {
  effects: number[];
  decisions: Label[];
} {
  requireRising("effect", effects);
  if (effects[0] > 0 || effects[1] < 0) {
    throw unusable("The effects must include 0, which stands for leaving things as they are.");
  }
  return { effects: axis(effects), decisions: decisionAxis(decisions) };
}

function decisionAxis(decisions: Decisions): Label[] {
  if (decisions.kind === "listed") return checkedList(decisions.choices);
  requireRising("decision", decisions.window);
  if (decisions.kind === "any") return axis(decisions.window);
  const { step } = decisions;
  const [low, high] = decisions.window.map((end) => tidy(end / step));
  const [first, last] = [Math.ceil(low), Math.floor(high)];
  if (first > last) throw unusable(`The decision's range holds no multiple of ${step}.`);
  const counts =
    last - first < FEW_NUMBERS
      ? Array.from({ length: last - first + 1 }, (_, index) => first + index)
      : new Set(axis([first, last]).map(Math.round));
  return [...counts].map((count) => tidy(count * step));
}

function checkedList(choices: Label[]): Label[] {
  if (choices.length === 0 || choices.length > LARGEST_SIDE) {
    throw unusable(`List from 1 to ${LARGEST_SIDE} choices. There are ${choices.length}.`);
  }
  const keys = choices.map((choice) => String(choice).toLowerCase());
  const twice = choices.find((_, index) => keys.indexOf(keys[index]) !== index);
  if (twice !== undefined) throw unusable(`The choice ${shown(twice)} is listed twice.`);
  return choices;
}

function requireRising(name: string, [low, high]: Window): void {
  // Any closer, and neighbouring points would be the same number in a cell's 15 digits.
  const closest = 1e-10 * Math.max(Math.abs(low), Math.abs(high));
  if (!(high - low > closest && Number.isFinite(high - low))) {
    throw unusable(`The highest ${name} must be a number above the lowest ${name}.`);
  }
}

/** The two ends, and between them the multiples of a round step: so 0 too, where it lies there. */
function axis([low, high]: Window): number[] {
  const step = roundStep((high - low) / INTERVALS);
  const points = [low];
  for (let multiple = Math.floor(low / step) + 1; multiple * step < high; multiple++) {
    const point = tidy(multiple * step);
    const crowded = Math.min(point - low, high - point) < step / 4;
    if (!crowded || (point === 0 && low < 0)) points.push(point);
  }
  return [...points, high];
}

/** The nearest ends that hold the window and lie on round multiples of `unit`. */
export function roundOutwards([low, high]: Window, unit?: number): Window {
  const round = roundStep((high - low) / (4 * INTERVALS));
  const step = unit ? unit * Math.max(1, Math.floor(round / unit)) : round;
  return [tidy(Math.floor(low / step) * step), tidy(Math.ceil(high / step) * step)];
}

/** The possible decisions that cut an interval into about equal pieces: 2, 4, 8 or more. */
export function decisionsBetween(
  decisions: Quantities,
  low: number,
  high: number,
  pieces: number,
): number[] {
  // Today's decision may lie outside the range, and what lies between may not be possible.
  if (pieces < 2 || low < decisions.window[0] || high > decisions.window[1]) return [];
  const step = stepOf(decisions);
  const middle = step ? tidy(step * Math.round((low + high) / 2 / step)) : between(low, high);
  if (middle <= low || middle >= high || high - low <= finestStep(decisions.window)) return [];
  return [
    ...decisionsBetween(decisions, low, middle, pieces / 2),
    middle,
    ...decisionsBetween(decisions, middle, high, pieces / 2),
  ];
}

export function stepOf(decision: DecisionKind): number | undefined {
  return decision.kind === "whole" ? decision.step : undefined;
}

/** A short number near the middle. */
export function between(low: number, high: number): number {
  const unit = 10 ** Math.floor(Math.log10((high - low) / 3.5));
  return tidy(unit * Math.round((low + high) / 2 / unit));
}

/** Halving stops here, well before a payoff table would take two neighbours for the same. */
export function finestStep(axis: number[]): number {
  return 1e-8 * (axis[axis.length - 1] - axis[0]);
}

function roundStep(exact: number): number {
  const decade = 10 ** Math.floor(Math.log10(exact));
  const distance = (step: number): number => Math.abs(Math.log(step / exact));
  return ROUND_STEPS.map((step) => tidy(step * decade)).sort(
    (one, other) => distance(one) - distance(other),
  )[0];
}

/** 0.3 for 0.30000000000000004, and 0 for -0. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14)) + 0;
}
