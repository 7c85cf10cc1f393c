import { useSession } from "../session";
import { OWN_MODEL_CHOICE } from "../../decision/record/drafts";
import type { OwnModelChoice } from "../../decision/record/record";

/** The user's choices about their own model, and how to change some of them. */
export function useModel(): [OwnModelChoice, (change: Partial<OwnModelChoice>) => void] {
  const session = useSession();
  const patch = (change: Partial<OwnModelChoice>): void =>
    session.change((now) => ({ ...now, model: { ...OWN_MODEL_CHOICE, ...now.model, ...change } }));
  return [session.draft.model ?? OWN_MODEL_CHOICE, patch];
}
