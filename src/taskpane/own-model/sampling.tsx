import type { ReactElement } from "react";
import { ofKind } from "../../scenario/analysis/results";
import { addressOf } from "../../cells/area";
import { isLogScale } from "../../scenario/percent";
import { decidesInPercent, rolesOf } from "../../decision/compose/economics";
import { Group, More, Remark, Row, Stack } from "../controls/layout";
import { Notice } from "../controls/notice";
import { NumberField } from "../controls/number-field";
import { TaskButton } from "../controls/task-button";
import { useSession } from "../session";
import { AutoSaveNotice } from "../status";
import { ENDS, endsOf, hasRanges, numberIn } from "../../decision/record/sampling-ranges";
import { useModel } from "./use-model";
import { useSampling } from "./use-sampling";

/** The full report is with the answer, which is out of sight from here. */
const OUTCOMES: Partial<Record<string, string>> = {
  "gain-confirmed": "Its gain is confirmed.",
  "gain-unconfirmed": "Its gain is not confirmed: the warning under the answer says why.",
};

/** Turns the user's model into a payoff table, and checks that table against it later. */
export function Sampling(): ReactElement | null {
  const { watched, draft, answer } = useSession();
  const [model] = useModel();
  const { propose, sample, check, notes } = useSampling();
  if (rolesOf(model).some((role) => !model[role])) return null;
  const table = watched.readings.get(model.sampled?.anchor ?? "");

  return (
    <Group title="Sample the model">
      <Remark>
        PATRO types trial values into your input cells, notes the profit, and puts the cells back.
        Leave the sheet alone meanwhile.
      </Remark>
      <AutoSaveNotice />
      <Row>
        <TaskButton appearance="primary" label="Sampling your model" work={sample}>
          {model.sampled ? "Sample again" : "Sample my model"}
        </TaskButton>
        {table ? (
          <TaskButton label="Checking the table" work={check}>
            Check the table
          </TaskButton>
        ) : (
          <TaskButton label="Trying your model" work={propose}>
            Propose ranges
          </TaskButton>
        )}
      </Row>
      {table && (
        <Remark>
          Using the table at {addressOf(table.area)}.{" "}
          {OUTCOMES[ofKind("decided", answer?.analysis)?.gainReport?.code ?? ""]} Checking it takes
          a few more trials, and tells whether it still matches your model.
        </Remark>
      )}
      {notes.map((note) => (
        <Notice key={note} kind="warning">
          {note}
        </Notice>
      ))}
      {hasRanges(draft) && !table && <Ranges />}
      {hasRanges(draft) && table && (
        <More title="The ranges to try">
          <Stack>
            <Ranges />
            <TaskButton label="Trying your model" work={propose}>
              Propose ranges again
            </TaskButton>
          </Stack>
        </More>
      )}
    </Group>
  );
}

function Ranges(): ReactElement[] {
  const { draft, numbers, watched } = useSession();
  const [model] = useModel();
  const { scale } = model;
  const asDecision = decidesInPercent(model, watched.readings) && { quantity: "percent" as const };
  const asEffect = isLogScale(scale)
    ? { unit: "in logs, as along the table's top" }
    : { quantity: scale === "relative" ? ("percent" as const) : undefined };
  return endsOf(draft).map((key) => (
    <NumberField
      key={key}
      spec={{ key, label: ENDS[key], ...(key.startsWith("effect") ? asEffect : asDecision) }}
      invalid={
        numberIn(draft, key) === undefined ? `Type a number such as ${numbers.pattern}.` : undefined
      }
    />
  ));
}

/** Under an answer that the model has not borne out as it now stands. */
export function CheckOffer({ code }: { code: string }): ReactElement | null {
  const { check } = useSampling();
  if (code !== "model-edited" && code !== "gain-unchecked") return null;
  return (
    <TaskButton label="Checking the table" work={check}>
      Check it on my model
    </TaskButton>
  );
}
