import * as z from "zod/mini";

/** Only what has changed since. The present format's schema then checks the whole. */
const format1 = z.looseObject({
  format: z.literal(1),
  drafts: z.record(z.string(), z.looseObject({ pilot: z.optional(z.looseObject({})) })),
});

/** Entries of an earlier format, in the present one. It changes the object that it is given. */
export function migrated(stored: unknown): unknown {
  if (!format1.safeParse(stored).success) return stored;
  const state = stored as z.infer<typeof format1>;
  for (const draft of Object.values(state.drafts)) {
    if (!draft.pilot) continue;
    const { layout, treated, control, earlier, ...table } = draft.pilot;
    draft.pilot = { design: layout, answers: { treated, control, earlier }, ...table };
  }
  return { ...state, format: 2 };
}
