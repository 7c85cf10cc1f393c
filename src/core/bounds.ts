import { InputError } from "./errors";

/** What a number must be. `holds` sees only finite numbers. */
export interface Bound {
  wording: string;
  holds(value: number): boolean;
}

export const ANY_NUMBER: Bound = { wording: "a number", holds: () => true };
export const POSITIVE: Bound = { wording: "a number above 0", holds: (value) => value > 0 };
export const FRACTION: Bound = {
  wording: "a number from 0 to 1",
  holds: (value) => value >= 0 && value <= 1,
};
export const PROBABILITY: Bound = {
  wording: "a number above 0 and below 1",
  holds: (value) => value > 0 && value < 1,
};
export const WHOLE_COUNT: Bound = {
  wording: "a whole number of 1 or more",
  holds: (value) => Number.isInteger(value) && value >= 1,
};

export function atLeast(lowest: number): Bound {
  return { wording: `a number of ${lowest} or more`, holds: (value) => value >= lowest };
}

export const NOT_NEGATIVE = atLeast(0);

export function bounded(argument: string, value: number, bound: Bound): number {
  if (Number.isFinite(value) && bound.holds(value)) return value;
  const shown = typeof value === "string" ? `the text "${value}"` : String(value);
  throw new InputError(argument, `must be ${bound.wording}, but it is ${shown}.`);
}
