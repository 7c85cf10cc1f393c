import { InputError } from "../../errors";
import type { Label } from "../model";

/** A spline needs this many points. */
export const SMALLEST_SIDE = 4;
export const LARGEST_SIDE = 201;

/** One unit's profit in one period: a row for each choice and a column for each true effect. */
export interface PayoffGrid<Choice extends Label = Label> {
  choices: Choice[];
  effects: number[];
  profits: number[][];
  /** Whether only the rows can be chosen. By default, where they are text or fewer than 4. */
  listed?: boolean;
}

/** A table with both axes ascending. Choices that are not numbers stand at their rows' positions. */
export interface Grid extends Omit<PayoffGrid<number>, "listed"> {
  /** The choices as given, if only they can be chosen. */
  labels?: Label[];
  /** The choices that the user gave, if others were put between them. */
  given?: number[];
}

export function requireSize(choices: number, effects: number): void {
  if (choices >= 1 && effects >= SMALLEST_SIDE && Math.max(choices, effects) <= LARGEST_SIDE)
    return;
  throw new InputError(
    "grid",
    `must hold from 1 x 4 to 201 x 201 profits, with the effects in a row above and the ` +
      `choices in a column to their left, but it holds ${choices} x ${effects}.`,
  );
}

export function orderedGrid(table: PayoffGrid): Grid {
  const { choices, effects, profits } = table;
  requireSize(choices.length, effects.length);
  const numbers = choices.filter((choice) => !/^(string|boolean)$/.test(typeof choice)) as number[];
  const whole =
    profits.length === choices.length && profits.every((row) => row.length === effects.length);
  if (!whole || ![numbers, effects, ...profits].every((line) => line.every(Number.isFinite))) {
    throw new InputError("grid", "must hold one number for each choice and each effect.");
  }
  const listed = isListed(table, numbers.length);
  const positions = numbers.length === choices.length ? numbers : positionsOf(choices);
  const rows = ascendingOrder(positions, choices, "choice", "rows");
  const columns = ascendingOrder(effects, effects, "effect", "columns");
  const [lowest, highest] = [effects[columns[0]], effects[columns[columns.length - 1]]];
  if (lowest > 0 || highest < 0) {
    throw new InputError(
      "grid",
      `must have effects that span 0, which stands for today, but they run from ${lowest} to ${highest}.`,
    );
  }
  return {
    choices: rows.map((row) => positions[row]),
    effects: columns.map((column) => effects[column]),
    profits: rows.map((row) => columns.map((column) => profits[row][column])),
    labels: listed ? rows.map((row) => choices[row]) : undefined,
  };
}

/** A difference between profits that is smaller than this says nothing of the model. */
export function roundingOf({ profits }: Grid): number {
  return 1e-9 * Math.max(...profits.map((row) => Math.max(...row.map(Math.abs))));
}

function isListed({ choices, listed }: PayoffGrid, numbers: number): boolean {
  const text = choices.findIndex((choice) => typeof choice !== "number");
  if (listed || (listed === undefined && numbers < SMALLEST_SIDE)) return true;
  // Text among many numbers is more often a slip or a row of totals than a choice.
  if (text < 0 && numbers >= SMALLEST_SIDE) return false;
  throw new InputError(
    "grid",
    (text < 0
      ? `must have at least 4 choices for values between them to be possible, but it has ${numbers}.`
      : `must hold a number for a choice in its row ${text + 2}, column 1, but that cell is ${quoted(choices[text])}.`) +
      " If only the rows can be chosen, say that the choices are listed.",
  );
}

/** Labels that differ only in case or in the spaces around them share a position. */
function positionsOf(labels: Label[]): number[] {
  const keys = labels.map((label) => String(label).trim().toLowerCase());
  return keys.map((key) => keys.indexOf(key));
}

function quoted(label: Label): string {
  return typeof label === "string" ? `"${label.slice(0, 30)}"` : String(label).toUpperCase();
}

/** Positions in a message count the table's corner, as a user who sees the table would. */
function ascendingOrder(axis: number[], labels: Label[], noun: string, lines: string): number[] {
  const order = axis.map((_, i) => i).sort((a, b) => axis[a] - axis[b]);
  const span = axis[order[order.length - 1]] - axis[order[0]];
  for (let i = 1; i < order.length; i++) {
    if (axis[order[i]] - axis[order[i - 1]] > 1e-12 * span) continue;
    throw new InputError(
      "grid",
      `repeats the ${noun} ${quoted(labels[order[i]])} in its ${lines} ${order[i - 1] + 2} and ` +
        `${order[i] + 2}. Each ${noun} must appear once.`,
    );
  }
  return order;
}
