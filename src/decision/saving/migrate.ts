import * as z from "zod/mini";
import { clamp } from "../../numerics/axis";
import { isLogScale, shownEffect } from "../../scenario/percent";

const draft1 = z.looseObject({
  pilot: z.optional(z.looseObject({})),
  history: z.optional(z.looseObject({})),
  model: z.optional(z.looseObject({ scale: z.string() })),
  fields: z.record(z.string(), z.looseObject({})),
});

/** Only what has changed since. The present format's schema then checks the whole. */
const format1 = z.looseObject({
  format: z.literal(1),
  drafts: z.record(z.string(), draft1),
});

const LOG_PRESETS = new Map([
  ["capacity", "log_reduction"],
  ["logLinearPricing", "log"],
]);

/** Entries of an earlier format, in the present one. It changes the object that it is given. */
export function migrated(stored: unknown): unknown {
  if (!format1.safeParse(stored).success) return stored;
  const state = stored as z.infer<typeof format1>;
  for (const [choice, draft] of Object.entries(state.drafts)) {
    const scale = LOG_PRESETS.get(choice) ?? draft.model?.scale;
    if (scale && isLogScale(scale)) logsToPercentages(draft, scale);
    if (draft.model?.wholeDecisions) draft.model.decisionKind = "whole";
    delete draft.model?.wholeDecisions;
    if (!draft.pilot) continue;
    const { layout, treated, control, earlier, ...table } = draft.pilot;
    // Format 1 never took two columns side by side for pairs.
    const answers = layout === "arms" ? { paired: [false] } : { treated, control, earlier };
    draft.pilot = { design: layout, answers, ...table };
  }
  return { ...state, format: 2 };
}

/** The same effects. The user's own cells cannot be converted, so they are marked as holding logs. */
function logsToPercentages({ fields, history }: z.infer<typeof draft1>, scale: string): void {
  for (const field of [fields.priorLow, fields.priorHigh, fields.estimate]) {
    // A log of 1000 was a slip, and must still leave a number that can be saved.
    if (typeof field?.value === "number")
      field.value = shownEffect(scale, clamp(field.value, -700, 700));
    else if (field?.anchor) field.inLogs = true;
  }
  if (history) history.inLogs = true;
}
