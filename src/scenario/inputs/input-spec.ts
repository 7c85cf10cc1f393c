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
  /** May be absent from a scenario's inputs. */
  optional?: boolean;
  /** Few need it, so the pane keeps it folded away. On a sheet that has it, it cannot be blank. */
  extra?: boolean;
}

/** Inputs that must stand in order: the sum of `greater` is above `lesser`. */
export interface Ordering {
  /** The input beside which the message shows. */
  key: string;
  greater: string[];
  lesser: string;
  message: string;
}

export const POSITIVE = { minimum: 0, exclusive: true };

/** The bound in words, such as "above 0". */
export function boundInWords({
  minimum,
  exclusive,
  maximum,
  quantity,
}: InputSpec): string | undefined {
  const shown = (limit: number): string =>
    quantity === "percent" ? `${brief(100 * limit)}%` : `${limit}`;
  const parts = [
    minimum !== undefined && (exclusive ? `above ${shown(minimum)}` : `${shown(minimum)} or more`),
    maximum !== undefined && `at most ${shown(maximum)}`,
  ];
  return parts.filter(Boolean).join(" and ") || undefined;
}
