import { note, request, type Diagnostic } from "../../core/diagnostic";
import { sumOf } from "../../numerics/vectors";
import type { Scenario } from "../scenario";
import type { EvidenceSummary, Fade } from "./results";

export function fadeIn(diagnostics: Diagnostic[]): Fade | undefined {
  return diagnostics.find(({ code }) => code === "fading")?.facts as Fade | undefined;
}

/** To as many digits as a fit deserves. */
export function proposedHalfLife({ halfLife }: Fade): number {
  return Number(halfLife.toPrecision(2));
}

/**
 * How long a pilot of one start would be whose average had faded as far as this one's. Stores that
 * started late were seen only while their lift was fresh, so it can be well short of the whole span.
 */
export function pilotLengthOf(evidence: EvidenceSummary, halfLife: number): number | undefined {
  const { picture, fade } = evidence;
  if (picture?.kind !== "overTime") return fade?.dates?.count;
  const { runs } = picture;
  const left = (periods: number): number => -Math.expm1((-Math.LN2 * periods) / halfLife) / periods;
  const seen =
    sumOf(runs, ({ periods, weight }) => weight * left(periods)) / sumOf(runs, (it) => it.weight);
  let tenths = 10;
  while (left((tenths + 0.5) / 10) > seen && tenths < 10 * picture.ages.length) tenths++;
  return tenths / 10;
}

/** A fade can turn the verdict by itself, so there is none until the user has said how to take it. */
export function askAboutFade({ inputs, horizon }: Scenario, fade?: Fade): Diagnostic[] {
  if (!fade || inputs.halfLife || horizon?.lasts) return [];
  const message = "The pilot's lift is fading. Choose how long it lasts.";
  return [{ ...request("choose-fade", message), about: "lasting" }];
}

/** A fade is no cause for doubt once the horizon allows for it, or where it is only a dip that is counted. */
export function allowingForFade(scenario: Scenario, found: Diagnostic[]): Diagnostic[] {
  const allowance = allowanceFor(scenario);
  return found.map((it) =>
    allowance && it.code === "fading" ? { ...it, ...allowance, facts: it.facts } : it,
  );
}

/** What is said of a fade in place of the warning, if anything. */
export function allowanceFor({ inputs, diagnostics }: Scenario): Diagnostic | undefined {
  if (inputs.halfLife) return note("fading", "The horizon allows for the lift's fade.");
  if (!diagnostics?.some(({ code }) => code === "dip-counted")) return undefined;
  return note("fade-is-dip", "The lift falls only because its dip is counted.");
}
