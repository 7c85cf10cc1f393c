import * as z from "zod/mini";
import { SCALE_NAMES, type ScaleName } from "../../core/evidence/scales";
import { clamp } from "../../numerics/axis";
import { checksum } from "../../numerics/checksum";
import { isLogScale, shownEffect } from "../../scenario/percent";
import { freshDraft } from "../record/drafts";
import { FORMAT, type Kind } from "../record/record";
import { KIND_TITLES } from "../record/records";

// Only what has changed since is described here. The present schema then checks each record.

const earlierPane = z.looseObject({
  format: z.literal([1, 2]),
  choice: z.string(),
  drafts: z.record(z.string(), z.unknown()),
});

const draft1 = z.looseObject({
  pilot: z.optional(z.looseObject({})),
  history: z.optional(z.looseObject({})),
  model: z.optional(z.looseObject({ scale: z.enum(SCALE_NAMES) })),
  fields: z.record(z.string(), z.looseObject({})),
});

const LOG_PRESETS = new Map<string, ScaleName>([
  ["capacity", "log_reduction"],
  ["logLinearPricing", "log"],
]);

/** Formats 1 and 2 held a draft for each kind. Each becomes a record, and the chosen one comes first. */
export function migrated(stored: unknown): { id: string }[] | undefined {
  if (!earlierPane.safeParse(stored).success) return undefined;
  // Two panes that each migrate the workbook must arrive at the same ids.
  const origin = checksum(JSON.stringify(stored)) >>> 0;
  const { format, choice, drafts, ...shared } = stored as z.infer<typeof earlierPane>;
  return [...new Set([choice, ...Object.keys(drafts)])].map((kind) => {
    const known = Object.hasOwn(KIND_TITLES, kind);
    const draft = drafts[kind];
    if (format === 1 && draft1.safeParse(draft).success)
      toFormat2(kind, draft as z.infer<typeof draft1>);
    return {
      ...shared,
      format: FORMAT,
      id: `${kind}-${origin}`,
      name: known ? KIND_TITLES[kind as Kind] : kind,
      owner: "",
      ...(draft !== undefined && { upgraded: true }),
      kind,
      draft: known && draft === undefined ? freshDraft(kind as Kind) : draft,
    };
  });
}

/** It changes the draft that it is given. */
function toFormat2(kind: string, draft: z.infer<typeof draft1>): void {
  const scale = LOG_PRESETS.get(kind) ?? draft.model?.scale;
  if (scale && isLogScale(scale)) logsToPercentages(draft, scale);
  if (draft.model?.wholeDecisions) draft.model.decisionKind = "whole";
  delete draft.model?.wholeDecisions;
  if (!draft.pilot) return;
  const { layout, treated, control, earlier, ...table } = draft.pilot;
  // Format 1 never took two columns side by side for pairs.
  const answers = layout === "arms" ? { paired: [false] } : { treated, control, earlier };
  draft.pilot = { design: layout, answers, ...table };
}

/** The same effects. The user's own cells cannot be converted, so they are marked as holding logs. */
function logsToPercentages({ fields, history }: z.infer<typeof draft1>, scale: ScaleName): void {
  for (const field of [fields.priorLow, fields.priorHigh, fields.estimate]) {
    // A log of 1000 was a slip, and must still leave a number that can be saved.
    if (typeof field?.value === "number")
      field.value = shownEffect(scale, clamp(field.value, -700, 700));
    else if (field?.anchor) field.inLogs = true;
  }
  if (history) history.inLogs = true;
}
