import { brief } from "../../core/errors";

/** One number that the user gives, in business words. */
export interface InputSpec {
  key: string;
  section: "economics" | "rollout" | "prior" | "evidence" | "extension";
  label: string;
  unit: string;
  help: string;
  /** How it is typed and shown, unless as a plain number. */
  quantity?: "amount" | "percent";
  /** A plain number that may be typed as a percentage. Elsewhere, 6% would silently mean 0.06 units. */
  percent?: boolean;
  minimum?: number;
  /** The minimum itself is refused. */
  exclusive?: boolean;
  maximum?: number;
  whole?: boolean;
  /** May be absent from a scenario's inputs. */
  optional?: boolean;
  /** Few need it, so the pane keeps it folded away. On a sheet that has it, it cannot be blank. */
  extra?: boolean;
  /** A store list cannot give it, because no store's gain depends on it. */
  unlisted?: boolean;
}

/** Inputs that must stand in order: the sum of `greater` is above that of `lesser`. */
export interface Ordering {
  /** The input beside which the message shows. */
  key: string;
  greater: string[];
  /** They are multiplied, and not added. */
  product?: boolean;
  lesser: string | string[];
  message: string;
}

export function keysOf({ greater, lesser }: Ordering): string[] {
  return [greater, lesser].flat();
}

/** An input that has no value passes. */
export function isInOrder(ordering: Ordering, read: (key: string) => number): boolean {
  const [greater, lesser] = [ordering.greater, [ordering.lesser].flat()].map((it) => it.map(read));
  const sum = (a: number, b: number): number => a + b;
  return !(greater.reduce(ordering.product ? (a, b) => a * b : sum) <= lesser.reduce(sum));
}

export const POSITIVE = { minimum: 0, exclusive: true };

/** The bound in words, such as "above 0". */
export function boundInWords({
  minimum,
  exclusive,
  maximum,
  whole,
  quantity,
}: InputSpec): string | undefined {
  const shown = (limit: number): string =>
    quantity === "percent" ? `${brief(100 * limit)}%` : `${limit}`;
  const parts = [
    whole && "whole",
    minimum !== undefined && (exclusive ? `above ${shown(minimum)}` : `${shown(minimum)} or more`),
    maximum !== undefined && `at most ${shown(maximum)}`,
  ];
  return parts.filter(Boolean).join(" and ") || undefined;
}
