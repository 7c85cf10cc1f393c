import type { Fade } from "../scenario/analysis/fade";
import type { Answer } from "../scenario/analysis/results";
import { isOtherLevel } from "../scenario/analysis/slips";
import type { HorizonTerms, Scenario } from "../scenario/scenario";
import { withField } from "./record/drafts";
import type { Draft, Field } from "./record/record";

/** Days, weeks, fortnights, four weeks, months, quarters and years. */
const USUAL_COUNTS = [365, 52, 26, 13, 12, 4, 1];

export function horizonOf({ horizon, pilot }: Draft): HorizonTerms {
  return { inYears: horizon?.inYears, lasts: pilot && horizon?.lastsFor === pilot.anchor };
}

/** To as many digits as a fit deserves. Over a long horizon even half a percent that lasts counts. */
export function rounded({ halfLife, lastingShare }: Fade): Fade {
  return {
    halfLife: Number(halfLife.toPrecision(2)),
    lastingShare: Math.round(1000 * lastingShare) / 1000,
  };
}

/** `periods` is the pilot's length, where the data tells it. */
export function withFade(draft: Draft, fade: Fade, periods?: number): Draft {
  const { halfLife, lastingShare } = rounded(fade);
  const fields: Draft["fields"] = {
    halfLife: { value: halfLife },
    lastingShare: { value: lastingShare },
    pilotLength: periods ? { value: periods } : { text: "" },
  };
  const horizon = { ...draft.horizon, lastsFor: undefined };
  return { ...draft, horizon, fields: { ...draft.fields, ...fields } };
}

/** The choice holds for this pilot only, so that another's fade is asked about again. */
export function withoutFade(draft: Draft): Draft {
  const horizon = { ...draft.horizon, lastsFor: draft.pilot?.anchor };
  return withField({ ...draft, horizon }, "halfLife", { text: "" });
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
