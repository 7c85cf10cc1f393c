import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { messageOf } from "../../core/diagnostic";
import { SINCE_UPGRADE } from "../../decision/compose/upgrade";
import { LEFT_OUT, slipLabel, type Slip } from "../../pilot-data/designs/over-time/left-out";
import { useSession } from "../session";
import { Steady } from "./layout";
import { Notice } from "./notice";

/** What the user should know about one part. Its notes run on as one paragraph. */
export function Diagnostics({ about }: { about: string }): ReactElement {
  const { diagnostics, answer } = useSession();
  // A question that is in sight speaks for itself.
  const found = diagnostics.filter(
    (it) => it.about === about && it.code !== "unanswered" && !it.facts?.asked,
  );
  const notes = found.filter(({ severity }) => severity === "note");
  return (
    <Steady waiting={!answer}>
      {found.map(
        ({ severity, code, message, facts }) =>
          severity !== "note" && (
            <Notice key={message} kind={severity}>
              {message}
              {facts?.leaveOut !== undefined && <LeaveOut slip={facts.leaveOut as Slip} />}
              {code === SINCE_UPGRADE && <Understood />}
            </Notice>
          ),
      )}
      {notes.length > 0 && <Notice kind="note">{messageOf(notes)}</Notice>}
    </Steady>
  );
}

function Understood(): ReactElement {
  const { changeRecord } = useSession();
  return (
    <Button size="small" onClick={() => changeRecord((now) => ({ ...now, upgraded: undefined }))}>
      Keep the new answer
    </Button>
  );
}

/** The cells stay as they are. The reading lists what is left out, and can take it back. */
function LeaveOut({ slip }: { slip: Slip }): ReactElement | null {
  const { draft, change } = useSession();
  const { pilot } = draft;
  if (draft.evidence !== "data" || !pilot) return null;
  const slips = [...new Set([...(pilot.answers[LEFT_OUT] ?? []), slipLabel(slip)])];
  const answers = { ...pilot.answers, [LEFT_OUT]: slips };
  const several = [slip.stores, slip.periods].some((cells = []) => cells.length > 1);
  return (
    <Button
      size="small"
      onClick={() => change((now) => ({ ...now, pilot: { ...pilot, answers } }))}
    >
      Leave {several ? "them" : "it"} out
    </Button>
  );
}
