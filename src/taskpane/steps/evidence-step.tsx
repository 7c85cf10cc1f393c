import type { ReactElement } from "react";
import { wordingOf } from "../../scenario/presets";
import { optionsOf, Radios } from "../controls/choices";
import { Diagnostics } from "../controls/diagnostics";
import { Remark } from "../controls/layout";
import { TablePicker, useTable } from "../controls/table-picker";
import { TaskButton } from "../controls/task-button";
import { OptionLifts } from "../options/option-lifts";
import { TypedEstimates } from "../options/typed-estimates";
import { EffectScale } from "../own-model/effect-scale";
import { PlanningStep } from "../planning/planning-step";
import { useSession } from "../session";
import { withOutcomeFor } from "../../decision/tables/outcome-for-kind";
import { selectedPilot } from "../../decision/tables/reselect";
import { insertSamplePilot } from "../../decision/tables/sample-pilot";
import type { PilotChoice } from "../../decision/record/record";
import { FadeQuestion, PeriodOffers } from "./lasting";
import { Measured } from "./measured";
import { PilotReading } from "./pilot-reading";

const WAYS = optionsOf({
  data: "Its data is in this workbook",
  typed: "I have an estimate from another tool",
  planned: "Not run yet: how large should it be?",
});

export function EvidenceStep(): ReactElement {
  const { record, draft, change, composition } = useSession();
  return (
    <>
      {record.kind === "ownModel" ? (
        <EffectScale />
      ) : (
        <Remark>{wordingOf(composition.scenario.economics).effectMeaning}</Remark>
      )}
      <Radios
        label="What do you have from the pilot?"
        options={WAYS}
        value={draft.evidence}
        onChange={(evidence) => change((now) => ({ ...now, evidence }))}
      />
      {draft.evidence === "data" && <PilotData />}
      {draft.evidence === "typed" && <TypedEstimates />}
      {draft.evidence === "planned" && <PlanningStep />}
      {(draft.evidence !== "data" || draft.pilot) && <Diagnostics about="evidence" />}
      {draft.evidence === "data" && (
        <>
          <OptionLifts />
          <PeriodOffers />
          <FadeQuestion />
          <Measured />
        </>
      )}
    </>
  );
}

function PilotData(): ReactElement {
  const session = useSession();
  const { pilot } = session.draft;
  const { kind } = session.record;
  const table = useTable(pilot);
  const use = (chosen: PilotChoice): void => session.change((now) => ({ ...now, pilot: chosen }));
  return (
    <>
      <TablePicker
        request="In the sheet, select the data with its headers, or click any one cell inside it."
        action="Use the selected data"
        choice={pilot}
        onChoose={(taken, place) => {
          const { setup, lost } = selectedPilot(taken, session.draft, table);
          use({ ...place, ...withOutcomeFor(kind, taken, setup), generated: false });
          return lost;
        }}
      />
      {!table && kind !== "ownModel" && (
        <TaskButton
          appearance="secondary"
          label="Adding sample data"
          work={async () => use(await insertSamplePilot(session, kind))}
        >
          Try it with generated data
        </TaskButton>
      )}
      {pilot && table && (
        <PilotReading
          key={pilot.anchor}
          table={table}
          pilot={pilot}
          onChange={(setup) => use({ ...pilot, ...setup })}
        />
      )}
    </>
  );
}
