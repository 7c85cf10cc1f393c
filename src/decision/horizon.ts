import { pilotLengthOf, proposedHalfLife } from "../scenario/analysis/fade";
import type { Answer, Fade } from "../scenario/analysis/results";
import { isOtherLevel } from "../scenario/analysis/slips";
import { ownKey } from "../scenario/options/own-inputs";
import type { HorizonTerms, Option, Scenario } from "../scenario/scenario";
import { withField } from "./record/drafts";
import type { Draft, Field } from "./record/record";

/** Days, weeks, fortnights, four weeks, months, quarters and years. */
const USUAL_COUNTS = [365, 52, 26, 13, 12, 4, 1];

export function horizonOf({ horizon, pilot }: Draft): HorizonTerms {
  return { inYears: horizon?.inYears, lasts: pilot && horizon?.lastsFor === pilot.anchor };
}

/** A fade that the pilot's data shows, as it is proposed. */
export interface Proposal extends Fade {
  /** Where the pilot tried several, since one may fade while another lasts. */
  option?: Option;
  pilotLength?: number;
}

/** Over a long horizon even half a percent that lasts counts. */
export function proposedFades(answer: Answer, options: Option[] = []): Proposal[] {
  const measured = answer.estimates ?? [answer];
  return measured.flatMap(({ evidence }, index) => {
    const fade = evidence?.fade;
    if (!fade) return [];
    const halfLife = proposedHalfLife(fade);
    return {
      option: answer.estimates && options[index],
      halfLife,
      lastingShare: Math.round(1000 * fade.lastingShare) / 1000,
      pilotLength: pilotLengthOf(evidence, halfLife),
    };
  });
}

export function withFades(draft: Draft, proposals: Proposal[]): Draft {
  const fields = { ...draft.fields };
  for (const proposal of proposals) {
    for (const key of ["halfLife", "lastingShare", "pilotLength"] as const) {
      const value = proposal[key];
      fields[keyOf(key, proposal)] = value === undefined ? { text: "" } : { value };
    }
  }
  return { ...draft, fields, horizon: { ...draft.horizon, lastsFor: undefined } };
}

/** The choice holds for this pilot only, so that another's fade is asked about again. */
export function withoutFades(draft: Draft, proposals: Proposal[]): Draft {
  const horizon = { ...draft.horizon, lastsFor: draft.pilot?.anchor };
  const keys = ["halfLife", ...proposals.map((proposal) => keyOf("halfLife", proposal))];
  return keys.reduce<Draft>((next, key) => withField(next, key, { text: "" }), {
    ...draft,
    horizon,
  });
}

function keyOf(key: string, { option }: Proposal): string {
  return option ? ownKey(key, option) : key;
}

/** Gives the horizon in the other unit. It keeps its length where `perYear` is known. */
export function withHorizonIn(draft: Draft, inYears: boolean, perYear?: number): Draft {
  const [from, to] = inYears ? ["periods", "years"] : ["years", "periods"];
  const given: Field | undefined = draft.fields[from];
  const converted: Field =
    perYear && given && "value" in given
      ? { ...given, value: inYears ? given.value / perYear : given.value * perYear }
      : { text: "" };
  const fields = { ...(perYear && { periodsPerYear: { value: perYear } }), ...draft.fields };
  return withField({ ...draft, fields, horizon: { ...draft.horizon, inYears } }, to, converted);
}

/** As the user gave it or else, where the economics are in the data's periods, as its dates show it. */
export function periodsPerYear(scenario: Scenario, answer?: Answer): number | undefined {
  if (scenario.inputs.periodsPerYear) return scenario.inputs.periodsPerYear.value;
  const { picture, data } = answer?.evidence ?? {};
  if (picture?.kind !== "overTime" || !picture.dated || !answer?.economics) return undefined;
  if (isOtherLevel(scenario, data!.controlMean)) return undefined;
  const { periods } = picture;
  const count = (365.25 * (periods.length - 1)) / (periods.at(-1)!.time - periods[0].time);
  return USUAL_COUNTS.find((usual) => Math.abs(count / usual - 1) < 0.03);
}
