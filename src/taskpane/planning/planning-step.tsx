import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { HISTORY_DESIGNS } from "../../pilot-data/designs/over-time/history";
import type { Table } from "../../pilot-data/table/table";
import { LARGEST_SEED } from "../../scenario/inputs/pilot-specs";
import { More, Remark, Stack } from "../controls/layout";
import { NumberFields } from "../controls/number-field";
import { TablePicker, useTable } from "../controls/table-picker";
import { useSession } from "../session";
import { withField } from "../../decision/record/drafts";
import { interpreted, withAnswers, type PilotSetup } from "../../decision/tables/pilot-choice";
import { withOutcomeFor } from "../../decision/tables/outcome-for-kind";
import { selectedHistory } from "../../decision/tables/reselect";
import type { TableChoice } from "../../decision/record/record";
import { PilotQuestion } from "../steps/pilot-question";
import { PilotReading } from "../steps/pilot-reading";

/** The first step, for a pilot that is not run yet. */
export function PlanningStep(): ReactElement {
  const { record, draft, change } = useSession();
  const { planning } = draft;
  const table = useTable(planning);
  const take = (taken: Table, place: Omit<TableChoice, "columns">): string[] => {
    const { setup, lost } = selectedHistory(taken, draft, table);
    const seed = { value: Math.ceil(LARGEST_SEED * (1 - Math.random())) };
    change((now) => ({
      ...withField(now, "pilotSeed", now.fields.pilotSeed ?? seed),
      planning: { ...place, ...withOutcomeFor(record.kind, taken, setup) },
    }));
    return lost;
  };
  const update = (setup: PilotSetup): void =>
    change((now) => ({ ...now, planning: { ...now.planning!, ...setup } }));
  const ruleOut =
    planning &&
    table &&
    interpreted(table, planning).questions.find(({ key }) => key === "ruledOut");

  return (
    <>
      <TablePicker
        request="Select your stores' history, such as a year of weekly sales. It shows how many stores and weeks a pilot needs."
        action="Use the selected history"
        choice={planning}
        onChoose={take}
      />
      {planning && table && (
        <PilotReading
          key={planning.anchor}
          {...{ table, pilot: planning, designs: HISTORY_DESIGNS }}
          elsewhere="ruledOut"
          onChange={update}
        />
      )}
      {!planning && <Remark>With no history, give the spread yourself:</Remark>}
      <NumberFields section="evidence" />
      {ruleOut && (
        <More
          title={`The draw: its seed, and stores to rule out (${ruleOut.answer.length || "none"})`}
        >
          <Stack>
            <PilotQuestion
              question={ruleOut}
              onAnswer={(answers) => update(withAnswers(planning, ruleOut, answers))}
            />
            <NumberFields section="evidence" extra />
          </Stack>
        </More>
      )}
      {planning && (
        <Remark>
          <Link
            inline
            style={{ font: "inherit" }}
            onClick={() => change((now) => ({ ...now, planning: undefined }))}
          >
            Plan without a history
          </Link>
        </Remark>
      )}
    </>
  );
}
