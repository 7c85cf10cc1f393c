import type { ReactElement } from "react";
import { designNamed, DESIGNS } from "../../pilot-data/designs";
import type { Table } from "../../pilot-data/table/table";
import { wordingOf } from "../../scenario/presets";
import { Menu } from "../controls/choices";
import { ColumnMenu } from "../controls/table-picker";
import { useSession } from "../session";
import { interpreted, proposePilot, settled, type PilotSetup } from "../state/pilot-choice";
import { PilotQuestion } from "./pilot-question";

interface PilotColumnsProps {
  table: Table;
  pilot: PilotSetup;
  onChange(pilot: PilotSetup): void;
}

/** The part that each column of the pilot's data plays: proposed, and the user's to change. */
export function PilotColumns({ table, pilot, onChange }: PilotColumnsProps): ReactElement {
  const { economics } = useSession().composition.scenario;
  const { outcome, scale } = wordingOf(economics);
  const inUnits = scale === "difference" ? ", for one store in one period (not money)" : "";
  const measure =
    economics.kind === "preset" ? `${outcome}${inUnits}.` : "What the change should move.";
  return (
    <>
      <Menu
        label="Layout"
        options={DESIGNS.map(({ id, title }) => [id, title])}
        value={pilot.design}
        onChange={(id) => onChange(proposePilot(table, designNamed(id)))}
      />
      {designNamed(pilot.design).roles.map(({ key, label, hint, none, decides }) => (
        <ColumnMenu
          key={key}
          {...{ table, label, none }}
          hint={key === "outcome" ? measure : hint}
          columns={pilot.columns}
          part={key}
          onChange={(columns) => onChange(settled(table, { ...pilot, columns }, decides))}
        />
      ))}
      {interpreted(table, pilot).questions.map((question) => (
        <PilotQuestion
          key={question.key}
          question={question}
          onAnswer={(answer) => {
            const answers = { ...pilot.answers, [question.key]: answer };
            onChange(settled(table, { ...pilot, answers }, question.decides));
          }}
        />
      ))}
    </>
  );
}
