import type { ReactElement } from "react";
import { messageOf } from "../../core/diagnostic";
import { useSession } from "../session";
import { Steady } from "./layout";
import { Notice } from "./notice";

/** What the user should know about one part. Its notes run on as one paragraph. */
export function Diagnostics({ about }: { about: string }): ReactElement {
  const { diagnostics, answer } = useSession();
  // A question that is in sight speaks for itself.
  const found = diagnostics.filter((it) => it.about === about && it.code !== "unanswered");
  const notes = found.filter(({ severity }) => severity === "note");
  return (
    <Steady waiting={!answer}>
      {found.map(
        ({ severity, message }) =>
          severity !== "note" && (
            <Notice key={message} kind={severity}>
              {message}
            </Notice>
          ),
      )}
      {notes.length > 0 && <Notice kind="note">{messageOf(notes)}</Notice>}
    </Steady>
  );
}
