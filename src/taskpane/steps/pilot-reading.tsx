import { Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { designNamed, DESIGNS, type OpenRole } from "../../pilot-data/designs";
import type { Design, Role } from "../../pilot-data/designs/design";
import type { Asked } from "../../pilot-data/designs/interview";
import { findColumn, type Table } from "../../pilot-data/table/table";
import { wordingOf } from "../../scenario/presets";
import { Menu, Radios } from "../controls/choices";
import { Group, Paragraph } from "../controls/layout";
import { ColumnMenu } from "../controls/table-picker";
import { useSession } from "../session";
import {
  interpreted,
  columnsNow,
  withDesign,
  withAnswers,
  withColumn,
  withRival,
  type PilotSetup,
} from "../../decision/tables/pilot-choice";
import { PilotQuestion } from "./pilot-question";

interface PilotReadingProps {
  table: Table;
  pilot: PilotSetup;
  /** The layouts to offer, unless those of a pilot. */
  designs?: Design[];
  /** The key of a question that the caller asks itself. */
  elsewhere?: string;
  onChange(pilot: PilotSetup): void;
}

/** Says what the table was taken to be, and asks what it does not tell. The rest is behind Change. */
export function PilotReading(props: PilotReadingProps): ReactElement {
  const { table, designs = DESIGNS, elsewhere, onChange } = props;
  const pilot = { ...props.pilot, columns: columnsNow(table, props.pilot) };
  const { economics } = useSession().composition.scenario;
  const { summary, questions: all, doubtful, openRoles } = interpreted(table, props.pilot);
  const questions = all.filter(({ key }) => key !== elsewhere);
  const lost = Object.values(pilot.columns).some((pick) => !findColumn(table, pick));
  const stuck = lost || !summary;
  const [changing, setChanging] = useState(false);
  // Once open it stays so, or the menus would vanish under the user's hand.
  if (stuck && !changing) setChanging(true);

  const { outcome, scale } = wordingOf(economics);
  const inUnits = scale === "difference" ? ", for one store in one period (not money)" : "";
  const measure =
    economics.kind !== "preset"
      ? "What the change should move."
      : economics.preset === "salesLift"
        ? "The verdict rests on it. Margin is best, and then sales."
        : `Choose what stands for “${outcome}”${inUnits}.`;
  const menuFor = ({ key, label, hint, none }: Role): ReactElement => (
    <ColumnMenu
      key={key}
      {...{ table, label, none }}
      hint={key === "outcome" ? measure : hint}
      columns={pilot.columns}
      part={key}
      onChange={(columns) => onChange(withColumn(pilot, key, columns))}
    />
  );
  const ask = (question: Asked): ReactElement => (
    <PilotQuestion
      key={question.key}
      question={question}
      onAnswer={(answers) => onChange(withAnswers(pilot, question, answers))}
    />
  );
  // A question about a role takes the place of its menu.
  const roles = designNamed(pilot.design).roles.filter(
    (role) => role.key !== "block" || !all.some(({ key }) => key === role.key),
  );
  // A question stays once it is answered, or it would vanish under the user's arrow keys.
  const [shown, setShown] = useState({ table, design: pilot.design, roles: [] as OpenRole[] });
  const kept = shown.table === table && shown.design === pilot.design ? shown.roles : [];
  const added = openRoles.filter(
    ({ key, rivals }) => rivals && kept.every((role) => role.key !== key),
  );
  if (added.length > 0) setShown({ table, design: pilot.design, roles: [...kept, ...added] });
  const isLive = ({ key }: OpenRole): boolean =>
    key in pilot.columns || openRoles.some((role) => role.key === key);
  const contested = changing ? [] : kept.filter(isLive);
  const inDoubt = ({ key }: Role): boolean =>
    doubtful.includes(key) && contested.every((role) => role.key !== key);
  const isKnown = ({ minor, evident = [], answer, request }: Asked): boolean =>
    (minor || evident.length > 0) && (answer.length > 0 || !request);
  // A list of stores comes last, or it would push the other questions out of sight.
  const open = questions.filter((question) => !isKnown(question));
  // One option leaves nothing to change.
  const known = questions.filter(
    (question) => isKnown(question) && (question.options.length > 1 || question.none),
  );

  return (
    <>
      {!stuck && (
        <Paragraph>
          <strong>{summary}</strong>{" "}
          <Link inline aria-expanded={changing} onClick={() => setChanging(!changing)}>
            Change
          </Link>
        </Paragraph>
      )}
      {changing && (
        <Group title="How the table is read">
          <Menu
            label="Layout"
            options={designs.map(({ id, title }) => [id, title])}
            value={pilot.design}
            onChange={(id) => onChange(withDesign(table, id))}
          />
          {roles.map(menuFor)}
          {known.map(ask)}
        </Group>
      )}
      {contested.map(({ key, title, options, optional }) => (
        <Radios
          key={key}
          label={title}
          hint={key === "outcome" ? measure : undefined}
          options={options.map(({ column, text }) => [String(column.index), text])}
          value={
            findColumn(table, pilot.columns[key])?.index.toString() ?? (optional ? "" : undefined)
          }
          onChange={(index) => onChange(withRival(table, pilot, key, table.columns[+index]))}
        />
      ))}
      {!changing && roles.filter(inDoubt).map(menuFor)}
      {open.filter(({ fromCells }) => !fromCells).map(ask)}
      {open.filter(({ fromCells }) => fromCells).map(ask)}
    </>
  );
}
