import { NO_DECISION, type DecisionKind, type SamplingRanges } from "../../sampling/ranges";
import type { TypedEnds } from "../../sampling/sample";
import { withField } from "./drafts";
import type { Draft } from "./record";

// What to try is kept among a draft's fields, so that the user can type over what was proposed.

export const STEP_KEY = "decisionStep";
export const ENDS = {
  effectLow: "Lowest effect to try",
  effectHigh: "Highest effect to try",
  decisionLow: "Lowest decision to try",
  decisionHigh: "Highest decision to try",
};
type End = keyof typeof ENDS;

/** The ends that this kind of decision has. */
export function endsOf({ model }: Draft): End[] {
  const listed = model?.decisionKind === "listed" || model?.decisionKind === "none";
  return listed ? ["effectLow", "effectHigh"] : (Object.keys(ENDS) as End[]);
}

export function numberIn({ fields }: Draft, key: string): number | undefined {
  const field = fields[key];
  return field && "value" in field ? field.value : undefined;
}

/** `undefined` if what was typed is no step. */
export function stepIn(draft: Draft): number | undefined {
  const field = draft.fields[STEP_KEY];
  if (!field || ("text" in field && field.text.trim() === "")) return 1;
  const step = numberIn(draft, STEP_KEY);
  return step !== undefined && step > 0 ? step : undefined;
}

export function kindIn(draft: Draft): DecisionKind {
  const { decisionKind = "any", choices = [] } = draft.model ?? {};
  if (decisionKind === "none") return NO_DECISION;
  if (decisionKind === "listed") return { kind: "listed", choices };
  if (decisionKind === "any") return { kind: "any" };
  const step = stepIn(draft);
  if (step === undefined) throw new Error("“In steps of” needs a number above 0.");
  return { kind: "whole", step };
}

export function hasRanges(draft: Draft): boolean {
  return endsOf(draft).every((key) => draft.fields[key]);
}

function endIn(draft: Draft, key: End): number {
  const value = numberIn(draft, key);
  if (value === undefined) throw new Error(`${ENDS[key]} needs a number.`);
  return value;
}

export function rangesIn(draft: Draft): SamplingRanges {
  const end = (key: End): number => endIn(draft, key);
  const kind = kindIn(draft);
  return {
    effects: [end("effectLow"), end("effectHigh")],
    decisions:
      kind.kind === "listed"
        ? kind
        : { ...kind, window: [end("decisionLow"), end("decisionHigh")] },
  };
}

/** The ends that the user typed. An emptied box is left to PATRO again. */
export function typedEnds(draft: Draft): TypedEnds {
  const [effectLow, effectHigh, ...decisions] = endsOf(draft).map((key) => {
    const field = draft.fields[key];
    if (!field || "proposed" in field || ("text" in field && !field.text.trim())) return undefined;
    return endIn(draft, key);
  });
  return { effects: [effectLow, effectHigh], decisions };
}

/** An end that the user typed stays theirs, unless it had to move. */
export function withRanges(draft: Draft, { effects, decisions }: SamplingRanges): Draft {
  const values = [...effects, ...(decisions.kind === "listed" ? [] : decisions.window)];
  const filled = endsOf(draft).reduce(
    (next, key, index) =>
      numberIn(draft, key) === values[index]
        ? next
        : withField(next, key, { value: values[index], proposed: true }),
    draft,
  );
  // A proposal finds out when the model itself rounds the decision.
  if (decisions.kind !== "whole" || draft.model?.decisionKind === "whole") return filled;
  return withField({ ...filled, model: { ...filled.model!, decisionKind: "whole" } }, STEP_KEY, {
    value: decisions.step,
  });
}

/** Ranges that were for other cells, or for another unit of the effect, mean nothing now. */
export function withoutRanges(draft: Draft): Draft {
  const fields = Object.entries(draft.fields).filter(([key]) => !(key in ENDS));
  return { ...draft, fields: Object.fromEntries(fields) };
}
