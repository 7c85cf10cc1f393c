/** An input is not valid. The message is the argument's name followed by `problem`. */
export class InputError extends Error {
  override name = "InputError";

  constructor(
    readonly argument: string,
    readonly problem: string,
  ) {
    super(`${argument} ${problem}`);
  }
}

/** The inputs are valid, but what was asked for does not exist or cannot be computed. */
export class NoAnswerError extends Error {
  override name = "NoAnswerError";

  /** `code` is that of the diagnostic which reports the same cause. */
  constructor(
    message: string,
    readonly code = "no-answer",
  ) {
    super(message);
  }
}

/** A number short enough for a message. */
export function brief(value: number): string {
  return String(Number(value.toPrecision(6)));
}

/** The same for a choice, which may be a name or a logical. */
export function briefLabel(label: number | string | boolean): string {
  if (typeof label === "number") return brief(label);
  return typeof label === "string" ? `“${label}”` : String(label).toUpperCase();
}
