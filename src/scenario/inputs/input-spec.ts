/** One number that the user gives, in business words. */
export interface InputSpec {
  key: string;
  section: "economics" | "rollout" | "prior" | "evidence";
  label: string;
  unit: string;
  help: string;
  /** It may be typed as a percentage. Elsewhere, 6% would silently mean 0.06 units. */
  percent?: boolean;
  minimum?: number;
  /** The minimum itself is refused. */
  exclusive?: boolean;
  /** May be absent from a scenario's inputs. */
  optional?: boolean;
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
export function boundInWords({ minimum, exclusive }: InputSpec): string | undefined {
  if (minimum === undefined) return undefined;
  return exclusive ? `above ${minimum}` : `${minimum} or more`;
}
