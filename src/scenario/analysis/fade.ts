import { note, request, type Diagnostic } from "../../core/diagnostic";
import type { Scenario } from "../scenario";

/** The fade that was fitted to the pilot's data, in the data's periods. */
export interface Fade {
  halfLife: number;
  lastingShare: number;
}

export function fadeIn(diagnostics: Diagnostic[]): Fade | undefined {
  return diagnostics.find(({ code }) => code === "fading")?.facts as Fade | undefined;
}

/** A fade can turn the verdict by itself, so there is none until the user has said how to take it. */
export function askAboutFade({ inputs, horizon }: Scenario, found: Diagnostic[]): Diagnostic[] {
  if (!fadeIn(found) || inputs.halfLife || horizon?.lasts) return [];
  const message = "The pilot's lift is fading. Choose how long it lasts.";
  return [{ ...request("choose-fade", message), about: "lasting" }];
}

/** A fade is no cause for doubt once the horizon allows for it, or where it is only a dip that is counted. */
export function allowingForFade(scenario: Scenario, found: Diagnostic[]): Diagnostic[] {
  return found.map((it) => {
    if (it.code !== "fading") return it;
    if (scenario.inputs.halfLife)
      return { ...it, severity: "note", message: "The horizon allows for the lift's fade." };
    if (!scenario.diagnostics?.some(({ code }) => code === "dip-counted")) return it;
    return {
      ...note("fade-is-dip", "The lift falls only because its dip is counted."),
      about: it.about,
    };
  });
}

/** What was said of a fade in place of the function's warning. */
export function allowancesIn<Message>(found: Diagnostic<Message>[]): Diagnostic<Message>[] {
  return found.filter(
    ({ code, severity }) => severity === "note" && ["fading", "fade-is-dip"].includes(code),
  );
}
