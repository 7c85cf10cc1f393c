/**
 * `request`: something is still to be chosen. `error`: what was given cannot be used. Both stand in
 * the way of an answer. `warning`: the answer may well be wrong. `note`: how the data was read.
 */
export type Severity = "request" | "error" | "warning" | "note";

/** Whatever the user should know. Code goes by `code` and `facts`, and never by the words. */
export interface Diagnostic<Message = string> {
  /** In kebab case. Each code is worded in one place. */
  code: string;
  severity: Severity;
  message: Message;
  facts?: Record<string, unknown>;
  /** Where the pane shows it: the key of an input, or a part of the scenario. */
  about?: string;
}

function withSeverity(severity: Severity) {
  return <Message>(code: string, message: Message, facts?: Diagnostic["facts"]) =>
    ({ code, severity, message, facts }) as Diagnostic<Message>;
}

export const request = withSeverity("request");
export const error = withSeverity("error");
export const warning = withSeverity("warning");
export const note = withSeverity("note");

export function blocksAnswer({ severity }: Diagnostic): boolean {
  return severity === "request" || severity === "error";
}

export function isWarning({ severity }: Diagnostic): boolean {
  return severity === "warning";
}

/** As one cell or one paragraph shows them. */
export function messageOf(diagnostics: Diagnostic[]): string {
  return diagnostics.map(({ message }) => message).join(" ");
}
