import { request, type Diagnostic } from "../../core/diagnostic";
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

/** Once the horizon allows for a fade, that the data has one is no cause for doubt. */
export function allowingForFade(
  { inputs }: Pick<Scenario, "inputs">,
  found: Diagnostic[],
): Diagnostic[] {
  return found.map((it) =>
    it.code === "fading" && inputs.halfLife ? { ...it, severity: "note" } : it,
  );
}
