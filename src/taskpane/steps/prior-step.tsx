import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { wordingOf } from "../../scenario/presets";
import { proposeHistory } from "../../pilot-data/table/lists";
import { picksOf } from "../../pilot-data/table/table";
import { optionsOf, Radios } from "../controls/choices";
import { Diagnostics } from "../controls/diagnostics";
import { Paragraph, Remark, Steady } from "../controls/layout";
import { NumberFields } from "../controls/number-field";
import { ColumnMenu, TablePicker, useTable } from "../controls/table-picker";
import { useSession } from "../session";
import { adoptExample } from "../../decision/record/drafts";
import { withEarlierColumns } from "../../decision/tables/reselect";
import type { TableChoice } from "../../decision/record/record";
import { StoreSpread } from "../stores/store-spread";

const WAYS = optionsOf({
  range: "In a range that I was 90% sure of",
  history: "As in our past experiments",
});

export function PriorStep(): ReactElement {
  const { draft, change, composition } = useSession();
  const adopt = (): void => change((now) => adoptExample(now, ["priorLow", "priorHigh"]));
  return (
    <>
      <Remark>
        A small pilot is noisy, so PATRO weighs it against what you expected beforehand. Do not look
        at the pilot's result for this.
      </Remark>
      <Radios
        label="How large did you expect the effect to be?"
        options={WAYS}
        value={draft.prior}
        onChange={(prior) => change((now) => ({ ...now, prior }))}
      />
      {draft.prior === "range" ? <NumberFields section="prior" /> : <History />}
      {(draft.prior === "range" || draft.history) && <Diagnostics about="prior" />}
      {composition.priorUnconfirmed && <Button onClick={adopt}>This range fits my pilot</Button>}
      <InPlainWords />
      <StoreSpread />
    </>
  );
}

function History(): ReactElement {
  const { draft, change, composition } = useSession();
  const { history } = draft;
  const table = useTable(history);
  const choose = (chosen: TableChoice): void => change((now) => ({ ...now, history: chosen }));
  const menu = history &&
    table && {
      table,
      columns: history.columns,
      onChange: (columns: TableChoice["columns"]) => choose({ ...history, columns }),
    };
  const unit = history?.inLogs
    ? "As logs, as when they were chosen. To give percentages, select the list again."
    : `In this unit: ${wordingOf(composition.scenario.economics).effectUnit}.`;
  return (
    <>
      <TablePicker
        request="Select a list of three or more like experiments, failures too, each with its estimate and standard error."
        action="Use the selected experiments"
        choice={history}
        onChoose={(taken, place) =>
          choose({
            ...place,
            columns: withEarlierColumns(
              taken,
              picksOf(taken, proposeHistory(taken)),
              history?.columns,
              table,
            ),
          })
        }
      />
      {menu && <ColumnMenu {...menu} part="estimates" label="Column of estimates" hint={unit} />}
      {menu && <ColumnMenu {...menu} part="stdErrors" label="Column of standard errors" />}
    </>
  );
}

function InPlainWords(): ReactElement {
  const { answer, numbers } = useSession();
  const prior = answer?.prior;
  return (
    <Steady waiting={!answer}>
      {prior && (
        <Paragraph>
          {prior.experiments ? `${prior.experiments} past experiments suggest` : "You expected"} an
          effect of about {numbers.show(prior.mean, "effect")}, and 9 times in 10 between{" "}
          {numbers.show(prior.low, "effect")} and {numbers.show(prior.high, "effect")}.
        </Paragraph>
      )}
    </Steady>
  );
}
